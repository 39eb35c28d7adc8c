import {siteDataset} from "../../data-loaders/snapshot.js";
import {topMines} from "../core/mines/top.js";

const {mineRows, survey} = await siteDataset();
process.stdout.write(JSON.stringify(topMines(mineRows, survey)));
