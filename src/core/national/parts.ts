import {isKey, type Value} from "../model/value.js";
import {SPLIT_LASTS} from "./calibration.js";
import {estimateBehind, ESTIMATES, type Estimate} from "./estimates.js";
import {fittedParts, type Split} from "./fitted.js";
import type {NationalRow} from "./series.js";

/** A year's methane in kt. Closed mines are null where the estimate does not tell them apart. */
export interface Parts extends Split {
  readonly closed: number | null;
}

const amount = (value: Value) => (isKey(value) ? 0 : value);

const inProportion = (total: number, {underground, surface}: Split): Split => ({
  underground: total && (total * underground) / (underground + surface),
  surface: total && (total * surface) / (underground + surface),
});

export type SplitRow = Pick<
  NationalRow,
  "year" | "underground_mt" | "surface_mt" | "ch4_reported_underground_kt" | "ch4_reported_surface_kt"
>;

/** The latest report that splits a country's methane, where the country mines both ways and the report is recent. */
export function splitReport<Row extends SplitRow>(row: SplitRow, rows: readonly Row[]): Row | undefined {
  if (!row.underground_mt || !row.surface_mt) return undefined;
  return rows.findLast(
    (each) =>
      each.year <= row.year &&
      row.year - each.year <= SPLIT_LASTS &&
      amount(each.ch4_reported_underground_kt) + amount(each.ch4_reported_surface_kt) > 0,
  );
}

/** Working mines' methane as that report splits it. */
function asReported(working: number, row: NationalRow, rows: readonly NationalRow[]): Split | undefined {
  const report = splitReport(row, rows);
  if (!report) return undefined;
  const underground = Math.max(0, amount(report.ch4_reported_underground_kt) - amount(report.ch4_closed_mines_kt));
  const surface = amount(report.ch4_reported_surface_kt);
  if (surface > 0 && underground / row.underground_mt > surface / row.surface_mt)
    return inProportion(working, {underground, surface});
  // No mine is free of gas, and deep coal holds more than shallow coal. The side that is too low takes the fitted factor.
  const fitted = fittedParts({underground: row.underground_mt, surface: row.surface_mt});
  const tooLow = surface > 0 ? fitted.underground : fitted.surface;
  if (tooLow > working / 2) return inProportion(working, fitted);
  return surface > 0
    ? {underground: tooLow, surface: working - tooLow}
    : {underground: working - tooLow, surface: tooLow};
}

/** One estimate of a row, by kind of mine. `rows` is that country's series. Null where the estimate has no figure. */
export function partsOf(estimate: Estimate, row: NationalRow, rows: readonly NationalRow[]): Parts | null {
  const total = row[ESTIMATES[estimate].column];
  if (isKey(total)) return null;
  const kind = estimateBehind(estimate, row);
  if (kind === "fitted")
    return {...fittedParts({underground: row.underground_mt, surface: row.surface_mt}), closed: null};
  const closed = kind === "calibrated" ? amount(row.ch4_closed_mines_kt) : 0;
  const working = row.production_mt ? total - closed : 0;
  const split =
    (kind === "calibrated" ? asReported(working, row, rows) : undefined) ??
    inProportion(working, {underground: row.ch4_underground_kt, surface: row.ch4_surface_kt});
  return {...split, closed: total - working || null};
}
