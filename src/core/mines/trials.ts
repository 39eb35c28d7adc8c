import {published, type Range} from "../model/factor.js";
import {DEPTH_BOUNDS, gasClass, OVERBURDEN_BOUNDS} from "../methods/ipcc/gas.js";
import {fittedParts, type Split} from "../national/fitted.js";
import {classFactor, contentOf} from "../national/mix.js";
import {scoreOf} from "../national/scores.js";
import {atCountryFactors, coalOf, totalOf, type Whole} from "./allocation.js";
import type {ListedMine, Match} from "./mine.js";

export const MINE_ESTIMATES = {
  country: "National average",
  fitted: "Fitted factors",
  gasContent: "Gas content",
  tier1: "IPCC Tier 1",
};

export type MineEstimate = keyof typeof MINE_ESTIMATES;

/** A mine's own report beside the estimates that have not seen it, in kt, and its coal in Mt. */
export interface MineTrial {
  readonly name: string;
  readonly method: keyof Split;
  readonly coal: number;
  readonly reported: number;
  readonly estimates: Readonly<Record<MineEstimate, number>>;
}

/** Where each method's range is measured. US pits do not report. */
const MEASURED_IN = {underground: "USA", surface: "AUS"};

/** Takes the reports that cover one mine, of one method and with a known production. */
export function mineTrials(mines: readonly ListedMine[], matches: readonly Match[], whole: Whole): MineTrial[] {
  return matches.flatMap(({report, ids}) => {
    const mine = ids.length === 1 && report.kt > 0 && mines.find(({id}) => id === ids[0]);
    if (!mine || !mine.operating || !mine.output || mine.outputIsCapacity) return [];
    const {type: method, output, name, depth} = mine;
    if ((method !== "underground" && method !== "surface") || MEASURED_IN[method] !== mine.country) return [];
    const coal = coalOf(mine, whole.row);
    const level = gasClass(depth, method === "surface" ? OVERBURDEN_BOUNDS : DEPTH_BOUNDS);
    const estimates = {
      country: totalOf(atCountryFactors(coal, whole)),
      fitted: totalOf(fittedParts(coal)),
      gasContent: contentOf(mine) ?? 0,
      tier1: output * classFactor(method, level, published),
    };
    return {name, method, coal: output, reported: report.kt, estimates};
  });
}

export const mineScore = (trials: readonly MineTrial[], method: keyof Split, name: MineEstimate) =>
  scoreOf(
    trials.flatMap(({estimates: {[name]: estimate}, reported, coal, ...trial}) =>
      trial.method === method && estimate ? {estimate, reported, coal} : [],
    ),
  );

/** The multiples of its country's factor within which 80 % of `count` mines' reports lie. */
export type MineSpreads = Readonly<Record<keyof Split, {readonly count: number; readonly range: Range}>>;

/** Measured on the full statistics, for data with too few reports to measure its own. A test measures them again. */
export const KNOWN_MINE_SPREADS: MineSpreads = {
  underground: {count: 54, range: [0.11, 3.3]},
  surface: {count: 38, range: [0.0042, 1.8]},
};

const FEWEST_REPORTS = 20;

export function mineSpreads(trials: readonly MineTrial[]): MineSpreads {
  const spreadOf = (method: keyof Split) => {
    const score = mineScore(trials, method, "country");
    return score && score.count >= FEWEST_REPORTS
      ? {count: score.count, range: score.spread}
      : KNOWN_MINE_SPREADS[method];
  };
  return {underground: spreadOf("underground"), surface: spreadOf("surface")};
}
