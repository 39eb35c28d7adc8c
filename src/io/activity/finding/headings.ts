// Which rows of a company's table are its headings, and what they say once they are joined.
import {min} from "d3-array";
import {isBlank, isUnknown} from "../../table/blanks.js";
import {headingRow, joinHeadings, stackHeadings} from "../../table/headings.js";
import {namesMass} from "../../table/mass-units.js";
import type {Cell, Row} from "../../table/read.js";
import {yearIn} from "../../table/years.js";
import {isNumeric, kindIn} from "../words/phrases.js";
import {knownRole} from "../words/roles.js";

export const MOST_TITLES = 30;
const MOST_LINES = 4;

/** A merged cell repeats across its row, and counts once. */
export const distinct = ({cells}: Row) => [...new Set(cells.filter((cell) => cell !== ""))];

export const withoutBrackets = (cell: Cell) => (isBlank(cell) ? "" : String(cell).replace(/^[([]|[)\]]$/g, ""));

const isYear = (cell: Cell) => yearIn(cell) !== undefined && String(cell).length < 80;
export const isFigure = (cell: Cell) => isNumeric(cell) && !isYear(cell);

/** How much a row looks like headings. */
function score(row: Row): number {
  const cells = distinct(row);
  if (cells.length < 2 || cells.some(isFigure)) return 0;
  const years = cells.filter(isYear).map((cell) => yearIn(cell)!);
  // Amounts such as 1950 and 2080 look like years, but not like a run of them.
  if (years.some((year, i) => i > 0 && Math.abs(year - years[i - 1]!) > 10)) return 0;
  const known = cells.filter((cell) => isYear(cell) || knownRole(String(cell)) || namesMass(String(cell)));
  // Commas split a title into cells too, but into fewer.
  return known.length + 0.5 + row.cells.length / 1e4;
}

/** Whether a heading runs on to the next line, as "Mine" does over "Name". */
function wraps(upper: Row, lower: Row): boolean {
  return lower.cells.some((bottom, i) => {
    const top = upper.cells[i] ?? "";
    const heading = `${top} ${bottom}`;
    const hasUnit = /[([,]/.test(String(top)) || /^[([]/.test(String(bottom));
    return top !== "" && bottom !== "" && top !== bottom && !hasUnit && knownRole(heading);
  });
}

/** Headings that repeat, or that are only a unit, need the line above them. */
function isIncomplete(row: Row): boolean {
  const filled = row.cells.filter((cell) => cell !== "");
  return distinct(row).length < filled.length || filled.some((cell) => /^[([].*[)\]]$/.test(String(cell)));
}

/** Whether two rows are lines of one heading. `left` is the table's first column. */
function belongTogether(upper: Row, lower: Row, left: number): boolean {
  if ([...upper.cells, ...lower.cells].some(isFigure)) return false;
  if (distinct(upper).length > 1 && wraps(upper, lower)) return true;
  // One cell alone is a title or heads a group of rows, unless it is a year over the amounts.
  const isLine = (row: Row) => distinct(row).length > 1 || (!row.cells[left] && distinct(row).every(isYear));
  if (!isLine(upper) || !isLine(lower)) return false;
  const top = upper.cells[left] ?? "";
  const bottom = lower.cells[left] ?? "";
  if (bottom === "" || bottom === top) return true;
  const lacksFigures = lower.cells.some((cell) => cell !== "" && isUnknown(cell));
  return top === "" && !lacksFigures && distinct(lower).length > 1 && isIncomplete(lower);
}

const firstFilled = ({cells}: Row) => cells.findIndex((cell) => cell !== "");

/** Whether a row gives only the units of the columns above it. */
function isUnits(row: Row | undefined, lines: readonly Row[]): row is Row {
  if (!row || row.cells.some((cell) => isYear(cell) || isFigure(cell))) return false;
  const repeats = (cell: Cell) => lines.some(({cells}) => cells.includes(cell));
  const first = row.cells[min(lines, firstFilled)!] ?? "";
  const own = distinct(row).filter((cell) => !repeats(cell));
  // "OC" and "UG" are as short as units, but they subdivide a heading.
  const isUnit = (cell: Cell) => namesMass(String(cell)) || (withoutBrackets(cell).length < 4 && !kindIn(cell));
  return (first === "" || repeats(first)) && own.every(isUnit);
}

/** Official forms have a row that numbers their columns: 1, 2, 3 or (1), (2), (3). */
function isNumbering(row?: Row): boolean {
  const cells = row ? distinct(row) : [];
  return cells.length > 2 && cells.every((cell, i) => Math.abs(Number(withoutBrackets(cell))) === i + 1);
}

export interface Headings {
  /** The line that looks most like headings. */
  readonly header: Row;
  readonly headings: readonly string[];
  /** From a row of units under the headings. */
  readonly units: readonly string[];
  /** The index of the first line of headings, and of the first row under them. */
  readonly from: number;
  readonly to: number;
}

/** Undefined for rows that were pasted without headings. */
export function headingsOf(rows: readonly Row[]): Headings | undefined {
  const top = rows.slice(0, MOST_TITLES);
  const firstFigures = top.findIndex((row) => distinct(row).length > 2 && row.cells.some(isFigure));
  const at = headingRow(firstFigures < 0 ? top : top.slice(0, firstFigures), score);
  if (at < 0) return undefined;

  let from = at;
  let to = at + 1;
  const continues = (upper?: Row, lower?: Row) => {
    if (!upper || !lower || to - from >= MOST_LINES || isNumbering(lower)) return false;
    return belongTogether(upper, lower, min([upper, lower, ...rows.slice(from, to)], firstFilled)!);
  };
  while (continues(rows[from - 1], rows[from])) from--;
  while (!isUnits(rows[to], rows.slice(from, to)) && continues(rows[to - 1], rows[to])) to++;
  const lines = rows.slice(from, to);
  // An empty upper cell continues the one to its left only over headings that are subdivided, not wrapped.
  const last = lines.at(-1)!;
  const isWrapped = lines.length > 1 && wraps(lines[0]!, lines[1]!) && distinct(last).filter(isYear).length < 2;
  const joined = isWrapped ? stackHeadings(lines.map(({cells}) => cells)) : joinHeadings(lines);
  const headings = joined.map((heading) => heading.replace(/\s+/g, " "));

  const next = rows[to];
  const hasUnits = isUnits(next, lines);
  const unitOf = (cell: Cell) => (lines.some(({cells}) => cells.includes(cell)) ? "" : withoutBrackets(cell));
  if (hasUnits) to++;
  if (isNumbering(rows[to])) to++;
  return {header: rows[at]!, headings, units: hasUnits ? next.cells.map(unitOf) : [], from, to};
}
