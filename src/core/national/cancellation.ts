// The total lies near the IEA's by chance, so that nearness must not be read as a confirmation.
import {greatest, sum} from "d3-array";
import {caution, type Note} from "../model/caution.js";
import {formatQuantity} from "../model/format.js";
import {isKey} from "../model/value.js";
import type {NationalRow} from "./series.js";

/** The best estimate less the IEA's, in kt: for the largest emitter, and for the `count` others that have both. */
export type Cancellation = {year: number; name: string; own: number; others: number; count: number};

/** Two differences cancel if the smaller is at least this share of the larger. Our choice. */
const COMPARABLE = 1 / 3;

/** Null where the differences do not cancel, or the IEA has no figures. `rows` are one year's. */
export function cancellationIn(rows: readonly NationalRow[]): Cancellation | null {
  const covered = rows.filter((row) => !isKey(row.ch4_iea_kt));
  const largest = greatest(covered, (row) => row.ch4_best_kt);
  if (!largest) return null;
  const difference = (row: NationalRow) => row.ch4_best_kt - Number(row.ch4_iea_kt);
  const own = difference(largest);
  const others = sum(covered, difference) - own;
  const ratio = -own / others;
  const cancels = ratio >= COMPARABLE && ratio <= 1 / COMPARABLE;
  return cancels ? {year: largest.year, name: largest.name, own, others, count: covered.length - 1} : null;
}

const beside = (kt: number) => `${formatQuantity(Math.abs(kt) * 1e3, "t", 2)} ${kt > 0 ? "above" : "below"}`;

const cancels = caution<Cancellation>(
  "iea-cancellation",
  ({year, name, own, others, count}) =>
    `Our total is near the IEA’s only because two large differences cancel. In ${year}, our best estimate for ${name} is ${beside(own)} the IEA’s. For the other ${count} countries with an IEA figure, our total is ${beside(others)} the IEA’s.`,
);

export const cancellationNotes = (found: Cancellation | null | undefined): Note[] => (found ? [cancels(found)] : []);
