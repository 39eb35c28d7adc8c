// A plan's tonnes and shares as they are shown. They add up, and each stays on its own side of the target.
import {range, sum} from "d3-array";
import {formatPercent, formatQuantity, formatTonnes, significant} from "../model/format.js";
import {digitsBeside, lastPlace, MOST_DIGITS, roundParts} from "../model/rounding.js";
import type {Assessment} from "./assessment.js";
import {reaches} from "./goal.js";

/** Cuts are rounded to the last figure of today's emission, but their sum keeps at least two figures. */
function roundCuts(total: number, cuts: readonly number[], digits: number): number[] {
  const whole = sum(cuts);
  if (!(whole > 0 && total > 0)) return [...cuts];
  const step = Math.min(lastPlace(total, digits), lastPlace(whole, 2));
  return roundParts(cuts, step).map((rounded, i) => rounded || significant(cuts[i]!, 1));
}

/** Today's emission has three figures, or as many as it takes to show that a package falls short of the target. */
export function digitsOf({total, goal, options}: Assessment): number {
  const short = options.filter(({avoided}) => !reaches(goal, avoided));
  const showsShortfall = (digits: number) => {
    const round = (tonnes: number) => roundCuts(total, [tonnes], digits)[0]!;
    return short.every(({avoided}) => round(avoided) < round(goal.needed));
  };
  return range(3, MOST_DIGITS).find(showsShortfall) ?? MOST_DIGITS;
}

export const roundedCuts = (all: Assessment, cuts: readonly number[]) => roundCuts(all.total, cuts, digitsOf(all));

const roundedCut = (all: Assessment, tonnes: number) => roundedCuts(all, [tonnes])[0]!;

/** An emission after a cut, as today's rounded emission less the rounded cut. */
export function roundedLevel(all: Assessment, level: number): number {
  const {total} = all;
  const digits = digitsOf(all);
  if (level >= total || level < total / 20) return significant(level, digits);
  return significant(total, digits) - roundedCut(all, total - level);
}

/** Tonnes that these functions have rounded. What a small cut leaves needs one figure more than today's emission. */
export const describeRounded = (all: Assessment, tonnes: number) => formatTonnes(tonnes, digitsOf(all) + 1);

export const describeCut = (all: Assessment, tonnes: number) => describeRounded(all, roundedCut(all, tonnes));
export const describeLevel = (all: Assessment, level: number) => describeRounded(all, roundedLevel(all, level));
export const describeTotal = (all: Assessment) => describeLevel(all, all.total);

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
