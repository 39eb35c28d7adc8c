// Proposes a role and a unit for each column of an activity table.
import {SOURCE_MODELS} from "../../core/inventory/project.js";
import {quote} from "../../core/model/input.js";
import {unitFactor} from "../../core/model/units.js";
import {FileError} from "../table/file-error.js";
import {columnIndex, IGNORE, withOverrides, type Column, type Override} from "../table/mapping.js";
import type {Cell} from "../table/read.js";
import {distinct, type Layout} from "./activity-layout.js";
import {ACTIVITY_ROLES, misspelt, NAMES, ownUnits, splitHeading, SYNONYMS} from "./activity-roles.js";
import {doubtfulUnitIn, massUnitIn, withoutUnits} from "./activity-units.js";
import {isBlank, isNumeric, isOnlyOutput, isOther, kindIn, plain, yearIn} from "./activity-words.js";

export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const MODELS = new Map(
  [...SOURCE_MODELS.values()].flatMap((model) => [model.id, model.title].map((name) => [plain(name), model] as const)),
);

/** The roles that hold the coal mined or handled, and so take a title's unit. */
export const AMOUNTS = [
  "production",
  "yearly",
  "underground",
  "surface",
  "coal",
  "tonnage",
  "handled",
  "stored",
  "mineral",
];

const cellsOf = ({rows}: Layout, index: number): Cell[] =>
  rows
    .slice(0, 200)
    .filter((row) => distinct(row).length > 1)
    .flatMap(({cells}) => (isBlank(cells[index]) ? [] : [cells[index]!]));
const most = (cells: readonly Cell[], test: (cell: Cell) => unknown) => 2 * cells.filter(test).length > cells.length;
const areKinds = (cells: readonly Cell[]) =>
  most(cells, (cell) => kindIn(cell) && isOnlyOutput(cell) && !MODELS.has(plain(cell)));

