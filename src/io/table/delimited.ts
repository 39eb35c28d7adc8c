import Papa from "papaparse";
import {FileError} from "./file-error.js";
import {checkColumns, checkRows, filled, MOST_COLUMNS, type Row} from "./sheet.js";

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

export function textRows(decoded: string, mostRows: number): Row[] {
  const text = decoded.replace(/\r\n?/g, "\n");
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    lines++;
    checkRows(lines, mostRows);
  }
  const lineAt = (index: number) => text.slice(0, index).split("\n").length;
  if (text.includes("\0"))
    throw new FileError("this is not text. Save the table as CSV, TSV or a workbook.", lineAt(text.indexOf("\0")));
  const {data, errors} = Papa.parse<string[]>(text, {delimiter: separatorOf(text), newline: "\n"});
  let line = 1;
  const rows = data.map((cells) => {
    const number = line;
    line++;
    if (cells.length > MOST_COLUMNS) {
      checkColumns(cells.findLastIndex((cell) => cell.trim()) + 1, number);
      cells.length = MOST_COLUMNS;
    }
    for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    return {number, cells: cells.map((cell) => cell.trim())};
  });
  const unclosed = errors.find(({code}) => code === "MissingQuotes");
  if (unclosed) {
    const row = rows[unclosed.row ?? 0]?.number;
    throw new FileError("a quotation mark is never closed. The file may be incomplete.", row);
  }
  return rows.filter(filled);
}
