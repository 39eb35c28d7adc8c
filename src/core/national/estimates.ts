import type {NationalRow} from "./series.js";

/** The rival figures for a country's methane. Every page takes its names and columns from here. */
export const ESTIMATES = {
  best: {label: "Best estimate", column: "ch4_best_kt"},
  calibrated: {label: "Calibrated to reports", column: "ch4_calibrated_kt"},
  fitted: {label: "Fitted factors", column: "ch4_fitted_kt"},
  tier1: {label: "IPCC Tier 1", column: "ch4_kt"},
  iea: {label: "IEA", column: "ch4_iea_kt"},
} as const;

export type Estimate = keyof typeof ESTIMATES;

export const ESTIMATE_LABELS = Object.fromEntries(
  Object.entries(ESTIMATES).map(([name, {label}]) => [name, label]),
) as Record<Estimate, string>;

/** How each estimate is made, for a methods paragraph. */
export const ESTIMATE_METHODS: Record<Estimate, string> = {
  best: "The best estimate follows a country’s own reports, if it has one from 2013 or later. If not, it uses factors that were fitted to the reports of other countries.",
  calibrated:
    "Each figure is the country’s own report. In a year with no report, it is the coal mined, multiplied by the methane per tonne in the nearest reports.",
  fitted:
    "Each figure is the coal mined underground and at the surface, multiplied by two factors that were fitted to national reports.",
  tier1: "Each figure is the coal mined, multiplied by the IPCC’s default (Tier 1) factors for the country’s mines.",
  iea: "Each figure is the International Energy Agency’s estimate for steam coal and coking coal.",
};

export const ESTIMATE_HELP = `${ESTIMATE_METHODS.best} Tier 1 uses the IPCC’s default factors for the world.`;

/** The estimate that stands behind a row's figure. The best estimate is the calibrated or the fitted one. */
export function estimateBehind(
  estimate: Estimate,
  row: Pick<NationalRow, "ch4_best_basis">,
): Exclude<Estimate, "best"> {
  if (estimate !== "best") return estimate;
  return row.ch4_best_basis === "fitted" ? "fitted" : "calibrated";
}

/** What a best estimate rests on, in words that can follow "based on". */
export function describeBasis(row: Pick<NationalRow, "ch4_best_basis" | "ch4_best_report_year">): string {
  const year = row.ch4_best_report_year;
  return {
    reported: `its report for ${year}`,
    interpolated: "an interpolation between two of its reports",
    held: `its report for ${year}, scaled by coal mined`,
    successors: "the reports of the states that followed it",
    fitted: "fitted factors, as it has no usable recent report",
  }[row.ch4_best_basis];
}

/** The same in two or three words, for a label. */
export function basisLabel(row: Pick<NationalRow, "ch4_best_basis" | "ch4_best_report_year">): string {
  return {
    reported: "reported",
    interpolated: "interpolated",
    held: `scaled from ${row.ch4_best_report_year}`,
    successors: "from later states",
    fitted: "fitted factors",
  }[row.ch4_best_basis];
}
