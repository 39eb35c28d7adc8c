import {quote} from "../src/core/model/input.js";
import {readingsOf} from "../src/core/model/number-text.js";
import {isKey, sum, type Value} from "../src/core/model/value.js";
import {decimalMark, withMark, type Mark} from "../src/io/table/decimal-mark.js";
import {FileError} from "../src/io/table/file-error.js";
import type {Cell, Row, Sheet} from "../src/io/table/read.js";

/** Reads one cell, given the decimal mark that its table uses. It throws a `FileError` that follows the column's name. */
export type Parser<T> = (cell: Cell, mark: Mark) => T;

/** For each field, the column's heading and how to read it. A column that is only read "if there" is otherwise empty. */
export type Schema = Readonly<Record<string, readonly [heading: string, parse: Parser<unknown>, need?: "if there"]>>;
export type RecordOf<S extends Schema> = {[K in keyof S]: ReturnType<S[K][1]>} & {row: number};

const plain = (cell: Cell) =>
  String(cell)
    .toLowerCase()
    .replace(/[\s_]+/g, " ");

export const text: Parser<string> = (cell) => String(cell);

export const name: Parser<string> = (cell) => {
  if (cell === "") throw new FileError("is empty");
  return String(cell);
};

export const oneOf =
  <T>(options: Readonly<Record<string, T>>): Parser<T> =>
  (cell) => {
    const found = Object.keys(options).find((option) => plain(option) === plain(cell));
    if (found !== undefined) return options[found]!;
    throw new FileError(`must be one of ${Object.keys(options).filter(Boolean).join(", ")}, not ${quote(cell)}`);
  };

export const amount =
  (max: number): Parser<number> =>
  (cell, mark) => {
    const [value, second] = typeof cell === "number" ? [cell] : readingsOf(String(withMark(cell, mark)));
    if (value === undefined) throw new FileError(`must be a number, not ${quote(cell)}`);
    if (second !== undefined) throw new FileError(`is ambiguous: ${quote(cell)} could be ${value} or ${second}`);
    if (value < 0 || value > max) throw new FileError(`must be between 0 and ${max}, not ${quote(cell)}`);
    return value;
  };

/** A latitude (`max` 90) or a longitude (180). */
export const degrees =
  (max: number): Parser<number> =>
  (cell) => {
    const value = cell === "" ? NaN : Number(String(cell).replace(",", "."));
    if (Math.abs(value) <= max) return value;
    throw new FileError(`must be a number between −${max} and ${max}, not ${quote(cell)}`);
  };

export const year: Parser<number> = (cell) => {
  if (/^(19|20)\d\d([.,]0+)?$/.test(String(cell))) return parseInt(String(cell));
  throw new FileError(`must be a year, not ${quote(cell)}`);
};

/** Null for the publisher's marks of a missing value. */
export const optional =
  <T>(missing: RegExp, parse: Parser<T>): Parser<T | null> =>
  (cell, mark) =>
    missing.test(String(cell)) ? null : parse(cell, mark);

/** An emission in kt or notation keys. Several keys give the strongest; confidential and not relevant count as NE. */
export const emission: Parser<Value> = (cell, mark) => {
  const keys = String(cell)
    .toUpperCase()
    .split(/\s*,\s*/)
    .map((key) => (key === "C" || key === "NR" ? "NE" : key));
  return keys.every(isKey) ? sum(keys) : amount(1e6)(cell, mark);
};

export function readCell<T>(row: Row, column: number, heading: string, parse: Parser<T>, mark: Mark): T {
  try {
    return parse(row.cells[column] ?? "", mark);
  } catch (error) {
    throw error instanceof FileError ? new FileError(`“${heading}” ${error.reason}.`, row.number) : error;
  }
}

export function checkWidth(row: Row, header: Row): void {
  const width = header.cells.findLastIndex((cell) => cell !== "") + 1;
  if (row.cells.length >= width && row.cells.slice(width).every((cell) => cell === "")) return;
  const hint = row.cells.length < width ? "The file may be incomplete." : "Is a separator out of place?";
  throw new FileError(`expected ${width} cells but found ${row.cells.length}. ${hint}`, row.number);
}

/** Reads the first sheet that has the schema's headings. Titles may stand above them, and columns in any order. */
export function readRecords<S extends Schema>(sheets: readonly Sheet[], schema: S, keep?: (row: Row) => boolean) {
  const fields = Object.entries(schema);
  const columnsIn = ({cells}: Row) => fields.map(([, [heading]]) => cells.map(plain).indexOf(plain(heading)));
  const missingIn = (row: Row) =>
    columnsIn(row).flatMap((column, i) => (column < 0 && !fields[i]![1][2] ? `“${fields[i]![1][0]}”` : []));
  const {header, rows} = sheets
    .flatMap(({rows}) => rows.slice(0, 30).map((header) => ({header, rows})))
    .reduce((best, next) => (missingIn(next.header).length < missingIn(best.header).length ? next : best));
  if (missingIn(header).length)
    throw new FileError(`no column has the heading ${missingIn(header).join(", ")}.`, header.number);

  const columns = columnsIn(header);
  const body = rows.filter((row) => row.number > header.number && (keep?.(row) ?? true));
  if (!body.length) throw new FileError("there is nothing under the headings.", header.number);
  const mark = decimalMark(body.flatMap(({cells}) => columns.map((column) => cells[column] ?? "")));
  return body.map((row) => {
    checkWidth(row, header);
    const record: Record<string, unknown> = {row: row.number};
    for (const [i, [field, [heading, parse]]] of fields.entries()) {
      record[field] = readCell(row, columns[i]!, heading, parse, mark);
    }
    return record as RecordOf<S>;
  });
}

/** Throws where two records are about the same thing, which `subject` words. */
export function checkUnique<R extends {row: number}>(records: readonly R[], subject: (record: R) => string): void {
  const seen = new Map<string, number>();
  for (const record of records) {
    const earlier = seen.get(subject(record));
    if (earlier !== undefined) throw new FileError(`${subject(record)} is already in row ${earlier}.`, record.row);
    seen.set(subject(record), record.row);
  }
}
