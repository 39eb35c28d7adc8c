import {siteDataset} from "../../data-loaders/snapshot.js";

const {summary, trials} = await siteDataset();
process.stdout.write(JSON.stringify({dataset: summary, trials}));
