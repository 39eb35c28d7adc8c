import type {Report, Vintage} from "../src/core/national/country.js";
import {isKey, type Value} from "../src/core/model/value.js";
import {decimalMark} from "../src/io/table/decimal-mark.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable} from "../src/io/table/read.js";
import {decodeText} from "../src/io/table/text.js";
import {countryCode, requireCountry} from "./country-codes.js";
import {checkUnique, checkWidth, emission, optional, readCell} from "./schema.js";

export interface Party {
  readonly code: string;
  readonly vintage: Vintage;
  readonly reports: Report[];
}

/** The categories that make a report, in each group's numbering. */
const ANNEX_1 = {kt: "1.B.1.a", underground: "1.B.1.a.i", surface: "1.B.1.a.ii", closed: "1.B.1.a.i.3"};
const NON_ANNEX_1 = {kt: "1.B.1", underground: "1.B.1.a", surface: "1.B.1.b", closed: ""};

const AGGREGATE = /^(Annex I|European Union)/i;
const cellValue = optional(/^(|[-–])$/, emission);
const yearIn = (heading: unknown) => Number(/^(?:Last Inventory Year \()?(\d{4})\)?$/i.exec(String(heading))?.[1]);
const monthIn = (stamp: unknown) => /\d+ ([a-z]+ \d{4})/i.exec(String(stamp))?.[1];
const categoryOf = (label: unknown) => String(label).split(/\s/)[0]!;

/** One category of one party, by year. */
interface Line {
  readonly category: string;
  readonly values: ReadonlyMap<number, Value | null>;
}

function reportsOf(lines: readonly Line[], categories: typeof ANNEX_1): Report[] {
  const valuesOf = (wanted: string) => lines.find(({category}) => category === wanted)?.values;
  return [...(valuesOf(categories.kt) ?? [])]
    .flatMap(([year, kt]) => {
      const part = (name: keyof typeof categories) => valuesOf(categories[name])?.get(year) ?? "NE";
      if (kt === null || !year) return [];
      return {year, kt, underground: part("underground"), surface: part("surface"), closed: part("closed")};
    })
    .sort((a, b) => a.year - b.year);
}

/** The data interface's export: a preamble, a row of years, a row of units, the parties, then notes and a date. */
export async function readAnnex1(bytes: Uint8Array): Promise<Party[]> {
  const rows = (await readTable(bytes)).flatMap((sheet) => sheet.rows);
  const top = rows.findIndex(({cells}) => /^year$/i.test(String(cells[1])));
  const header = rows[top];
  const units = rows[top + 1];
  if (!header || !units) throw new FileError("the rows of years and units are missing.", rows[0]?.number);
  const columns = header.cells.flatMap((cell, i) => (yearIn(cell) ? {i, year: yearIn(cell)} : []));
  if (!columns.length || columns.some(({i}) => !/^kt$/i.test(String(units.cells[i])))) {
    throw new FileError("every year's unit must be kt.", units.number);
  }
  const body = rows.slice(top + 2).filter(({cells}) => !/^(Note\b|Source:|Report produced)/i.test(String(cells[0])));
  for (const row of body) checkWidth(row, header);
  const retrieved = monthIn(rows.findLast(({cells}) => /^Report produced/i.test(String(cells[0])))?.cells.join(" "));
  if (!retrieved)
    throw new FileError(
      "the closing “Report produced on” is missing. The file may be incomplete.",
      rows.at(-1)?.number,
    );

  const coal = body.filter(({cells}) => Object.values(ANNEX_1).includes(categoryOf(cells[1])));
  if (!coal.length) throw new FileError(`no row is of category ${ANNEX_1.kt}.`, header.number);
  const mark = decimalMark(coal.flatMap(({cells}) => cells));
  const lines = coal
    .filter(({cells}) => !AGGREGATE.test(String(cells[0])))
    .map((row) => ({
      row: row.number,
      code: requireCountry(String(row.cells[0]), row.number),
      category: categoryOf(row.cells[1]),
      values: new Map(columns.map(({i, year}) => [year, readCell(row, i, String(year), cellValue, mark)])),
    }));
  checkUnique(lines, ({code, category}) => `${code} ${category}`);
  return [...new Set(lines.map(({code}) => code))].map((code) => {
    const own = lines.filter((line) => line.code === code);
    return {code, vintage: {category: "1.B.1.a", retrieved}, reports: reportsOf(own, ANNEX_1)};
  });
}

type Json = Readonly<Record<string, unknown>>;

function listIn(parent: Json | null, field: string, row?: number): Json[] {
  const list = parent?.[field];
  if (Array.isArray(list) && list.every((item) => typeof item === "object" && item !== null)) return list as Json[];
  throw new FileError(`the list “${field}” is missing or damaged.`, row);
}

function parseJson(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch (error) {
    const at = Number(/position (\d+)/.exec(String(error))?.[1] ?? text.length);
    throw new FileError("the JSON is damaged. The file may be incomplete.", text.slice(0, at).split("\n").length);
  }
}

/** The data interface's JSON, whose cells name their year by a column's id. An error's row counts the parties. */
export function readNonAnnex1(bytes: Uint8Array): Party[] {
  const file = parseJson(decodeText(bytes));
  const years = new Map(listIn(file, "columns").map(({id, name}) => [id, yearIn(name)]));
  const retrieved = monthIn(file.generated);
  if (!retrieved) throw new FileError("the date under “generated” is missing.");
  return listIn(file, "data").flatMap((party, i): Party[] => {
    const name = String(party.name);
    const number = i + 1;
    const lines = listIn(party, "rows", number).map((line) => {
      const values = listIn(line, "cells", number).map(({column, numberValue, stringValue}) => {
        const year = years.get(column);
        if (year === undefined) throw new FileError(`${name} has a figure that belongs to no year.`, number);
        const given = numberValue ?? stringValue ?? "";
        const cells = [typeof given === "string" ? given : JSON.stringify(given)];
        return [year, readCell({number, cells}, 0, `${name} ${year}`, cellValue, ".")] as const;
      });
      return {category: categoryOf(line.name), values: new Map(values)};
    });
    const reports = reportsOf(lines, NON_ANNEX_1);
    if (!reports.length || (reports.every(({kt}) => isKey(kt)) && !countryCode(name))) return [];
    return [{code: requireCountry(name, number), vintage: {category: "1.B.1", retrieved}, reports}];
  });
}
