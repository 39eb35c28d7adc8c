// Finds the figures of coal production in a sheet: with the years across, or with a row for each country and year.
import {greatest, range} from "d3-array";
import {unitFactor} from "../src/core/model/units.js";
import {headingRow, joinHeadings, stackHeadings} from "../src/io/table/headings.js";
import {massUnitIn} from "../src/io/table/mass-units.js";
import type {Cell, Row, Sheet} from "../src/io/table/read.js";
import {spaced} from "../src/io/table/spaced.js";
import {yearIn} from "../src/io/table/years.js";
import {countryCode} from "./country-codes.js";

/** One figure as the file has it. */
export interface Entry {
  readonly place: string;
  /** The heading or the cell that gives its year. */
  readonly period: Cell;
  readonly row: Row;
  readonly column: number;
  /** Its unit in Mt. */
  readonly size: number;
}

const MOST_TITLES = 30;

/** What the publishers' own codes mean. To the EIA, M is a thousand. Over a country's figures, "MT" is Mt. */
const UNIT_CODES: readonly (readonly [RegExp, string])[] = [
  [/\bMst\b|\bTST\b/, "thousand short tons"],
  [/\bMMmt\b|\bMM?T\b|^coalprod mt$/, "Mt"],
  [/\bMmt\b/, "kt"],
];

/** An EIA series: product, activity, country and unit. Product 7 is all coal, and activity 1 its production. */
const SERIES = /^INTL\.(\d+-\d+)-(\w+)-(\w+)\.A$/;
/** As a unit of its own, the EIA's "MT" is a thousand tonnes. */
const SERIES_UNITS: Partial<Record<string, string>> = {TST: "thousand short tons", MT: "kt"};

/** The unit of the first text that states one, in Mt. */
function sizeOf(...texts: readonly (Cell | undefined)[]): number | undefined {
  const unitIn = (text: string) => UNIT_CODES.find(([code]) => code.test(text))?.[1] ?? massUnitIn(text);
  const unit = texts.map(spaced).map(unitIn).find(Boolean);
  return unit === undefined ? undefined : unitFactor(unit, "Mt");
}

const OTHER_SUBJECT =
  /consum|import|export|reserve|price|trade|\boil\b|\bgas\b|(?<!(and|&|incl\.?|including) )lignite|anthracite|bitumin|metallurg|cok(e|ing)|hard coal|brown coal|потреблен|экспорт|импорт/i;
const DERIVED = /growth|change|share|capita|%/i;

const isOtherSubject = (text: Cell) => OTHER_SUBJECT.test(spaced(text));

