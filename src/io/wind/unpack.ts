// Turns files without headings, or with fields of fixed width, into tables that a preset can name.
import type {Cell, Row} from "../table/read.js";
import {splitAtSpaces, type Table} from "./table.js";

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

/** ISD has its time in positions 16–27 and its wind in 61–70. They are written out as its CSV has them. */
export const fixedIsd: Unpack = (rows) => {
  if (!/^\d{4}\w{6}\d{17}\w[+-]\d{5}[+-]\d{6}/.test(lineOf(rows[0]))) return undefined;
  const cut = (line: string) => [
    line.slice(4, 15),
    line.slice(15, 27),
    line.slice(60, 70).replace(/^(...)(.)(.)(....)(.)$/, "$1,$2,$3,$4,$5"),
    /OC1(\d{4})(\w)/
      .exec(line.slice(105).split(/REM|EQD/)[0]!)
      ?.slice(1)
      .join() ?? "",
  ];
  return tableOf(["STATION", "DATE", "WND", "OC1"], recut(rows, cut));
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

/** GHCN-Daily has a row for each element: of a month in .dly files, and of a day in its CSV by station. */
export const ghcnElements: Unpack = (rows) => {
  const monthly = /^[A-Z]{2}\w{9}\d{6}[A-Z]\w{3}[ \d-]{5}/.test(lineOf(rows[0]));
  if (!monthly && !/^[A-Z]{2}\w{9},\d{8},[A-Z]\w{3},-?\d+,/.test(rows[1]?.cells.join() ?? "")) return undefined;
  const days = new Map<string, {number: number; cells: Cell[]}>();
  const add = (number: number, [station, date, element, value, , quality]: readonly Cell[]) => {
    const [at, key] = [ELEMENTS.indexOf(String(element)), `${station!} ${date!}`];
    if (at < 0 || !value?.toString() || Number(value) === -9999) return;
    if (!days.has(key)) days.set(key, {number, cells: [station!, date!, ...ELEMENTS.flatMap(() => ["", ""])]});
    days.get(key)!.cells.splice(2 + 2 * at, 2, value, `,${quality ?? ""},`);
  };
  for (const row of rows) {
    const line = lineOf(row);
    if (!monthly) add(row.number, row.cells);
    else if (ELEMENTS.includes(line.slice(17, 21)))
      for (let day = 1; day <= 31; day++) {
        const [date, field] = [
          line.slice(11, 17) + String(day).padStart(2, "0"),
          line.slice(13 + 8 * day, 21 + 8 * day),
        ];
        add(row.number, [
          line.slice(0, 11),
          date,
          line.slice(17, 21),
          field.slice(0, 5).trim(),
          "",
          field.slice(6, 7).trim(),
        ]);
      }
  }
  return tableOf(["STATION", "DATE", ...ELEMENTS.flatMap((name) => [name, `${name}_ATTRIBUTES`])], [...days.values()]);
};
