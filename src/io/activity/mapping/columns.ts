// Proposes a role and a unit for each column of an activity table.
import {greatest} from "d3-array";
import {SOURCE_MODELS} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {unitFactor} from "../../../core/model/units.js";
import {FileError} from "../../table/file-error.js";
import {columnIndex, IGNORE, withOverrides, type Column, type Override} from "../../table/mapping.js";
import type {Cell} from "../../table/read.js";
import {distinct, type Layout} from "../finding/layout.js";
import {ACTIVITY_ROLES, misspelt, NAMES, ownUnits, splitHeading, SYNONYMS} from "../words/roles.js";
import {doubtfulUnitIn, massUnitIn, withoutUnits} from "../words/units.js";
import {isBlank, isNumeric, isOnlyOutput, isOther, kindIn, plain, yearIn} from "../words/phrases.js";
import {FORMER_TITLES} from "../words/former-names.js";
import {columnUnread} from "../words/remarks.js";

export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

const CURRENT_NAMES = [...SOURCE_MODELS.values()].flatMap(({id, title}) => [[id, id] as const, [id, title] as const]);

/** The methods, by every name that a table may use for them. */
export const MODELS = new Map(
  [...FORMER_TITLES, ...CURRENT_NAMES].map(([id, name]) => [plain(name), SOURCE_MODELS.get(id)!]),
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
  if (kind === "underground") return "underground";
  if (kind === "pit") return "surface";
  if (kind || /\d{4}/.test(withoutUnits(heading))) return undefined;
  return "production";
}

/** A column of a company's table, and the role that it has been given so far. */
interface Candidate {
  readonly heading: string;
  readonly cells: readonly Cell[];
  readonly numeric: boolean;
  role?: string;
}

/** The role that a column's heading suggests, where its cells bear that out. */
function roleByHeading(column: Candidate, all: readonly Candidate[], model: string | undefined): string | undefined {
  const {heading, cells, numeric} = column;
  const {name} = splitHeading(heading);
  const asCompany = SYNONYMS.get(name) ?? NAMES.get(name);
  const asTemplate = NAMES.get(name) ?? SYNONYMS.get(name);
  // Mines may have no other names than "Underground mine" and "Open pit".
  const namesAreElsewhere = asCompany !== "facility" && all.some((other) => other !== column && !other.numeric);
  if (areKinds(cells) && namesAreElsewhere) return "type";
  if (yearIn(heading)) return outputRole(heading);

  const known = numeric ? asTemplate : asCompany;
  if (!known) return numeric ? outputRole(heading) : undefined;
  if (known === "type") return cells.some(kindIn) ? known : undefined;
  // Where no row names its method, these are the coal mined, whatever a method calls it.
  const inputs = SOURCE_MODELS.get(model ?? "")?.inputs ?? {};
  if ((known === "coal" || known === "tonnage") && !(known in inputs)) return "production";
  return known;
}

/** Gives a role that no column has yet to the first free column that passes a test. */
function claim(columns: readonly Candidate[], role: string, test: (column: Candidate) => boolean): void {
  if (columns.some((column) => column.role === role)) return;
  const found = columns.find((column) => !column.role && test(column));
  if (found) found.role = role;
}

/** Of several columns of names, such as company and mine, the one that tells most rows apart is the facility. */
function chooseFacility(columns: readonly Candidate[]): void {
  const hasNames = ({numeric, cells}: Candidate) => !numeric && cells.length > 0;
  const headed = columns.filter(({role}) => role === "facility");
  if (!headed.length) return claim(columns, "facility", hasNames);
  const best = greatest(headed.filter(hasNames), ({cells}) => new Set(cells).size);
  for (const column of headed) if (best && column !== best) column.role = undefined;
}

