// Finds a table's headings and joins those that take several lines. Each reader says what its own headings look like.
import {greatest, max} from "d3-array";
import type {Cell, Row} from "./sheet.js";

/** The index of the first row with the highest score, or −1 where no row scores above zero. */
export function headingRow(rows: readonly Row[], score: (row: Row, index: number) => number): number {
  const scores = rows.map(score);
  const best = greatest(scores.keys(), (index) => scores[index]!) ?? -1;
  return scores[best]! > 0 ? best : -1;
}

/** A heading over several columns may stand over only the first of them. This repeats it over the others. */
function spread(rows: readonly Row[], line: number, width: number): Cell[] {
  const hasText = (some: readonly Row[], column: number) => some.some(({cells}) => (cells[column] ?? "") !== "");
  let over: Cell = "";
  return Array.from({length: width}, (_, i) => {
    const continues = !hasText(rows.slice(0, line + 1), i) && hasText(rows.slice(line + 1), i);
    if (!continues) over = rows[line]!.cells[i] ?? "";
    return over;
  });
}

/** One heading for each column, from the lines as they stand. Words that a merged cell repeats are said once. */
export function stackHeadings(lines: readonly (readonly Cell[])[]): string[] {
  const width = max(lines, ({length}) => length) ?? 0;
  return Array.from({length: width}, (_, i) => {
    const parts = new Set(lines.map((cells) => String(cells[i] ?? "")));
    return [...parts].filter(Boolean).join(" ");
  });
}

/** The same, where an empty upper cell continues the one to its left, as "Output, kt" does over its years. */
export function joinHeadings(rows: readonly Row[]): string[] {
  const width = max(rows, ({cells}) => cells.length) ?? 0;
  return stackHeadings(rows.map((_, line) => spread(rows, line, width)));
}

/** A name that no other column has: a repeated or empty heading gets its column's number. */
export function distinctName(headings: readonly string[], index: number): string {
  const heading = headings[index];
  if (!heading) return `column ${index + 1}`;
  return headings.indexOf(heading) === headings.lastIndexOf(heading) ? heading : `${heading} (column ${index + 1})`;
}

export const distinctNames = (headings: readonly string[]) => headings.map((_, i) => distinctName(headings, i));
