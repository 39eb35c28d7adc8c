import {randomLcg} from "d3-random";
import type {Exercise} from "./exercise.js";

/** Every exercise has at least this many sets of numbers, so no two students of a class share one. */
export const MOST_STUDENTS = 100;

const hash = (text: string) =>
  Array.from(text).reduce((sum, letter) => Math.imul(sum ^ letter.codePointAt(0)!, 16777619), 2166136261) >>> 0;

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a);

/**
 * An exercise with one student's numbers. The students walk through all the combinations, from a seeded start and by a
 * seeded stride that comes back to none. Teachers' links and printed keys rely on the same numbers in every release.
 */
export function variantOf(exercise: Exercise, seed: string, student: number): Exercise {
  const spreads = Object.entries(exercise.vary).map(([name, [from, to, step]]) => {
    return {name, from, step, count: Math.round((to - from) / step) + 1};
  });
  const all = spreads.reduce((product, {count}) => product * count, 1);
  const random = randomLcg(hash(seed) / 2 ** 32);
  const start = Math.floor(random() * all);
  let stride = Math.floor((0.27 + 0.2 * random()) * all);
  while (commonDivisor(stride, all) !== 1) stride++;
  let place = (start + student * stride) % all;
  const inputs = {...exercise.inputs};
  for (const {name, from, step, count} of spreads) {
    inputs[name] = Number((from + (place % count) * step).toPrecision(12));
    place = Math.floor(place / count);
  }
  return {...exercise, inputs};
}
