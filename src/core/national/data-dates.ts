import type {DatasetSummary} from "./headline.js";

/** Which statistics a result rests on, for a citation. */
export const dataDates = ({
  kind,
  latestYear,
  reportsAsOf,
}: Pick<DatasetSummary, "kind" | "latestYear" | "reportsAsOf">) =>
  `${kind === "built-in" ? "rounded built-in figures, taken from " : ""}coal production up to ${latestYear} (US EIA), mines as of April 2024 (Global Energy Monitor) and reports as of ${reportsAsOf} (UNFCCC)`;
