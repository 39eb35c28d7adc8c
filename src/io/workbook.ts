import writeXlsx from "write-excel-file/universal";
import type {CsvCell} from "./csv.js";

type Rows = readonly (readonly CsvCell[])[];

/** A width for each column, in characters, that suits its first hundred rows. */
function columnsOf(rows: Rows): {width: number}[] {
  const sample = rows.slice(0, 100);
  const count = Math.max(0, ...sample.map(({length}) => length));
  return Array.from({length: count}, (_, i) => {
    const lengths = sample.map((row) => (typeof row[i] === "string" ? row[i].length + 2 : 0));
    return {width: Math.min(45, Math.max(12, ...lengths))};
  });
}

const plainCell = (cell: CsvCell) => (cell === "" ? null : (cell ?? null));
const headingCell = (cell: CsvCell) => (cell ? {value: cell, fontWeight: "bold" as const} : plainCell(cell));

/** Sheets by name, as an .xlsx file. Text is written as text, so "=1+1" is never a formula. */
export function writeWorkbook(sheets: Readonly<Record<string, Rows>>): Promise<Blob> {
  const written = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    columns: columnsOf(rows),
    data: rows.map((row, i) => row.map(i === 0 ? headingCell : plainCell)),
  }));
  return writeXlsx(written).toBlob();
}
