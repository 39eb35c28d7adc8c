// Stage 3, read the rows: turns them into entries of one facility and year, without those that only sum or head others.
import {sort, sum} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {isUnknown} from "../../table/blanks.js";
import {IGNORE} from "../../table/mapping.js";
import type {Row} from "../../table/read.js";
import {fiscalRemarks, yearIn} from "../../table/years.js";
import {distinct} from "../finding/headings.js";
import {datingTitle, titleKind} from "../finding/layout.js";
import {columnLetter, type Table} from "../mapping/columns.js";
import {blockUnit} from "../mapping/questions.js";
import type {Answers} from "../words/answers.js";
import {CLUES, clueIn} from "../words/clues.js";
import {isOnlyKind, isOnlyOutput, isOther, isRefuse, kindIn, miningIn, OF_WHICH, plain} from "../words/phrases.js";
import type {Mining} from "../words/phrases.js";
import * as say from "../words/remarks.js";
import {doublesOf} from "./doubles.js";
import type {Entry, Placed} from "./entry.js";
import {outlineOf, type Outline} from "./sums.js";

/** What all the entries of a table have in common. */
type Common = Pick<Entry, "columns" | "identifiers">;

const listed = (names: readonly string[]) => firstFew(names, 6);

function templateEntries(rows: readonly Row[], common: Common, remarks: Note[]): Entry[] {
  const model = common.columns.get("model");
  const modelOf = ({cells}: Row) => cells[model?.index ?? -1] ?? "";
  const isSum = (row: Row) => !modelOf(row) && /^(total|sum|итого|всего):?$/i.test(String(distinct(row)[0]));
  if (rows.some(isSum)) remarks.push(say.totalsLeftOut({rows: ""}));
  return rows
    .filter((row) => !isSum(row) && plain(modelOf(row)) !== plain(model!.heading))
    .map((row) => ({row, ...common}));
}

/** What became of the rows of a company's table. */
interface Sorted {
  readonly kept: Row[];
  readonly totals: Row[];
  /** Rows that are part of a row above them. */
  readonly parts: Row[];
  /** Rows of coal that is recovered from refuse. */
  readonly refuse: Row[];
  /** Rows whose amount is merged with that of the mine above. */
  readonly shared: Set<Row>;
  /** The places that have a name but no figure. */
  readonly empty: string[];
}

function remarksOnRows({totals, parts, refuse, shared, empty}: Sorted, {others, nameOf}: Outline): Note[] {
  const named = (rows: Iterable<Row>, wordsOf = nameOf) => ({
    rows: listed(Array.from(rows, (row) => `${row.number} (${quote(wordsOf(row))})`)),
  });
  const remarks: Note[] = [];
  if (totals.length) remarks.push(say.totalsLeftOut(named(totals)));
  if (parts.length) remarks.push(say.partsLeftOut(named(parts)));
  if (others.size) remarks.push(say.othersLeftOut(named(others.keys(), (row) => others.get(row)!)));
  if (refuse.length) remarks.push(say.refuseLeftOut(named(refuse)));
  if (shared.size) remarks.push(say.mergedAmount(named(shared)));
  if (empty.length) remarks.push(say.noFigure({places: listed(empty)}));
  return remarks;
}

/** Where a table has one row of totals, each column should add up to it within 1 %. */
function remarksOnTotal({totals, kept, refuse}: Sorted, {amounts, figure}: Outline): Note[] {
  if (totals.length !== 1) return [];
  return amounts.flatMap((column) => {
    const stated = figure(totals[0]!, column);
    const found = sum([...kept, ...refuse], (row) => (row.copied?.includes(column) ? 0 : figure(row, column)));
    const differs = stated && Math.abs(found / stated - 1) > 0.01;
    return differs ? say.totalDiffers({letter: columnLetter(column), found, stated}) : [];
  });
}

/** The words that give a table's rows their years. */
function yearTexts(table: Table, {columns}: Common, years: readonly Placed[]) {
  const column = columns.get("year");
  if (column) return table.rows.map(({cells}) => cells[column.index]);
  return years.length ? years.map(({heading}) => heading) : [datingTitle(table)];
}

const placedIn = ({columns}: Table, role?: string): Placed[] =>
  columns
    .map((column, index) => ({...column, index}))
    .filter((each) => (role ? each.role === role : each.role !== IGNORE));

export function entriesOf(table: Table, answers: Answers, remarks: Note[]): Entry[] {
  const single = placedIn(table).filter(({role}) => role !== "yearly" && role !== "identifier");
  const years = placedIn(table, "yearly");
  const identifiers = placedIn(table, "identifier");
  const common = {
    columns: new Map(single.map((column) => [column.role, column])),
    identifiers: sort(identifiers, ({heading}) => CLUES.indexOf(clueIn(heading) ?? "code")),
  };
  remarks.push(...fiscalRemarks(yearTexts(table, common, years)));
  const isTemplate = table.template && common.columns.has("model") && !years.length;
  return isTemplate ? templateEntries(table.rows, common, remarks) : companyEntries(table, common, answers, remarks);
}

