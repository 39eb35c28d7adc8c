import {quote, type NumberInput} from "../../core/model/input.js";
import {SOURCE_MODELS} from "../../core/inventory/project.js";
import {FileError} from "../table/file-error.js";
import type {Cell, Row, Sheet} from "../table/read.js";

/** The table's own columns, with other headings that mean the same. Every other column is a model's input. */
const OWN = {
  facility: ["объект", "предприятие"],
  year: ["год"],
  model: ["method", "модель", "метод", "методика"],
  type: ["facilitytype", "тип"],
  source: ["sourcename", "источник"],
  production: ["добыча"],
  measure_name: [],
  measure_kind: [],
  measure_efficiency: [],
  measure_part: [],
};

export const OWN_COLUMNS = Object.keys(OWN);

export const plain = (text: Cell) =>
  String(text)
    .toLowerCase()
    .replace(/[\s_.-]+/g, "");

const INPUTS = [...SOURCE_MODELS.values()].flatMap(({inputs}) => Object.keys(inputs));

const NAMES = new Map([
  ...[...INPUTS, ...OWN_COLUMNS].map((name) => [plain(name), name] as const),
  ...Object.entries(OWN).flatMap(([name, others]) => others.map((other) => [other, name] as const)),
]);

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly name: string;
  /** As the heading states it: "tonnage (t)", "tonnage, t". */
  readonly unit?: string;
}

function columnOf(cell: Cell, index: number): Column | undefined {
  const [, words = "", unit] = /^([^([,]*)(?:[([,]\s*(.*?)[)\]]?)?$/s.exec(String(cell)) ?? [];
  const name = NAMES.get(plain(words));
  return name === undefined ? undefined : {index, heading: String(cell), name, unit};
}

const SPELLINGS: Record<string, string> = {
  тонн: "t",
  тонны: "t",
  tonne: "t",
  c: "°c",
  thousandm3: "1000m3",
  "тыс.м3": "1000m3",
  т: "t",
  м: "m",
  "м/с": "m/s",
  га: "ha",
  км: "km",
  м2: "m2",
  tonnes: "t",
};

/** Whether a unit that the user wrote is the input's own. Nothing is converted, so any other must be refused. */
export function sameUnit(written: string, {unit}: NumberInput): boolean {
  const [given, own] = [written, unit].map((each) =>
    each
      .normalize("NFKC")
      .replace(/\s+|\/(yr|year|год)$/g, "")
      .toLowerCase(),
  ) as [string, string];
  return own.split("or").includes(SPELLINGS[given] ?? given) || given === own;
}

/** One slip of the keyboard apart: a letter added, dropped, changed, or swapped with the next. */
function nearly(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const [x, y] = [a.slice(i), b.slice(i)];
  return (
    x.slice(1) === y ||
    x === y.slice(1) ||
    x.slice(1) === y.slice(1) ||
    (x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2))
  );
}

export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Finds every sheet's headings, under any titles. A heading that looks misspelt is refused, as its input would be lost. */
export function findTables(
  sheets: readonly Sheet[],
  remarks: string[],
): {sheet: string; header: Row; columns: Column[]; rows: Row[]}[] {
  const needed = ["facility", "year", "model"];
  const tables = sheets.flatMap(({name: sheet, rows}) => {
    const at = rows
      .slice(0, 30)
      .findIndex(({cells}) => needed.every((name) => cells.some((cell, i) => columnOf(cell, i)?.name === name)));
    if (at < 0) return [];
    const header = rows[at]!;
    const columns = header.cells.flatMap((cell, i) => columnOf(cell, i) ?? []);
    header.cells.forEach((cell, i) => {
      const own = columns.find(({index}) => index === i);
      if (own && columns.find(({name}) => name === own.name) !== own)
        throw new FileError(`two columns are headed ${quote(own.name)}.`, header.number);
      if (own || cell === "") return;
      const meant =
        plain(cell).length > 4 && [...NAMES].find(([known]) => known.length > 4 && nearly(known, plain(cell)));
      if (meant)
        throw new FileError(
          `column ${columnLetter(i)} is headed ${quote(cell)}. If that means “${meant[1]}”, correct it; if not, rename it.`,
          header.number,
        );
      remarks.push(`Column ${columnLetter(i)}, ${quote(cell)}, is no model's input and is not read.`);
    });
    const isSource = ({cells}: Row) => cells[columns.find(({name}) => name === "model")!.index];
    const isSum = (row: Row) =>
      !isSource(row) && /^(total|sum|итого|всего):?$/i.test(String(row.cells.find((cell) => cell !== "")));
    const body = rows.slice(at + 1).filter((row) => !isSum(row));
    if (body.length < rows.length - at - 1) remarks.push("Rows of totals are left out.");
    // A first row with no model and no number holds the units.
    const units =
      body[0] && !isSource(body[0]) && !body[0].cells.some((cell) => /^\d+([.,]\d+)?$/.test(String(cell)))
        ? body.shift()
        : undefined;
    const unitOf = ({index, unit}: Column) =>
      unit ?? String(units?.cells[index] ?? "").replace(/^[([]|[)\]]$|^-$/g, "");
    return {
      sheet,
      header,
      columns: columns.map((column) => ({
        ...column,
        unit: OWN_COLUMNS.includes(column.name) && column.name !== "production" ? undefined : unitOf(column),
      })),
      rows: body,
    };
  });
  if (!tables.length)
    throw new FileError("no row has the headings facility, year and model. The template shows the layout.");
  return tables;
}
