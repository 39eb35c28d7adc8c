import {sum} from "d3-array";
import {intervalsOf} from "../analysis/intervals.js";
import {published, type Range, type Read} from "../model/factor.js";
import {contentMethane} from "../methods/gem/content.js";
import type {Rank} from "../methods/ipcc/closed-mine.js";
import {DEPTH_BOUNDS, GAS, GAS_CLASSES, gasClass, gasMass, OVERBURDEN_BOUNDS, TIER1} from "../methods/ipcc/gas.js";
import type {GasClass} from "../methods/ipcc/gas.js";

export type Method = "underground" | "surface";

/** Shares of output by mining method and gas class. The six add up to 1. */
export type Mix = Readonly<Record<Method, Readonly<Record<GasClass, number>>>>;

/** An operating mine. */
export interface Mine {
  readonly country: string;
  readonly name: string;
  readonly type: Method | "mixed" | "unknown";
  readonly rank: Rank | null;
  /** In m. For a surface mine it stands for the overburden. */
  readonly depth: number | null;
  readonly depthEstimated: boolean;
  /** In Mt a year: production where it is known, else capacity. */
  readonly output: number | null;
  readonly outputIsCapacity: boolean;
}

export const shareOf = (mix: Mix, method: Method) => mix[method].low + mix[method].average + mix[method].high;

/** Scales weights to shares. There is no mix where nothing has weight. */
export function normalised(weights: Mix): Mix | null {
  const total = shareOf(weights, "underground") + shareOf(weights, "surface");
  const scaled = ({low, average, high}: Mix[Method]) => ({
    low: low / total,
    average: average / total,
    high: high / total,
  });
  return total > 0 ? {underground: scaled(weights.underground), surface: scaled(weights.surface)} : null;
}

/** Weights mines by output. A mixed mine counts half underground at its depth and half average surface. */
export function mixOf(mines: readonly Mine[]): Mix | null {
  const underground = {low: 0, average: 0, high: 0};
  const surface = {low: 0, average: 0, high: 0};
  for (const {type, depth, output} of mines) {
    if (output === null) continue;
    if (type === "underground") underground[gasClass(depth, DEPTH_BOUNDS)] += output;
    if (type === "surface") surface[gasClass(depth, OVERBURDEN_BOUNDS)] += output;
    if (type === "mixed") {
      underground[gasClass(depth, DEPTH_BOUNDS)] += output / 2;
      surface.average += output / 2;
    }
  }
  return normalised({underground, surface});
}

/** A mine's methane by its gas content, in kt. Coal of unknown rank is bituminous, and a mixed mine is half each way. */
export function contentOf({type, rank, depth, output}: Mine): number | null {
  if (type === "unknown" || depth === null || output === null) return null;
  const as = (method: Method) => contentMethane(method, output * 1000, rank ?? "bituminous", depth, published);
  return type === "mixed" ? (as("underground") + as("surface")) / 2 : as(type);
}

/** The same for a set of mines, in kt per Mt. */
export function contentFactor(mines: readonly Mine[]): number | undefined {
  const known = mines.filter((mine) => contentOf(mine) !== null);
  return sum(known, contentOf) / sum(known, ({output}) => output) || undefined;
}

/** Mining and post-mining methane of one class, in kt per Mt of coal (which is kg/t). */
export function classFactor(method: Method, level: GasClass, read: Read): number {
  const volume = read(TIER1.of[`${method}Mining`][level]) + read(TIER1.of[`${method}Post`][level]);
  return gasMass(1000, volume, read(GAS.of.density));
}

/** Tier 1 methane in kt per Mt of a country's whole output. */
export interface Tier1Factors extends Readonly<Record<Method, number>> {
  readonly low: number;
  readonly high: number;
}

/**
 * The range puts every mine in the low class, then in the high class. It is not a confidence interval. Where the mix is
 * only assumed, so is the split, and the range runs from all surface to all underground.
 */
export function tier1Factors(mix: Mix, assumed: boolean, read: Read): Tier1Factors {
  const weighted = (method: Method) =>
    GAS_CLASSES.reduce((total, level) => total + mix[method][level] * classFactor(method, level, read), 0);
  const allIn = (level: GasClass) =>
    shareOf(mix, "underground") * classFactor("underground", level, read) +
    shareOf(mix, "surface") * classFactor("surface", level, read);
  return {
    underground: weighted("underground"),
    surface: weighted("surface"),
    low: assumed ? classFactor("surface", "low", read) : allIn("low"),
    high: assumed ? classFactor("underground", "high", read) : allIn("high"),
  };
}

/** The 95 % interval of some producers' Tier 1 total, in kt. They share the factors, so their errors do not cancel. */
export function tier1Interval(producers: readonly {mix: Mix; mt: number}[]): Range {
  const weights = (["underground", "surface"] as const).flatMap((method) =>
    GAS_CLASSES.map((level) => ({
      method,
      level,
      mt: producers.reduce((total, {mix, mt}) => total + mt * mix[method][level], 0),
    })),
  );
  const total = (read: Read) =>
    weights.reduce((kt, {method, level, mt}) => kt + mt * classFactor(method, level, read), 0);
  return intervalsOf((read) => [total(read)], {draws: 1024})[0] ?? [0, 0];
}
