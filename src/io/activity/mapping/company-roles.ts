// What each column of a company's own table holds. Each rule below does one thing, and `RULES` gives their order.
import {greatest, group} from "d3-array";
import {SOURCE_MODELS} from "../../../core/inventory/project.js";
import {isUnknown} from "../../table/blanks.js";
import {doubtfulUnitIn, massUnitIn, namesMass, withoutUnits} from "../../table/mass-units.js";
import type {Cell, Row} from "../../table/read.js";
import {isFiscal, yearIn} from "../../table/years.js";
import {distinct} from "../finding/headings.js";
import type {Layout} from "../finding/layout.js";
import {CLUES, clueIn, isReference} from "../words/clues.js";
import {
  isNumeric,
  isOnlyKind,
  isOnlyOutput,
  isOther,
  kindIn,
  miningIn,
  namesOutput,
  normal,
  plain,
} from "../words/phrases.js";
import {AMOUNTS, couldHold, MODELS, NAMES, splitHeading, SYNONYMS} from "../words/roles.js";

const MOST_SAMPLED = 200;

/** A column, and the role that the rules have given it so far. */
interface Candidate {
  readonly index: number;
  readonly heading: string;
  /** Its first cells that say something. */
  readonly cells: readonly Cell[];
  /** How many such cells it has in all. */
  readonly filled: number;
  readonly numeric: boolean;
  role?: string;
}

interface Context {
  /** Without the headings inside the table. */
  readonly rows: readonly Row[];
  readonly hasHeadings: boolean;
  /** The method that the user chose. */
  readonly model?: string;
}

type Rule = (columns: readonly Candidate[], context: Context) => void;

const most = (cells: readonly Cell[], test: (cell: Cell) => unknown) => 2 * cells.filter(test).length > cells.length;
const withRole = (columns: readonly Candidate[], ...roles: string[]) =>
  columns.filter(({role}) => roles.includes(role!));

export const areKinds = (cells: readonly Cell[]) => most(cells, (cell) => isOnlyKind(cell) && !MODELS.has(plain(cell)));

/** The first cells of a column that say something. */
export function sampleOf(rows: readonly Row[], index: number): Cell[] {
  const sample: Cell[] = [];
  for (const {cells} of rows) {
    if (!isUnknown(cells[index])) sample.push(cells[index]!);
    if (sample.length === MOST_SAMPLED) break;
  }
  return sample;
}

/** Gives a role that no column has yet to the first free column that passes a test. */
function claim(columns: readonly Candidate[], role: string, test: (column: Candidate) => unknown): void {
  if (withRole(columns, role).length) return;
  const found = columns.find((column) => !column.role && test(column));
  if (found) found.role = role;
}

/** Frees the rivals that fail a test, unless all of them do. */
function prefer(rivals: readonly Candidate[], test: (column: Candidate) => boolean): void {
  if (!rivals.some(test)) return;
  for (const column of rivals) if (!test(column)) column.role = undefined;
}

