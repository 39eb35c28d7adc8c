// Turns a table's rows into entries of one facility and year, and leaves out the rows that only sum or head others.
import {sum} from "d3-array";
import type {Facility} from "../../core/inventory/project.js";
import {formatExact} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import type {Mark} from "../table/decimal-mark.js";
import {IGNORE, type Column} from "../table/mapping.js";
import type {Row} from "../table/read.js";
import {blockUnit} from "./activity-blocks.js";
import {columnLetter, type Table} from "./activity-columns.js";
import {distinct} from "./activity-layout.js";
import {outlineOf} from "./activity-sums.js";
import {isOnlyOutput, isOther, isUnknown, kindIn, OF_WHICH, plain, yearIn} from "./activity-words.js";

export interface Placed extends Column {
  readonly index: number;
}

export interface Entry {
  readonly row: Row;
  /** By role. */
  readonly columns: ReadonlyMap<string, Placed>;
  /** What a heading, a title or a name says, for a row that has no cell for it. */
  readonly year?: number;
  readonly type?: Facility["type"];
  /** Of the amounts, from a heading over a group of rows. */
  readonly unit?: string;
}

const listed = (names: readonly string[]) => `${names.slice(0, 6).join(", ")}${names.length > 6 ? " and more" : ""}`;

export const titleYear = ({titles}: Table) => yearIn(titles.join("; "));

function templateEntries(rows: readonly Row[], columns: Entry["columns"], remarks: string[]): Entry[] {
  const model = columns.get("model");
  const modelOf = ({cells}: Row) => cells[model?.index ?? -1] ?? "";
  const isSum = (row: Row) => !modelOf(row) && /^(total|sum|итого|всего):?$/i.test(String(distinct(row)[0]));
  if (rows.some(isSum)) remarks.push("Rows of totals are left out.");
  return rows
    .filter((row) => !isSum(row) && plain(modelOf(row)) !== plain(model!.heading))
    .map((row) => ({row, columns}));
}

export function entriesOf(table: Table, mark: Mark, remarks: string[]): Entry[] {
  const placed = table.columns.map((column, index) => ({...column, index})).filter(({role}) => role !== IGNORE);
  const columns = new Map(placed.filter(({role}) => role !== "yearly").map((column) => [column.role, column]));
  const years = placed.filter(({role}) => role === "yearly");
  if (table.template && columns.has("model") && !years.length) return templateEntries(table.rows, columns, remarks);

  const {rows, others, grades, doubtful, amounts, heads, owners, nameOf, figure, isWords, isSum} = outlineOf(
    table,
    mark,
    remarks,
  );
  const [totals, parts, empty, kept]: [Row[], Row[], string[], Row[]] = [[], [], [], []];
  const perYear = years.map((column) => ({
    column,
    year: yearIn(column.heading),
    kind: kindIn(column.heading),
    columns: new Map([...columns, ["production", column]]),
  }));
  const [year, ofTitle] = [titleYear(table), kindIn(table.titles.join("; "))];
  let section: Facility["type"] | undefined;
  let unit: string | undefined;
  const shared = new Set<Row>();
  const kindOf = (row: Row) => kindIn(row.cells[columns.get("type")?.index ?? -1]) ?? section ?? kindIn(nameOf(row));
  /** One figure merged over mines of one kind goes to the first. Any other merged amount is a bad cell. */
  const isShared = (row: Row, index: number, above?: Row) => {
    const is = row.copied?.includes(index) && above && above.cells[index] === row.cells[index] && !columns.has("model");
    return (
      is &&
      kindOf(above) === kindOf(row) &&
      above.cells[columns.get("year")?.index ?? -1] === row.cells[columns.get("year")?.index ?? -1] &&
      shared.add(row)
    );
  };
  const entries = rows.flatMap((row, i): Entry[] => {
    const name = nameOf(row);
    const stated = table.unitsSet || isOther(name) || i === rows.length - 1 ? undefined : blockUnit(row, table);
    if (stated) remarks.push(`Amounts under ${quote(name)} are in ${(unit = stated)}.`);
    if (isWords(row) || isSum(row)) {
      section = heads.has(row) ? kindIn(name) : undefined;
      if (!isWords(row)) totals.push(row);
      else if (!isOnlyOutput(name) && !OF_WHICH.test(name) && !stated && !isOther(name))
        empty.push(`${quote(name)} in row ${row.number}`);
      return [];
    }
    if (grades.has(row) || (OF_WHICH.test(name) && kept.length && kept.at(-1)!.number > (totals.at(-1)?.number ?? 0)))
      return (parts.push(row), []);
    kept.push(row);
    const named = owners.get(row) ?? name.replace(OF_WHICH, "");
    const own = named === name ? row : {...row, cells: row.cells.with(columns.get("facility")!.index, named)};
    const kind = section ?? kindIn(name) ?? ofTitle;
    const filled = amounts.filter((index) => !isUnknown(row.cells[index]));
    if (!years.length)
      return filled.length && filled.every((index) => isShared(row, index, rows[i - 1]))
        ? []
        : [{row: own, columns, year, type: kind, unit}];
    return perYear.flatMap(({column, ...each}) => {
      if (isShared(row, column.index, rows[i - 1])) return [];
      if (!isUnknown(row.cells[column.index]))
        return {row: own, columns: each.columns, year: each.year, type: each.kind ?? kind, unit};
      empty.push(`${quote(name)} in ${each.year!}`);
      return [];
    });
  });

  const named = (own: readonly Row[]) => listed(own.map((row) => `${row.number} (${quote(nameOf(row))})`));
  if (totals.length) remarks.push(`Rows of totals are left out: ${named(totals)}.`);
  if (parts.length) remarks.push(`Rows that are part of the one above are left out: ${named(parts)}.`);
  if (others.size)
    remarks.push(
      `Rows that are not coal mined are left out: ${listed([...others].map(([row, why]) => `${row.number} (${quote(why)})`))}.`,
    );
  if (shared.size)
    remarks.push(`An amount merged over several mines counts once, for the first, and not for ${named([...shared])}.`);
  if (doubtful.length)
    remarks.push(
      `These rows equal the sum of those under them, and both are counted: ${named(doubtful)}. If they are the same coal, take one out.`,
    );
  if (empty.length) remarks.push(`There is no figure, and so no source, for ${listed(empty)}.`);
  for (const column of totals.length === 1 ? amounts : []) {
    const [stated, found] = [
      figure(totals[0]!, column),
      sum(kept, (row) => (row.copied?.includes(column) ? 0 : figure(row, column))),
    ];
    if (stated && Math.abs(found / stated - 1) > 0.01)
      remarks.push(
        `Column ${columnLetter(column)} adds up to ${formatExact(Number(found.toPrecision(9)))}, but its total says ${formatExact(stated)}.`,
      );
  }
  return entries;
}
