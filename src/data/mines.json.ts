import {countryName} from "../../data-loaders/country-codes.js";
import {siteDataset} from "../../data-loaders/snapshot.js";
import {packMines} from "../core/mines/file.js";

const {summary, survey} = await siteDataset();
process.stdout.write(JSON.stringify(packMines(summary, survey, countryName)));
