import {siteDataset} from "../../data-loaders/snapshot.js";
import {headlineOf} from "../core/national/headline.js";

const {summary, rows, ieaWorld} = await siteDataset();
process.stdout.write(JSON.stringify(headlineOf(summary, rows, ieaWorld)));
