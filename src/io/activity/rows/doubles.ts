// Rows that may count a mine's coal again, or only a part of it. The user is asked what they are.
import {groups, sum} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {Ambiguity} from "../../table/ambiguity.js";
import type {Row} from "../../table/read.js";
import {yearIn} from "../../table/years.js";
import type {Table} from "../mapping/columns.js";
import {questionOn, type Answers} from "../words/answers.js";
import {clueIn, idTest} from "../words/clues.js";
import {isTotal, normal, plain} from "../words/phrases.js";
import * as say from "../words/remarks.js";
import type {Outline} from "./sums.js";
import {unnamedSums} from "./unnamed-sums.js";

const PERIOD = /\b(quarter|qtr|month|half|week|period)\b|квартал|месяц|полугод|период/i;
const WHOLE_YEAR = /^(annual|(full |whole )?year|(за )?год)$/i;

const indexesOf = ({columns}: Table, test: (column: Table["columns"][number]) => boolean) =>
  columns.flatMap((column, i) => (test(column) ? i : []));

const textIn = ({cells}: Row, indexes: readonly number[]) => indexes.map((i) => plain(cells[i] ?? "")).join("\n");

const differIn = (rows: readonly Row[], indexes: readonly number[]) =>
  new Set(rows.map((row) => textIn(row, indexes))).size > 1;

const alike = (rows: readonly Row[], key: (row: Row) => string) =>
  groups(rows, key).flatMap(([, set]) => (set.length > 1 ? [set] : []));

const named = (rows: readonly Row[], {nameOf}: Outline) =>
  firstFew(
    rows.map((row) => `${row.number} (${quote(nameOf(row))})`),
    12,
  );

/** The columns that say which mine a row is about, who owns it, and which part of a year it covers. */
function keysOf(table: Table) {
  const owner = indexesOf(table, ({role, heading}) => role === "identifier" && clueIn(heading) === "owner");
  const naming = indexesOf(table, ({role}) => ["facility", "identifier", "type", "source", "model"].includes(role));
  return {
    owner,
    mine: naming.filter((i) => !owner.includes(i)),
    period: indexesOf(table, ({role, heading}) => role === "year" || PERIOD.test(normal(heading))),
  };
}

function yearOf({columns}: Table): (row: Row) => string {
  const at = columns.findIndex(({role}) => role === "year");
  return ({cells}) => String(yearIn(cells[at]) ?? "");
}

/** A joint venture may be listed under each of its owners, each time with its whole output. Gives the further rows. */
function jointRows(table: Table, outline: Outline, mines: readonly Row[], {joint}: Answers): Row[] {
  const {owner, mine, period} = keysOf(table);
  if (joint === "each" || !owner.length) return [];
  const same = alike(mines, (row) => textIn(row, [...mine, ...period, ...outline.amounts]));
  const shared = same.filter((set) => differIn(set, owner));
  if (shared.length && !joint) {
    const text = `These rows give the same mine and the same output under different owners: ${named(shared.flat(), outline)}. Is that the whole mine's output, or each owner's own?`;
    throw new Ambiguity(questionOn("joint", text));
  }
  return shared.flatMap((set) => set.slice(1));
}

/** Asks about rows for quarters or months. Gives those that need no adding, since another row has their total. */
function periodRows(table: Table, outline: Outline, mines: readonly Row[], {repeats}: Answers): Row[] {
  const {owner, mine, period} = keysOf(table);
  const year = yearOf(table);
  const sets = alike(mines, (row) => `${textIn(row, [...mine, ...owner])}\n${year(row)}`);
  const example = sets.find((set) => differIn(set, period));
  if (example && !repeats) {
    const text = `These rows seem to be parts of one mine's year: ${named(example, outline)}. Should such rows be added up? Do not add them if they are running totals.`;
    throw new Ambiguity(questionOn("repeats", text));
  }
  if (repeats !== "add") return [];
  const isWhole = ({cells}: Row) => cells.some(isTotal) || period.some((i) => WHOLE_YEAR.test(String(cells[i])));
  return sets.flatMap((set) => (set.some(isWhole) ? set.filter((row) => !isWhole(row)) : []));
}

/** Whether the table's own total needs every one of its mines. */
function isConfirmed({rows, amounts, figure, isSum}: Outline, mines: readonly Row[]): boolean {
  const isTotalOfAll = (total: Row) =>
    amounts.every((i) => Math.abs(sum(mines, (row) => figure(row, i)) - figure(total, i)) <= 1e-3 * figure(total, i));
  return [rows[0], rows.at(-1)].some((row) => row && isSum(row) && isTotalOfAll(row));
}

/** The rows to leave out as totals. A sum that may be chance is counted, with a remark, unless the user says otherwise. */
function sumRows(table: Table, outline: Outline, mines: readonly Row[], {sums}: Answers, remarks: Note[]): Row[] {
  if (sums === "keep" || isConfirmed(outline, mines)) return [];
  const {amounts, figure, nameOf} = outline;
  const year = yearOf(table);
  const hasId = idTest(table.columns);
  const kind = indexesOf(table, ({role}) => role === "type");
  const listsGroups = table.columns.some(
    ({role, heading}) => role === "facility" && !!clueIn(heading) && !/mine|colliery/i.test(heading),
  );
  const {likely, possible} = unnamedSums(
    mines.map((row) => ({
      row,
      name: nameOf(row),
      figures: amounts.map((i) => figure(row, i)),
      year: year(row),
      kind: textIn(row, kind),
      hasId: hasId(row),
      isGroup: listsGroups || /^all\b/i.test(nameOf(row)),
    })),
  );
  if (likely.length && !sums) {
    const text = `Each of these rows equals the sum of the rows above or below it: ${named(likely, outline)}. Are they totals? If only some are, write “Total” after those names and count the rest as mines.`;
    throw new Ambiguity(questionOn("sums", text));
  }
  if (sums && !likely.length) return possible;
  if (possible.length) remarks.push(say.possibleSums({rows: named(possible, outline), answered: !!sums}));
  return likely;
}

/** The rows to leave out: `joint` repeat a mine for another owner, `parts` have a total of their own, and `sums` are totals. */
export function doublesOf(table: Table, outline: Outline, answers: Answers, remarks: Note[]) {
  const mines = outline.mines.filter((row) => outline.amounts.some((i) => outline.figure(row, i)));
  const joint = new Set(jointRows(table, outline, mines, answers));
  const once = mines.filter((row) => !joint.has(row));
  const parts = new Set(periodRows(table, outline, once, answers));
  const whole = once.filter((row) => !parts.has(row));
  const sums = new Set(sumRows(table, outline, whole, answers, remarks));
  if (joint.size) remarks.push(say.jointOnce({rows: named([...joint], outline)}));
  return {joint, parts, sums};
}
