// Finds the table of readings among a file's rows: what precedes it, its headings, and where it ends.
import {parseStamp} from "../table/dates.js";
import type {Row} from "../table/read.js";
import {isTime, kindOf} from "./headings.js";
import {proposeTimes, stampReader, type TimeColumns} from "./time-columns.js";

/** How far down the first reading may be. */
export const MOST_PREAMBLE = 200;
/** How many rows show what a column holds. */
export const SAMPLE = 500;

export interface Table {
  readonly preamble: readonly Row[];
  /** Empty where the file has none. */
  readonly headings: readonly string[];
  /** For each column, what the rows between its heading and its readings say, such as a unit. */
  readonly under: readonly string[];
  readonly rows: readonly Row[];
  readonly times: TimeColumns;
}

const texts = (row?: Row) => row?.cells.map(String) ?? [];
const isWords = (cells: readonly string[]) => cells.filter(Boolean).length > 1 && !cells.some(parseStamp);
const namesWind = (cells: readonly string[]) => cells.some((text) => ["speed", "gust"].includes(kindOf(text) ?? ""));
const hasNumber = (cells: readonly string[]) => cells.some((text) => /^-?[\d.,]+$/.test(text));
const mostlyDigits = (text: string) => text.replace(/\D/g, "").length > text.replace(/\s/g, "").length / 2;

/** Text whose cells are set apart by spaces alone. A date keeps its time, as does its heading, and a heading its unit. */
export function splitAtSpaces(rows: readonly Row[]): readonly Row[] {
  const head = rows.slice(0, MOST_PREAMBLE + 20);
  if (head.filter(({cells}) => cells.length > 1).length > Math.min(20, head.length / 2)) return rows;
  // A long preamble can outnumber the readings, so the rows that are mostly digits decide.
  const readings = head.filter(({cells}) => mostlyDigits(cells.join("")));
  if (readings.filter(({cells}) => cells.length > 1).length > readings.length / 2) return rows;
  const gap = /(?<!\s|^#)\s+(?![\s([]|(?<=(?:date|дата)\s+)(?:time|время)|(?<=\d[-/.]\d+\s+)\d\d?:\d\d|[AP]M\b)/i;
  return rows.map(({number, cells}) => ({number, cells: cells.join(",").split(gap)}));
}

/** The table whose first reading is in a given row. Up to three rows of units may lie under its headings. */
function tableAt(all: readonly Row[], first: number): Omit<Table, "times" | "rows"> {
  const line = (up: number) => texts(all[first - up]);
  const isHeadings = (up: number) => {
    const between = Array.from({length: up - 1}, (_, i) => line(i + 1));
    const isUnits = (cells: string[]) =>
      !hasNumber(cells) && !cells.some(parseStamp) && (line(up).some(isTime) || !cells.some(isTime));
    return isWords(line(up)) && namesWind(line(up)) && between.every(isUnits);
  };
  const hasPlainHeadings = () => isWords(line(1)) && !line(1).every((cell) => hasNumber([cell]));
  const up = [1, 2, 3, 4].find(isHeadings) ?? (hasPlainHeadings() ? 1 : 0);
  if (!up) return {preamble: all.slice(0, first), headings: [], under: []};
  const own = line(up);
  const above = line(up + 1);
  // "Hi" over "Speed" is one heading in two rows. A title merged across the table is not.
  const isUpper =
    above.length === own.length &&
    new Set(above.filter(Boolean)).size > 1 &&
    !hasNumber(above) &&
    new Set(own).size < own.length;
  const headings = own.map((text, i) => (isUpper && above[i] !== text ? `${above[i]!} ${text}`.trim() : text));
  const under = own.map((_, i) =>
    all
      .slice(first - up + 1, first)
      .map(({cells}) => cells[i] ?? "")
      .join(" ")
      .trim(),
  );
  return {preamble: all.slice(0, first - up), headings, under};
}

/** The table that starts at the first row with a time and something else. */
function firstTable(all: readonly Row[]): Table | undefined {
  let lone: Table | undefined;
  for (const [i, {cells}] of all.slice(0, MOST_PREAMBLE).entries()) {
    if (!cells.some((cell) => /\d/.test(String(cell)))) continue;
    const table = tableAt(all, i);
    const next = all[i + 1]?.cells;
    const isAlone = cells.filter((cell) => cell !== "").length < 2 && !table.headings.length;
    const times = isAlone ? undefined : proposeTimes(table.headings, cells, next);
    if (!times) continue;
    // A title or a line of metadata can hold a date too, but no reading follows it.
    const sample = all.slice(i, i + SAMPLE).map((row) => row.cells);
    const followed = !next || stampReader(times, sample)(next);
    if (followed && (table.headings.length || hasNumber(texts(all[i])))) return {...table, times, rows: all.slice(i)};
    lone ??= {...table, times, rows: all.slice(i)};
  }
  return lone;
}

/** Every table in the rows. Another starts where the heading of the time comes again beside other headings. */
export function tablesIn(all: readonly Row[]): Table[] {
  const tables: Table[] = [];
  let table = firstTable(all);
  while (table) {
    const {headings, rows, times} = table;
    const at = times.time ?? times.year!;
    const startsAnother = ({cells}: Row) =>
      (cells[at] === headings[at] || /^(time|date)$/i.test(String(cells[at]))) && cells.join() !== headings.join();
    const end = headings[at] && tables.length < 20 ? rows.findIndex(startsAnother) : -1;
    tables.push(end < 0 ? table : {...table, rows: rows.slice(0, end)});
    table = end < 0 ? undefined : firstTable(rows.slice(end));
  }
  return tables;
}

/** Rows in which no date was found, for the user to map: all under the first that is as wide as the last. */
export function undatedTable(all: readonly Row[]): Table {
  const width = all[Math.min(all.length - 1, MOST_PREAMBLE)]!.cells.length;
  const first = all.findIndex((row) => row.cells.length === width && hasNumber(texts(row)));
  return {...tableAt(all, Math.max(0, first)), rows: all.slice(Math.max(0, first)), times: {}};
}
