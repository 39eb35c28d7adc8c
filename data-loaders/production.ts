import {FileError} from "../src/io/table/file-error.js";
import {readTable} from "../src/io/table/read.js";
import {countryCode, FORMER_STATES, requireCountry} from "./country-codes.js";
import {amount, checkUnique, name, optional, readRecords, year} from "./schema.js";

/** About twice the world's output. It catches a file in thousand tonnes. */
export const MOST_MT = 20_000;

const SCHEMA = {
  country: ["country code", name],
  year: ["year", year],
  mt: ["total coal (MT)", optional(/^(|--?|NA|n\/a)$/i, amount(MOST_MT))],
} as const;

export interface ProductionRecord {
  readonly code: string;
  readonly year: number;
  readonly mt: number;
  readonly row: number;
}

/** The file lists country after country, so a cut between two rows leaves the last country without its last years. */
function checkEnding(records: readonly {country: string; year: number; row: number}[]): void {
  const ends = new Map<string, number>();
  for (const {country, year} of records) ends.set(country, Math.max(year, ends.get(country) ?? 0));
  const usual = [...ends.values()].sort((a, b) => a - b)[Math.floor(ends.size / 2)]!;
  const {country, year, row} = records.at(-1)!;
  if (ends.get(country)! >= usual || Object.hasOwn(FORMER_STATES, country.toUpperCase())) return;
  throw new FileError(
    `the file ends at ${country} ${year}, but most countries run to ${usual}. The file may be incomplete.`,
    row,
  );
}

function checkFormerStates(records: readonly ProductionRecord[]): void {
  const mining = records.filter(({mt}) => mt > 0);
  for (const {code, year, row} of mining.filter(({code}) => Object.hasOwn(FORMER_STATES, code))) {
    const heir = mining.find((other) => other.year === year && FORMER_STATES[code]!.successors.includes(other.code));
    if (heir) throw new FileError(`${code} and its successor ${heir.code} would count ${year}'s coal twice.`, row);
  }
}

/** The EIA's production in Mt. Territories without an ISO code are dropped, unless they mine coal. */
export async function readProduction(bytes: Uint8Array): Promise<ProductionRecord[]> {
  const all = readRecords(await readTable(bytes), SCHEMA);
  const records = all.flatMap(({country, year, mt, row}) =>
    mt === null || (mt === 0 && !countryCode(country)) ? [] : {code: requireCountry(country, row), year, mt, row},
  );
  if (!records.some(({mt}) => mt > 0)) throw new FileError("no country has any production.", all.at(-1)?.row);
  checkUnique(records, ({code, year}) => `${code} ${year}`);
  checkEnding(all);
  checkFormerStates(records);
  return records;
}
