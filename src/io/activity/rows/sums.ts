// Tells a company's mines from the rows that head, sum or split them.
import {sum} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {readingsOf} from "../../../core/model/number-text.js";
import {withMark} from "../../table/decimal-mark.js";
import {isErrorCell, type Row} from "../../table/read.js";
import {otherRows} from "./blocks.js";
import type {Table} from "../mapping/columns.js";
import type {Answers} from "../words/answers.js";
import {idTest} from "../words/clues.js";
import {AMOUNTS} from "../words/roles.js";
import {distinct} from "../finding/headings.js";
import {isOnlyGrade, isOnlyKind, isTotal, miningIn, OF_WHICH} from "../words/phrases.js";

export type Outline = ReturnType<typeof outlineOf>;

/** `heads` give their kind to the rows below, and `owners` names the mine that a row such as "underground" is part of. */
export function outlineOf(table: Table, {sums}: Answers, remarks: Note[]) {
  const at = (role: string) => table.columns.findIndex((column) => column.role === role);
  const facility = at("facility");
  const type = at("type");
  const year = at("year");
  const amounts = table.columns.flatMap(({role}, index) => (AMOUNTS.includes(role) ? index : []));
  const nameOf = ({cells}: Row) => String(cells[facility] || (cells.find((cell) => cell !== "") ?? ""));
  const figure = ({cells}: Row, index: number) => readingsOf(String(withMark(cells[index] ?? "", table.mark)))[0] ?? 0;
  const hasId = idTest(table.columns);
  const isKind = (row: Row) => !hasId(row) && isOnlyKind(nameOf(row)) && !/\d/.test(nameOf(row));
  const isSum = (row: Row) =>
    !hasId(row) && [row.cells[facility], row.cells[type], row.cells[year], distinct(row)[0]].some(isTotal);
  const isWords = (row: Row) => distinct(row).length < 2 && !isErrorCell(distinct(row)[0]);
  const all = table.rows.filter(({cells}) => cells.join() !== table.header?.cells.join());
  const others = otherRows(table, all, nameOf, remarks);
  const rows = all.filter((row) => !others.has(row));
  const isPart = (row: Row) => OF_WHICH.test(nameOf(row)) && !miningIn(row.cells[type] ?? nameOf(row));
  const addsUp = (row: Row, others: readonly Row[]) =>
    others.length > 0 &&
    amounts.every(
      (column) =>
        Math.abs(sum(others, (each) => figure(each, column)) - figure(row, column)) <= 2e-3 * figure(row, column),
    );
  /** The rows from one, up or down, for as long as they pass a test. */
  const run = (from: number, step: number, test: (row: Row) => boolean) => {
    const found: Row[] = [];
    for (let i = from; rows[i] && test(rows[i]!); i += step) found.push(rows[i]!);
    return found;
  };
  const isMine = (row: Row) => !isWords(row) && !isSum(row) && !isKind(row);
  const beside = (i: number, step: number) => run(i + step, step, isMine).filter((row) => !isPart(row));
  /** One kind alone under a row is that row's, unless the row has its own or the kind heads the mines below. */
  const takesKindBelow = (row: Row, i: number) =>
    !miningIn(row.cells[type] ?? nameOf(row)) && !isWords(rows[i + 1]!) && !addsUp(rows[i + 1]!, beside(i + 1, 1));
  // Rows such as "Open pits" that head their mines, sum them, or split the row above.
  const heads = new Set<Row>();
  const subtotals = new Set<Row>();
  const owners = new Map<Row, string>();
  rows.forEach((row, i) => {
    if (owners.has(row)) return;
    if (isKind(row) && (isWords(row) || addsUp(row, beside(i, 1)))) heads.add(row);
    else if (isKind(row) && addsUp(row, beside(i, -1))) subtotals.add(row);
    const split = isMine(row) ? run(i + 1, 1, isKind) : [];
    if ((split.length > 1 || (split.length === 1 && takesKindBelow(row, i))) && addsUp(row, split)) {
      subtotals.add(row);
      for (const each of split) owners.set(each, nameOf(row));
    }
    // After a total, they split that total, unless they are all that the table has.
    if (isSum(row) && rows.some(isMine)) for (const each of run(i + 1, 1, isKind)) subtotals.add(each);
  });
  // A company's name over or under its mines, with their sum in every column.
  const mines = rows.filter((row) => isMine(row) && !isPart(row));
  if (sums !== "keep" && mines.length > 2 && (amounts.length > 1 || type >= 0)) {
    for (const row of [mines[0]!, mines.at(-1)!]) {
      const rest = mines.filter((each) => each !== row);
      if (!hasId(row) && !miningIn(row.cells[type] ?? nameOf(row)) && addsUp(row, rest)) subtotals.add(row);
    }
  }

  // The grades of coal under a mine are part of it.
  const grades = new Set<Row>();
  rows.forEach((row, i) => {
    if (!isMine(row) || isPart(row) || subtotals.has(row) || isOnlyGrade(nameOf(row))) return;
    const isBelow = (each: Row) => isMine(each) && each.cells[year] === row.cells[year];
    const own = run(i + 1, 1, (each) => isBelow(each) && isOnlyGrade(nameOf(each)));
    const fits = (column: number) => sum(own, (each) => figure(each, column)) <= 1.002 * figure(row, column);
    if (amounts.every(fits)) for (const each of own) grades.add(each);
  });

  return {
    rows,
    others,
    grades,
    mines: mines.filter((row) => !subtotals.has(row) && !grades.has(row)),
    amounts,
    heads,
    owners,
    nameOf,
    figure,
    isWords,
    isSum: (row: Row) => isSum(row) || heads.has(row) || subtotals.has(row),
  };
}
