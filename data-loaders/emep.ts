import type {Figure} from "../src/core/national/country.js";
import {isKey, scale, type Value} from "../src/core/model/value.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable} from "../src/io/table/read.js";
import {requireCountry} from "./country-codes.js";
import {checkUnique, emission, name, oneOf, readRecords, year, type Parser} from "./schema.js";

const COAL = "1B1A";
const sector: Parser<string> = (cell, mark) => name(cell, mark).replace(/\s/g, "").toUpperCase();

/** A few figures of other sectors are negative. */
const signed: Parser<Value> = (cell, mark) =>
  String(cell).startsWith("-") ? scale(emission(String(cell).slice(1), mark), -1) : emission(cell, mark);

const SCHEMA = {
  country: ["# Format: ISO2", name],
  year: ["YEAR", year],
  sector: ["SECTOR", sector],
  pollutant: ["POLLUTANT", oneOf({PM10: true})],
  unit: ["UNIT", oneOf({Gg: true, kt: true})],
  figure: ["NUMBER/FLAG", signed],
} as const;

/** PM10 from coal mining and handling as reported to EMEP, in kt. */
export async function readEmep(bytes: Uint8Array): Promise<(Figure & {code: string})[]> {
  const records = readRecords(await readTable(bytes), SCHEMA)
    .filter(({sector, country}) => sector === COAL && !/^EU\d/i.test(country))
    .map(({country, year, figure, row}) => ({code: requireCountry(country, row), year, kt: figure, row}));
  const negative = records.find(({kt}) => !isKey(kt) && kt < 0);
  if (negative) throw new FileError("an emission from coal mining cannot be negative.", negative.row);
  checkUnique(records, ({code, year}) => `${code} ${year}`);
  return records.map(({code, year, kt}) => ({code, year, kt}));
}
