import Papa from "papaparse";
import {FileError} from "./file-error.js";
import {checkCells, checkColumns, checkRows, filled, MOST_CELLS, MOST_COLUMNS, type Limits, type Row} from "./sheet.js";
import {countOf} from "./text.js";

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

/** Trims cells. A wide file repeats the same few short values, so each of them is kept in memory only once. */
function cellTrimmer(): (cell: string) => string {
  const known = new Map<string, string>();
  return (cell) => {
    if (cell.length < 2 || cell.length > 12) return cell.trim();
    const seen = known.get(cell);
    if (seen !== undefined) return seen;
    const trimmed = cell.trim();
    if (known.size < 200_000) known.set(cell, trimmed);
    return trimmed;
  };
}

export function textRows(decoded: string, limits: Limits): Row[] {
  const text = decoded.replace(/\r\n?/g, "\n");
  const delimiter = separatorOf(text);
  const most = limits.cells ?? MOST_CELLS;
  const lines = countOf("\n", text, most);
  checkRows(lines, limits.rows);
  checkCells(lines + countOf(delimiter, text, most), most);
  if (text.includes("\0")) {
    const row = countOf("\n", text.slice(0, text.indexOf("\0"))) + 1;
    throw new FileError("this is not text. Save the table as CSV, TSV or a workbook.", row);
  }
  const trim = cellTrimmer();
  const rows: Row[] = [];
  let line = 1;

  function add({data: cells, errors}: Papa.ParseStepResult<string[]>): void {
    const number = line;
    if (errors.some(({code}) => code === "MissingQuotes"))
      throw new FileError(
        "a quotation mark is never closed. Close it, or download the file again if it is cut short.",
        number,
      );
    if (cells.length > MOST_COLUMNS) {
      checkColumns(cells.findLastIndex((cell) => cell.trim()) + 1, number);
      cells.length = MOST_COLUMNS;
    }
    line++;
    for (const cell of cells) if (cell.includes("\n")) line += countOf("\n", cell);
    const row = {number, cells: cells.map(trim)};
    const indent = cells[0]!.search(/[^ ]/);
    if (filled(row)) rows.push(indent > 0 ? {...row, indent} : row);
  }

  Papa.parse<string[]>(text, {delimiter, newline: "\n", step: add});
  return rows;
}
