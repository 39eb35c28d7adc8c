// Equation 1 of every chapter of the EMEP/EEA guidebook: emission = activity × factor.
import type {Factor, Read} from "../../model/factor.js";
import {formatNumber} from "../../model/format.js";
import {math, step, term, type Step} from "../../model/steps.js";

/** What activity × factor is divided by to give tonnes. */
function divisorOf({unit}: Factor): number {
  if (unit.startsWith("g/")) return 1e6;
  return unit.startsWith("kg/") ? 1e3 : 1;
}

export const GUIDEBOOK = "the EMEP/EEA air pollutant emission inventory guidebook";

/** Guidebook equation 1, in t. The activity is in the unit that the factor is per. */
export function activityTimesFactor(activity: number, factor: Factor, read: Read): number {
  return (activity * read(factor)) / divisorOf(factor);
}

export function activityFormula(activity: number, unit: string, factor: Factor, read: Read) {
  const product = math`${term("AR", activity, unit)} × ${term("EF", read(factor), factor.unit)}`;
  return divisorOf(factor) === 1 ? product : math`${product} / ${divisorOf(factor)}`;
}

/** Reads every factor at one end of its 95 % interval. */
export const atBound =
  (end: 0 | 1): Read =>
  (factor) =>
    factor.interval?.[end] ?? factor.value;

/** The step for one activity in t and one factor, with the interval that the factor's own gives. */
export function activityStep(title: string, activity: number, factor: Factor, read: Read): Step {
  const [low, high] = ([0, 1] as const).map((end) => activityTimesFactor(activity, factor, atBound(end)));
  return step(
    title,
    term("E", activityTimesFactor(activity, factor, read), "t"),
    activityFormula(activity, "t", factor, read),
    `The factor is from ${factor.where ?? factor.source.short}. With the factor at the ends of its 95 % interval, the result is ${formatNumber(low!)}–${formatNumber(high!)} t.`,
  );
}
