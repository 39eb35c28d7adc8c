import {siteDataset} from "../../data-loaders/snapshot.js";
import {topMines} from "../core/mines/top.js";

const {summary, rows, mineRows, survey} = await siteDataset();
process.stdout.write(
  JSON.stringify(
    topMines(
      mineRows,
      rows.filter(({year}) => year === summary.latestYear),
      survey,
    ),
  ),
);
