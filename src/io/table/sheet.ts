import type {Note} from "../../core/model/caution.js";
import {FileError} from "./file-error.js";

/** Trimmed text, or a workbook's number. An empty cell is "", and a workbook's date is ISO 8601 text. */
export type Cell = string | number;

export interface Row {
  /** The row of a sheet or the line of a text file, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** The number of spaces with which its line starts, in a text file. */
  readonly indent?: number;
  /** The cells that only repeat the number of a merged range. */
  readonly copied?: readonly number[];
}

/** Empty rows are left out. A text file is one sheet without a name. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
  /** What the user should know of how it was read. */
  readonly remarks: readonly Note[];
  readonly hidden?: true;
}

/** Bytes are counted after unzipping. */
export interface Limits {
  readonly bytes: number;
  readonly rows: number;
  /** For a text file, where it is not `MOST_CELLS`. */
  readonly cells?: number;
}

export const USUAL_LIMITS: Limits = {bytes: 50e6, rows: 1e6};

/** In all the sheets of a file, with the empty cells between the others. */
export const MOST_CELLS = 20e6;
export const MOST_COLUMNS = 1000;

export const MAKE_IT_SMALLER = "Delete the rows, columns or sheets that you do not need, or split the file.";

export const tooLarge = (most: number, things: string, row?: number) =>
  new FileError(`the file is over the limit of ${most.toLocaleString("en-US")} ${things}. ${MAKE_IT_SMALLER}`, row);

/** Titles and headings do not count toward the limit on rows. */
const PREAMBLE = 20;

export function checkRows(count: number, most: number): void {
  if (count - PREAMBLE > most) throw tooLarge(most, "rows");
}

export function checkColumns(count: number, row?: number): void {
  if (count > MOST_COLUMNS) throw tooLarge(MOST_COLUMNS, "columns", row);
}

export function checkCells(count: number, most: number): void {
  if (count > most) throw tooLarge(most, "cells in all, counting empty ones");
}

export const filled = ({cells}: Row) => cells.some((cell) => cell !== "");

/** Stands for a formula whose workbook was saved without its result. */
export const NO_RESULT = "#FORMULA!";

/** A spreadsheet's error, in a workbook or in a CSV file saved from one. It is neither a value nor an empty cell. */
export const isErrorCell = (cell: Cell | undefined) =>
  typeof cell === "string" && /^(#[\p{Lu}\d/_]+[!?]|#N\/[AVD]|#Н\/Д|#GETTING_DATA|Err:\d{3})$/u.test(cell);
