// Proposes a role and a unit for each column of an activity table.
import {unitFactor} from "../../../core/model/units.js";
import type {Mark} from "../../table/decimal-mark.js";
import {IGNORE, withOverrides, type Column, type Override} from "../../table/mapping.js";
import {doubtfulUnitIn, massUnitIn, namesMass} from "../../table/mass-units.js";
import type {Layout} from "../finding/layout.js";
import {ACTIVITY_ROLES, AMOUNTS, NAMES, ownUnits, splitHeading} from "../words/roles.js";
import {areKinds, companyRoles, sampleOf} from "./company-roles.js";
import {withoutDisplaced} from "./rivals.js";

export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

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

/** "T3" and "T-2.1" number a table. */
const TABLE_NUMBER = /(?<![\p{L}\d])[TТ][ ._-]?[1-9]\d?(\.\d+)*(?!\d|,\d)/gu;

/** The titles that may give the coal's unit. One about emissions gives theirs, and a sheet's name is often a mere code. */
export function unitTitles({titles, sheet}: Layout): string[] {
  const isStated = titles.some((title) => title !== sheet && namesMass(title));
  return titles
    .filter((title) => title !== sheet || !isStated || massUnitIn(sheet))
    .filter((title) => !/emission|выброс/i.test(title) || /production|output|добыч/i.test(title))
    .map((title) => title.replace(TABLE_NUMBER, " "));
}

const coalTitles = (layout: Layout) => unitTitles(layout).join("; ");

export const titleUnit = (layout: Layout) => massUnitIn(coalTitles(layout));

export interface Table extends Layout {
  readonly columns: readonly Column[];
  /** The words of a unit that is not understood, over a column of amounts or in a title. */
  readonly doubt?: string;
  /** The user's unit for what the file leaves open. */
  readonly answer?: string;
  /** Whether the user has set the unit of a column of amounts, which then holds for all its rows. */
  readonly unitsSet: boolean;
  /** The decimal mark, once it is known. */
  readonly mark?: Mark;
}

/** The proposal, with the user's changes. An amount whose unit the file leaves open has none, unless `unit` gives it. */
export function mapColumns(
  given: Layout,
  {model, unit}: {model?: string; unit?: string},
  overrides: readonly Override[],
): Table {
  const exact = given.headings.map((heading) => NAMES.get(splitHeading(heading).name));
  // "Method" may be the way of mining.
  const layout = {...given, template: given.template && !areKinds(sampleOf(given.rows, exact.indexOf("model")))};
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
  const changed = withOverrides(proposed, overrides, ACTIVITY_ROLES, unitOf);
  const columns = withoutDisplaced(changed, overrides).map((column, i) =>
    // A unit that fits nothing is still the file's, and must not pass for the input's own.
    column.unit ? column : {...column, unit: unitOf(i, column.role)},
  );
  const unitsSet = overrides.some((each) => each.unit && AMOUNTS.includes(each.role));
  return {...layout, columns, doubt, answer: unit, unitsSet};
}
