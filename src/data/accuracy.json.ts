import {siteDataset} from "../../data-loaders/snapshot.js";
import {cancellationIn} from "../core/national/cancellation.js";

const {summary, rows, trials, survey} = await siteDataset();
const cancellation = cancellationIn(rows.filter(({year}) => year === summary.latestYear));
process.stdout.write(
  JSON.stringify({dataset: summary, trials, cancellation, mines: survey.trials, mineSpreads: survey.spreads}),
);
