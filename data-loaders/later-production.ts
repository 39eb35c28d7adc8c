// Production in its publishers' own layouts: the Energy Institute's workbook and tables, and the EIA's exports.
import {group, sort} from "d3-array";
import {caution, type Note} from "../src/core/model/caution.js";
import {quote} from "../src/core/model/input.js";
import {counted, firstFew} from "../src/core/model/prose.js";
import {isUnknown} from "../src/io/table/blanks.js";
import {decimalMark, type Mark} from "../src/io/table/decimal-mark.js";
import {FileError} from "../src/io/table/file-error.js";
import {readTable, type Sheet} from "../src/io/table/read.js";
import {fiscalRemarks, yearIn} from "../src/io/table/years.js";
import {codeOf, longEntries, wideEntries, type Entry} from "./production-tables.js";
import {MOST_MT, type ProductionRecord} from "./production.js";
import {amount, readCell} from "./schema.js";

const AGGREGATE = /^(total|other|of.which|rest.of|world|non.|oecd|opec|european.union|eu\b|source|note|includ|\W)/i;

const noFigure = caution<{places: string}>("no-figure", ({places}) => `The file has no figure for ${places}.`);

const noYear = caution<{rows: string}>("no-year", ({rows}) => `We left out the rows that have no year: ${rows}.`);

const rowsSkipped = caution<{count: number; faults: string}>(
  "rows-skipped",
  ({count, faults}) => `We left out figures that cannot be read, in ${counted(count, "row")}: ${faults}`,
);

type Figure = ProductionRecord & {readonly size: number};

/** The first table of production, from a sheet that is named after coal if there is one. */
function entriesOf(sheets: readonly Sheet[]): Entry[] {
  for (const sheet of sort(sheets, ({name}) => !/coal|уголь/i.test(name))) {
    for (const find of [longEntries, wideEntries]) {
      const entries = find(sheet);
      if (entries.some(({place}) => codeOf(place))) return entries;
    }
  }
  throw new FileError(
    "no table of coal production by country and year was found, in tonnes or short tons. It must cover all kinds of coal together, and state its unit. Use the Energy Institute’s or the EIA’s own file, or a table with the headings “Country”, “Year” and “Coal production (Mt)”.",
  );
}

const yearOf = ({period}: Entry) => yearIn(String(period).replace(/[.,]0+$/, ""));

const isUndated = ({period}: Entry) => isUnknown(period) || /^(total|sum|all|итого|всего)/i.test(String(period));

function readFigure(entry: Entry, code: string, mark: Mark): Figure {
  const {place, period, row, column, size} = entry;
  const year = yearOf(entry);
  if (!year) throw new FileError(`“year” must be a year, not ${quote(period)}.`, row.number);
  const mt = size * readCell(row, column, String(year), amount(MOST_MT * 1e6), mark);
  if (mt > MOST_MT)
    throw new FileError(`${place} would mine ${Math.round(mt)} Mt in ${year}. Is the unit right?`, row.number);
  return {code, year, mt, size, row: row.number};
}

/** The EIA gives each figure in several units, of which one is enough. A second figure in one unit is a fault. */
function oneEach(figures: readonly Figure[], faults: FileError[]): Figure[] {
  return Array.from(
    group(figures, ({code, year}) => `${code} ${year}`),
    ([subject, [first, ...others]]) => {
      for (const {row} of others.filter(({size}) => size === first!.size))
        faults.push(new FileError(`${subject} is already in row ${first!.row}.`, row));
      return first!;
    },
  );
}

/** Refuses a file with faults, unless the user asks to leave them out and something is left. */
function remarksOnFaults(faults: readonly FileError[], isAnyLeft: boolean, skipBad: boolean): Note[] {
  const [first] = faults;
  if (!first) return [];
  const count = new Set(faults.map(({row}) => row)).size;
  if (skipBad && isAnyLeft)
    return [
      rowsSkipped({
        count,
        faults: firstFew(
          faults.map(({message}) => message),
          100,
        ),
      }),
    ];
  const orSkip = isAnyLeft ? `, or leave out ${counted(count, "row")} with --skip-bad` : "";
  throw new FileError(`${first.reason} Correct the file${orSkip}.`, first.row);
}

/** Coal production in Mt, and the names that match no country. Regions and totals are left out. */
export async function readLaterProduction(
  bytes: Uint8Array,
  skipBad = false,
): Promise<{records: ProductionRecord[]; unmatched: string[]; remarks: Note[]}> {
  const sheets = await readTable(bytes);
  const entries = entriesOf(sheets);
  const mark = decimalMark(entries.map(({row, column}) => row.cells[column] ?? ""));
  const unmatched: string[] = [];
  const empty: Entry[] = [];
  const undated: string[] = [];
  const figures: Figure[] = [];
  const faults: FileError[] = [];
  for (const [place, own] of group(entries, (entry) => entry.place)) {
    const code = codeOf(place);
    const mines = own.some(({row, column}) => parseFloat(String(row.cells[column]).replace(",", ".")) > 0);
    if (!code) {
      if (mines && place && !AGGREGATE.test(place)) unmatched.push(place);
      continue;
    }
    for (const entry of own) {
      const cell = entry.row.cells[entry.column];
      try {
        if (isUndated(entry)) undated.push(String(entry.row.number));
        else if (!isUnknown(cell) && !/^ie$/i.test(String(cell))) figures.push(readFigure(entry, code, mark));
        else if (mines && yearOf(entry)) empty.push(entry);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        faults.push(error);
      }
    }
  }
  const records = sort(oneEach(figures, faults), ({year}) => year);
  const skipped = remarksOnFaults(
    sort(faults, ({row}) => row),
    records.length > 0,
    skipBad,
  );
  if (!records.length)
    throw new FileError("no country has a figure. Fill in the years and the amounts.", entries[0]!.row.number);
  const places = sort(empty, (entry) => -yearOf(entry)!).map((entry) => `${entry.place} in ${yearOf(entry)!}`);
  const remarks = [
    ...sheets.flatMap((sheet) => sheet.remarks),
    ...fiscalRemarks([...new Set(entries.map(({period}) => period))]),
    ...(places.length ? [noFigure({places: firstFew([...new Set(places)], 4)})] : []),
    ...(undated.length ? [noYear({rows: firstFew(undated, 6)})] : []),
    ...skipped,
  ];
  return {records, unmatched, remarks};
}
