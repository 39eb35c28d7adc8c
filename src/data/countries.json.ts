import {siteDataset} from "../../data-loaders/snapshot.js";
import {unitInterval} from "../core/national/series.js";

// The page works out the series from these, which are an eighth the size of the finished table.
const {summary, countries, ieaWorld} = await siteDataset();
const producers = countries.map((country) => ({country, interval: unitInterval(country)}));
process.stdout.write(JSON.stringify({dataset: summary, producers, ieaWorld}));
