import {siteDataset} from "../../data-loaders/snapshot.js";
import {outlooksOf} from "../core/abatement/outlook.js";

const {summary, countries, rows} = await siteDataset();
process.stdout.write(JSON.stringify(outlooksOf(countries, rows, summary)));
