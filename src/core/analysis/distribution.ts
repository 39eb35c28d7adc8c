import type {Range} from "../model/factor.js";
import {formatExact} from "../model/format.js";
import {parseValue, quote, Refusal, type NumberInput} from "../model/input.js";
import {readingsOf} from "../model/number-text.js";
import {normalQuantile, toScores, Z95} from "./normal.js";

/** Each shape with the names of its parameters, in the order in which they are written. */
export const SHAPES = {
  uniform: ["low", "high"],
  normal: ["mean", "standard deviation"],
  lognormal: ["median", "geometric standard deviation"],
  triangular: ["low", "mode", "high"],
} as const;

export type Shape = keyof typeof SHAPES;

export interface Distribution {
  readonly shape: Shape;
  readonly parameters: readonly number[];
}

/** Maps a uniform number in (0, 1) to a value. */
export type Quantile = (u: number) => number;

/** Whether a text is meant as a distribution, well formed or not, and not as one value. */
export const isDistribution = (text: string) => /\.\.|^\s*[a-z]+\s*[:(]/i.test(text);

function split(text: string): [shape: string, parameters: string[]] {
  const [, shape, list] = /^\s*([a-z]+)\s*[:(](.*?)\)?\s*$/i.exec(text) ?? [];
  if (shape === undefined || list === undefined) return ["uniform", text.split("..")];
  return [shape.toLowerCase(), list.split(/[:;]/.test(list) ? /[:;]/ : ",")];
}

function parseParameter(input: NumberInput, shape: Shape, name: string, text: string): number {
  if (!name.endsWith("deviation")) return parseValue({...input, integer: false}, text) as number;
  const [spread, other] = readingsOf(text);
  const least = shape === "normal" ? 0 : 1;
  const most = shape === "normal" ? input.limits[1] - input.limits[0] : 100;
  if (spread !== undefined && other === undefined && spread > least && spread <= most) return spread;
  throw new Refusal(`needs a ${name} above ${least} and at most ${formatExact(most)}, not ${quote(text)}`);
}

/** Reads `2..8`, `normal:5:1`, `lognormal:5:1.5` or `triangular:2:5:9` for an input, or throws a `Refusal`. */
export function parseDistribution(input: NumberInput, text: string): Distribution {
  const [name, parts] = split(text);
  if (!Object.hasOwn(SHAPES, name)) {
    throw new Refusal(`has the unknown distribution ${quote(name)}. Use ${Object.keys(SHAPES).join(", ")}`);
  }
  const shape = name as Shape;
  const names = SHAPES[shape];
  if (
    parts.length !== names.length ||
    parts.some((part) => !part.trim() || /^\.\D*$/.test(part)) ||
    text.includes("...")
  ) {
    throw new Refusal(
      `needs ${names.length} numbers (${names.join(", ")}) for a ${shape} distribution, not ${quote(text)}`,
    );
  }
  const parameters = parts.map((part, i) => parseParameter(input, shape, names[i]!, part));
  const [first, second, last = second] = parameters as [number, number, number?];
  if (shape === "lognormal" && first <= 0) throw new Refusal("needs a median above 0 for a lognormal distribution");
  if (names[0] === "low" && !(first < last && first <= second && second <= last)) {
    throw new Refusal(`needs its numbers (${names.join(", ")}) in order from smallest to largest, not ${quote(text)}`);
  }
  return {shape, parameters};
}

export function writeDistribution({shape, parameters}: Distribution): string {
  return shape === "uniform" ? parameters.join("..") : [shape, ...parameters].join(":");
}

/** `b` is a lognormal's sigma. */
function valueAt(shape: Shape, a: number, b: number, c: number, u: number): number {
  if (shape === "uniform") return a + (b - a) * u;
  if (shape === "triangular") {
    return u < (b - a) / (c - a) ? a + Math.sqrt(u * (c - a) * (b - a)) : c - Math.sqrt((1 - u) * (c - a) * (c - b));
  }
  const spread = b * normalQuantile(u);
  return shape === "normal" ? a + spread : a * Math.exp(spread);
}

/** Samples never come this close to 0 or 1, so a tail thinner than this needs no cutting. */
const EDGE = 1e-10;

/** The probability of a value below `x`, by bisection, erring toward the side named. */
function probabilityBelow(quantile: Quantile, x: number, side: "low" | "high"): number {
  if (quantile(EDGE) >= x) return 0;
  if (quantile(1 - EDGE) <= x) return 1;
  let low = EDGE;
  let high = 1 - EDGE;
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (quantile(middle) < x) low = middle;
    else high = middle;
  }
  return side === "low" ? low : high;
}

/**
 * The distribution cut to an input's hard limits, and the share of it that was cut off. `transform` applies `quantile`
 * to a whole column in place, which is much faster than a call for each value.
 */
export function truncated({shape, parameters}: Distribution, [min, max]: Range) {
  const [a, second, c = 0] = parameters as [number, number, number?];
  const b = shape === "lognormal" ? Math.log(second) : second;
  const whole: Quantile = (u) => valueAt(shape, a, b, c, u);
  const from = probabilityBelow(whole, min, "high");
  const kept = probabilityBelow(whole, max, "low") - from;
  return {
    cut: 1 - kept,
    quantile: (u: number) => whole(from + kept * u),
    transform: (column: Float64Array) => transformColumn(column, shape, a, b, c, from, kept),
  };
}

function transformColumn(
  column: Float64Array,
  shape: Shape,
  a: number,
  b: number,
  c: number,
  from: number,
  kept: number,
) {
  if (kept < 1) rescale(column, from, kept);
  if (shape === "uniform") return rescale(column, a, b - a);
  if (shape === "triangular") {
    for (let i = 0; i < column.length; i++) column[i] = valueAt(shape, a, b, c, column[i]!);
    return;
  }
  toScores(column);
  if (shape === "normal") rescale(column, a, b);
  else exponentiate(column, a, b);
}

function rescale(column: Float64Array, offset: number, scale: number): void {
  for (let i = 0; i < column.length; i++) column[i] = offset + scale * column[i]!;
}

function exponentiate(column: Float64Array, median: number, sigma: number): void {
  for (let i = 0; i < column.length; i++) column[i] = median * Math.exp(sigma * column[i]!);
}

/** Another shape over about the same span. The span of an unbounded shape is its 95 % range. */
export function reshaped(distribution: Distribution, shape: Shape, limits: Range): Distribution {
  const {quantile} = truncated(distribution, limits);
  const bounded = SHAPES[distribution.shape][0] === "low";
  const [low, high] = bounded
    ? [distribution.parameters[0]!, distribution.parameters.at(-1)!]
    : [quantile(0.025), quantile(0.975)];
  const positive = low > 0 ? low : high / 10;
  const parameters = {
    uniform: [low, high],
    triangular: [low, (low + high) / 2, high],
    normal: [(low + high) / 2, (high - low) / (2 * Z95)],
    lognormal: [Math.sqrt(positive * high), (high / positive) ** (1 / (2 * Z95))],
  }[shape];
  const digits = high - low < 0.1 * Math.abs(high) ? 5 : 3;
  return {shape, parameters: parameters.map((value) => Number(value.toPrecision(digits)))};
}
