// A report has no published uncertainty. Its distance from an independent estimate shows how far experts disagree.
import {least} from "d3-array";
import type {Range} from "../model/factor.js";
import {isKey} from "../model/value.js";
import {ESTIMATES} from "./estimates.js";
import type {PageRow} from "./page-rows.js";

/** The two figures are compared at most this many years away from the year that is asked for. Our choice. */
const MOST_YEARS_AWAY = 5;

export interface Span {
  /** The estimate at the other end. It is the IEA's, where the IEA covers the country. */
  readonly rival: "iea" | "fitted";
  /** The year in which the two figures are compared. */
  readonly year: number;
  /** That estimate ÷ the figure that follows the reports. */
  readonly ratio: number;
}

export const spanName = ({rival}: Span) =>
  `Span between the report and ${rival === "iea" ? "the IEA’s estimate" : "the fitted factors"}`;

function spanTo(rival: Span["rival"], rows: readonly PageRow[], year: number): Span | undefined {
  const spans = rows.flatMap(({year: at, ch4_calibrated_kt: report, [ESTIMATES[rival].column]: other}) => {
    if (isKey(report) || isKey(other) || report === 0 || Math.abs(at - year) > MOST_YEARS_AWAY) return [];
    return {rival, year: at, ratio: other / report};
  });
  return least(spans, (span) => Math.abs(span.year - year));
}

/** Compares the reports with their rival in the nearest year that has both. `rows` is one country's series. */
export const spanOf = (rows: readonly PageRow[], year: number) =>
  spanTo("iea", rows, year) ?? spanTo("fitted", rows, year);

/** The span's ends as multiples of one of the two figures, which is itself one end. */
export function spanAround(figure: "calibrated" | "iea", {rival, ratio}: Span): Range | undefined {
  if (figure === "iea" && rival !== "iea") return undefined;
  const other = figure === "calibrated" ? ratio : 1 / ratio;
  return Number.isFinite(other) ? [Math.min(1, other), Math.max(1, other)] : undefined;
}
