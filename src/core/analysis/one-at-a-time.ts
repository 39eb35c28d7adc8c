import {published, type Range} from "../model/factor.js";
import type {Values} from "../model/input.js";
import type {Model} from "../model/model.js";
import {isKey} from "../model/value.js";
import {resultAt, type Experiment} from "./experiment.js";

const ENDS = [0.025, 0.975] as const;

/** The result with the given variables at the given probabilities, and the rest at their medians. */
export function resultWith(experiment: Experiment, probabilities: Readonly<Record<number, number>> = {}): number {
  return resultAt(
    experiment,
    experiment.variables.map((_, j) => probabilities[j] ?? 0.5),
  );
}

export interface Swing {
  /** The variable at the two ends of its 95 % range. */
  readonly ends: Range;
  /** The result at those ends, in the same order. */
  readonly results: readonly [number, number];
}

export function swings(experiment: Experiment): Swing[] {
  return experiment.variables.map(({quantile}, j) => ({
    ends: [quantile(ENDS[0]), quantile(ENDS[1])],
    results: [resultWith(experiment, {[j]: ENDS[0]}), resultWith(experiment, {[j]: ENDS[1]})],
  }));
}

/** Even steps across a variable's 95 % range. */
function across(experiment: Experiment, j: number, steps: number): number[] {
  const {quantile} = experiment.variables[j]!;
  const low = quantile(ENDS[0]);
  const high = quantile(ENDS[1]);
  return Array.from({length: steps + 1}, (_, i) => low + ((high - low) * i) / steps);
}

/** The result along one variable, the rest at their medians. */
export function sweepOne(experiment: Experiment, j: number, steps = 60): [x: number, result: number][] {
  resultWith(experiment);
  return across(experiment, j, steps).map((value) => {
    experiment.x[j] = value;
    return [value, experiment.result()];
  });
}

/** The result on a grid of two variables, row by row of the second. */
export function sweepTwo(
  experiment: Experiment,
  j: number,
  k: number,
  steps = 24,
): [x: number, y: number, result: number][] {
  resultWith(experiment);
  const xs = across(experiment, j, steps);
  return across(experiment, k, steps).flatMap((y) =>
    xs.map((x): [number, number, number] => {
      experiment.x[j] = x;
      experiment.x[k] = y;
      return [x, y, experiment.result()];
    }),
  );
}

/** The % change in the output for a 1 % change in an input. The two sides differ at a bend or a step. */
export interface Elasticity {
  readonly value: number;
  readonly below: number;
  readonly above: number;
}

const NUDGE = 1e-3;

/** For every numeric input that is not zero. There are none where the output is zero. */
export function elasticities(model: Model, values: Values, output: string): Record<string, Elasticity> {
  const centre = model.compute(values, published)[output]!;
  if (isKey(centre) || centre === 0) return {};
  const entries = Object.entries(model.inputs).flatMap(([name, input]) => {
    const value = values[name];
    if (input.kind !== "number" || typeof value !== "number" || value === 0 || input.applies?.(values) === false)
      return [];
    const side = (step: number) => {
      const nudged = value * Math.exp(step);
      const changed = {...values, [name]: nudged};
      if (nudged < input.limits[0] || nudged > input.limits[1] || model.conflicts?.(changed).length) return undefined;
      const result = model.compute(changed, published)[output]!;
      return isKey(result) || result / centre <= 0 ? undefined : Math.log(result / centre) / step;
    };
    const down = side(-NUDGE);
    const up = side(NUDGE);
    const below = down ?? up;
    const above = up ?? down;
    return below === undefined || above === undefined
      ? []
      : [[name, {value: (below + above) / 2, below, above}] as const];
  });
  return Object.fromEntries(entries);
}
