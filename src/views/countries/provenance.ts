// Where each figure on the page comes from, and how it was found.
import type {SourceName} from "../../core/model/sources.js";
import {isKey} from "../../core/model/value.js";
import {coalSources, rowsSources} from "../../core/national/citation.js";
import type {Profile} from "../../core/national/country.js";
import type {PageRow} from "../../core/national/page-rows.js";
import type {Subject} from "./subject.js";

type Chosen = Pick<Subject, "pollutant" | "estimate">;

/** The sources of the chosen figure in these rows. */
export function sourcesIn({pollutant, estimate}: Chosen, countries: readonly Profile[], rows: readonly PageRow[]) {
  if (pollutant === "ch4") return rowsSources(estimate, countries, rows);
  return [...new Set<SourceName>([...rows.flatMap(coalSources), "emepCoal"])];
}

/** How the figure in one column was found, as the national table words it. */
export function basisIn(row: PageRow, column: keyof PageRow): string {
  if (isKey(row[column])) return "none";
  if (column === "ch4_best_kt") return row.ch4_best_basis;
  if (column === "ch4_calibrated_kt") return row.ch4_calibrated_basis;
  if (column === "ch4_reported_kt" || column === "pm10_reported_kt") return "reported";
  return column === "ch4_iea_kt" ? "published" : "calculated";
}

/** The last two headings of a chart's table. */
export const BASIS_HEADINGS = ["Basis of the figure", "Basis of the coal"];
