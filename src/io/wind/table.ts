// Finds the table of readings among a file's rows: what precedes it, where it ends, and what follows it.
import type {Row} from "../table/read.js";
import {hasNumber, headAbove, type Head} from "./heading-lines.js";
import {kindOf} from "./headings.js";
import {MOST_PREAMBLE, SAMPLE} from "./limits.js";
import {proposeTimes, stampReader, type TimeColumns} from "./time-columns.js";
import {withUnnamedTimes} from "./unnamed-times.js";

export interface Table extends Omit<Head, "start"> {
  readonly rows: readonly Row[];
  readonly times: TimeColumns;
}

const sampleOf = (rows: readonly Row[], first = 0) => rows.slice(first, first + SAMPLE).map(({cells}) => cells);

/** The table that starts at the first row with a time and something else. */
function firstTable(all: readonly Row[]): Table | undefined {
  let lone: Table | undefined;
  for (const [i, row] of all.slice(0, MOST_PREAMBLE).entries()) {
    const {cells} = row;
    if (!cells.some((cell) => /\d/.test(String(cell)))) continue;
    const {start, ...head} = headAbove(all, i);
    const {headings} = head;
    if (cells.filter((cell) => cell !== "").length < 2 && !headings.length) continue;
    const sample = sampleOf(all, i);
    const times = withUnnamedTimes(proposeTimes(headings, sample), sample);
    if (!times) continue;
    // A title or a line of metadata can hold a date too, but no reading follows it.
    const next = sample.slice(1, headings.some((heading) => kindOf(heading) === "speed") ? 30 : 2);
    const isFollowed = !next.length || next.some(stampReader(times, sample));
    if (isFollowed && (headings.length || hasNumber(row))) return {...head, times, rows: all.slice(start)};
    lone ??= {...head, times, rows: all.slice(start)};
  }
  return lone;
}

/** Every table in the rows. Another starts where the heading of the time comes again beside other headings. */
export function tablesIn(all: readonly Row[]): Table[] {
  const tables: Table[] = [];
  let table = firstTable(all);
  while (table) {
    const {preamble, headings, rows, times} = table;
    const at = times.time ?? times.year!;
    const source = tables.length ? [] : all.slice(preamble.length, all.length - rows.length);
    const own = [headings, ...source.map(({cells}) => cells)].map(String);
    const startsAnother = ({cells}: Row) =>
      (cells[at] === headings[at] || /^(time|date|datum|fecha|дата)$/i.test(String(cells[at]))) &&
      !own.includes(String(cells)) &&
      cells.filter(Boolean).length > 1;
    const end = headings[at] && tables.length < 20 ? rows.findIndex(startsAnother) : -1;
    tables.push(end < 0 ? table : {...table, rows: rows.slice(0, end)});
    table = end < 0 ? undefined : firstTable(rows.slice(end));
  }
  return tables;
}

/** The lines of text after the last reading, where a legend may be. */
export function footerOf({rows, times}: Table): readonly Row[] {
  const stamp = stampReader(times, sampleOf(rows));
  const tail = rows.slice(-MOST_PREAMBLE);
  const last = tail.findLastIndex(({cells}) => stamp(cells));
  return last < 0 ? [] : tail.slice(last + 1);
}

/** Rows in which no date was found, for the user to map: all under the first that is as wide as the last. */
export function undatedTable(all: readonly Row[]): Table {
  const width = all[Math.min(all.length - 1, MOST_PREAMBLE)]!.cells.length;
  const first = all.findIndex((row) => row.cells.length === width && hasNumber(row));
  const {start, ...head} = headAbove(all, Math.max(0, first));
  return {...head, rows: all.slice(start), times: {}};
}
