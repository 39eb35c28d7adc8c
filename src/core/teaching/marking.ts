import {formatNumber} from "../model/format.js";
import {readingsOf} from "../model/number-text.js";
import type {Slip} from "./slips.js";

/** Rounding to three figures along the way stays within this share of the answer. */
export const TOLERANCE = 0.015;

export interface Mark {
  readonly right: boolean;
  readonly message: string;
  /** Set where the answer is a wrong number that no slip explains. */
  readonly unexplained?: boolean;
}

const miss = (value: number, target: number) => Math.abs(value - target) / Math.abs(target);
const near = (value: number, target: number) => value === target || miss(value, target) <= TOLERANCE;

/** The slips that come closest to a number. Two can give the same one, as two factors of 0.5 do. */
function likelySlips(given: number, slips: readonly Slip[]): string[] {
  const close = slips.filter(({value}) => near(given, value));
  const least = Math.min(...close.map(({value}) => miss(given, value)));
  const best = close.filter(({value}) => miss(given, value) < least + 1e-9).map(({question}) => question);
  return [...new Set(best)].slice(0, 2);
}

function diagnose(given: number, answer: number, slips: readonly Slip[]): Mark {
  const direction = given > answer ? "large" : "small";
  const likely = likelySlips(given, slips);
  const power = Math.round(Math.log10(given / answer));
  if (Number.isFinite(power) && near(given, answer * 10 ** power)) {
    const size = `The digits are right, but your answer is ${formatNumber(10 ** Math.abs(power))} times too ${direction}.`;
    const units = power % 3 === 0 || !likely.length ? ["Check the units."] : [];
    return {right: false, message: [size, ...units, ...likely].join(" ")};
  }
  const message = [`Not yet. Your answer is too ${direction}.`, ...likely].join(" ");
  return {right: false, message, unexplained: !likely.length};
}

/** Marks a reader's answer, and names the likely slip where a wrong one matches any. */
export function markAnswer(text: string, answer: number, slips: readonly Slip[] = []): Mark {
  const readings = readingsOf(text);
  if (!readings.length) return {right: false, message: "Type a number, without its unit."};
  if (readings.some((value) => near(value, answer)))
    return {right: true, message: `Right. The answer is ${formatNumber(answer, 4)}.`};
  // "12,060" can be read in two ways. The reader meant the one nearer the answer, unless only the other is a slip.
  const distance = (value: number) => Math.abs(Math.log(Math.abs(value / answer)));
  const marks = readings.toSorted((a, b) => distance(a) - distance(b)).map((each) => diagnose(each, answer, slips));
  return marks.find(({unexplained}) => !unexplained) ?? marks[0]!;
}
