import {deviation, mean} from "d3-array";
import type {Range} from "../model/factor.js";
import {resultAt, type Experiment} from "./experiment.js";
import {seeded, sobolSequence} from "./sobol-sequence.js";
import type {Task} from "./task.js";

/** Shares of the output's variance: from a variable alone, and with all its interactions. */
export interface SobolIndex {
  readonly first: number;
  readonly total: number;
  readonly firstInterval: Range;
  readonly totalInterval: Range;
}

export interface SobolIndices {
  /** One for each variable. Empty where the output does not vary. */
  readonly indices: readonly SobolIndex[];
  readonly evaluations: number;
  /** The largest half-width among the 95 % confidence intervals. */
  readonly error: number;
}

/** Points of one Sobol sample are not independent, so the error comes from independent scrambles, not a bootstrap. */
const SCRAMBLES = 16;
/** Student's t for 95 % and 15 degrees of freedom. */
const T95 = 2.13145;

/** The sample doubles until every interval is this narrow, or the budget of evaluations is spent. */
const TARGET_ERROR = 0.004;
const BUDGET = 6e6;
const CHUNK = 512;
const LEAST_POINTS = 1024;

/** Running sums for one scramble: Saltelli's (2010) estimator for first-order indices and Jansen's for totals. */
function estimator(experiment: Experiment, centre: number, random: () => number) {
  const {variables, x} = experiment;
  const k = variables.length;
  const next = sobolSequence(2 * k, random);
  const first = new Float64Array(k);
  const total = new Float64Array(k);
  const b = new Float64Array(k);
  const sums = {first, total, values: 0, squares: 0};
  const add = (points: number) => {
    for (let i = 0; i < points; i++) {
      const point = next();
      for (let j = 0; j < k; j++) b[j] = variables[j]!.quantile(point[k + j]!);
      x.set(b);
      const atB = experiment.result() - centre;
      const atA = resultAt(experiment, point) - centre;
      sums.values += atA + atB;
      sums.squares += atA * atA + atB * atB;
      for (let j = 0; j < k; j++) {
        const kept = x[j]!;
        x[j] = b[j]!;
        const change = experiment.result() - centre - atA;
        x[j] = kept;
        first[j]! += atB * change;
        total[j]! += (change * change) / 2;
      }
    }
  };
  return {sums, add};
}

type Sums = ReturnType<typeof estimator>["sums"];

const within01 = (value: number) => Math.min(1, Math.max(0, value));

function indicesFrom(all: readonly Sums[], points: number): Pick<SobolIndices, "indices" | "error"> {
  const shift = mean(all, ({values}) => values / (2 * points))!;
  const variances = all.map(({squares}) => squares / (2 * points) - shift ** 2);
  const variance = mean(variances)!;
  if (!(variance > 0)) return {indices: [], error: 0};
  let error = 0;
  const estimate = (kind: "first" | "total", j: number): [number, Range] => {
    const parts = all.map((sums) => sums[kind][j]! / points);
    const index = mean(parts)! / variance;
    // The error of a ratio of means, from the scatter of its residuals.
    const half =
      (T95 * deviation(parts, (part, r) => part - index * variances[r]!)!) / variance / Math.sqrt(all.length);
    error = Math.max(error, half);
    return [within01(index), [within01(index - half), within01(index + half)]];
  };
  const indices = Array.from(all[0]!.first, (_, j) => {
    const [first, firstInterval] = estimate("first", j);
    const [total, totalInterval] = estimate("total", j);
    // An input alone cannot cause more than it does with its interactions, though noise can make it seem so.
    return {first: Math.min(first, total), total, firstInterval, totalInterval};
  });
  return {indices, error};
}

const WHOLE: SobolIndex = {first: 1, total: 1, firstInterval: [1, 1], totalInterval: [1, 1]};

/** `centre` is a typical result, such as the mean. Subtracting it makes the estimates much steadier. */
export function* sobolIndices(experiment: Experiment, centre: number, seed: number): Task<SobolIndices> {
  const k = experiment.variables.length;
  const random = seeded(~seed);
  const estimators = Array.from({length: SCRAMBLES}, () => estimator(experiment, centre, random));
  const cost = (points: number) => points * SCRAMBLES * (k + 2);
  for (let points = CHUNK; ; points += CHUNK) {
    for (const {add} of estimators) {
      add(CHUNK);
      yield Math.sqrt(cost(points) / BUDGET);
    }
    // A Sobol sample is balanced only at powers of two.
    if (points & (points - 1)) continue;
    const found = indicesFrom(
      estimators.map(({sums}) => sums),
      points,
    );
    const wanting = points < LEAST_POINTS || (found.error > TARGET_ERROR && cost(2 * points) <= BUDGET);
    if (wanting) continue;
    const evaluations = cost(points);
    // A lone variable causes all the variance, by definition.
    if (k === 1 && found.indices.length) return {evaluations, indices: [WHOLE], error: 0};
    return {evaluations, ...found};
  }
}
