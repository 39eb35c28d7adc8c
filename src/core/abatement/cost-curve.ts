// The marginal abatement cost curve, and how a country of many mines climbs it part of the way.
import {least, range, sum} from "d3-array";
import type {Measure} from "./measures.js";
import {combinationsOf} from "./optimiser.js";
import {applyMeasures, type Package, type Prices} from "./package.js";
import {FIFTHS} from "./published-costs.js";
import type {Flows} from "./streams.js";

/** Some of the mines go from one set of measures on a stream to a set that avoids more. */
export interface CurveStep {
  /** The measure that the step brings in, and any that it takes the place of. */
  readonly measure: Measure;
  readonly replaces?: Measure;
  /** The share of the stream that takes the step. The two packages are as for the whole stream. */
  readonly weight: number;
  readonly from: Package;
  readonly to: Package;
  readonly avoided: number;
  readonly counted: number;
  readonly cost: number;
  /** Per tonne counted. */
  readonly costPerTonne: number;
}

/** From doing nothing to the largest cut, always by the least cost for each further tonne: a lower convex hull. */
function stepsThrough(packages: readonly Package[], weight: number): CurveStep[] {
  const steps: CurveStep[] = [];
  let from = packages[0]!;
  for (;;) {
    const {avoided, cost, remaining} = from;
    const further = packages.filter((other) => other.avoided - avoided > 1e-9 * (avoided + remaining));
    const to = least(further, (other) => (other.cost - cost) / (other.avoided - avoided));
    if (!to) return steps;
    const onlyIn = (a: Package, b: Package) =>
      a.parts.find(({measure}) => !b.parts.some((part) => part.measure === measure))?.measure;
    const gain = (key: "avoided" | "counted" | "cost") => weight * (to[key] - from[key]);
    const effect = {avoided: gain("avoided"), counted: gain("counted"), cost: gain("cost")};
    const costPerTonne = effect.counted > 0 ? effect.cost / effect.counted : NaN;
    steps.push({measure: onlyIn(to, from)!, replaces: onlyIn(from, to), weight, from, to, ...effect, costPerTonne});
    from = to;
  }
}

/** The same sets, with each published cost at that of one fifth of the mines. A measure stays one object in them all. */
function pricedAt(fifth: number, sets: readonly Measure[][]): Measure[][] {
  const priced = new Map(sets.flat().map((each) => [each, {...each, yearly: each.fifths?.[fifth] ?? each.yearly}]));
  return sets.map((set) => set.map((measure) => priced.get(measure)!));
}

/**
 * The steps in order of cost for each tonne avoided. Among `manyMines`, published costs come in fifths. The mines that
 * are expensive for one measure are taken to be expensive for its rival too, so each fifth takes the cheaper of the two.
 */
export function costCurve(measures: readonly Measure[], flows: Flows, prices: Prices, manyMines: boolean): CurveStep[] {
  const steps = combinationsOf(measures).flatMap((sets) => {
    const through = (priced: readonly Measure[][], weight: number) => {
      const packages = priced.map((set) => applyMeasures(set, flows, prices));
      return stepsThrough(packages, weight);
    };
    const stepped = manyMines && sets.flat().some(({fifths}) => fifths);
    if (!stepped) return through(sets, 1);
    return range(FIFTHS).flatMap((fifth) => through(pricedAt(fifth, sets), 1 / FIFTHS));
  });
  return steps.sort((a, b) => a.cost / a.avoided - b.cost / b.avoided);
}

/**
 * Climbs the curve until `key` adds up to `limit`, with the last step taken in part. It gives each measure at the size
 * to which that rolls it out, such that in series they avoid and cost just what the steps do.
 */
export function climb(
  curve: readonly CurveStep[],
  key: "avoided" | "cost",
  limit: number,
  measures: readonly Measure[],
  flows: Flows,
): Measure[] {
  let room = limit;
  const taken = curve.flatMap((step) => {
    const share = step[key] <= room ? 1 : Math.max(0, room / step[key]);
    room = share < 1 ? 0 : room - step[key];
    const parts = ({parts}: Package, sign: number) =>
      parts.map((part) => ({...part, weight: sign * share * step.weight}));
    return share > 1e-9 ? [...parts(step.to, 1), ...parts(step.from, -1)] : [];
  });
  const left = {...flows};
  return measures.flatMap((measure) => {
    const own = taken.filter((part) => part.measure.id === measure.id);
    const rollout = sum(own, ({weight}) => weight);
    const avoided = sum(own, (part) => part.weight * part.avoided);
    if (rollout < 1e-10 || !(avoided > 0)) return [];
    const {stream, efficiency, range: ends, capital, running} = measure;
    const applicable = (1e4 * avoided) / (left[stream]! * efficiency.value);
    left[stream]! -= avoided;
    const yearly = sum(own, (part) => part.weight * part.measure.yearly);
    return {
      ...measure,
      rollout: Math.min(1, rollout),
      applicable,
      yearly,
      range: ends && ([yearly, ends[1] * rollout] as const),
      capital: capital * rollout,
      running: running * rollout,
    };
  });
}
