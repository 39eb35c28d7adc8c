import {groups} from "d3-array";
import type {Figure} from "../src/core/national/country.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable} from "../src/io/table/read.js";
import {requireCountry} from "./country-codes.js";
import {checkUnique, emission, name, optional, readRecords, text, year, type Parser} from "./schema.js";

/** The export puts a thousands separator into years too. */
const groupedYear: Parser<number> = (cell, mark) => year(String(cell).replace(/^(\d)[,.\s](\d{3})$/, "$1$2"), mark);

const SCHEMA = {
  country: ["COUNTRY_CODE", name],
  year: ["YEAR", groupedYear],
  kt: ["EMISSIONS_CH4_KT", optional(/^$/, emission)],
  type: ["EMISSIONS_TYPE", text],
  source: ["SOURCE_EMISSIONS", text],
} as const;

/** Each country's reported totals in kt, in order of year. The file's estimates and forecasts are left out. */
export async function readRecentReports(bytes: Uint8Array): Promise<Map<string, Figure[]>> {
  const all = readRecords(await readTable(bytes), SCHEMA);
  const records = all
    .filter(({type, source, country}) => /^report$/i.test(type) && /^unfccc$/i.test(source) && !/^EU$/i.test(country))
    .map(({country, year, kt, row}) => {
      if (kt === null) throw new FileError("a report has no figure.", row);
      return {code: requireCountry(country, row), year, kt, row};
    });
  if (!records.length) throw new FileError("no row is a report to the UNFCCC.", all.at(-1)?.row);
  checkUnique(records, ({code, year}) => `${code} ${year}`);
  const inOrder = records.sort((a, b) => a.year - b.year);
  return new Map(groups(inOrder, ({code}) => code).map(([code, own]) => [code, own.map(({year, kt}) => ({year, kt}))]));
}
