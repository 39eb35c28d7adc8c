// What each column of a table holds. A reader proposes it, and the user may change any of it.
import {quote} from "../../core/model/input.js";
import {cutTo} from "../../core/model/text.js";
import {FileError} from "./file-error.js";
import {distinctName} from "./headings.js";
import type {Cell} from "./read.js";

export interface Role {
  readonly label: string;
  /** The units on offer, where the role has any. */
  readonly units?: readonly string[];
  /** Whether more than one column may have the role. */
  readonly several?: boolean;
}

/** The roles on offer, by name. `IGNORE` is always on offer besides. */
export type Roles = Readonly<Record<string, Role>>;

export const IGNORE = "ignore";

export interface Column {
  /** Empty where the file has none. */
  readonly heading: string;
  readonly role: string;
  /** Absent where the role has no units, or the file leaves the unit open. */
  readonly unit?: string;
}

/** Every column of a table in order, with its first rows to show them over. */
export interface Mapping {
  readonly columns: readonly Column[];
  readonly sample: readonly (readonly Cell[])[];
}

export interface Override {
  /** A heading, or a column's number from 1. */
  readonly column: string;
  readonly role: string;
  readonly unit?: string;
}

const folded = (text: string) => text.toLowerCase().replace(/\s+/g, "");
const named = (names: readonly string[], given: string) =>
  names.find((name) => name === given) ?? names.find((name) => folded(name) === folded(given));

export const roleOf = (roles: Roles, name: string) => (Object.hasOwn(roles, name) ? roles[name] : undefined);

export function columnName(columns: readonly Column[], index: number): string {
  const headings = columns.map(({heading}) => heading);
  return distinctName(headings, index);
}

/** A column's name with its first cells, for a choice that the heading alone does not settle. */
export function withExamples({columns, sample}: Mapping, index: number): string {
  const cells = sample.map((row) => cutTo(String(row[index] ?? ""), 12)).filter(Boolean);
  return `${columnName(columns, index)}: ${cells.slice(0, 3).join("; ")} …`;
}

/** Reads `COLUMN=ROLE[:UNIT]`, as `--map` takes it. A heading may itself hold "=" or ":". */
export function parseOverride(text: string, roles: Roles): Override {
  const [, column, givenRole = "", givenUnit] = /^(.+)=([^=:]+)(?::([^=]+))?$/s.exec(text) ?? [];
  if (!column) throw new Error(`--map takes COLUMN=ROLE or COLUMN=ROLE:UNIT, not ${quote(text)}.`);
  const names = [...Object.keys(roles), IGNORE];
  const role = named(names, givenRole);
  if (!role) throw new Error(`--map: there is no role ${quote(givenRole)}. Choose from ${names.join(", ")}.`);
  if (givenUnit === undefined) return {column: column.trim(), role};
  const units = roleOf(roles, role)?.units ?? [];
  const unit = named(units, givenUnit);
  if (unit) return {column: column.trim(), role, unit};
  const allowed = units.length ? `one of ${units.join(", ")}` : "no unit";
  throw new Error(`--map: ${role} takes ${allowed}, not ${quote(givenUnit)}.`);
}

/** The index of a column that is given by its number from 1, or else by its heading. */
export function columnIndex(columns: readonly Pick<Column, "heading">[], given: string): number {
  if (/^[1-9]\d*$/.test(given) && Number(given) <= columns.length) return Number(given) - 1;
  const headings = columns.map(({heading}) => heading);
  const heading = named(headings, given);
  if (!heading)
    throw new FileError(`there is no column ${quote(given)}. Give a heading, or a number from 1 to ${columns.length}.`);
  return headings.indexOf(heading);
}

/**
 * Applies overrides in order. A role that only one column may have leaves the column that had it. Where an override
 * names no unit, the column keeps its own if that suits the role, and else takes `unitOf`'s.
 */
export function withOverrides(
  proposed: readonly Column[],
  overrides: readonly Override[],
  roles: Roles,
  unitOf?: (index: number, role: string) => string | undefined,
): Column[] {
  let columns = [...proposed];
  for (const {column, role, unit} of overrides) {
    const index = columnIndex(columns, column);
    const {units = [], several = role === IGNORE} = roleOf(roles, role) ?? {};
    const fitting = [unit, columns[index]!.unit, unitOf?.(index, role)].find((each) => each && units.includes(each));
    columns = columns.map((each, i): Column => {
      if (i === index) return {heading: each.heading, role, ...(fitting && {unit: fitting})};
      return each.role === role && !several ? {heading: each.heading, role: IGNORE} : each;
    });
  }
  return columns;
}

/** A row for each column in use: its number, heading, role as `--map` takes it, and that role's label. */
export function describeMapping(columns: readonly Column[], roles: Roles): string[][] {
  return columns.flatMap(({heading, role, unit}, i) => {
    if (role === IGNORE) return [];
    const asFlag = unit ? `${role}:${unit}` : role;
    return [[String(i + 1), heading && quote(heading), asFlag, roleOf(roles, role)?.label ?? ""]];
  });
}
