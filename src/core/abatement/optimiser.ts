import {groups} from "d3-array";
import type {Measure} from "./measures.js";
import {applyMeasures, type Prices} from "./package.js";
import type {Flows} from "./streams.js";

export interface Choice {
  readonly measures: readonly Measure[];
  readonly avoided: number;
  readonly cost: number;
}

/** Rounding must not make a package miss a target that it meets exactly. */
const SLACK = 1e-12;

/** Drops every choice that another beats on both cut and cost. What is left rises in both. */
function undominated(choices: Choice[]): Choice[] {
  choices.sort((a, b) => a.cost - b.cost || b.avoided - a.avoided || a.measures.length - b.measures.length);
  const kept: Choice[] = [];
  for (const choice of choices) {
    const most = kept.at(-1)?.avoided ?? -1;
    if (choice.avoided > most) kept.push(choice);
  }
  return kept;
}

/** Every combination of one stream's measures that holds no two of one kind, the empty one first. */
function setsOf(onStream: readonly Measure[]): Measure[][] {
  let sets: Measure[][] = [[]];
  for (const [, rivals] of groups(onStream, ({kind}) => kind)) {
    sets = sets.flatMap((set) => [set, ...rivals.map((rival) => [...set, rival])]);
  }
  return sets.map((set) => onStream.filter((measure) => set.includes(measure)));
}

/** For each stream, the combinations of its usable measures. */
export function combinationsOf(measures: readonly Measure[]): Measure[][][] {
  const usable = measures.filter(({barred, priced}) => !barred && priced !== "none");
  return groups(usable, ({stream}) => stream).map(([, onStream]) => setsOf(onStream));
}

/**
 * Every package of whole measures that is the cheapest way to its own cut. Streams do not affect each other, so each stream's
 * combinations are tried in full and the streams are then merged. That is exact, and needs no search of all packages.
 */
export function frontier(measures: readonly Measure[], flows: Flows, prices: Prices): Choice[] {
  const inOrder = (chosen: readonly Measure[]) => measures.filter((measure) => chosen.includes(measure));
  let best: Choice[] = [{measures: [], avoided: 0, cost: 0}];
  for (const combinations of combinationsOf(measures)) {
    const own = undominated(combinations.map((set) => ({measures: set, ...applyMeasures(set, flows, prices)})));
    best = undominated(
      best.flatMap((a) =>
        own.map((b) => ({
          measures: [...a.measures, ...b.measures],
          avoided: a.avoided + b.avoided,
          cost: a.cost + b.cost,
        })),
      ),
    );
  }
  return best.map((choice) => ({...choice, measures: inOrder(choice.measures)}));
}

/** Undefined where no package avoids that many tonnes. */
export const cheapestFor = (choices: readonly Choice[], tonnes: number) =>
  choices.find(({avoided}) => avoided >= tonnes * (1 - SLACK));

/** A budget is never below zero, and doing nothing is free, so there is always an answer. */
export const mostWithin = (choices: readonly Choice[], budget: number) =>
  choices.findLast(({cost}) => cost <= budget * (1 + SLACK))!;

/** Where costs are not known: the fewest measures that avoid that many tonnes or, failing that, the largest cut. */
export function fewestFor(measures: readonly Measure[], tonnes: number, flows: Flows): Measure[] {
  const alike = measures.map((measure): Measure => ({...measure, priced: "own", yearly: 1}));
  const choices = frontier(alike, flows, {gwp: null, gas: 0, pollution: 0});
  const found = cheapestFor(choices, tonnes) ?? choices.at(-1)!;
  return measures.filter(({id}) => found.measures.some((measure) => measure.id === id));
}
