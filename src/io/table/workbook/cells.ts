// Reads a workbook's cell as its format shows it.
import * as XLSX from "@e965/xlsx";
import {DAY} from "../../../core/model/time.js";
import {NO_RESULT, type Cell} from "../sheet.js";

/** Day zero of a workbook's dates, in ms since 1970. */
const epochOf = ({Workbook}: XLSX.WorkBook) =>
  Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

const isoOf = (date: Date) => (Number.isNaN(date.getTime()) ? "invalid date" : date.toISOString());

/** A cell that shows 8% holds 0.08. With the format `#,##0,` a cell that shows 1,500 holds 1,500,000. */
interface Format {
  readonly kind: "date" | "percent" | "number";
  readonly divisor: number;
}

function formatOf(code: string): Format {
  if ((XLSX.SSF as {is_date(format: string): boolean}).is_date(code)) return {kind: "date", divisor: 1};
  const bare = code.replace(/".*?"|\\./g, "");
  if (bare.includes("%")) return {kind: "percent", divisor: 1};
  // A format that writes its own multiple, as in "1.5 M", shows the very number that the cell holds.
  const namesMultiple = /\p{L}|000["']/u.test(code.split(";")[0]!.replace(/\[.*?\]|_./g, ""));
  const commas = namesMultiple ? "" : (/[0#?](,+)(?![0#?,])/.exec(bare.split(";")[0]!)?.[1] ?? "");
  return {kind: "number", divisor: 1000 ** commas.length};
}

export function cellReader(book: XLSX.WorkBook) {
  const epoch = epochOf(book);
  const formats = new Map<string, Format>();

  function format({z}: XLSX.CellObject): Format {
    const code = String(z ?? "General");
    if (!formats.has(code)) formats.set(code, formatOf(code));
    return formats.get(code)!;
  }

  function read(cell: XLSX.CellObject): Cell {
    const {t: type, v: value, w: shown, f: formula} = cell;
    if (type === "e") return shown ?? "#ERROR!";
    if (type === "z" || value === undefined || Number.isNaN(value)) return formula ? NO_RESULT : "";
    if (value instanceof Date) return isoOf(value);
    if (typeof value !== "number") return String(value).trim();
    const {kind, divisor} = format(cell);
    if (kind === "date") return isoOf(new Date(epoch + Math.round((value * DAY) / 1000) * 1000));
    return kind === "percent" ? `${Number((value * 100).toPrecision(12))}%` : value / divisor;
  }

  const isScaled = (cell: XLSX.CellObject) => typeof cell.v === "number" && format(cell).divisor > 1;
  return {read, isScaled};
}

export type CellReader = ReturnType<typeof cellReader>;
