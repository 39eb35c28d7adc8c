import {from, op} from "arquero";
import type {Figure} from "../src/core/national/country.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable} from "../src/io/table/read.js";
import {requireCountry} from "./country-codes.js";
import {amount, checkUnique, name, readCell, readRecords, text, year} from "./schema.js";

export const WORLD = "World";

const SCHEMA = {
  region: ["Region", name],
  country: ["Country", text],
  kt: ["Emissions", amount(1e6)],
  segment: ["Segment", name],
  period: ["Base Year", text],
} as const;

/** Steam plus coking coal, in kt, by country and for the world. "Other from coal" is end use, not mining. */
export async function readIea(bytes: Uint8Array): Promise<(Figure & {code: string})[]> {
  const all = readRecords(await readTable(bytes), SCHEMA);
  const records = all
    .filter(({segment, country}) => /^(steam|coking) coal$/i.test(segment) && !/^other\b/i.test(country))
    .map(({region, country, kt, segment, period, row}) => ({
      code: !country && /^world$/i.test(region) ? WORLD : requireCountry(country, row),
      year: readCell({number: row, cells: [period]}, 0, SCHEMA.period[0], year, undefined),
      kt,
      segment,
      row,
    }));
  if (!records.length) throw new FileError("no row is about steam or coking coal.", all.at(-1)?.row);
  checkUnique(records, ({code, year, segment}) => `${code} ${year} ${segment}`);
  const totals = from(records)
    .groupby("code", "year")
    .rollup({kt: op.sum("kt")});
  return totals.objects() as (Figure & {code: string})[];
}
