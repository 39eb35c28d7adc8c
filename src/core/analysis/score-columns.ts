import {shuffler} from "d3-array";
import {EMEP_TIER1, EMEP_TIER2} from "../methods/emep/coal-tables.js";
import {TIER1} from "../methods/ipcc/gas.js";
import {groupsOf} from "./factor-draws.js";
import {normalQuantile} from "./normal.js";
import {MOST_DIMENSIONS, seeded, SobolColumn} from "./sobol-sequence.js";

/** The groups that totals most often add up. Each owns a dimension of the Sobol sequence. */
const COMMON = [
  ...groupsOf(
    [TIER1, EMEP_TIER2, EMEP_TIER1].flatMap(({rows}) =>
      rows.flatMap(({cells}) => cells.filter((cell) => typeof cell === "object")),
    ),
  ).keys(),
];

const hashOf = (name: string) => name.split("").reduce((hash, unit) => Math.imul(hash, 31) + unit.charCodeAt(0), 7);

/** Which of `draws` equally likely slices each draw takes. Every slice is taken once. */
function slicesOf(variable: string | number, draws: number): number[] {
  const dimension = typeof variable === "number" ? COMMON.length + variable : COMMON.indexOf(variable);
  const random = seeded(hashOf(String(variable)));
  if (dimension < 0 || dimension >= MOST_DIMENSIONS) return shuffler(random)([...Array(draws).keys()]);
  const column = new SobolColumn(dimension, random);
  return Array.from({length: draws}, () => Math.floor(column.next() * draws));
}

const columns = new Map<string, Float64Array>();

/**
 * Standard normal scores for a group of factors, by name, or for another variable, by number. `draws` is a power of
 * two. The scores depend on nothing else in the calculation, so a total and each of its parts see the same draws of a
 * factor: no bound of a sum can fall below a part's, and a band does not shimmer as a slider moves.
 */
export function scoreColumn(variable: string | number, draws: number): Float64Array {
  const key = `${draws} ${typeof variable} ${variable}`;
  let column = columns.get(key);
  if (!column) {
    column = Float64Array.from(slicesOf(variable, draws), (slice) => normalQuantile((slice + 0.5) / draws));
    columns.set(key, column);
  }
  return column;
}
