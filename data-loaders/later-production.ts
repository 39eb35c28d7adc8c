// Production in its publishers' own layouts: the Energy Institute's workbook and tables, and the EIA's exports.
import {unitFactor} from "../src/core/model/units.js";
import {decimalMark} from "../src/io/table/decimal-mark.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable, type Cell, type Row, type Sheet} from "../src/io/table/read.js";
import {countryCode} from "./country-codes.js";
import {MOST_MT, type ProductionRecord} from "./production.js";
import {amount, checkUnique, optional, readCell, year} from "./schema.js";

/** One figure as the file has it. `size` is its unit in Mt. */
interface Entry {
  readonly place: string;
  readonly year: number;
  readonly row: Row;
  readonly column: number;
  readonly size: number;
}

/** Checked in this order. To the EIA, M is a thousand, and "Mst" and "Mmt" are never millions. */
const UNITS: readonly (readonly [RegExp, string])[] = [
  [/\bMMst\b|million short tons/i, "million short tons"],
  [/\bMst\b|\bTST\b|(1,?000|thousand) short tons/i, "thousand short tons"],
  [/\bMMmt\b/, "Mt"],
  [/\bMmt\b|(1,?000|thousand) (metric )?ton|\bkt\b|тыс\.? ?т/i, "kt"],
  [/million (metric )?tonn?e?s(?! (of )?(oil|coal) eq)|(\b|_)mt\b|млн\.? ?т/i, "Mt"],
];

function sizeOf(text: string): number | undefined {
  const unit = UNITS.find(([pattern]) => pattern.test(text))?.[1];
  return unit === undefined ? undefined : unitFactor(unit, "Mt");
}

/** An EIA series: product, activity, country and unit. Product 7 is all coal, and activity 1 its production. */
const SERIES = /^INTL\.(\d+-\d+)-(\w+)-(\w+)\.A$/;
const SERIES_UNITS: Partial<Record<string, string>> = {TST: "thousand short tons", MT: "kt"};

const OTHER_SUBJECT =
  /consum|import|export|reserve|price|trade|\boil\b|\bgas\b|lignite|anthracite|bitumin|metallurg|coke/i;
const AGGREGATE = /^(total|other|of which|rest of|world|non-|oecd|opec|european union|eu\b|source|note|includ|\W)/i;

const asYear = (cell: Cell | undefined) =>
  /^(19|20)\d\d(\.0)?$/.test(String(cell)) ? parseInt(String(cell)) : undefined;

/** Years across. Only their first rising run counts, since growth rates and shares follow under the last year's name. */
function wideEntries({name, rows}: Sheet): Entry[] {
  const top = rows
    .slice(0, 30)
    .findIndex(
      ({cells}) =>
        (!asYear(cells[0]) && asYear(cells[1] ?? "") !== undefined) || (cells[0] === "API" && asYear(cells[2])),
    );
  if (top < 0) return [];
  const {cells: headings} = rows[top]!;
  const columns = [headings.findIndex(asYear)];
  for (let at = columns[0]! + 1; (asYear(headings[at]) ?? 0) > asYear(headings[at - 1])!; at++) columns.push(at);
  const title = [name, ...rows.slice(0, top + 1).map(({cells}) => cells[0])].join(" ");
  const titled = OTHER_SUBJECT.test(title) ? undefined : sizeOf(title);
  return rows.slice(top + 1).flatMap((row) => {
    const [, subject, code, unit = ""] = SERIES.exec(String(row.cells[0])) ?? [];
    if (subject && subject !== "7-1") return [];
    const size = subject ? unitFactor(SERIES_UNITS[unit] ?? "", "Mt") : titled;
    const place = code ?? String(row.cells[0]);
    return size ? columns.map((column) => ({place, year: asYear(headings[column])!, row, column, size})) : [];
  });
}

/** A row for each country and year. */
function longEntries({rows}: Sheet): Entry[] {
  const top = rows.slice(0, 30).findIndex(({cells}) => cells.some((cell) => /^(year|period|год)$/i.test(String(cell))));
  if (top < 0) return [];
  const headings = rows[top]!.cells.map(String);
  const at = (...patterns: RegExp[]) =>
    patterns.map((each) => headings.findIndex((heading) => each.test(heading))).find((i) => i >= 0) ?? -1;
  const when = at(/^(year|period|год)$/i);
  const where = at(/^(countryRegionId|country.?code|iso.*3|code)$/i, /^(country|entity|страна)/i);
  const column = at(/^coalprod_mt$/i, /^value$/i, /^total coal/i, /^(coal.)?production|^добыча/i);
  const unit = at(/^unitName$/i, /^units?$/i);
  const variable = at(/^var$/i);
  const subjects = [
    [at(/^productName$/i), /^coal$/i],
    [at(/^activityName$/i), /^production$/i],
    [variable, /^coalprod_mt$/i],
  ] as const;
  if (where < 0 || column < 0) return [];
  return rows.slice(top + 1).flatMap((row) => {
    if (!subjects.every(([i, pattern]) => i < 0 || pattern.test(String(row.cells[i])))) return [];
    const named = String(row.cells[unit] ?? row.cells[variable] ?? headings[column]);
    // As a unit of its own, and not in a heading, the EIA's "MT" is a thousand tonnes.
    const size = unitFactor(SERIES_UNITS[named] ?? "", "Mt") ?? sizeOf(named);
    const place = String(row.cells[where] ?? "");
    return size && place ? {place, year: readCell(row, when, "year", year, undefined), row, column, size} : [];
  });
}

const figure = optional(/^(|--?|–|NA|n\/a|\(s\)|\^|ie|w)$/i, amount(2e7));

/** Coal production in Mt, and the names that match no country. Regions and totals are left out. */
export async function readLaterProduction(
  bytes: Uint8Array,
): Promise<{records: ProductionRecord[]; unmatched: string[]}> {
  const sheets = await readTable(bytes);
  const ofCoal = sheets.filter(({name}) => /coal|уголь/i.test(name));
  const entries = (ofCoal.length ? ofCoal : sheets)
    .map((sheet) => [longEntries(sheet), wideEntries(sheet)])
    .flat()
    .find(({length}) => length);
  if (!entries)
    throw new FileError(
      "no table of coal production by country and year was found, in tonnes or short tons. Use the Energy Institute’s or the EIA’s own file.",
    );
  const mark = decimalMark(entries.map(({row, column}) => row.cells[column] ?? ""));
  const unmatched = new Set<string>();
  const records = entries.flatMap(({place, year, row, column, size}) => {
    const code = countryCode(place.replace(/[*#†\d]+$/, ""));
    if (!code && !AGGREGATE.test(place) && Number(row.cells[column]) > 0) unmatched.add(place);
    const value = code ? readCell(row, column, String(year), figure, mark) : null;
    if (code === undefined || value === null) return [];
    if (value * size > MOST_MT)
      throw new FileError(
        `${place} would mine ${Math.round(value * size)} Mt in ${year}. Is the unit right?`,
        row.number,
      );
    return {code, year, mt: value * size, size, row: row.number};
  });
  // The EIA gives each figure in several units, of which one is enough.
  const units = new Map(records.toReversed().map(({code, year, size}) => [`${code} ${year}`, size]));
  const inOneUnit = records.filter(({code, year, size}) => size === units.get(`${code} ${year}`));
  if (!inOneUnit.length) throw new FileError("no row names a country.", entries[0]!.row.number);
  checkUnique(inOneUnit, ({code, year}) => `${code} ${year}`);
  return {records: inOneUnit, unmatched: [...unmatched]};
}
