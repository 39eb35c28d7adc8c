// The part of the national table that the Countries page loads.
import type {Profile} from "./country.js";
import type {DatasetSummary, Totals} from "./headline.js";
import type {NationalRow} from "./series.js";

export const PAGE_COLUMNS = [
  "country",
  "year",
  "production_mt",
  "production_basis",
  "ch4_best_kt",
  "ch4_best_basis",
  "ch4_best_report_year",
  "ch4_calibrated_kt",
  "ch4_calibrated_basis",
  "ch4_closed_mines_kt",
  "ch4_fitted_kt",
  "ch4_kt",
  "ch4_iea_kt",
  "ch4_reported_kt",
  "ch4_reported_underground_kt",
  "ch4_reported_surface_kt",
  "nmvoc_kt",
  "tsp_kt",
  "pm10_kt",
  "pm25_kt",
  "nmvoc_tier2_kt",
  "tsp_tier2_kt",
  "pm10_tier2_kt",
  "pm25_tier2_kt",
  "pm10_reported_kt",
] as const;

export type PageRow = Pick<NationalRow, (typeof PAGE_COLUMNS)[number]>;

/** What goes with the rows. It is stored as JSON in the table's metadata. */
export interface AboutRows {
  readonly dataset: DatasetSummary;
  readonly profiles: readonly Profile[];
  /** The totals over all producers, for each year that has them. */
  readonly series: readonly Totals[];
}
