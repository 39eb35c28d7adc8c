export type CsvCell = string | number | null | undefined;

/** A spreadsheet runs text that starts like this as a formula. A leading apostrophe keeps it text. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

function writeCell(cell: CsvCell): string {
  // Fifteen figures are all that a spreadsheet keeps, and they drop the noise of binary fractions.
  if (typeof cell === "number") return Number.isFinite(cell) ? String(Number(cell.toPrecision(15))) : "";
  const text = cell && FORMULA.test(cell) ? `'${cell}` : (cell ?? "");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV text. A missing cell is empty, never zero. */
export function writeCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(",")}\n`).join("");
}

/** The same text in pieces, for a table too long to hold as one string. */
export function* csvChunks(rows: Iterable<readonly CsvCell[]>): Generator<string> {
  let chunk: (readonly CsvCell[])[] = [];
  for (const row of rows) {
    chunk.push(row);
    if (chunk.length < 4096) continue;
    yield writeCsv(chunk);
    chunk = [];
  }
  yield writeCsv(chunk);
}
