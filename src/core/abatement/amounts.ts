// A plan's tonnes and shares as they are shown. They add up, and each stays on its own side of the target.
import {sum} from "d3-array";
import {formatPercent, formatQuantity, formatTonnes, significant} from "../model/format.js";
import {digitsBeside, lastPlace, roundParts} from "../model/rounding.js";
import type {Assessment} from "./assessment.js";

type Total = Pick<Assessment, "total">;

/** Cuts are rounded to the last figure of today's emission, but their sum keeps at least two figures. */
export function roundedCuts({total}: Total, cuts: readonly number[]): number[] {
  const whole = sum(cuts);
  if (!(whole > 0 && total > 0)) return [...cuts];
  const step = Math.min(lastPlace(total, 3), lastPlace(whole, 2));
  return roundParts(cuts, step).map((rounded, i) => rounded || significant(cuts[i]!, 1));
}

export const roundedCut = (all: Total, tonnes: number) => roundedCuts(all, [tonnes])[0]!;

/** An emission after a cut, as today's rounded emission less the rounded cut. */
export function roundedLevel(all: Total, level: number): number {
  const {total} = all;
  if (level >= total || level < total / 20) return significant(level);
  return significant(total) - roundedCut(all, total - level);
}

export const describeCut = (all: Total, tonnes: number) => formatTonnes(roundedCut(all, tonnes), 4);
export const describeLevel = (all: Total, level: number) => formatTonnes(roundedLevel(all, level), 4);

/** A percentage with enough digits to show on which side of each other one it falls. */
export const percentBeside = (percent: number, ...others: number[]) =>
  formatQuantity(percent, "%", digitsBeside(percent, [...others, 100]));

/** Tonnes as a share of today's emission. */
export const shareCut = ({total, plan}: Assessment, tonnes: number) =>
  percentBeside(total ? (100 * tonnes) / total : 0, plan.target);

/** Where avoiding so many tonnes leaves the emission, in the target's own terms: "24 % below the 2020 level". */
export function cutReached(all: Assessment, tonnes: number): string {
  const {total, goal, country, plan} = all;
  if (goal.since === country?.year || !goal.reference) return `${shareCut(all, tonnes)} below today’s level`;
  const percent = 100 * (1 - (total - tonnes) / goal.reference);
  if (percent < 0) return `${formatPercent(-percent)} above the ${goal.since!} level`;
  return `${percentBeside(percent, plan.target)} below the ${goal.since!} level`;
}
