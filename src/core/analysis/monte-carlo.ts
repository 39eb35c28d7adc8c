import type {Range} from "../model/factor.js";
import {columnsOf, type Experiment} from "./experiment.js";
import {percentiles} from "./percentiles.js";
import type {Task} from "./task.js";

const CHUNK = 1024;
const BINS = 40;

export interface MonteCarlo {
  readonly draws: number;
  readonly mean: number;
  readonly standardDeviation: number;
  readonly median: number;
  /** The 2.5th and 97.5th percentiles. */
  readonly interval: Range;
  /** The share of draws above the threshold, where one is given. */
  readonly exceedance: number | null;
  /** Bins are even on a log scale where the result spans orders of magnitude. The far tails are in no bin. */
  readonly histogram: {readonly log: boolean; readonly bins: readonly {from: number; to: number; share: number}[]};
}

function evaluateChunk(experiment: Experiment, columns: readonly Float64Array[], results: Float64Array): void {
  const {x} = experiment;
  for (let i = experiment.run?.(columns, results) ?? 0; i < results.length; i++) {
    for (let j = 0; j < columns.length; j++) x[j] = columns[j]![i]!;
    results[i] = experiment.result();
  }
}

/** The same draws for the same seed, a chunk at a time: a column for each variable, and the results. Arrays are reused. */
export function* chunksOf(experiment: Experiment, draws: number, seed: number) {
  const next = columnsOf(experiment.variables, CHUNK, seed);
  const all = new Float64Array(CHUNK);
  for (let from = 0; from < draws; from += CHUNK) {
    const columns = next();
    const results = all.subarray(0, draws - from);
    evaluateChunk(experiment, columns, results);
    yield {from, columns, results};
  }
}

export function* sample(experiment: Experiment, draws: number, seed: number): Task<Float64Array> {
  const all = new Float64Array(draws);
  for (const {from, results} of chunksOf(experiment, draws, seed)) {
    all.set(results, from);
    yield from / draws;
  }
  return all;
}

function histogramOf(results: Float64Array, low: number, median: number, high: number): MonteCarlo["histogram"] {
  const log = low > 0 && high > 8 * median;
  if (low === high) return {log, bins: []};
  const [forward, back] = log ? [Math.log, Math.exp] : [(x: number) => x, (x: number) => x];
  const start = forward(low);
  const width = (forward(high) - forward(low)) / BINS;
  const counts = new Uint32Array(BINS);
  for (const value of results) {
    if (value >= low && value <= high) counts[Math.min(BINS - 1, Math.floor((forward(value) - start) / width))]!++;
  }
  const edge = (i: number) => back(start + i * width);
  return {
    log,
    bins: Array.from(counts, (count, i) => ({from: edge(i), to: edge(i + 1), share: count / results.length})),
  };
}

/** May reorder `results`. */
export function summarise(results: Float64Array, threshold: number | null): MonteCarlo {
  const draws = results.length;
  const mean = results.reduce((total, value) => total + value, 0) / draws;
  const squares = results.reduce((total, value) => total + (value - mean) ** 2, 0);
  const [least, low, median, high, most] = percentiles(results, [0.0025, 0.025, 0.5, 0.975, 0.9975]) as [
    number,
    number,
    number,
    number,
    number,
  ];
  return {
    draws,
    mean,
    standardDeviation: Math.sqrt(squares / (draws - 1)),
    median,
    interval: [low, high],
    exceedance:
      threshold === null ? null : results.reduce((count, value) => count + Number(value > threshold), 0) / draws,
    histogram: histogramOf(results, least, median, most),
  };
}
