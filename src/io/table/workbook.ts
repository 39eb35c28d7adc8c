// Loaded only when a workbook is read, as SheetJS is larger than any page.
import * as XLSX from "@e965/xlsx";
import {caution} from "../../core/model/caution.js";
import {firstFew} from "../../core/model/prose.js";
import {FileError} from "./file-error.js";
import {checkColumns, checkRows, filled, NO_RESULT, type Cell, type Sheet} from "./sheet.js";

const DAY = 86_400_000;

const mergedNumbers = caution<{ranges: string}>(
  "merged-numbers",
  ({ranges}) => `Where merged cells hold one number, that number is read for each of the cells: ${ranges}.`,
);

/** Day zero of a workbook's dates, in ms since 1970. */
const epochOf = ({Workbook}: XLSX.WorkBook) =>
  Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

const isoOf = (date: Date) => (Number.isNaN(date.getTime()) ? "invalid date" : date.toISOString());

/** What a number's format makes of it. A cell that shows 8% holds 0.08. */
function kindOf(format: string): "date" | "percent" | "number" {
  if ((XLSX.SSF as {is_date(format: string): boolean}).is_date(format)) return "date";
  return format.replace(/".*?"|\\./g, "").includes("%") ? "percent" : "number";
}

function cellReader(epoch: number): (cell: XLSX.CellObject) => Cell {
  const kinds = new Map<string, ReturnType<typeof kindOf>>();
  return ({t: type, v: value, w: shown, f: formula, z}) => {
    if (type === "e") return shown ?? "#ERROR!";
    if (type === "z" || value === undefined || Number.isNaN(value)) return formula ? NO_RESULT : "";
    if (value instanceof Date) return isoOf(value);
    if (typeof value !== "number") return String(value).trim();
    const format = String(z ?? "General");
    if (!kinds.has(format)) kinds.set(format, kindOf(format));
    const kind = kinds.get(format);
    if (kind === "date") return isoOf(new Date(epoch + Math.round((value * DAY) / 1000) * 1000));
    return kind === "percent" ? `${Number((value * 100).toPrecision(12))}%` : value;
  };
}

/**
 * Gives every cell of a merged range its value, and lists the copies of numbers in `copied`. It returns the ranges
 * that hold a number, because that number may now count twice.
 */
function spreadMerges(grid: Cell[][], merges: readonly XLSX.Range[], copied: number[][]): string[] {
  const width = grid.reduce((most, cells) => Math.max(most, cells.length), 0);
  return merges.flatMap(({s: start, e: end}) => {
    const value = grid[start.r]?.[start.c] ?? "";
    const last = Math.min(end.c, width - 1);
    if (value === "") return [];
    // A row with nothing of its own stays empty, however tall the merged cell.
    grid.slice(start.r, end.r + 1).forEach((cells, down) => {
      while (cells.length <= last) cells.push("");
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

function sheetOf(name: string, sheet: XLSX.WorkSheet, read: (cell: XLSX.CellObject) => Cell, mostRows: number): Sheet {
  const grid: Cell[][] = [];
  let count = 0;
  let width = 0;
  // Both arrays are sparse, and forEach passes over their holes.
  sheet["!data"]?.forEach((row, r) => {
    const cells: Cell[] = [];
    row.forEach((cell, c) => {
      const value = read(cell);
      if (value === "") return;
      checkColumns(c + 1, r + 1);
      while (cells.length < c) cells.push("");
      cells.push(value);
    });
    if (!cells.length) return;
    count++;
    checkRows(count, mostRows);
    grid[r] = cells;
    width = Math.max(width, cells.length);
  });
  const copied: number[][] = [];
  const merged = spreadMerges(grid, sheet["!merges"] ?? [], copied);
  const rows = grid.flatMap((cells, r) => {
    while (cells.length < width) cells.push("");
    return {number: r + 1, cells, ...(copied[r] && {copied: copied[r]})};
  });
  const remarks = merged.length ? [mergedNumbers({ranges: firstFew(merged, 3)})] : [];
  return {name, rows: rows.filter(filled), remarks};
}

/** The sheets of an .xls, .xlsx or .ods file, or of a workbook written as HTML or XML. */
export function workbookSheets(content: Uint8Array | string, mostRows: number): Sheet[] {
  let book: XLSX.WorkBook;
  try {
    const type = typeof content === "string" ? "string" : "array";
    book = XLSX.read(content, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      sheetStubs: true,
      UTC: true,
    });
  } catch (error) {
    const locked = /password|encrypt/i.test(String(error));
    throw new FileError(
      locked ? "the workbook has a password. Save it without one." : "the workbook is damaged or incomplete.",
    );
  }
  const read = cellReader(epochOf(book));
  return book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new FileError("the workbook is damaged: one of its sheets cannot be read.");
    return sheetOf(name, sheet, read, mostRows);
  });
}
