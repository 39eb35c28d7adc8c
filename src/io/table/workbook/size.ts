import {checkCells, MOST_CELLS, tooLarge} from "../sheet.js";
import {countOf} from "../text.js";

/** SheetJS makes an object of about 100 bytes for each cell that holds something. */
const MOST_FILLED_CELLS = 4e6;

/** No spreadsheet program has more rows. */
const LAST_ROW = 2 ** 24;

/** The lists that SheetJS reads whole, whether or not a cell uses them. One plain text takes four tags. */
const LISTS = [
  {part: /sharedStrings\.xml$/i, most: 2e6, tags: 4, what: "different texts in a workbook"},
  {part: /(styles|workbook|comments?\d*)\.xml$/i, most: 1e6, tags: 1, what: "styles, names or comments in a workbook"},
];

/** Throws where a part of a zipped workbook is such a list, and is too long. */
export function checkList(name: string, text: () => string): void {
  const list = LISTS.find(({part}) => part.test(name));
  if (!list) return;
  const mostTags = list.most * list.tags;
  if (countOf("<", text(), mostTags) > mostTags) throw tooLarge(list.most, list.what);
}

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
