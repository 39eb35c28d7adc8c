import type {Range} from "../model/factor.js";
import {counted} from "../model/prose.js";
import {formatNumber} from "../model/format.js";
import type {Experiment, Variable} from "./experiment.js";
import {valueAtScore} from "./factor-draws.js";
import {Z95} from "./normal.js";
import {resultWith, type Swing} from "./one-at-a-time.js";

/** The IPCC's limit on standard deviation over mean for error propagation (2006 Guidelines, vol. 1, ch. 3). */
const MOST_VARIATION = 0.3;
/** Our limits: on how far a response may bend, and how far a bound may miss Monte Carlo's, as shares of the swing. */
const MOST_BEND = 0.05;
const MOST_MISS = 0.1;

export interface Approach1 {
  readonly interval: Range;
  /** The interval's half-width in % of the central result; null where that is zero. */
  readonly percent: number | null;
  readonly applies: boolean;
  /** Why it does not apply. */
  readonly reasons: readonly string[];
}

/** Names the first, and counts the others that the same is true of. */
function reason(say: (name: string) => string, [first, ...rest]: readonly string[]): string {
  const others = rest.length ? ` The same is true of ${counted(rest.length, "other input")}.` : "";
  return `${say(`“${first!}”`)}${others}`;
}

function variationOf({quantile, factors}: Variable, [low, high]: Range): number {
  if (!factors) return (high - low) / (2 * Z95 * Math.abs(quantile(0.5)));
  return Math.max(
    ...factors.map((factor) => (valueAtScore(factor)(high) - valueAtScore(factor)(low)) / (2 * Z95 * factor.value)),
  );
}

/**
 * IPCC Approach 1: half of each variable's 95 % swing, added in quadrature. For a product or a sum this is exactly the
 * Guidelines' equation 3.1 or 3.2.
 */
export function approach1(experiment: Experiment, swings: readonly Swing[], monteCarlo: Range): Approach1 {
  const centre = resultWith(experiment);
  const half = Math.hypot(...swings.map(({results: [a, b]}) => (b - a) / 2));
  const wide: string[] = [];
  const bent: string[] = [];
  experiment.variables.forEach((variable, j) => {
    const {ends, results} = swings[j]!;
    if (results[0] === results[1]) return;
    if (variationOf(variable, ends) > MOST_VARIATION) wide.push(variable.label);
    if (variable.factors) return;
    resultWith(experiment);
    experiment.x[j] = (ends[0] + ends[1]) / 2;
    if (Math.abs(experiment.result() - (results[0] + results[1]) / 2) > MOST_BEND * 2 * half) bent.push(variable.label);
  });
  const interval: Range = [centre - half, centre + half];
  const miss = Math.max(...interval.map((end, i) => Math.abs(end - monteCarlo[i]!))) / (monteCarlo[1] - monteCarlo[0]);
  const reasons = [
    wide.length > 0 &&
      reason(
        (name) =>
          `It needs each standard deviation to be below ${MOST_VARIATION * 100} % of the value, but ${name} is more uncertain than that.`,
        wide,
      ),
    bent.length > 0 &&
      reason(
        (name) => `It assumes that the result changes linearly with each input, which is not true for ${name}.`,
        bent,
      ),
    interval[0] < 0 && monteCarlo[0] >= 0 && "Its range goes below zero, which is impossible for this result.",
    miss > MOST_MISS &&
      `One end of its range differs from the Monte Carlo range by ${formatNumber(miss * 100, 2)} % of the width.`,
  ].filter((reason) => reason !== false);
  return {interval, percent: centre ? (100 * half) / Math.abs(centre) : null, applies: !reasons.length, reasons};
}