function companyEntries(table: Table, {columns, identifiers}: Common, answers: Answers, remarks: Note[]) {
  const years = placedIn(table, "yearly");
  const outline = outlineOf(table, answers, remarks);
  const doubles = doublesOf(table, outline, answers, remarks);
  const {rows, grades, amounts, heads, owners, nameOf, isWords, isSum} = outline;
  const sorted: Sorted = {kept: [], totals: [], parts: [], refuse: [], shared: new Set(), empty: []};
  const {kept, totals, parts, refuse, shared, empty} = sorted;
  const perYear = years.map((column) => ({
    column,
    year: yearIn(column.heading),
    kind: kindIn(column.heading),
    columns: new Map([...columns, ["production", column]]),
  }));
  // Production may come in several columns that the user has chosen to add up.
  const outputs = placedIn(table, "production");
  function columnsFor({cells}: Row): Entry["columns"][] {
    const filled = outputs.filter(({index}) => !isUnknown(cells[index]));
    if (outputs.length < 2 || !filled.length) return [columns];
    return filled.map((column) => new Map([...columns, ["production", column]]));
  }
  const year = columns.has("year") ? undefined : yearIn(datingTitle(table));
  const ofTitle = titleKind(table);
  // A heading inside the table may give a kind of mine and a unit to the rows under it.
  let section: Mining | undefined;
  let unit: string | undefined;
  const cellOf = (row: Row, role: string) => row.cells[columns.get(role)?.index ?? -1];
  const kindOf = (row: Row) => miningIn(cellOf(row, "type")) ?? section ?? kindIn(nameOf(row));

  /** One figure merged over mines of one kind goes to the first. Any other merged amount is a bad cell. */
  function isShared(row: Row, index: number, above?: Row): boolean {
    if (!above || !row.copied?.includes(index) || columns.has("model")) return false;
    if (above.cells[index] !== row.cells[index]) return false;
    return kindOf(above) === kindOf(row) && cellOf(above, "year") === cellOf(row, "year");
  }

  /** An "of which" row is part of the mine above it, unless a total stands between them. */
  function isPart(row: Row): boolean {
    const followsMine = (kept.at(-1)?.number ?? 0) > (totals.at(-1)?.number ?? 0);
    return grades.has(row) || doubles.parts.has(row) || (OF_WHICH.test(nameOf(row)) && followsMine);
  }

  function entriesOfMine(row: Row, above?: Row): Entry[] {
    const name = nameOf(row);
    const named = owners.get(row) ?? name.replace(OF_WHICH, "");
    const own = named === name ? row : {...row, cells: row.cells.with(columns.get("facility")!.index, named)};
    const kind = section ?? (isOnlyKind(name) ? miningIn(name) : kindIn(name)) ?? ofTitle;
    if (!years.length) {
      const filled = amounts.filter((index) => !isUnknown(row.cells[index]));
      const merged = filled.filter((index) => isShared(row, index, above));
      if (filled.length && merged[0] === filled[0]) shared.add(row);
      return filled.length && merged.length === filled.length
        ? []
        : columnsFor(row).map((each) => ({row: own, columns: each, identifiers, year, type: kind, unit}));
    }
    const found: Entry[] = [];
    for (const {column, ...each} of perYear) {
      if (isShared(row, column.index, above)) shared.add(row);
      else if (isUnknown(row.cells[column.index])) empty.push(`${quote(name)} in ${each.year!}`);
      else found.push({row: own, columns: each.columns, identifiers, year: each.year, type: each.kind ?? kind, unit});
    }
    return found;
  }

  const entries: Entry[] = [];
  for (const [i, row] of rows.entries()) {
    if (doubles.joint.has(row)) continue;
    const name = nameOf(row);
    const mayStateUnit = !table.unitsSet && !isOther(name) && i < rows.length - 1;
    const stated = mayStateUnit ? blockUnit(row, table) : undefined;
    if (stated) {
      unit = stated;
      remarks.push(say.unitFromHeading({heading: name, unit}));
    }
    if (isWords(row) || isSum(row)) {
      section = heads.has(row) ? miningIn(name) : undefined;
      const isHeading = isOnlyOutput(name) || heads.has(row) || OF_WHICH.test(name) || !!stated || isOther(name);
      if (!isWords(row)) totals.push(row);
      else if (!isHeading) empty.push(`${quote(name)} in row ${row.number}`);
    } else if (doubles.sums.has(row)) {
      totals.push(row);
    } else if (isRefuse(cellOf(row, "type") || (isOnlyKind(name) ? name : ""))) {
      refuse.push(row);
    } else if (isPart(row)) {
      parts.push(row);
    } else {
      kept.push(row);
      entries.push(...entriesOfMine(row, rows[i - 1]));
    }
  }
  remarks.push(...remarksOnRows(sorted, outline));
  // A sum that was found by its figures may cover only some of the rows.
  if (!doubles.sums.size) remarks.push(...remarksOnTotal(sorted, outline));
  return entries;
}
