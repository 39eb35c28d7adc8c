import {checkCells, MOST_CELLS, tooLarge} from "../sheet.js";

/** SheetJS makes an object of about 100 bytes for each cell that holds something. */
export const MOST_FILLED_CELLS = 4e6;

/** No spreadsheet program has more rows. */
const LAST_ROW = 2 ** 24;

/** `all` includes the empty cells to the left of those that are `filled`. */
export type CellCounter = (more: {filled: number; all: number; row?: number}) => void;

/** Adds up the cells of all the sheets in a workbook, and throws once there are too many. */
export function cellCounter(): CellCounter {
  const total = {filled: 0, all: 0};
  return ({filled, all, row = 0}) => {
    total.filled += filled;
    total.all += all;
    if (total.filled > MOST_FILLED_CELLS) throw tooLarge(MOST_FILLED_CELLS, "filled cells in a workbook");
    if (row > LAST_ROW) throw tooLarge(LAST_ROW, "rows in a sheet");
    checkCells(total.all, MOST_CELLS);
  };
}
