import {siteDataset} from "../../data-loaders/snapshot.js";

const {summary, trials, survey} = await siteDataset();
process.stdout.write(JSON.stringify({dataset: summary, trials, mines: survey.trials, mineSpreads: survey.spreads}));
