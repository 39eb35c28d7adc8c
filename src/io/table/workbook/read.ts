// Loaded only when a workbook is read, as SheetJS is larger than any page.
import * as XLSX from "@e965/xlsx";
import {caution, type Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {checkColumns, checkRows, filled, type Cell, type Row, type Sheet} from "../sheet.js";
import {cellReader, type CellReader} from "./cells.js";
import {damaged, openWorkbook} from "./open.js";
import {cellCounter, type CellCounter} from "./size.js";

const mergedNumbers = caution<{ranges: string}>(
  "merged-numbers",
  ({ranges}) => `Where merged cells hold one number, that number is read for each of the cells: ${ranges}.`,
);

const scaledNumbers = caution<{sheet: string; cell: string; shown: number; held: number}>(
  "scaled-numbers",
  ({sheet, cell, shown, held}) =>
    `The sheet ${quote(sheet)} shows some numbers in thousands or millions, and they are read as shown. For example, ${cell} holds ${held} and is read as ${shown}. Check that this agrees with its heading.`,
);

const hiddenRowsRead = caution<{sheet: string; count: number}>(
  "hidden-rows",
  ({sheet, count}) =>
    `The sheet ${quote(sheet)} has ${count === 1 ? "a hidden row" : `${count} hidden rows`}. Hidden rows are read like the others, so delete any that should not count.`,
);

const hiddenSheetRead = caution<{sheet: string}>(
  "hidden-sheet-read",
  ({sheet}) => `The sheet ${quote(sheet)} is read, although it is hidden in the workbook.`,
);

/**
 * Gives every cell of a merged range its value, and lists the copies of numbers in `copied`. It returns the ranges
 * that hold a number, because that number may now count twice.
 */
function spreadMerges(grid: Cell[][], merges: readonly XLSX.Range[], copied: number[][], width: number): string[] {
  // Ranges that overlap would otherwise repeat the same cells without end.
  const count = cellCounter();
  return merges.flatMap(({s: start, e: end}) => {
    const value = grid[start.r]?.[start.c] ?? "";
    const last = Math.min(end.c, width - 1);
    if (value === "") return [];
    // A row with nothing of its own stays empty, however tall the merged cell.
    grid.slice(start.r, end.r + 1).forEach((cells, down) => {
      count({filled: 0, all: Math.max(0, last + 1 - start.c)});
      cells.fill(value, start.c, last + 1);
      if (typeof value !== "number") return;
      const row = start.r + down;
      const firstCopy = down ? start.c : start.c + 1;
      for (let c = firstCopy; c <= last; c++) {
        copied[row] ??= [];
        copied[row].push(c);
      }
    });
    return typeof value === "number" ? XLSX.utils.encode_range(start, end) : [];
  });
}

interface Reading extends CellReader {
  readonly mostRows: number;
  readonly count: CellCounter;
}

function rowsOf(name: string, sheet: XLSX.WorkSheet, reading: Reading, remarks: Note[]): Row[] {
  // Both arrays are sparse, and forEach and map pass over their holes.
  const data = sheet["!data"] ?? [];
  const values: (Cell | undefined)[][] = [];
  let height = 0;
  let width = 0;
  data.forEach((row, r) => {
    const cells = row.map(reading.read);
    const length = cells.findLastIndex((cell?: Cell) => cell !== undefined && cell !== "") + 1;
    if (!length) return;
    height++;
    width = Math.max(width, length);
    checkRows(height, reading.mostRows);
    checkColumns(length, r + 1);
    values[r] = cells;
    const c = remarks.length ? -1 : row.findIndex((cell?: XLSX.CellObject) => cell && reading.isScaled(cell));
    if (c < 0) return;
    const cell = XLSX.utils.encode_cell({r, c});
    remarks.push(scaledNumbers({sheet: name, cell, shown: Number(cells[c]), held: Number(row[c]!.v)}));
  });
  data.length = 0;
  reading.count({filled: 0, all: height * width});
  const blank = Array<Cell>(width).fill("");
  const grid = values.map((cells) => blank.map((_, c) => cells[c] ?? ""));
  const copied: number[][] = [];
  const merged = spreadMerges(grid, sheet["!merges"] ?? [], copied, width);
  if (merged.length) remarks.push(mergedNumbers({ranges: firstFew(merged, 3)}));
  return grid.flatMap((cells, r) => ({number: r + 1, cells, ...(copied[r] && {copied: copied[r]})})).filter(filled);
}

/** The sheets of an .xls, .xlsx or .ods file, or of a workbook written as HTML or XML. */
export function workbookSheets(content: Uint8Array | string, mostRows: number): Sheet[] {
  const {book, visibility} = openWorkbook(content);
  const reading = {...cellReader(book), mostRows, count: cellCounter()};
  return book.SheetNames.map((name, i) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw damaged();
    const remarks: Note[] = [];
    const rows = rowsOf(name, sheet, reading, remarks);
    const count = visibility?.[i]?.hiddenRows ?? rows.filter(({number}) => sheet["!rows"]?.[number - 1]?.hidden).length;
    if (count) remarks.push(hiddenRowsRead({sheet: name, count}));
    const isHidden = visibility?.[i]?.hidden ?? Boolean(book.Workbook?.Sheets?.[i]?.Hidden);
    if (!isHidden) return {name, rows, remarks};
    return {name, rows, remarks: [hiddenSheetRead({sheet: name}), ...remarks], hidden: true};
  });
}
