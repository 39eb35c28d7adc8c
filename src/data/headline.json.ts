import {siteDataset} from "../../data-loaders/snapshot.js";
import {headlineOf} from "../core/national/headline.js";

const {summary, rows, ieaWorld} = await siteDataset();
const countries = rows
  .filter((row) => row.year === summary.latestYear && row.ch4_best_kt > 0)
  .map((row) => ({code: row.country, name: row.name, kt: row.ch4_best_kt}))
  .sort((a, b) => b.kt - a.kt);

process.stdout.write(JSON.stringify({...headlineOf(summary, rows, ieaWorld), countries}));
