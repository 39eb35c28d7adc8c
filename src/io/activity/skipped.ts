// Counts and lists the rows that are left out because of their bad cells.
import {group, sort, sum} from "d3-array";
import {counted} from "../../core/model/prose.js";
import type {BadCell} from "./rows/tally.js";

function rowsBySheet(bad: readonly BadCell[]): [sheet: string, rows: number[]][] {
  const sheets = group(bad, ({sheet}) => sheet);
  return Array.from(sheets, ([sheet, cells]) => [sheet, sort(new Set(cells.map(({row}) => row)))]);
}

export const rowsAtFault = (bad: readonly BadCell[]) => sum(rowsBySheet(bad), ([, rows]) => rows.length);

/** "3, 7–9". */
function ranges(rows: readonly number[]): string {
  const starts = rows.filter((row, i) => rows[i - 1] !== row - 1);
  const ends = rows.filter((row, i) => rows[i + 1] !== row + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]!}`)).join(", ");
}

/** In a table with a column for each year, a bad amount costs its row only that year. */
export function describeSkipped(bad: readonly BadCell[]): string {
  const lists = rowsBySheet(bad).map(([sheet, rows]) => `${ranges(rows)}${sheet && ` on the sheet “${sheet}”`}`);
  return `We left out figures that cannot be read, in ${counted(rowsAtFault(bad), "row")}: ${lists.join("; ")}.`;
}
