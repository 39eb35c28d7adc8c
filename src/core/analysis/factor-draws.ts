import type {Factor, Read} from "../model/factor.js";
import {Z95} from "./normal.js";

/** Factors that share this name err together, and are drawn once for each sample. */
const groupOf = (factor: Factor) => factor.group ?? factor.id;

export function isUncertain({value, interval}: Factor): boolean {
  return interval !== undefined && value > 0 && interval[0] < interval[1];
}

/** Uncertain factors by group, in order of first appearance. */
export function groupsOf(factors: Iterable<Factor>): Map<string, Factor[]> {
  const groups = new Map<string, Factor[]>();
  for (const factor of new Set(factors)) {
    if (isUncertain(factor)) groups.set(groupOf(factor), [...(groups.get(groupOf(factor)) ?? []), factor]);
  }
  return groups;
}

/**
 * An uncertain factor's value at a standard normal score. It is lognormal with its median at the published value, and
 * each half is fitted to its own end of the 95 % interval. Where the lower end is 0, both halves take the upper fit.
 */
export function valueAtScore({value, interval, unit}: Factor): (score: number) => number {
  const [low, high] = interval!;
  const above = Math.log(high / value) / Z95;
  const below = low > 0 ? Math.log(value / low) / Z95 : above;
  const most = unit === "%" ? 100 : Infinity;
  return (score) => Math.min(most, value * Math.exp(score * (score < 0 ? below : above)));
}

/** Reads each factor at its group's current score. `scores` has one entry for each group, from `offset` on. */
export function readAtScores(groups: ReadonlyMap<string, readonly Factor[]>, scores: Float64Array, offset = 0): Read {
  const drawn = new Map(
    [...groups.values()].flatMap((factors, i) =>
      factors.map((factor) => [factor, {at: valueAtScore(factor), index: offset + i}] as const),
    ),
  );
  return (factor) => {
    const entry = factor.interval && drawn.get(factor);
    return entry ? entry.at(scores[entry.index]!) : factor.value;
  };
}

/** The factors that a calculation reads. */
export function factorsRead(calculate: (read: Read) => unknown): Factor[] {
  const used = new Set<Factor>();
  calculate((factor) => {
    used.add(factor);
    return factor.value;
  });
  return [...used];
}
