// Stage 1, find the table: where a sheet's titles, headings, rows and legend are.
import {max} from "d3-array";
import {isUnknown} from "../../table/blanks.js";
import {namesMass} from "../../table/mass-units.js";
import type {Row, Sheet} from "../../table/read.js";
import {yearIn} from "../../table/years.js";
import {isAside, isNumeric, kindIn, startsNotes} from "../words/phrases.js";
import {NAMES, splitHeading} from "../words/roles.js";
import {distinct, headingsOf, isFigure, MOST_TITLES, withoutBrackets} from "./headings.js";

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
  /** The notes below the table. */
  readonly legend: readonly Row[];
  /** Whether the file has its rows as columns. */
  readonly turned?: boolean;
}

/** The commas of a title split it into cells. */
export const lineOf = (row: Row) => distinct(row).join(", ");

/** The titles that speak of the table itself. "Source: report of 2024" and "UG = underground" do not. */
const ownTitles = ({titles}: Layout) => titles.filter((title) => !isAside(title)).join("; ");

/** The words that give their year to a table with no column for it. */
export const datingTitle = (layout: Layout) => [ownTitles(layout), layout.titles.join("; ")].find(yearIn);

export const titleKind = (layout: Layout) => kindIn(ownTitles(layout));

/** Whether a row could be a mine's, even one with a mistyped figure or with none. */
function couldBeData(row: Row, width: number): boolean {
  const cells = distinct(row);
  if (cells.length < 2) return false;
  if (startsNotes(cells[0]!)) return false;
  const isAmount = (cell: Row["cells"][number]) => isFigure(cell) || /^\d\S*$/.test(String(cell));
  const isFull = cells.length > 2 && cells.length >= width;
  return isFull || cells.slice(1).some((cell) => isAmount(cell) || isUnknown(cell));
}

/** A legend has no figures. It starts after an empty line, or with a word such as "Notes" or a line of prose. */
function splitLegend(body: readonly Row[], width: number): Pick<Layout, "rows" | "legend"> {
  const last = body.findLastIndex((row) => couldBeData(row, width));
  const starts = (row: Row, i: number) => {
    if (last < 0 || i <= last) return false;
    return row.number > body[i - 1]!.number + 1 || startsNotes(distinct(row)[0]!) || isAside(lineOf(row));
  };
  const at = body.findIndex(starts);
  return at < 0 ? {rows: body, legend: []} : {rows: body.slice(0, at), legend: body.slice(at)};
}

function templateLayout({name, rows}: Sheet): Layout | undefined {
  const columnOf = ({cells}: Row, role: string) =>
    cells.findIndex((cell) => NAMES.get(splitHeading(String(cell)).name) === role);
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
    units: hasUnits ? next.cells.map(withoutBrackets) : [],
    ...splitLegend(rows.slice(at + (hasUnits ? 2 : 1)), header.cells.length),
  };
}

/** A title that ends in "10,000 t" is cut at that comma, and would pass for figures. */
function rejoined(row: Row): Row {
  const line = row.cells.join(",").replace(/,+$/, "");
  const endsInUnit = /\b10*(,000)+ ?\p{L}[^,]*$/u.test(line);
  const wasCut = String(distinct(row).at(-1)).startsWith("000");
  return endsInUnit && wasCut ? {...row, cells: [line]} : row;
}

/** The lines of words at the end of a table. A unit over some of the rows is theirs alone. */
function closingLines(rows: readonly Row[]): Row[] {
  const last = rows.findLast((row) => distinct(row).length > 1)?.number ?? 0;
  return rows.slice(-5).filter((row) => distinct(row).length === 1 && (row.number > last || !namesMass(lineOf(row))));
}

function companyLayout({name, rows: written}: Sheet): Layout {
  const all = written.map((row, i) => (i < MOST_TITLES ? rejoined(row) : row));
  const width = max(all.slice(0, MOST_TITLES), ({cells}) => cells.length)!;
  const {header, headings = Array<string>(width).fill(""), units = [], from = 0, to = 0} = headingsOf(all) ?? {};
  const {rows, legend} = splitLegend(all.slice(to), headings.length);
  // A legend's "UG | underground mine" explains a word, but "Note | figures in kt" speaks of the table.
  const prose = legend.filter((row) => distinct(row).length === 1 || startsNotes(distinct(row)[0]!));
  const titles = [...all.slice(0, from), ...closingLines(rows), ...prose.slice(0, MOST_TITLES)].map(lineOf);
  return {sheet: name, template: false, titles: [...titles, name], header, headings, units, rows, legend};
}

/** The lines of the sheets that have words but no table of figures. */
export function notesIn(sheets: readonly Sheet[]): string[] {
  const hasFigures = (row: Row) => distinct(row).length > 2 && row.cells.some(isFigure);
  return sheets.flatMap(({rows}) => (rows.some(hasFigures) ? [] : rows.map(lineOf)));
}

/** The sheets in the template's layout, if any is. Otherwise every sheet that has rows. */
export function layoutsOf(sheets: readonly Sheet[]): Layout[] {
  const templates = sheets.flatMap((sheet) => templateLayout(sheet) ?? []);
  return templates.length ? templates : sheets.filter(({rows}) => rows.length).map(companyLayout);
}
