import type {Factor, FactorTable, Read} from "../model/factor.js";
import {number, type NumberInput} from "../model/input.js";
import {GWP} from "../methods/ipcc/gas.js";
import {isKey} from "../model/value.js";
import {SOURCE_MODELS, type Project} from "./project.js";

/** The reference books: every table that a source can use. The GWP is a setting of its own. */
export const BOOKS: readonly FactorTable[] = [
  ...new Set([...SOURCE_MODELS.values()].flatMap(({tables}) => tables)),
].filter((table) => table !== GWP && factorsIn(table).length);

export function factorsIn({rows}: FactorTable): Factor[] {
  return rows.flatMap(({cells}) => cells.filter((cell): cell is Factor => !isKey(cell)));
}

export const FACTORS = new Map(BOOKS.flatMap(factorsIn).map((factor) => [factor.id, factor]));

/** The largest value of a factor that is a share. */
function wholeOf({id, unit}: Factor): number {
  if (unit === "%") return 100;
  return /^(gas\.flareEfficiency|pile\.(airborne|fenced|rolled))$/.test(id) ? 1 : Infinity;
}

/** What may stand in for a factor: the same sign, no share above the whole, and within a thousand times. */
export function overrideInput(factor: Factor): NumberInput {
  const {value, unit} = factor;
  const far = Math.min(wholeOf(factor), 1000 * (Math.abs(value) || 1));
  const limits = value < 0 ? ([-far, 0] as const) : ([0, far] as const);
  return number({label: "Your value", unit, default: value, limits, slider: limits, step: 1});
}

export const readWith =
  (overrides: Project["overrides"]): Read =>
  ({id, value}) =>
    overrides[id]?.value ?? value;
