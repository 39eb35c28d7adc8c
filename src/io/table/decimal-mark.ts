import type {Cell} from "./read.js";

export type Mark = "," | "." | undefined;

/** The decimal mark of the cells that can be read in only one way, provided that they agree. */
export function decimalMark(cells: readonly Cell[]): Mark {
  const shows = (pattern: RegExp) => cells.some((cell) => typeof cell === "string" && pattern.test(cell));
  const comma = shows(/^(0,\d+|[\d.\s]*\d,(\d{1,2}|\d{4,})|\d{1,3}(\.\d{3}){2,})$/);
  const point = shows(/^(0\.\d+|[\d,\s]*\d\.(\d{1,2}|\d{4,})|\d{1,3}(,\d{2,3})+,\d{3})$/);
  if (comma === point) return undefined;
  return comma ? "," : ".";
}

/** India groups digits as in "35,00,000". */
const IN_LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}(\.\d+)?$/;

/** Rewrites "1,500" or "1.500" as the table's decimal mark says it is meant, and ungroups India's numbers. */
export function withMark(cell: Cell, mark: Mark): Cell {
  if (typeof cell === "string" && IN_LAKHS.test(cell)) return cell.replaceAll(",", "");
  const [, whole, separator, rest] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(String(cell)) ?? [];
  if (typeof cell === "number" || !mark || !separator) return cell;
  return `${whole!}${separator === mark ? "." : ""}${rest!}`;
}
