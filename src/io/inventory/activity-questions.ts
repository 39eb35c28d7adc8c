// What a company's table may leave open: the unit of its amounts, and what "1,200" means.
import {median} from "d3-array";
import {quote} from "../../core/model/input.js";
import {readingsOf} from "../../core/model/number-text.js";
import {Ambiguity} from "../table/ambiguity.js";
import {decimalMark, withMark, type Mark} from "../table/decimal-mark.js";
import {IGNORE} from "../table/mapping.js";
import {AMOUNTS, type Table} from "./activity-columns.js";
import {OWN_COLUMNS} from "./activity-roles.js";

export const MARKS = {point: ".", comma: ","} as const;

const cellsIn = ({columns, rows}: Table, test: (role: string, unit?: string) => boolean) =>
  columns.flatMap(({role, unit}, i) => (test(role, unit) ? rows.map(({cells}) => cells[i] ?? "") : []));

/** No mine gives a thousand Mt, so in that unit "1,200" is a decimal. */
export function markOf(table: Table, answer?: keyof typeof MARKS): Mark {
  if (answer) return MARKS[answer];
  const isNumber = (role: string) =>
    AMOUNTS.includes(role) || role === "measure_efficiency" || (role !== IGNORE && !OWN_COLUMNS.includes(role));
  const mark = decimalMark(cellsIn(table, isNumber));
  if (mark || table.template) return mark;
  const open = cellsIn(table, (role) => AMOUNTS.includes(role)).find((cell) => withMark(cell, ",") !== cell);
  if (open === undefined) return undefined;
  const own = String(open).includes(",") ? "," : ".";
  if (table.columns.every(({role, unit}) => !AMOUNTS.includes(role) || unit === "Mt")) return own;
  const options = {point: `It is ${withMark(open, ".")}`, comma: `It is ${withMark(open, ",")}`};
  throw new Ambiguity({name: "decimal", text: `What number is ${quote(open)}?`, options});
}

/** Beyond any mine's yearly output in thousand tonnes. */
const SURELY_TONNES = 200_000;

/** Gives every amount a unit, or asks for one. */
export function withUnits(table: Table, mark: Mark, remarks: string[]): Table {
  const isOpen = (role: string, unit?: string) => AMOUNTS.includes(role) && !unit;
  if (table.columns.some(({role}) => role === "unit")) return table;
  const typical = median(cellsIn(table, isOpen), (cell) => readingsOf(String(withMark(cell, mark)))[0] || undefined);
  if (typical !== undefined && typical < SURELY_TONNES) {
    const options = {t: "Tonnes", kt: "Thousand tonnes", Mt: "Million tonnes"};
    throw new Ambiguity({name: "unit", text: "The table does not say what unit its amounts are in.", options});
  }
  if (typical !== undefined) remarks.push("The table states no unit. Amounts of this size are taken as tonnes.");
  return {...table, columns: table.columns.map((each) => (isOpen(each.role, each.unit) ? {...each, unit: "t"} : each))};
}
