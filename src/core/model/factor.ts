import type {Source} from "./sources.js";
import {isKey, type NotationKey} from "./value.js";

/** How well a value is attested. A grade rises only after someone has seen the value. */
export const GRADES = {
  source: "we read the value in the original document",
  secondary: "we found the value in another document, database or program that quotes the original",
  derived: "we calculated the value from published values",
  unchecked: "we recalled the value, and have not checked it against the original document",
  assumed: "we chose the value, because the documents do not give one",
} as const;

export type Grade = keyof typeof GRADES;
export type Range = readonly [low: number, high: number];

export interface Factor {
  /** Stable: `table.row` or `table.row.column`. */
  readonly id: string;
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  readonly source: Source;
  /** The table, equation or section within the source. */
  readonly where?: string;
  readonly grade: Grade;
  /** The 95 % interval. */
  readonly interval?: Range;
  /** The interval's grade, where it differs from the value's. */
  readonly intervalGrade?: Grade;
  /** Factors of one group err together (size fractions of one measurement, classes of one table). */
  readonly group?: string;
}

/**
 * How an equation gets a factor's value. Equations never touch `factor.value`, so a caller can trace which factors a
 * result rests on, or substitute other values, without the method knowing.
 */
export type Read = (factor: Factor) => number;

export const published: Read = (factor) => factor.value;

export interface FactorTable {
  readonly id: string;
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly {readonly label: string; readonly cells: readonly (Factor | NotationKey)[]}[];
}

type Traits = Partial<Omit<Factor, "id" | "value">>;
type Heading = Traits & Pick<Factor, "id" | "source" | "grade"> & {title: string};
type Cell = number | NotationKey | (Traits & {value: number});
type Declared<C> = C extends NotationKey ? C : Factor;

function declare(cell: Cell, id: string, label: string, traits: Traits & Pick<Factor, "source" | "grade">) {
  if (isKey(cell)) return cell;
  return {unit: "", ...traits, label, ...(typeof cell === "number" ? {value: cell} : cell), id} satisfies Factor;
}

/** Declares a table with one column. `table.of.name` is a factor; a row's traits override the heading's. */
export function factorList<const R extends Record<string, Traits & {label: string; value: number | NotationKey}>>(
  {id, title, ...traits}: Heading,
  rows: R,
): FactorTable & {of: {[K in keyof R]: Declared<R[K]["value"]>}} {
  const declared = Object.entries(rows).map(([name, {label, value, ...own}]) => ({
    name,
    label,
    cell: declare(value, `${id}.${name}`, `${title}: ${label}`, {...traits, ...own}),
  }));
  return {
    id,
    title,
    columns: ["Value"],
    rows: declared.map(({label, cell}) => ({label, cells: [cell]})),
    of: Object.fromEntries(declared.map(({name, cell}) => [name, cell])) as never,
  };
}

/** Declares a table of rows and columns. `table.of.row.column` is a factor; cell overrides row overrides heading. */
export function factorGrid<
  C extends string | number,
  const R extends Record<string, Traits & {label: string; cells: Record<NoInfer<C>, Cell>}>,
>(
  {id, title, columns, ...traits}: Heading & {columns: Record<C, string>},
  rows: R,
): FactorTable & {of: {[K in keyof R]: {[L in C]: Declared<R[K]["cells"][L]>}}} {
  const names = Object.keys(columns) as C[];
  const declared = Object.entries(rows).map(([name, {label, cells, ...own}]) => ({
    name,
    label,
    cells: names.map((column) =>
      declare(cells[column], `${id}.${name}.${column}`, `${title}: ${label}, ${columns[column]}`, {...traits, ...own}),
    ),
  }));
  const byColumn = (cells: unknown[]) => Object.fromEntries(names.map((column, i) => [column, cells[i]]));
  return {
    id,
    title,
    columns: Object.values(columns),
    rows: declared.map(({label, cells}) => ({label, cells})),
    of: Object.fromEntries(declared.map(({name, cells}) => [name, byColumn(cells)])) as never,
  };
}

/** A cell whose 95 % interval is the value divided and multiplied by `n`. */
export function withinFactorOf(n: number, value: number): {value: number; interval: Range} {
  return {value, interval: [value / n, value * n]};
}
