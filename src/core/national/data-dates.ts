import {inWords} from "../model/prose.js";
import type {SourceName} from "./citation.js";
import type {DatasetSummary} from "./headline.js";

type Dated = Pick<DatasetSummary, "kind" | "latestYear" | "reportsAsOf" | "unofficialReports">;

/** Which statistics a result rests on, for a citation. With `used`, it names only the statistics among those sources. */
export function dataDates(dataset: Dated, used?: readonly SourceName[]): string {
  const {kind, latestYear, reportsAsOf, unofficialReports} = dataset;
  const reports = unofficialReports ? "unfcccExport" : "unfccc";
  const names = used ?? ["eia", "gem", reports];
  const dates: Partial<Record<SourceName, string>> = {
    eia: `coal production up to ${latestYear} (US EIA)`,
    gem: "mines as of April 2024 (Global Energy Monitor)",
    unfccc: unofficialReports ? "reports from the UNFCCC’s own tables" : `reports as of ${reportsAsOf} (UNFCCC)`,
    unfcccExport: `reports to the UNFCCC from an unofficial export of ${reportsAsOf}`,
    ieaEstimates: "estimates of the International Energy Agency",
  };
  const statistics = Object.entries(dates).filter(([name]) => names.includes(name as SourceName));
  const list = inWords(statistics.map(([, date]) => date));
  return kind === "built-in" && list ? `rounded built-in figures, taken from ${list}` : list;
}
