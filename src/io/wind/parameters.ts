// A table with a row for each time and parameter, rearranged to have a column for each parameter.
import type {Cell} from "../table/read.js";
import {FLAG} from "./flags.js";
import {kindOf} from "./headings.js";
import {SAMPLE} from "./limits.js";
import type {Table} from "./table.js";

const VALUE = /^(value|val|reading|result|measurement|значение|wert|valor|valeur)(?!\p{L})/iu;
const UNIT = /^(units?|uom|ед)(?!\p{L})|^единиц/iu;

/** Any other table is given back as it is. Parameters that are not of the wind's speed are dropped. */
export function byParameter(table: Table): Table {
  const {headings, rows} = table;
  const find = (pattern: RegExp) => headings.findIndex((heading) => pattern.test(heading));
  const value = find(VALUE);
  const unit = find(UNIT);
  const flag = find(FLAG);
  const isWind = (cell?: Cell) => ["speed", "gust", "u", "v"].includes(kindOf(String(cell ?? "")) ?? "");
  const sample = value < 0 ? [] : rows.slice(0, SAMPLE);
  const name = headings.findIndex((_, i) => i !== value && sample.some(({cells}) => isWind(cells[i])));
  if (name < 0) return table;
  const times = Object.entries<number | undefined>(table.times).flatMap(([role, at]) =>
    at === undefined ? [] : {role, at},
  );
  const wanted = new Set([...new Set(rows.map(({cells}) => cells[name]))].filter(isWind));
  const wide = times.map(({at}) => headings[at]!);
  const made: {number: number; cells: Cell[]}[] = [];
  const latest = new Map<string, Cell[]>();
  for (const {number, cells} of rows.filter((row) => wanted.has(row.cells[name]))) {
    const heading = cells[unit] ? `${cells[name]!} (${cells[unit]})` : String(cells[name]);
    if (!wide.includes(heading)) {
      wide.push(heading);
      if (flag >= 0) wide.push(`${cells[name]!} flag`);
    }
    const at = wide.indexOf(heading);
    const when = times.map((each) => cells[each.at] ?? "");
    const key = when.join();
    // A second reading for one time gets its own row, and so is seen as a repeat.
    if (!latest.has(key) || latest.get(key)![at] !== undefined) {
      latest.set(key, when);
      made.push({number, cells: when});
    }
    latest.get(key)![at] = cells[value] ?? "";
    if (flag >= 0) latest.get(key)![at + 1] = cells[flag] ?? "";
  }
  return {
    preamble: table.preamble,
    headings: wide,
    under: [],
    rows: made.map(({number, cells}) => ({number, cells: wide.map((_, i) => cells[i] ?? "")})),
    times: Object.fromEntries(times.map(({role}, i) => [role, i])),
  };
}
