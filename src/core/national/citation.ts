// The sources that a national figure really rests on.
import {SOURCES, type Source, type SourceName} from "../model/sources.js";
import {isKey} from "../model/value.js";
import type {Profile} from "./country.js";
import {estimateBehind, ESTIMATES, type Estimate} from "./estimates.js";
import type {PageRow} from "./page-rows.js";
import {splitReport, type SplitRow} from "./parts.js";
import {reportSource} from "./reports.js";

export type {SourceName};

/** The sources with these names, each once. */
export const cited = (names: readonly SourceName[]): Source[] => [...new Set(names)].map((name) => SOURCES[name]);

type Reporter = Pick<Profile, "vintage">;

/** A year that the reader added from a later file rests on that file too. */
export const coalSources = (row: Pick<PageRow, "production_basis">): SourceName[] =>
  row.production_basis === "chained" ? ["eia", "user"] : ["eia"];

function calibratedSources(country: Reporter, row: PageRow): SourceName[] {
  if (row.ch4_calibrated_basis === "reported") return [reportSource(country)];
  // Only the official file tells closed mines apart, and they do not scale with the coal.
  const closed: SourceName[] = isKey(row.ch4_closed_mines_kt) ? [] : ["unfccc"];
  return [reportSource(country), ...closed, ...coalSources(row)];
}

/** The sources of one country's methane in one year. A missing figure has none. */
function figureSources(estimate: Estimate, country: Reporter, row: PageRow): SourceName[] {
  if (isKey(row[ESTIMATES[estimate].column])) return [];
  const kind = estimateBehind(estimate, row);
  if (kind === "calibrated") return calibratedSources(country, row);
  if (kind === "iea") return ["ieaEstimates"];
  return [...coalSources(row), "gem", kind === "fitted" ? "fitted" : "ipcc"];
}

/** A line of sources keeps this order, whichever country comes first. */
const ORDER: readonly SourceName[] = ["unfcccExport", "unfccc", "eia", "user", "gem", "ipcc", "fitted", "ieaEstimates"];

/** The sources of one estimate in any number of rows, such as a total, a map or a series. */
export function rowsSources(estimate: Estimate, countries: readonly Profile[], rows: readonly PageRow[]): SourceName[] {
  const byCode = new Map(countries.map((country) => [country.code, country]));
  const used = new Set(rows.flatMap((row) => figureSources(estimate, byCode.get(row.country)!, row)));
  return ORDER.filter((name) => used.has(name));
}

/** The sources of a figure that `partsOf` shares between underground and surface mines. `rows` is the country's series. */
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