/** A heading that is no name of ours: a year's output, or that of one way of mining. */
function outputRole(written: string): string | undefined {
  // A unit in doubt is asked about, and must not hide its column.
  const unlessInDoubt = (unit: string) => (doubtfulUnitIn(unit) ? "" : unit);
  const heading = isOther(written) ? written : written.replace(/[([,].*/s, unlessInDoubt);
  if (!heading || heading.includes("%") || !isOnlyOutput(heading)) return undefined;
  if (yearIn(written)) return "yearly";
  const kind = kindIn(heading);
  if (kind === "underground") return "underground";
  if (kind === "pit") return "surface";
  if (kind || /\d{4}/.test(withoutUnits(written))) return undefined;
  return "production";
}

/** "Year of Production" has only words of output, but it holds years. */
function holdsYears({heading, cells}: Candidate): boolean {
  const saysYear = /(?<!per )\b(year|yr)\b|^год/i.test(normal(heading));
  return saysYear && isOnlyOutput(heading) && !namesMass(heading) && most(cells, yearIn);
}

/** Whether a column's cells suit the role that its heading names. "Area" may be a district, and "Source" a citation. */
function bearsOut({cells}: Candidate, role: string): boolean {
  // With no other kind beside it, "S" may be steam coal.
  if (role === "type") return cells.some((cell) => miningIn(cell) && plain(cell) !== "s");
  if (role === "model") return !cells.length || cells.some((cell) => MODELS.has(plain(cell)));
  if (role === "source") return !cells.some(isReference);
  return couldHold(role, cells);
}

function roleByHeading(column: Candidate, all: readonly Candidate[], model = ""): string | undefined {
  const {heading, cells, numeric} = column;
  const {name} = splitHeading(heading);
  const asCompany = SYNONYMS.get(name) ?? NAMES.get(name);
  const asTemplate = NAMES.get(name) ?? SYNONYMS.get(name);
  // Mines may have no other names than "Underground mine" and "Open pit".
  const namesAreElsewhere = asCompany !== "facility" && all.some((other) => other !== column && !other.numeric);
  if (areKinds(cells) && namesAreElsewhere) return "type";
  if (yearIn(heading)) return outputRole(heading);
  if (holdsYears(column)) return "year";

  const known = numeric ? asTemplate : asCompany;
  const mayBeOutput = numeric || (namesMass(heading) && cells.some(isNumeric));
  if (!known) return mayBeOutput ? outputRole(heading) : undefined;
  if (!bearsOut(column, known)) return undefined;
  // Where no row names its method, these are the coal mined, whatever a method calls it.
  const inputs = SOURCE_MODELS.get(model)?.inputs ?? {};
  return (known === "coal" || known === "tonnage") && !(known in inputs) ? "production" : known;
}

const byHeadings: Rule = (columns, {model}) => {
  for (const column of columns) column.role = roleByHeading(column, columns, model);
};

/** Beside a column for each year, "Production" and "2023–2024" are sums, and "Year" is a year of opening. */
const besideYearlyColumns: Rule = (columns) => {
  const yearly = withRole(columns, "yearly");
  if (!yearly.length) return;
  const years = yearly.filter(({heading}) => !isFiscal(heading)).map(({heading}) => yearIn(heading));
  const isSum = ({heading}: Candidate) => isFiscal(heading) && years.includes(yearIn(heading));
  for (const column of [...withRole(columns, "production", "year"), ...yearly.filter(isSum)]) column.role = undefined;
};

/** "Lignite production (kt)" has a word that we do not know, so it is taken only where no other column is output. */
const outputInOtherWords: Rule = (columns) => {
  if (withRole(columns, "production", "yearly", "underground", "surface").length) return;
  for (const column of columns) {
    const {heading, numeric, role} = column;
    const isOutput = namesOutput(heading) && namesMass(heading) && !isOther(heading) && !isSumOrGas(heading);
    if (!role && numeric && isOutput) column.role = yearIn(heading) ? "yearly" : "production";
  }
};

const isSumOrGas = (heading: string) =>
  /cumulative|to date|methane|gas|ch4|co2|emission|coke\b|метан|выброс/i.test(heading);

/** An empty column or one in a doubtful unit gives way. Any rivals that remain are asked about. */
const clearestOutput: Rule = (columns) => {
  prefer(withRole(columns, "production"), ({filled}) => filled > 0);
  prefer(withRole(columns, "production"), ({heading}) => !doubtfulUnitIn(heading));
};

/** "Mine type" and "Mining method" say the same, so the one that gives most rows their kind is enough. */
const fullestType: Rule = (columns) => {
  const rivals = withRole(columns, "type");
  const best = greatest(rivals, ({cells, filled}) => (filled * cells.filter(miningIn).length) / cells.length);
  prefer(rivals, (column) => column === best);
};

const onlyDepth: Rule = (columns) => {
  const depths = columns.filter(({heading}) => /depth|глубин/i.test(heading) && !/overburden|вскрыш/i.test(heading));
  if (depths.length === 1) claim(columns, "depth", (column) => column.numeric && column === depths[0]);
};

const methodsAndUnits: Rule = (columns) => {
  claim(columns, "model", ({cells}) => most(cells, (cell) => MODELS.has(plain(cell))));
  claim(columns, "unit", ({cells}) => most(cells, (cell) => massUnitIn(String(cell)) && isOnlyOutput(cell)));
};

/** Of several columns of names, such as site and mine, the one that tells most rows apart is the facility. */
const facilityNames: Rule = (columns) => {
  const hasNames = ({numeric, cells}: Candidate) => !numeric && cells.length > 0 && !most(cells, isReference);
  const saysName = ({heading}: Candidate) =>
    /^mine name|\bname of|\b(name|nm)$|наименован|назван/i.test(normal(heading));
  const headed = withRole(columns, "facility");
  const namesGiven = ({cells, filled}: Candidate) => (filled * new Set(cells).size) / cells.length;
  const best = greatest(headed.filter(hasNames), namesGiven);
  prefer(headed, (column) => column === best);
  claim(columns, "facility", (column) => hasNames(column) && /^mine name/i.test(normal(column.heading)));
  claim(columns, "facility", (column) => hasNames(column) && saysName(column) && !clueIn(column.heading));
  claim(columns, "facility", hasNames);
};

const withoutHeadings: Rule = (columns, {hasHeadings}) => {
  if (hasHeadings) return;
  claim(
    columns,
    "year",
    ({cells}) => cells.length && cells.every((cell) => yearIn(cell) && !/\p{L}{3}/u.test(`${cell}`)),
  );
  const freeNumbers = columns.filter(({numeric, role}) => numeric && !role);
  if (freeNumbers.length === 1) claim(columns, "production", ({numeric}) => numeric);
};

/** A mine's id, and any place or owner that tells apart rows which would otherwise be the same mine. */
const identifiers: Rule = (columns, {rows}) => {
  const [facility] = withRole(columns, "facility");
  if (!facility) return;
  const split = (sets: readonly (readonly Row[])[], {index}: Candidate) =>
    sets.flatMap((set) => [...group(set, ({cells}) => plain(cells[index] ?? "")).values()]);
  const amounts = withRole(columns, ...AMOUNTS);
  const mines = rows.filter(({cells}) => amounts.some(({index}) => isNumeric(cells[index])));
  let alike = split([mines], facility);
  for (const clue of CLUES) {
    for (const column of columns.filter(({role, heading}) => !role && clueIn(heading) === clue)) {
      alike = alike.filter(({length}) => length > 1);
      const parts = split(alike, column);
      const isFirstId = clue === "id" && !withRole(columns, "identifier").length;
      if (isFirstId || parts.length > alike.length) column.role = "identifier";
      alike = parts;
    }
  }
};

const RULES: readonly Rule[] = [
  byHeadings,
  outputInOtherWords,
  besideYearlyColumns,
  clearestOutput,
  fullestType,
  onlyDepth,
  methodsAndUnits,
  withoutHeadings,
  facilityNames,
  identifiers,
];

/** A role for each column that has one. Two columns may get the same role, and the user is then asked. */
export function companyRoles(layout: Layout, model?: string): (string | undefined)[] {
  const rows = layout.rows.filter((row) => distinct(row).length > 1);
  const columns = layout.headings.map((heading, index): Candidate => {
    const cells = sampleOf(rows, index);
    const filled = rows.filter((row) => !isUnknown(row.cells[index])).length;
    return {index, heading, cells, filled, numeric: most(cells, isNumeric)};
  });
  for (const rule of RULES) rule(columns, {rows, hasHeadings: !!layout.header, model});
  return columns.map(({role}) => role);
}
