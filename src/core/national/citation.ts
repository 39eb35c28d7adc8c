// The sources that a national figure really rests on.
import {SOURCES, type Source} from "../model/sources.js";
import {isKey} from "../model/value.js";
import type {Profile} from "./country.js";
import {estimateBehind, ESTIMATES, type Estimate} from "./estimates.js";
import type {PageRow} from "./page-rows.js";
import {splitReport, type SplitRow} from "./parts.js";

/** A source by its name, which survives being written into a data file. */
export type SourceName = keyof typeof SOURCES;

/** The sources with these names, each once. */
export const cited = (names: readonly SourceName[]): Source[] => [...new Set(names)].map((name) => SOURCES[name]);

type Reporter = Pick<Profile, "vintage">;

/** Where a country's reported totals come from. */
export const reportSource = ({vintage}: Reporter): SourceName => (vintage?.unofficial ? "unfcccExport" : "unfccc");

function calibratedSources(country: Reporter, row: PageRow): SourceName[] {
  if (row.ch4_calibrated_basis === "reported") return [reportSource(country)];
  // Only the official file tells closed mines apart, and they do not scale with the coal.
  const closed: SourceName[] = isKey(row.ch4_closed_mines_kt) ? [] : ["unfccc"];
  return [reportSource(country), ...closed, "eia"];
}

/** The sources of one country's methane in one year. A missing figure has none. */
export function figureSources(estimate: Estimate, country: Reporter, row: PageRow): SourceName[] {
  if (isKey(row[ESTIMATES[estimate].column])) return [];
  const kind = estimateBehind(estimate, row);
  if (kind === "calibrated") return calibratedSources(country, row);
  if (kind === "iea") return ["ieaEstimates"];
  return ["eia", "gem", kind === "fitted" ? "fitted" : "ipcc"];
}

/** The same for a figure that `partsOf` shares between underground and surface mines. `rows` is the country's series. */
export function partsSources(
  estimate: Estimate,
  country: Reporter,
  row: PageRow & SplitRow,
  rows: readonly SplitRow[],
): SourceName[] {
  const kind = estimateBehind(estimate, row);
  const own = figureSources(estimate, country, row);
  if (kind === "fitted" || kind === "tier1") return own;
  const isSplitReported = kind === "calibrated" && splitReport(row, rows) !== undefined;
  const split: SourceName[] = isSplitReported ? ["unfccc"] : ["gem", "ipcc"];
  return [...new Set<SourceName>([...own, ...split, "eia"])];
}
