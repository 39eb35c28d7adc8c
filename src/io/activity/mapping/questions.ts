// What a company's table may leave open: the unit of its amounts, and what "1,200" means.
import {median} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {readingsOf} from "../../../core/model/number-text.js";
import {Ambiguity} from "../../table/ambiguity.js";
import {decimalMark, withMark, type Mark} from "../../table/decimal-mark.js";
import {IGNORE} from "../../table/mapping.js";
import {doubtfulUnitIn, massUnitIn, namesMass} from "../../table/mass-units.js";
import type {Row} from "../../table/read.js";
import {distinct} from "../finding/headings.js";
import {isOther} from "../words/phrases.js";
import {tonnesAssumed} from "../words/remarks.js";
import {AMOUNTS, OWN_COLUMNS} from "../words/roles.js";
import type {Table} from "./columns.js";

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
  const open = cellsIn(table, (role) => AMOUNTS.includes(role)).find(
    (cell) => withMark(cell, ",") !== withMark(cell, "."),
  );
  if (open === undefined) return undefined;
  const own = String(open).includes(",") ? "," : ".";
  if (table.columns.every(({role, unit}) => !AMOUNTS.includes(role) || unit === "Mt")) return own;
  const options = {point: `It is ${withMark(open, ".")}`, comma: `It is ${withMark(open, ",")}`};
  throw new Ambiguity({name: "decimal", text: `What number is ${quote(open)}?`, options});
}

/** Beyond any mine's yearly output in thousand tonnes. */
const SURELY_TONNES = 200_000;

const USUAL_UNITS = {
  t: "Tonnes",
  kt: "Thousand tonnes",
  Mt: "Million tonnes",
  "short tons": "Short tons",
  "thousand short tons": "Thousand short tons",
  "million short tons": "Million short tons",
};

export function askUnit(text: string): never {
  const options = {...USUAL_UNITS, "10,000 t": "Ten thousand tonnes", "100,000 t": "Hundred thousand (lakh) tonnes"};
  throw new Ambiguity({name: "unit", text, options});
}

const askAbout = (words: string) => askUnit(`Which unit does the table mean by ${quote(words)}?`);

/** The unit that a heading inside the table gives the rows below it. Where that is in doubt, it is the user's. */
export function blockUnit(row: Row, {answer}: Table): string | undefined {
  const text = distinct(row).length === 1 ? String(distinct(row)[0]) : "";
  return text && namesMass(text) ? (massUnitIn(text) ?? answer) : undefined;
}

/** Gives every amount a unit, or asks for one. */
export function withUnits(table: Table, remarks: Note[]): Table {
  const isOpen = (role: string, unit?: string) => AMOUNTS.includes(role) && !unit;
  if (table.columns.some(({role}) => role === "unit")) return table;
  const last = table.rows.findLastIndex((row) => distinct(row).length > 1);
  const heads =
    table.template || table.unitsSet ? [] : table.rows.slice(0, last).filter((row) => distinct(row).length === 1);
  if (!table.answer) {
    const texts = heads.map((row) => String(distinct(row)[0])).filter((text) => !isOther(text));
    const doubt = texts.map(doubtfulUnitIn).find(Boolean);
    if (doubt) askAbout(doubt);
  }
  // From the first heading inside the table that states a unit, the rows have their own.
  const head = heads.find((row) => blockUnit(row, table));
  const rows = head ? table.rows.slice(0, table.rows.indexOf(head)) : table.rows;
  const open = cellsIn({...table, rows}, isOpen);
  const typical = median(open, (cell) => readingsOf(String(withMark(cell, table.mark)))[0] || undefined);
  const withUnit = (unit: string): Table => ({
    ...table,
    columns: table.columns.map((each) => (isOpen(each.role, each.unit) ? {...each, unit} : each)),
  });
  if (typical === undefined) return withUnit(head ? blockUnit(head, table)! : "t");
  if (table.doubt) askAbout(table.doubt);
  if (typical < SURELY_TONNES) {
    const text = "In which unit are the amounts? The table does not say.";
    throw new Ambiguity({name: "unit", text, options: USUAL_UNITS});
  }
  remarks.push(tonnesAssumed());
  return withUnit("t");
}