/** A country's code, where its name may have a footnote's mark or "_" for its spaces. */
export const codeOf = (place: string) => countryCode(spaced(place).replace(/(?<=\D)[*#†\d]+$/, ""));

const isFigure = (cell: Cell) => /^-?\d[\d\s.,]*$/.test(String(cell)) && !isYear(cell);
const isYear = (cell: Cell | undefined) => !!yearIn(String(cell).replace(/\.0$/, "")) && String(cell).length < 60;
const filledIn = ({cells}: Row) => new Set(cells.filter((cell) => cell !== "")).size;

/** Of some columns, the one that names the most countries. Numbers may only count the rows. */
function placeColumn(columns: readonly number[], rows: readonly Row[]): number {
  const countries = (column: number) => {
    const names = new Set(rows.slice(0, 500).map(({cells}) => String(cells[column] ?? "")));
    return [...names].filter((name) => !/^\d+$/.test(name) && codeOf(name)).length;
  };
  return greatest(columns, countries) ?? -1;
}

/** The sheet's name and the lines above its table, from the nearest to the farthest. */
const titlesOf = ({name, rows}: Sheet, top: number) => [
  ...rows
    .slice(0, top)
    .map(({cells}) => [...new Set(cells)].filter(Boolean).join(", "))
    .toReversed(),
  name,
];

/** Only the first rising run of years counts, since growth rates and shares follow under the last year's name. */
function yearColumns(years: readonly Cell[], headings: readonly string[]): number[] {
  const yearAt = (column: number) => yearIn(String(years[column]).replace(/\.0$/, ""))!;
  const isOutput = (heading = "") => !isOtherSubject(heading) && !DERIVED.test(heading);
  const all = range(1, years.length).filter((column) => isYear(years[column]) && isOutput(headings[column]));
  // Some tables start with the latest year.
  const direction = all.length > 1 && yearAt(all[1]!) < yearAt(all[0]!) ? -1 : 1;
  const end = all.findIndex((column, i) => i > 0 && (yearAt(column) - yearAt(all[i - 1]!)) * direction <= 0);
  return end < 0 ? all : all.slice(0, end);
}

/** A title such as "Coal production, 2024" has a year too, so of rows with as many years the lower one wins. */
function yearsScore({cells}: Row, index: number): number {
  const isCountry = cells.some((cell) => String(cell).length > 3 && codeOf(String(cell)));
  const years = cells.slice(1).filter(isYear).length;
  return years && !isYear(cells[0]) && !cells.some(isFigure) && !isCountry ? years + index / 100 : 0;
}

export function wideEntries(sheet: Sheet): Entry[] {
  const {rows} = sheet;
  const head = rows.slice(0, MOST_TITLES);
  const firstFigures = head.findIndex((row) => row.cells.slice(1).some(isFigure));
  const top = headingRow(firstFigures < 0 ? head : head.slice(0, firstFigures), yearsScore);
  if (top < 0) return [];
  const years = rows[top]!.cells;
  const above = rows[top - 1];
  const firstYear = years.findIndex((cell, i) => i > 0 && isYear(cell));
  const isTier = above && above.cells.slice(firstYear).some((cell) => cell !== "" && cell !== above.cells[0]);
  const headings = joinHeadings(rows.slice(isTier ? top - 1 : top, top + 1));
  const columns = yearColumns(years, headings);
  if (!columns.length) return [];

  const body = rows.slice(top + 1);
  const under = body[0]?.cells.some(isFigure) ? [] : (body[0]?.cells ?? []);
  const leading = range(firstYear);
  const where = placeColumn(leading, body);
  const corner = headings.slice(0, firstYear);
  const titles = [...corner, ...titlesOf(sheet, isTier ? top - 1 : top)];
  const isCoal = !titles.some((title) => !/^(source|note)/i.test(title) && isOtherSubject(title));
  const sizes = columns.map((column) => sizeOf(headings[column], under[column], headings[columns[0]!], ...titles));
  return body.flatMap((row) => {
    const [, subject, code, unit = ""] = SERIES.exec(String(row.cells[0])) ?? [];
    const labels = leading.filter((column) => column !== where).map((column) => row.cells[column] ?? "");
    if (subject ? subject !== "7-1" : !isCoal || labels.some(isOtherSubject)) return [];
    const ofRow = subject ? unitFactor(SERIES_UNITS[unit] ?? "", "Mt") : sizeOf(...labels);
    const place = code ?? String(row.cells[where] ?? "");
    return columns.flatMap((column, i) => {
      const size = subject ? ofRow : (ofRow ?? sizes[i]);
      return size ? {place, period: years[column]!, row, column, size} : [];
    });
  });
}

const YEAR_HEADING =
  /^((fiscal|financial|calendar|production|reporting) )?year( of production)?$|^(time ?)?period$|^(time|fy|yr|год)$/i;
/** This holds the years only where no other column does. */
const DATE_HEADING = /^date$/i;
const PLACE_HEADINGS = [/^(country Region Id|country.?code|iso.*3|code)$/i, /^(country|entity|geo$|страна)/i];
const AMOUNT_HEADINGS = [
  /^coalprod mt$/i,
  /^(obs )?value$/i,
  /^total coal/i,
  /\bcoal\b|уг[ол]/i,
  /^(production|output|добыча)/i,
  /^(amount|quantity|tonnage|mt|kt|(million |thousand )?tonnes)\b/i,
];
/** A column that says what each row's figure is. */
const SUBJECT_HEADING =
  /^(flow|product|indicator|variable|series|item|commodity|activity|category|fuel|measure|metric|(coal )?type|показатель)( name)?$/i;

/** The headings of a table with a row for each country and year, which may take two lines. */
function longHeadings(rows: readonly Row[]): {headings: string[]; from: number; to: number} | undefined {
  const hasYear = (cells: readonly Cell[]) =>
    cells.some((cell) => YEAR_HEADING.test(spaced(cell)) || DATE_HEADING.test(spaced(cell)));
  const at = headingRow(rows.slice(0, MOST_TITLES), (row) => Number(hasYear(row.cells) && filledIn(row) > 1));
  if (at < 0) return undefined;
  const when = rows[at]!.cells.findIndex((cell) => hasYear([cell]));
  const isLine = (row?: Row) => row && !row.cells.some((cell) => isFigure(cell) || isYear(cell));
  const above = rows[at - 1];
  // A title starts in the first column, and a line of headings reaches as far as they do.
  const isTier = isLine(above) && (above!.cells[0] === "" || above!.cells[when] === rows[at]!.cells[when]);
  const from = isTier ? at - 1 : at;
  const to = isLine(rows[at + 1]) && !rows[at + 1]!.cells[when] ? at + 2 : at + 1;
  return {headings: stackHeadings(rows.slice(from, to).map(({cells}) => cells)).map(spaced), from, to};
}

export function longEntries(sheet: Sheet): Entry[] {
  const found = longHeadings(sheet.rows);
  if (!found) return [];
  const {headings, from, to} = found;
  const body = sheet.rows.slice(to);
  const all = range(headings.length);
  const first = (patterns: readonly RegExp[], among = all) =>
    patterns.flatMap((pattern) => among.filter((column) => pattern.test(headings[column]!)))[0] ?? -1;
  const when = first([YEAR_HEADING, /\byear\b/i, DATE_HEADING]);
  const headed = first(PLACE_HEADINGS);
  const where = headed < 0 ? placeColumn(all, body) : headed;
  const unit = first([/^unit Name$/i, /^units?$/i]);
  const variable = first([/^var$/i]);
  const amounts = all.filter((i) => i !== when && !isOtherSubject(headings[i]!) && !DERIVED.test(headings[i]!));
  const inMass = first(
    AMOUNT_HEADINGS,
    amounts.filter((i) => sizeOf(headings[i])),
  );
  const column = inMass < 0 ? first(AMOUNT_HEADINGS, amounts) : inMass;
  if (when < 0 || column < 0) return [];

  const subjects = [
    [first([/^product Name$/i]), /^coal$/i],
    [first([/^activity Name$/i]), /^production$/i],
    [variable, /^coalprod_mt$/i],
  ] as const;
  const labels = all.filter((i) => SUBJECT_HEADING.test(headings[i]!));
  const titles = titlesOf(sheet, from);
  // A heading such as "Coal production (TWh)" has a unit of its own, which no title overrides.
  const titlesApply = !headings[column]!.includes("(") && !titles.some(isOtherSubject);
  const ofColumn = sizeOf(headings[column], ...(titlesApply ? titles : []));
  return body.flatMap((row) => {
    if (!subjects.every(([i, pattern]) => i < 0 || pattern.test(String(row.cells[i])))) return [];
    if (labels.some((i) => isOtherSubject(row.cells[i] ?? ""))) return [];
    const named = row.cells[unit] ?? row.cells[variable];
    const size = named === undefined ? ofColumn : sizeOf(SERIES_UNITS[named] ?? named);
    const place = String(row.cells[where] ?? "");
    return size && place ? {place, period: row.cells[when] ?? "", row, column, size} : [];
  });
}
