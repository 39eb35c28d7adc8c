// Where a sheet's titles, headings and rows are.
import {greatest} from "d3-array";
import type {Cell, Row, Sheet} from "../../table/read.js";
import {NAMES, splitHeading, SYNONYMS} from "../words/roles.js";
import {namesMass} from "../words/units.js";
import {isBlank, isNumeric, yearIn} from "../words/phrases.js";

export interface Layout {
  readonly sheet: string;
  /** Whether it is laid out as the template is, with the columns facility, year and model. */
  readonly template: boolean;
  /** The lines of words around the table, and the sheet's name. */
  readonly titles: readonly string[];
  /** Pasted rows may have none. */
  readonly header?: Row;
  readonly headings: readonly string[];
  /** From a row of units under the headings. */
  readonly units: readonly string[];
  readonly rows: readonly Row[];
  /** Whether the file has its rows as columns. */
  readonly turned?: boolean;
}

const MOST_TITLES = 30;

/** A merged cell repeats across its row, and counts once. */
export const distinct = ({cells}: Row) => [...new Set(cells.filter((cell) => cell !== ""))];

/** The commas of a title split it into cells. */
const lineOf = (row: Row) => distinct(row).join(", ");

const isYear = (cell: Cell) => yearIn(cell) !== undefined && String(cell).length < 80;
const isFigure = (cell: Cell) => isNumeric(cell) && !isYear(cell);
const nameOf = (cell: Cell) => splitHeading(String(cell)).name;

/** How much a row looks like headings. */
function score(row: Row): number {
  const cells = distinct(row);
  if (cells.length < 2 || cells.some(isFigure)) return 0;
  const known = cells.filter(
    (cell) => NAMES.has(nameOf(cell)) || SYNONYMS.has(nameOf(cell)) || namesMass(String(cell)),
  );
  const years = cells.filter(isYear).map((cell) => yearIn(cell)!);
  // Amounts such as 1950 and 2080 look like years, but not like a run of them.
  const run = years.every((year, i) => !i || Math.abs(year - years[i - 1]!) <= 10);
  return run ? new Set([...known, ...cells.filter(isYear)]).size + 0.5 : 0;
}

/** Joins two rows of headings, such as "Output, kt" over its years. An empty upper cell continues the one before. */
function joined(upper: Row, lower: Row): string[] {
  let over: Cell = "";
  return Array.from({length: Math.max(upper.cells.length, lower.cells.length)}, (_, i) => {
    const top = upper.cells[i] ?? "";
    const bottom = lower.cells[i] ?? "";
    if (top !== "" || bottom === "") over = top;
    return [...new Set([over, bottom])].join(" ").trim();
  });
}

/** Whether two rows are one heading: the lower subdivides some columns, and leaves the first as it is. */
function areTiers(upper?: Row, lower?: Row): boolean {
  if (!upper || !lower || distinct(upper).length < 2 || [...upper.cells, ...lower.cells].some(isFigure)) return false;
  const first = upper.cells.findIndex((cell) => cell !== "");
  return ["", upper.cells[first]].includes(lower.cells[first] ?? "") && distinct(lower).length > 1;
}

const bare = (cell: Cell) => (isBlank(cell) ? "" : String(cell).replace(/^[([]|[)\]]$/g, ""));

function templateLayout({name, rows}: Sheet): Layout | undefined {
  const columnOf = ({cells}: Row, role: string) => cells.findIndex((cell) => NAMES.get(nameOf(cell)) === role);
  const at = rows
    .slice(0, MOST_TITLES)
    .findIndex((row) => ["facility", "year", "model"].every((role) => columnOf(row, role) >= 0));
  if (at < 0) return undefined;
  const header = rows[at]!;
  const next = rows[at + 1];
  const hasUnits =
    next &&
    !next.cells[columnOf(header, "model")] &&
    !next.cells.some((cell) => isNumeric(cell) && !namesMass(String(cell)));
  return {
    sheet: name,
    template: true,
    titles: rows.slice(0, at).map(lineOf),
    header,
    headings: header.cells.map(String),
    units: hasUnits ? next.cells.map(bare) : [],
    rows: rows.slice(at + (hasUnits ? 2 : 1)),
  };
}

/** A title that ends in "10,000 t" is cut at that comma, and would pass for figures. */
function rejoined(row: Row): Row {
  const line = row.cells.join(",").replace(/,+$/, "");
  const endsInUnit = /\b10*(,000)+ ?\p{L}[^,]*$/u.test(line);
  const wasCut = String(distinct(row).at(-1)).startsWith("000");
  return endsInUnit && wasCut ? {...row, cells: [line]} : row;
}

/** Official forms have a row that numbers their columns. */
function isNumbering(row?: Row): boolean {
  const cells = row ? distinct(row) : [];
  return cells.length > 2 && cells.every((cell, i) => Number(cell) === i + 1);
}

function companyLayout({name, rows: written}: Sheet): Layout {
  const rows = written.map((row, i) => (i < MOST_TITLES ? rejoined(row) : row));
  const firstFigures = rows
    .slice(0, MOST_TITLES)
    .findIndex((row) => distinct(row).length > 2 && row.cells.some(isFigure));
  const top = rows.slice(0, firstFigures < 0 ? MOST_TITLES : firstFigures);
  // Commas split a title into cells too, but into fewer.
  const best = greatest(top, (row) => score(row) && score(row) + row.cells.length / 1e4);
  const header = best && score(best) ? best : undefined;
  // The headings are the rows from `from` up to `to`, and the figures start at `to`.
  let from = header ? rows.indexOf(header) : 0;
  let to = header ? from + 1 : 0;
  const isUnits = (row?: Row) =>
    row &&
    header &&
    areTiers(header, {...row, cells: [...row.cells, "-", "–"]}) &&
    !row.cells.some(isYear) &&
    distinct(row).every((cell) => header.cells.includes(cell) || namesMass(String(cell)) || bare(cell).length < 4);
  if (areTiers(rows[from - 1], header)) from--;
  else if (!isUnits(rows[to]) && areTiers(header, rows[to])) to++;
  const width = rows.slice(0, MOST_TITLES).reduce((most, {cells}) => Math.max(most, cells.length), 0);
  const single = header?.cells.map(String) ?? Array<string>(width).fill("");
  const headings = to - from > 1 ? joined(rows[from]!, rows[to - 1]!) : single;
  let units: string[] = [];
  if (isUnits(rows[to])) {
    units = rows[to]!.cells.map((cell) => (header!.cells.includes(cell) ? "" : bare(cell)));
    to++;
  }
  if (isNumbering(rows[to])) to++;
  // A unit over some of the rows is theirs alone.
  const last = rows.findLast((row) => distinct(row).length > 1)?.number ?? 0;
  const notes = rows
    .slice(to)
    .slice(-5)
    .filter((row) => distinct(row).length === 1 && (row.number > last || !namesMass(lineOf(row))));
  const titles = [...rows.slice(0, from), ...notes].map(lineOf);
  return {sheet: name, template: false, titles: [...titles, name], header, headings, units, rows: rows.slice(to)};
}

/** The sheets in the template's layout, if any is. Otherwise every sheet that has rows. */
export function layoutsOf(sheets: readonly Sheet[]): Layout[] {
  const templates = sheets.flatMap((sheet) => templateLayout(sheet) ?? []);
  return templates.length ? templates : sheets.filter(({rows}) => rows.length).map(companyLayout);
}
