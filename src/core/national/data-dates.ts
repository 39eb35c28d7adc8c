import {creditFor} from "./credit.js";
import type {DatasetSummary} from "./headline.js";

/** The dates of the main statistics, for a result that does not know its own sources. */
export const dataDates = (dataset: DatasetSummary) =>
  creditFor(dataset, ["eia", "gem", dataset.unofficialReports ? "unfcccExport" : "unfccc"]).data;