/** The roles of a company's columns: by heading where the cells bear it out, and else by the cells alone. */
function companyRoles(layout: Layout, model: string | undefined): (string | undefined)[] {
  const columns = layout.headings.map((heading, i): Candidate => {
    const cells = cellsOf(layout, i);
    return {heading, cells, numeric: most(cells, isNumeric)};
  });
  for (const column of columns) column.role = roleByHeading(column, columns, model);

  // Beside a column for each year, these are a sum or a year of opening.
  if (columns.some(({role}) => role === "yearly")) {
    for (const column of columns) if (column.role === "production" || column.role === "year") column.role = undefined;
  }

  const depths = layout.headings.filter((each) => /depth|глубин/i.test(each) && !/overburden|вскрыш/i.test(each));
  if (depths.length === 1) claim(columns, "depth", ({numeric, heading}) => numeric && heading === depths[0]);
  claim(columns, "model", ({cells}) => most(cells, (cell) => MODELS.has(plain(cell))));
  claim(columns, "unit", ({cells}) => most(cells, (cell) => massUnitIn(String(cell)) && isOnlyOutput(cell)));
  chooseFacility(columns);

  if (!layout.header) {
    claim(columns, "year", ({numeric, cells}) => numeric && cells.every(yearIn));
    const freeNumbers = columns.filter(({numeric, role}) => numeric && !role);
    if (freeNumbers.length === 1) claim(columns, "production", ({numeric}) => numeric);
  }
  return columns.map(({role}) => role);
}

/** The unit that a heading or the row under it states. One that the role does not offer is kept as it is written. */
function statedUnit({headings, units}: Layout, index: number, role: string): string | undefined {
  const offered = ACTIVITY_ROLES[role]?.units;
  const heading = headings[index]!;
  const written = units[index] || splitHeading(heading).unit;
  if (!offered) return undefined;
  const mass = offered.includes("kt") ? massUnitIn(`${heading}; ${units[index] ?? ""}`) : undefined;
  if (mass) return mass;
  if (!written || role === "yearly") return units[index] || undefined;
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
  const doubts = roles.map((role, i) => (AMOUNTS.includes(role ?? "") ? doubtAt(i) : undefined));
  const doubt = doubts.find(Boolean) ?? doubtfulUnitIn(coalTitles(layout));
  const yearHeadings = layout.headings.filter((_, i) => roles[i] === "yearly").join("; ");

  /** The unit of a column of amounts, from the first place that gives one. */
  function amountUnit(index: number, role: string): string | undefined {
    if (doubtAt(index)) return unit;
    const stated = statedUnit(layout, index, role);
    if (stated) return stated;
    // A unit over the first of several years holds for the rest.
    const ofOtherYears = role === "yearly" ? massUnitIn(yearHeadings) : undefined;
    if (ofOtherYears) return ofOtherYears;
    if (unit) return unit;
    if (doubt) return undefined;
    if (inTitle) return inTitle;
    // The template's own columns are documented as tonnes.
    const documented = layout.template || (exact[index] === role && role !== "production");
    return documented ? "t" : undefined;
  }

  function unitOf(index: number, role: string): string | undefined {
    if (AMOUNTS.includes(role)) return amountUnit(index, role);
    const own = ownUnits(role);
    return statedUnit(layout, index, role) ?? (own.length === 1 ? own[0] : undefined);
  }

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
export function checkColumns({columns, header, template}: Table, overrides: readonly Override[]): Note[] {
  const chosen = new Set(overrides.map(({column}) => columnIndex(columns, column)));
  const key = ({heading, role}: Column) => (role === "yearly" ? [yearIn(heading), kindIn(heading)].join() : role);
  const fault = (reason: string) => new FileError(reason, header?.number);
  return columns.flatMap((column, i) => {
    const {heading, role} = column;
    const name = `${columnLetter(i)}${heading && `, ${quote(heading)},`}`;
    if (role === "yearly" && !yearIn(heading))
      throw fault(`the heading of column ${name} does not name a single year.`);
    const first = columns.findIndex((other) => key(other) === key(column));
    if (role !== IGNORE && first < i) {
      const what = role === "yearly" ? yearIn(heading)! : quote(role);
      throw fault(
        `two columns, ${columnLetter(first)} and ${columnLetter(i)}, both hold ${what}. Leave one of them out.`,
      );
    }
    if (role !== IGNORE || !heading || chosen.has(i)) return [];
    const meant = misspelt(heading);
    if (meant && meant !== NAMES.get(plain(heading)) && (template || !columns.some((other) => other.role === meant)))
      throw fault(
        `column ${columnLetter(i)} has the heading ${quote(heading)}. If that means “${meant}”, correct the spelling. If not, give the column another name.`,
      );
    return columnUnread({letter: columnLetter(i), heading, template});
  });
}
