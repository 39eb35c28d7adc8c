// Turns files without headings, or with fields of fixed width, into tables that a preset can name.
import type {Cell, Row} from "../table/read.js";
import {splitAtSpaces} from "./spaces.js";
import type {Table} from "./table.js";

type Unpack = (rows: readonly Row[]) => Table | undefined;

const tableOf = (headings: readonly string[], rows: readonly Row[], preamble: readonly Row[] = []): Table => ({
  preamble,
  headings,
  under: [],
  rows,
  times: {},
});
const lineOf = (row?: Row) => String(row?.cells[0] ?? "");
const recut = (rows: readonly Row[], cut: (line: string) => Cell[]) =>
  rows.map((row) => ({number: row.number, cells: cut(lineOf(row))}));

/** The rows from the one that `start` gives, if it gives one, with the fields numbered from 1. */
export const numbered =
  (start: (rows: readonly Row[]) => number | false): Unpack =>
  (given) => {
    const first = start(splitAtSpaces(given.slice(0, 30)));
    if (first === false || !given[first]) return undefined;
    const rows = splitAtSpaces(given.slice(first));
    return tableOf(
      rows[0]!.cells.map((_, i) => `field ${i + 1}`),
      rows,
      given.slice(0, first),
    );
  };

const additionsIn = (line: string) => line.slice(105).split(/REM|EQD/)[0]!;

/** ISD has its time in positions 16–27 and its wind in 61–70. They are written out as its CSV has them. */
export const fixedIsd: Unpack = (rows) => {
  if (!/^\d{4}\w{6}\d{17}\w[+-]\d{5}[+-]\d{6}/.test(lineOf(rows[0]))) return undefined;
  const cut = (line: string) => [
    line.slice(4, 15),
    line.slice(15, 27),
    line.slice(60, 70).replace(/^(...)(.)(.)(....)(.)$/, "$1,$2,$3,$4,$5"),
    /OC1(\d{4})(\w)/.exec(additionsIn(line))?.slice(1).join() ?? "",
    `${line.slice(70, 75)},${line.slice(75, 76)}`,
    ...["GF1", "GA1", "GA2", "GA3"].map((group) => new RegExp(`${group}(\\d\\d)`).exec(additionsIn(line))?.[1] ?? ""),
    Number(line.slice(28, 34)) / 1000,
    Number(line.slice(34, 41)) / 1000,
  ];
  return tableOf(
    ["STATION", "DATE", "WND", "OC1", "CIG", "GF1", "GA1", "GA2", "GA3", "LATITUDE", "LONGITUDE"],
    recut(rows, cut),
  );
};

/** In GSOD's .op files, a count without a heading follows each mean. */
export const fixedGsod: Unpack = (rows) => {
  const isHeadings = (row?: Row) => /^STN--- +WBAN +YEARMODA/.test(lineOf(row));
  if (!isHeadings(rows[0])) return undefined;
  const cut = (line: string) => line.split(/\s+/).filter((_, i) => [0, 2, 13, 15, 16].includes(i));
  return tableOf(
    ["STATION", "DATE", "WDSP", "MXSPD", "GUST"],
    recut(
      rows.filter((row) => !isHeadings(row)),
      cut,
    ),
  );
};

const ELEMENTS = ["AWND", "WSF5", "WSFG", "WSFI"];

/** A line of a .dly file holds one element for a month. Gives a row for each day, as the CSV by station has it. */
function daysIn(line: string): Cell[][] {
  const station = line.slice(0, 11);
  const month = line.slice(11, 17);
  const element = line.slice(17, 21);
  if (!ELEMENTS.includes(element)) return [];
  return Array.from({length: 31}, (_, i) => {
    const date = month + String(i + 1).padStart(2, "0");
    const field = line.slice(21 + 8 * i, 29 + 8 * i);
    return [station, date, element, field.slice(0, 5).trim(), "", field.slice(6, 7).trim()];
  });
}

/** GHCN-Daily has a row for each element: of a month in .dly files, and of a day in its CSV by station. */
export const ghcnElements: Unpack = (rows) => {
  const monthly = /^[A-Z]{2}\w{9}\d{6}[A-Z]\w{3}[ \d-]{5}/.test(lineOf(rows[0]));
  if (!monthly && !/^[A-Z]{2}\w{9},\d{8},[A-Z]\w{3},-?\d+,/.test(rows[1]?.cells.join() ?? "")) return undefined;
  const days = new Map<string, {number: number; cells: Cell[]}>();
  const add = (number: number, [station, date, element, value, , quality]: readonly Cell[]) => {
    const at = ELEMENTS.indexOf(String(element));
    const key = `${station!} ${date!}`;
    if (at < 0 || !value?.toString() || Number(value) === -9999) return;
    if (!days.has(key)) days.set(key, {number, cells: [station!, date!, ...ELEMENTS.flatMap(() => ["", ""])]});
    days.get(key)!.cells.splice(2 + 2 * at, 2, value, `,${quality ?? ""},`);
  };
  for (const row of rows) {
    for (const cells of monthly ? daysIn(lineOf(row)) : [row.cells]) add(row.number, cells);
  }
  return tableOf(["STATION", "DATE", ...ELEMENTS.flatMap((name) => [name, `${name}_ATTRIBUTES`])], [...days.values()]);
};
