// Measures a sheet that is written as XML or HTML, and takes out what would swell in memory although it holds nothing.
import type {CellCounter} from "./size.js";

const TAG = /<(?:\w+:)?(row|tr|table-row|c|cell|td|th|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>/gi;
const ROW_TAG = /row|tr/i;

const attribute = (name: string) => new RegExp(`[\\s:]${name}\\s*=\\s*["']?([^"'\\s>/]+)`, "i");
const ADDRESS = /\sr=["']([A-Z]+)/;
const POSITION = attribute("(?:r|index)");
const ROW_REPEATS = attribute("number-rows-repeated");
const CELL_REPEATS = attribute("number-columns-repeated");
const SPAN = attribute("(?:colspan|mergeacross)");
const HIDDEN_ROW = /[\s:](hidden=["'](1|true)|visibility=["'](collapse|filter))/i;

const numberIn = (attributes: string, pattern: RegExp) => Math.max(0, Number(pattern.exec(attributes)?.[1]) || 0);

/** The column, from 1, that a cell's attributes name. It is 0 where they name none. */
function columnIn(attributes: string): number {
  const letters = ADDRESS.exec(attributes)?.[1];
  if (!letters) return numberIn(attributes, POSITION);
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return column;
}

/** Counts the cells that the markup stands for, with their repeats. Gives the number of hidden rows that hold any. */
export function measure(markup: string, count: CellCounter): number {
  let row = {last: 0, repeats: 0, isHidden: false};
  let column = 0;
  let counted = 0;
  let hiddenRows = 0;
  const canSpan = /repeated|colspan|mergeacross/i.test(markup);
  for (const [, name, attributes = ""] of markup.matchAll(TAG)) {
    if (ROW_TAG.test(name!)) {
      const repeats = numberIn(attributes, ROW_REPEATS) || 1;
      const first = numberIn(attributes, POSITION) || row.last + 1;
      row = {last: first + repeats - 1, repeats, isHidden: HIDDEN_ROW.test(attributes)};
      column = 0;
      counted = 0;
      continue;
    }
    const repeats = (canSpan && numberIn(attributes, CELL_REPEATS)) || 1;
    column = (columnIn(attributes) || column + 1) + repeats - 1;
    const isPadding = name === "table-cell" && attributes.endsWith("/") && !attributes.includes("value-type");
    if (!isPadding) {
      const rows = Math.max(1, row.repeats);
      if (row.isHidden && !counted) hiddenRows += rows;
      count({filled: repeats * rows, all: Math.max(0, column - counted) * rows, row: row.last});
      counted = Math.max(counted, column);
    }
    if (canSpan) column += numberIn(attributes, SPAN);
  }
  return hiddenRows;
}

/** An .xlsx sheet without its hyperlinks and column styles, or the empty cells that only carry a style. */
export function leanXlsx(xml: string): string {
  const plain = xml.replace(/<(?:\w+:)?(?:hyperlink|col)\s[^<>]*>/g, "");
  // A cell without an address takes its place from the cells before it, so then they must all stay.
  const hasAddresses = !/<(?:\w+:)?c(?=[\s/>])(?![^<>]*\sr=)/.test(plain);
  return hasAddresses ? plain.replace(/<(?:\w+:)?c\s[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g, "") : plain;
}

/** OpenDocument with every empty cell written in the one way that SheetJS does not expand, and no long runs of spaces. */
export function leanOds(xml: string): string {
  return xml
    .replace(/(<table:(?:covered-)?table-cell\b[^<>]*)(?<!\/)>\s*(?:<text:p\/>\s*)?<\/table:[\w-]*cell>/g, "$1/>")
    .replace(/<table:covered-table-cell(?=[^<>]*\/>)/g, "<table:table-cell")
    .replace(/<text:s\s[^<>]*\/>/g, "<text:s/>");
}

/** What SheetJS does not tell of an OpenDocument sheet. */
export interface Visibility {
  readonly hidden: boolean;
  readonly hiddenRows: number;
}

/** Measures each sheet of an OpenDocument file, in order. */
export function measureOds(xml: string, count: CellCounter): Visibility[] {
  const [head = "", ...tables] = xml.split(/<table:table(?=[\s>])/);
  const hiding = head.split("<style:style").filter((style) => /table:display=["']false/.test(style));
  const styles = hiding.map((style) => attribute("name").exec(style)?.[1]);
  measure(head, count);
  return tables.map((table) => {
    const style = attribute("style-name").exec(table.slice(0, table.indexOf(">")))?.[1];
    return {hidden: style !== undefined && styles.includes(style), hiddenRows: measure(table, count)};
  });
}
