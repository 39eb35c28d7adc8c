// Counts and lists the rows that are left out because of their bad cells.
import {group, groups, sort, sum} from "d3-array";
import {counted, firstFew} from "../../core/model/prose.js";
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

/** How many different messages of one code are listed. */
const MOST_ALIKE = 20;

function placesOf([first, ...others]: readonly BadCell[]): string {
  if (!others.length) return first!.place;
  const rows = others.map(({sheet, row}) => (sheet === first!.sheet ? row : `${row} on “${sheet}”`));
  return `${first!.place}, and also ${others.length > 1 ? "rows" : "row"} ${firstFew(rows, 5)}`;
}

/** Each message once, with its places. No kind of fault is so long that it hides the others. */
export function groupedFaults(bad: readonly BadCell[]): Pick<BadCell, "place" | "message">[] {
  return groups(bad, ({code}) => code).flatMap(([, alike]) => {
    const sets = groups(alike, ({message}) => message);
    const listed = sets.slice(0, MOST_ALIKE).map(([message, cells]) => ({place: placesOf(cells), message}));
    const rest = sets.slice(MOST_ALIKE).flatMap(([, cells]) => cells);
    return rest.length ? [...listed, {place: placesOf(rest), message: "These have the same kind of fault."}] : listed;
  });
}

/** In a table with a column for each year, a bad amount costs its row only that year. */
export function describeSkipped(bad: readonly BadCell[]): string {
  const lists = rowsBySheet(bad).map(([sheet, rows]) => `${ranges(rows)}${sheet && ` on the sheet “${sheet}”`}`);
  return `We left out figures that cannot be read, in ${counted(rowsAtFault(bad), "row")}: ${lists.join("; ")}.`;
}
