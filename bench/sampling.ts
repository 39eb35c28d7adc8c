// The general engine against a loop written for one case: `drop` with four uncertain inputs, and three percentiles.
import {mean, quickselect, randomLcg, randomLogNormal, randomNormal, randomUniform, range} from "d3";
import {experimentOf} from "../src/core/analysis/experiment.js";
import {sample} from "../src/core/analysis/monte-carlo.js";
import {percentiles} from "../src/core/analysis/percentiles.js";
import {readStudy} from "../src/core/analysis/study.js";
import {finish} from "../src/core/analysis/task.js";
import {drop} from "../src/core/methods/ap42/drop.js";
import {race} from "./timing.js";

const LEVELS = [0.025, 0.5, 0.975];
const TOLERANCE = 0.005;
const SEEDS = 20;

type Estimator = (draws: number, seed: number) => number[];

type Pair = readonly [number, number];

/** Moisture and abatement are uniform, tonnage is normal (mean, SD), and wind is lognormal (median, geometric SD). */
type Case = Record<"moisture" | "abatement" | "tonnage" | "wind", Pair>;

/** Tonnage and sprays as uncertain as their documents say, and weather that varies. */
export const STOCKYARD: Case = {moisture: [2, 6], abatement: [40, 55], tonnage: [1e6, 25_000], wind: [4, 1.3]};

/** All four inputs matter about alike, which is the hardest case for a Sobol sample. */
const ALL_WIDE: Case = {moisture: [3, 6], abatement: [0, 60], tonnage: [1e6, 2e5], wind: [4, 1.2]};

export const experimentFor = ({moisture, abatement, tonnage, wind}: Case) =>
  experimentOf(
    readStudy(drop, {
      moisture: moisture.join(".."),
      abatement: abatement.join(".."),
      tonnage: `normal:${tonnage.join(":")}`,
      wind: `lognormal:${wind.join(":")}`,
    }).study,
  );

const engineFor =
  (ranges: Case): Estimator =>
  (draws, seed) =>
    percentiles(finish(sample(experimentFor(ranges), draws, seed)), LEVELS);

function plainLoop(ranges: Case, draws: number, seed: number): number[] {
  const source = randomLcg((seed * 0.6180339887) % 1);
  const moisture = randomUniform.source(source)(...ranges.moisture);
  const abatement = randomUniform.source(source)(...ranges.abatement);
  const tonnage = randomNormal.source(source)(...ranges.tonnage);
  const wind = randomLogNormal.source(source)(Math.log(ranges.wind[0]), Math.log(ranges.wind[1]));
  const results = new Float64Array(draws);
  for (let i = 0; i < draws; i++) {
    const factor = (0.35 * 0.0016 * (wind() / 2.2) ** 1.3) / (moisture() / 2) ** 1.4;
    results[i] = (factor * tonnage() * (1 - abatement() / 100)) / 1000;
  }
  return LEVELS.map((level) => {
    const rank = Math.floor(level * (draws - 1));
    quickselect(results, rank);
    return results[rank]!;
  });
}

/** The fewest draws, doubling from 256, at which each percentile's RMS error over the seeds is within the tolerance. */
function drawsNeeded(estimate: Estimator, exact: readonly number[]): number {
  for (let draws = 256; ; draws *= 2) {
    const runs = range(1, SEEDS + 1).map((seed) => estimate(draws, seed));
    const errors = exact.map((value, i) => Math.sqrt(mean(runs, (run) => (run[i]! / value - 1) ** 2)!));
    if (Math.max(...errors) <= TOLERANCE) return draws;
    if (draws > 1e7) throw new Error("The estimates do not converge on the reference.");
  }
}

function accuracy(ranges: Case) {
  const engine = engineFor(ranges);
  const plain = plainLoop.bind(null, ranges);
  // The reference comes from the plain loop, so that it does not favour the engine.
  const exact = plain(2e7, 99);
  const engineDraws = drawsNeeded(engine, exact);
  const plainDraws = drawsNeeded(plain, exact);
  const [engineMs, plainMs] = race(
    () => engine(engineDraws, 1),
    () => plain(plainDraws, 1),
    41,
  );
  return {ratio: engineMs / plainMs, engineDraws, plainDraws, engineMs, plainMs};
}

export function sampling() {
  const [engineMs, plainMs] = race(
    () => engineFor(STOCKYARD)(1e6, 1),
    () => plainLoop(STOCKYARD, 1e6, 1),
  );
  const stockyard = accuracy(STOCKYARD);
  const allWide = accuracy(ALL_WIDE);
  return {
    monteCarloVsPlainLoop: engineMs / plainMs,
    accuracyVsPlainLoop: Math.max(stockyard.ratio, allWide.ratio),
    sampling: {engineMs, plainMs, stockyard, allWide},
  };
}
