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

export const ESTIMATE_HELP =
  "The best estimate follows a country’s own reports where it has one from 2013 or later, and otherwise takes factors fitted to other countries’ reports. Tier 1 takes the IPCC’s world factors.";

/** What a best estimate rests on, in a few words. */
export function describeBasis(row: Pick<NationalRow, "ch4_best_basis" | "ch4_best_report_year">): string {
  const year = row.ch4_best_report_year;
  return {
    reported: `its report for ${year}`,
    interpolated: `interpolated, nearest report ${year}`,
    held: `extrapolated from its report for ${year}`,
    fitted: "fitted factors, for want of a usable recent report",
  }[row.ch4_best_basis];
}
