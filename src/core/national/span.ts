// A report has no published uncertainty. Its distance from the IEA's estimate shows how far experts disagree.
import {least} from "d3-array";
import type {Range} from "../model/factor.js";
import {isKey} from "../model/value.js";
import type {NationalRow} from "./series.js";

/** The two figures are compared at most this many years away from the year that is asked for. Our choice. */
const MOST_YEARS_AWAY = 5;

export interface Span {
  /** The year in which the two figures are compared. */
  readonly year: number;
  /** The IEA's estimate ÷ the figure that follows the reports. */
  readonly ratio: number;
}

type Compared = Pick<NationalRow, "year" | "ch4_calibrated_kt" | "ch4_iea_kt">;

/** Compares the two in the nearest year that has both. `rows` is one country's series. */
export function spanToIea(rows: readonly Compared[], year: number): Span | undefined {
  const spans = rows.flatMap(({year: at, ch4_calibrated_kt: report, ch4_iea_kt: iea}) => {
    if (isKey(report) || isKey(iea) || report === 0 || Math.abs(at - year) > MOST_YEARS_AWAY) return [];
    return {year: at, ratio: iea / report};
  });
  return least(spans, (span) => Math.abs(span.year - year));
}

/** From a figure to a multiple of it, as multiples of that figure. */
export const reaching = (other: number): Range => [Math.min(1, other), Math.max(1, other)];

/** The span's ends as multiples of one of the two figures, which is itself one end. */
export function spanAround(figure: "calibrated" | "iea", {ratio}: Span): Range | undefined {
  const other = figure === "calibrated" ? ratio : 1 / ratio;
  return Number.isFinite(other) ? reaching(other) : undefined;
}
