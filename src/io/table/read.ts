import Papa from "papaparse";
import {checkZipSize, gunzip, isGzip, isZip, sizeGuard} from "./archive.js";
import {FileError} from "./file-error.js";
import {withPercentsAsText} from "./percent-cells.js";
import {decodeText} from "./text.js";

/** Trimmed text, or a workbook's number. An empty cell is "", and a workbook's date is ISO 8601 text. */
export type Cell = string | number;

export interface Row {
  /** The row of a sheet or the line of a text file, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** Empty rows are left out. A text file is one sheet without a name. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** Bytes are counted after unzipping. */
export interface Limits {
  readonly bytes: number;
  readonly rows: number;
}

export const USUAL_LIMITS: Limits = {bytes: 50e6, rows: 1e6};

/** Titles and headings do not count toward the limit on rows. */
const PREAMBLE = 20;

function checkRows(count: number, most: number): void {
  if (count > most) throw new FileError(`the file is over the limit of ${most.toLocaleString("en-US")} rows.`);
}

const filled = ({cells}: Row) => cells.some((cell) => cell !== "");

/** The separator that splits the most lines alike. The comma loses a tie, as it may be a decimal comma. */
function separatorOf(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared) return declared;
  const scored = ["\t", ";", "|", ","].map((delimiter) => {
    const counts = new Map<number, number>();
    for (const {length} of Papa.parse<string[]>(text.slice(0, 50_000), {delimiter, comments: "#"}).data) {
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    }
    return {delimiter, score: Math.max(0, ...counts.values())};
  });
  const best = scored.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score ? best.delimiter : ",";
}

function textRows(decoded: string, mostRows: number): Row[] {
  const text = decoded.replace(/\r\n?/g, "\n");
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) checkRows(++lines - PREAMBLE, mostRows);
  const lineAt = (index: number) => text.slice(0, index).split("\n").length;
  if (text.includes("\0")) throw new FileError("this is not text. Use CSV, TSV or .xlsx.", lineAt(text.indexOf("\0")));
  const {data, errors} = Papa.parse<string[]>(text, {delimiter: separatorOf(text), newline: "\n"});
  let line = 1;
  const rows = data.map((cells) => {
    const number = line++;
    for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    return {number, cells: cells.map((cell) => cell.trim())};
  });
  const unclosed = errors.find(({code}) => code === "MissingQuotes");
  if (unclosed) {
    throw new FileError("a quotation mark is never closed. Is the file cut short?", rows[unclosed.row ?? 0]?.number);
  }
  return rows.filter(filled);
}

function workbookCell(value: unknown): Cell {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "invalid date" : value.toISOString();
  return typeof value === "number" ? value : String((value as string | boolean | null) ?? "").trim();
}

async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const {default: readWorkbook} = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(withPercentsAsText(bytes)).buffer).catch(() => {
    throw new FileError("the file is damaged, or is a zip file that is not an .xlsx workbook.");
  });
  return sheets.map(({sheet, data}) => ({
    name: sheet,
    rows: data.map((cells, i) => ({number: i + 1, cells: cells.map(workbookCell)})).filter(filled),
  }));
}

/** Reads CSV, TSV or .xlsx, gzipped or not, by content rather than by name. Throws a `FileError`. */
export async function readTable(file: Uint8Array, {bytes: limit, rows} = USUAL_LIMITS): Promise<Sheet[]> {
  sizeGuard(limit)(file.length);
  const bytes = isGzip(file) ? gunzip(file, limit) : file;
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    throw new FileError("this is an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV.");
  }
  if (isZip(bytes)) checkZipSize(bytes, limit);
  const sheets = isZip(bytes) ? await workbookSheets(bytes) : [{name: "", rows: textRows(decodeText(bytes), rows)}];
  for (const sheet of sheets) checkRows(sheet.rows.length - PREAMBLE, rows);
  if (!sheets.some(({rows}) => rows.length)) throw new FileError("the file is empty.");
  return sheets;
}
