// How far estimates lie from what is reported, for countries and for mines alike.
import {median, quantile, sum} from "d3-array";
import type {Range} from "../model/factor.js";

/** An estimate beside a report in the same unit, both above zero. */
export interface Pair {
  readonly estimate: number;
  readonly reported: number;
  readonly coal: number;
}

export interface Score {
  readonly count: number;
  /** The median of the larger of estimate ÷ report and its inverse. */
  readonly factor: number;
  /** The geometric mean of the same, weighted by coal. */
  readonly weighted: number;
  /** The geometric mean of estimate ÷ report, weighted by coal. */
  readonly bias: number;
  /** 80 % of reports lie within these multiples of the estimate. */
  readonly spread: Range;
}

export function scoreOf(pairs: readonly Pair[]): Score | null {
  if (!pairs.length) return null;
  const miss = ({estimate, reported}: Pair) => Math.log(estimate / reported);
  const byCoal = (of: (pair: Pair) => number) =>
    Math.exp(sum(pairs, (pair) => pair.coal * of(pair)) / sum(pairs, ({coal}) => coal));
  const at = (share: number) => Math.exp(quantile(pairs, share, (pair) => -miss(pair))!);
  return {
    count: pairs.length,
    factor: Math.exp(median(pairs, (pair) => Math.abs(miss(pair)))!),
    weighted: byCoal((pair) => Math.abs(miss(pair))),
    bias: byCoal(miss),
    spread: [at(0.1), at(0.9)],
  };
}
