// Rounding that does not contradict the words or the other figures around it.
import {sum} from "d3-array";
import {significant} from "./format.js";

/** Two values that differ by less than this share are the same. */
const SAME = 1e-8;
export const MOST_DIGITS = 9;

const sideOf = (value: number, limit: number) =>
  Math.abs(value - limit) <= SAME * Math.abs(limit) ? 0 : Math.sign(value - limit);

/** The fewest significant figures that keep a value on its own side of each limit, so that 29.7 never reads as 30. */
export function digitsBeside(value: number, limits: readonly number[], fewest = 2): number {
  for (let digits = fewest; digits < MOST_DIGITS; digits++) {
    const rounded = significant(value, digits);
    if (limits.every((limit) => sideOf(rounded, limit) === sideOf(value, limit))) return digits;
  }
  return MOST_DIGITS;
}

/** The place value of a number's last significant figure: 10 for 3,456 to three figures. */
export const lastPlace = (value: number, digits: number) =>
  10 ** (Math.floor(Math.log10(significant(value, digits))) - digits + 1);

/** Rounds parts to multiples of `step`, so that they add up to their rounded sum. The largest remainders go up. */
export function roundParts(parts: readonly number[], step: number): number[] {
  // The last bits of a sum must not decide which way an exact half goes.
  const steps = parts.map((part) => significant(part / step, 12));
  const spare = Math.round(sum(steps)) - sum(steps, Math.floor);
  const raised = [...steps.keys()].sort((a, b) => (steps[b]! % 1) - (steps[a]! % 1)).slice(0, spare);
  return steps.map((count, i) => (Math.floor(count) + Number(raised.includes(i))) * step);
}
