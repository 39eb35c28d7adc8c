import {worldMap} from "../../data-loaders/borders.js";

process.stdout.write(JSON.stringify(worldMap()));