/** A company's heading that is no name of ours: a year's output, or that of one way of mining. */
function outputRole(written: string): string | undefined {
  // A unit in doubt is asked about, and must not hide its column.
  const heading = isOther(written)
    ? written
    : written.replace(/[([,].*/s, (unit) => (doubtfulUnitIn(unit) ? "" : unit));
  if (!heading || !isOnlyOutput(heading)) return undefined;
  if (yearIn(heading)) return "yearly";
  const kind = kindIn(heading);
  return kind === "underground"
    ? kind
    : kind === "pit"
      ? "surface"
      : kind || /\d{4}/.test(withoutUnits(heading))
        ? undefined
        : "production";
}

/** The roles of a company's columns: by heading where the cells bear it out, and else by the cells alone. */
function companyRoles(layout: Layout, model: string | undefined): (string | undefined)[] {
  const cells = layout.headings.map((_, i) => cellsOf(layout, i));
  const numeric = cells.map((own) => most(own, isNumeric));
  const roles = layout.headings.map((heading, i) => {
    const {name} = splitHeading(heading);
    // Mines may have no other names than "Underground mine" and "Open pit".
    const hasNames = (SYNONYMS.get(name) ?? NAMES.get(name)) !== "facility" && numeric.some((is, j) => j !== i && !is);
    if (areKinds(cells[i]!) && hasNames) return "type";
    if (yearIn(heading)) return outputRole(heading);
    const known = (!numeric[i] && SYNONYMS.get(name)) || (NAMES.get(name) ?? SYNONYMS.get(name));
    if (known === "type") return cells[i]!.some(kindIn) ? known : undefined;
    // Where no row names its method, these are the coal mined, whatever a method calls it.
    if (/^(coal|tonnage)$/.test(known ?? "") && !(known! in (SOURCE_MODELS.get(model ?? "")?.inputs ?? {})))
      return "production";
    return known ?? (numeric[i] ? outputRole(heading) : undefined);
  });
  // Beside years across, these are a sum or a year of opening.
  if (roles.includes("yearly"))
    roles.forEach((role, i) => (roles[i] = role === "production" || role === "year" ? undefined : role));
  const claim = (role: string, test: (own: Cell[], i: number) => boolean) => {
    const index = roles.includes(role) ? -1 : cells.findIndex((own, i) => !roles[i] && test(own, i));
    if (index >= 0) roles[index] = role;
  };
  const depths = layout.headings.filter((each) => /depth|глубин/i.test(each) && !/overburden|вскрыш/i.test(each));
  claim("depth", (_, i) => numeric[i]! && depths.length === 1 && depths[0] === layout.headings[i]);
  claim("model", (own) => most(own, (cell) => MODELS.has(plain(cell))));
  claim("unit", (own) => most(own, (cell) => massUnitIn(String(cell)) && isOnlyOutput(cell)));
  // Of several columns of names, such as company and mine, the one that tells most rows apart is the facility.
  const names = cells.map((own, i) => (numeric[i] || (roles[i] ?? "facility") !== "facility" ? 0 : new Set(own).size));
  const named = names.map((count, i) => (roles[i] || !roles.includes("facility") ? count : 0));
  const facility = roles.includes("facility") ? named.indexOf(Math.max(...named)) : names.findIndex(Boolean);
  roles.forEach(
    (role, i) =>
      (roles[i] = i === facility && names[i] ? "facility" : role === "facility" && names[facility] ? undefined : role),
  );
  if (layout.header) return roles;
  claim("year", (own, i) => numeric[i]! && own.every(yearIn));
  if (numeric.filter((is, i) => is && !roles[i]).length === 1) claim("production", (_, i) => numeric[i]!);
  return roles;
}

/** The unit that a heading or the row under it states. One that the role does not offer is kept as it is written. */
function statedUnit({headings, units}: Layout, index: number, role: string): string | undefined {
  const offered = ACTIVITY_ROLES[role]?.units;
  const heading = headings[index]!;
  const written = units[index] || splitHeading(heading).unit;
  if (!offered) return undefined;
  const mass = offered.includes("kt") ? massUnitIn(`${heading}; ${units[index] ?? ""}`) : undefined;
  if (mass || !written || role === "yearly") return mass ?? (units[index] || undefined);
  return offered.find((unit) => unitFactor(written, unit) === 1) ?? written;
}

/** A title about emissions gives their unit, not the coal's. */
const coalTitles = ({titles}: Layout) =>
  titles.filter((title) => !/emission|выброс/i.test(title) || /production|output|добыч/i.test(title)).join("; ");

export const titleUnit = (layout: Layout) => massUnitIn(coalTitles(layout));

export interface Table extends Layout {
  readonly columns: readonly Column[];
  /** The words of a unit that is not understood, over a column of amounts or in a title. */
  readonly doubt?: string;
  /** The user's unit for what the file leaves open. */
  readonly answer?: string;
  /** Whether the user has set the unit of a column of amounts, which then holds for all its rows. */
  readonly unitsSet: boolean;
}

/** The proposal, with the user's changes. An amount whose unit the file leaves open has none, unless `unit` gives it. */
export function mapColumns(
  given: Layout,
  {model, unit}: {model?: string; unit?: string},
  overrides: readonly Override[],
): Table {
  const exact = given.headings.map((heading) => NAMES.get(splitHeading(heading).name));
  // "Method" may be the way of mining.
  const layout = {...given, template: given.template && !areKinds(cellsOf(given, exact.indexOf("model")))};
  const roles = layout.template ? exact : companyRoles(layout, model);
  const inTitle = titleUnit(layout);
  const doubtAt = (index: number) => doubtfulUnitIn(`${layout.headings[index]!}; ${layout.units[index] ?? ""}`);
  const doubt =
    [...roles.map((role, i) => AMOUNTS.includes(role ?? "") && doubtAt(i)), doubtfulUnitIn(coalTitles(layout))].find(
      Boolean,
    ) || undefined;
  const unitOf = (index: number, role: string) => {
    const stated = statedUnit(layout, index, role);
    if (!AMOUNTS.includes(role)) return stated ?? (ownUnits(role).length === 1 ? ownUnits(role)[0] : undefined);
    if (doubtAt(index)) return unit;
    if (stated) return stated;
    // A unit over the first of several years holds for the rest.
    const sibling = role === "yearly" && massUnitIn(layout.headings.filter((_, i) => roles[i] === role).join("; "));
    const documented = layout.template || (exact[index] === role && role !== "production");
    return sibling || (unit ?? (doubt ? undefined : (inTitle ?? (documented ? "t" : undefined))));
  };
  const proposed = layout.headings.map((heading, i): Column => {
    const role = roles[i] ?? IGNORE;
    return {heading, role, unit: unitOf(i, role)};
  });
  const columns = withOverrides(proposed, overrides, ACTIVITY_ROLES, unitOf).map((column, i) =>
    // A unit that fits nothing is still the file's, and must not pass for the input's own.
    column.unit ? column : {...column, unit: unitOf(i, column.role)},
  );
  const unitsSet = overrides.some((each) => each.unit && AMOUNTS.includes(each.role));
  return {...layout, columns, doubt, answer: unit, unitsSet};
}

/** Refuses a mapping that would lose or confuse a column, and remarks on the columns that it leaves out. */
export function checkColumns({columns, header, template}: Table, overrides: readonly Override[]): string[] {
  const chosen = new Set(overrides.map(({column}) => columnIndex(columns, column)));
  const key = ({heading, role}: Column) => (role === "yearly" ? [yearIn(heading), kindIn(heading)].join() : role);
  const fault = (reason: string) => new FileError(reason, header?.number);
  return columns.flatMap((column, i) => {
    const {heading, role} = column;
    const name = `${columnLetter(i)}${heading && `, ${quote(heading)},`}`;
    if (role === "yearly" && !yearIn(heading)) throw fault(`column ${name} names no single year.`);
    const first = columns.findIndex((other) => key(other) === key(column));
    if (role !== IGNORE && first < i) {
      const what = role === "yearly" ? yearIn(heading)! : quote(role);
      throw fault(`two columns, ${columnLetter(first)} and ${columnLetter(i)}, are headed ${what}. Leave one out.`);
    }
    if (role !== IGNORE || !heading || chosen.has(i)) return [];
    const meant = misspelt(heading);
    if (meant && meant !== NAMES.get(plain(heading)) && (template || !columns.some((other) => other.role === meant)))
      throw fault(
        `column ${columnLetter(i)} is headed ${quote(heading)}. If that means “${meant}”, correct it; if not, rename it.`,
      );
    return `Column ${name} is ${template ? "no model's input and is " : ""}not read.`;
  });
}
