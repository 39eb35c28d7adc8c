import {range} from "d3-array";
import {published} from "../model/factor.js";
import {declineShare} from "../methods/ipcc/closed-mine.js";
import {DEPTH_BOUNDS, GAS_CLASSES, interpolatedFactor, TIER1} from "../methods/ipcc/gas.js";
import {FITTED} from "../national/fitted.js";
import {classFactor, shareOf} from "../national/mix.js";
import {goalOf} from "./goal.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import {nationalStart} from "./national-start.js";
import type {Outlook} from "./outlook.js";
import {applyMeasures} from "./package.js";
import {methaneFlows} from "./streams.js";

export const LAST_YEAR = 2050;

/** The depth in m that stands for each class. Our choice: each gives its own class's factor exactly. */
const CLASS_DEPTHS = {low: 100, average: 300, high: 500};

/** One year's methane in t. The changes are from the starting year, and with `start` they add up to `total`. */
export interface PathYear {
  readonly year: number;
  readonly changes: {
    readonly production: number;
    readonly share: number;
    readonly depth: number;
    readonly closures: number;
  };
  /** What each of the package's measures avoids. */
  readonly wedges: readonly number[];
  /** What closed mines emit before any measure on them. */
  readonly closed: number;
  readonly unabated: number;
  readonly total: number;
}

export interface Pathway {
  readonly history: readonly (readonly [year: number, tonnes: number])[];
  readonly start: number;
  readonly years: readonly PathYear[];
  readonly target: {
    readonly since: number;
    readonly reference: number;
    readonly level: number;
    readonly at: PathYear;
    readonly metIn?: number;
  };
}

/** Underground methane per tonne after the mines have gone `metres` deeper, as a multiple of today's. */
function deepened({mix}: Outlook, metres: number): number {
  const weights = shareOf(mix, "underground") ? mix.underground : {low: 0, average: 1, high: 0};
  const streams = [TIER1.of.undergroundMining, TIER1.of.undergroundPost];
  const at = (extra: number) =>
    GAS_CLASSES.flatMap((level) =>
      streams.map(
        (each) => weights[level] * interpolatedFactor(each, CLASS_DEPTHS[level] + extra, DEPTH_BOUNDS, published),
      ),
    ).reduce((a, b) => a + b);
  return at(metres) / at(0);
}

/** Measures come in by equal steps, from their first year to the year when all are in place. */
function shareInPlace({start, complete}: Plan, year: number): number {
  const share = (year - start + 1) / (complete - start + 1);
  return Math.min(1, Math.max(0, share));
}

/**
 * A country's methane to 2050. Each fall in underground output closes mines, which then follow the IPCC's decline curve
 * for bituminous coal. Mines that closed before the start are held at their reported figure.
 */
export function pathway(plan: Plan, country: Outlook, measures: readonly Measure[]): Pathway {
  const first = country.year;
  const from = nationalStart(plan.estimate, country);
  const now = {underground: from.underground * 1e3, surface: from.surface * 1e3, closed: (from.closed ?? 0) * 1e3};
  const share = shareOf(country.mix, "underground");
  // In t per Mt. A way of mining for which the country has no factor takes the fitted one, or in Tier 1 the average class.
  const factor = (method: "underground" | "surface", part: number) =>
    now[method] > 0
      ? now[method] / (country.mt * part)
      : 1e3 * (from.kind === "tier1" ? classFactor(method, "average", published) : published(FITTED.of[method]));
  const below = factor("underground", share);
  const above = factor("surface", 1 - share);
  const start = now.underground + now.surface + now.closed;
  const closings: {year: number; flow: number}[] = [];
  let undergroundBefore = country.mt * share;

  const years = range(first, LAST_YEAR + 1).map((year): PathYear => {
    const passed = year - first;
    const mt = country.mt * (1 + plan.trend / 100) ** passed;
    const part = share + (((plan.undergroundShare ?? share * 100) / 100 - share) * passed) / (LAST_YEAR - first);
    const deeper = deepened(country, plan.deepening * passed);
    const working = (output: number, ofIt: number, by: number) => output * (ofIt * below * by + (1 - ofIt) * above);
    const today = working(country.mt, share, 1);
    const withProduction = working(mt, share, 1);
    const withShare = working(mt, part, 1);
    const withDepth = working(mt, part, deeper);

    // Post-mining gas leaves with the coal, so only the mining gas goes on. A year's closures fall in its middle.
    const {undergroundMining, undergroundPost} = TIER1.of;
    const staying = undergroundMining.average.value / (undergroundMining.average.value + undergroundPost.average.value);
    const shut = Math.max(0, undergroundBefore - mt * part);
    closings.push({year: year - 0.5, flow: shut * below * deeper * staying * (1 - plan.flooded / 100)});
    undergroundBefore = mt * part;
    const closures = closings.reduce(
      (total, each) => total + each.flow * declineShare("bituminous", year - each.year, published),
      0,
    );
    const closed = now.closed + closures;

    const inPlace = year === first ? 0 : shareInPlace(plan, year);
    const flows = {...methaneFlows(mt * part * below * deeper, mt * (1 - part) * above), closed};
    const {parts, avoided} = applyMeasures(measures, flows, {gwp: null, gas: 0, pollution: 0});
    return {
      year,
      changes: {
        production: withProduction - today,
        share: withShare - withProduction,
        depth: withDepth - withShare,
        closures,
      },
      wedges: parts.map((each) => each.avoided * inPlace),
      closed,
      unabated: withDepth + closed,
      total: withDepth + closed - avoided * inPlace,
    };
  });

  const history = from.history.map(([year, kt]) => [year, year === first ? start : kt * 1e3] as const);
  const {since = first, reference, level} = goalOf(plan, start, country);
  const at = years.find(({year}) => year >= plan.by)!;
  return {
    history,
    start,
    years,
    target: {since, reference, level, at, metIn: years.find(({total}) => total <= level * (1 + 1e-9))?.year},
  };
}
