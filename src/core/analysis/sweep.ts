import {published, type Range} from "../model/factor.js";
import type {Inputs, ValuesOf} from "../model/input.js";
import type {Model, Results} from "../model/model.js";

/** `count` even steps across a range, with any `extra` points that fall inside it, in order. */
export function pointsAcross([low, high]: Range, count: number, extra: readonly number[] = []): number[] {
  const even = Array.from({length: count + 1}, (_, i) => Number((low + ((high - low) * i) / count).toPrecision(12)));
  return [...new Set([...even, ...extra.filter((x) => x >= low && x <= high)])].sort((a, b) => a - b);
}

/** The model's results as one input takes each of `xs` and the others stay put. */
export function sweep<I extends Inputs, R extends Results>(
  model: Model<I, R>,
  values: ValuesOf<I>,
  name: keyof I,
  xs: readonly number[],
): {x: number; results: R}[] {
  return xs.map((x) => ({x, results: model.compute({...values, [name]: x}, published)}));
}
