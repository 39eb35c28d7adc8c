import {intervalsOf} from "../analysis/intervals.js";
import {published, type Range, type Read} from "../model/factor.js";
import type {Note} from "../model/model.js";
import {baselineOf, type Baseline} from "./baseline.js";
import {climb, costCurve, type CurveStep} from "./cost-curve.js";
import {cautionsOf} from "./cautions.js";
import {goalOf, reaches, type Goal} from "./goal.js";
import {PACKAGES, SITE, type Plan} from "./inputs.js";
import {measuresOf, type Measure} from "./measures.js";
import {cheapestFor, fewestFor, frontier, mostWithin} from "./optimiser.js";
import type {Outlook} from "./outlook.js";
import {admit, applyMeasures, shareStopped, type Package, type Prices, type Refused} from "./package.js";
import {totalOf, type Flows} from "./streams.js";

export interface Option extends Package {
  readonly id: Plan["shown"];
  readonly label: string;
  readonly measures: readonly Measure[];
  /** The range of the tonnes avoided, which the baseline names. */
  readonly interval?: Range;
  /** Why measures that it names are not counted. */
  readonly refused: readonly Refused[];
}

/** All that follows from a plan, besides its pathway. */
export interface Assessment {
  readonly plan: Plan;
  readonly country?: Outlook;
  readonly baseline: Baseline;
  readonly flows: Flows;
  readonly total: number;
  readonly interval?: Range;
  readonly prices: Prices;
  readonly measures: readonly Measure[];
  /** The user's packages, then the cheapest for the target, then the most within any budget. */
  readonly options: readonly Option[];
  /** Where the target cannot be met, this is the largest cut there is. */
  readonly best: Option;
  readonly targetMet: boolean;
  /** Whether the best package was chosen by cost, and not as the fewest measures. */
  readonly byCost: boolean;
  /** With every measure, priced or not. */
  readonly largestCut: number;
  readonly goal: Goal;
  readonly shown: Option;
  readonly curve: readonly CurveStep[];
  readonly notes: readonly Note[];
}

/** The emission of the place for which the user's own costs were typed, where that is not the plan's. */
function typedFor(plan: Plan, countries: readonly Outlook[]): Flows | undefined {
  if (!plan.costsFor || plan.costsFor === (plan.country || SITE)) return undefined;
  return baselineOf(
    plan,
    countries.find(({code}) => code === plan.costsFor),
  ).flows(published);
}

/** One site takes whole measures. A country climbs its `curve`, and can stop at any point of it. */
function searchOf(measures: readonly Measure[], flows: Flows, prices: Prices, curve?: readonly CurveStep[]) {
  if (curve) {
    return {
      reach: curve.reduce((tonnes, {avoided}) => tonnes + avoided, 0),
      cheapest: (tonnes: number) => climb(curve, "avoided", tonnes, measures, flows),
      within: (budget: number) => climb(curve, "cost", budget, measures, flows),
    };
  }
  const choices = frontier(measures, flows, prices);
  return {
    reach: choices.at(-1)!.avoided,
    cheapest: (tonnes: number) => (cheapestFor(choices, tonnes) ?? choices.at(-1)!).measures,
    within: (budget: number) => mostWithin(choices, budget).measures,
  };
}

function targetLabel(plan: Plan, goal: Goal, byCost: boolean, country?: Outlook): string {
  const base = goal.since === country?.year ? "" : ` below ${goal.since!}`;
  return `${byCost ? "Cheapest way" : "Fewest measures"} to cut ${plan.target}\u00a0%${base}`;
}

/** The tonnes that `applyMeasures` would avoid, without the rest of its work. */
function avoidedBy(measures: readonly Measure[], flows: Flows, read: Read): number {
  const left = {...flows};
  let tonnes = 0;
  for (const measure of measures) {
    const stopped = (left[measure.stream] ?? 0) * shareStopped(measure, read);
    tonnes += stopped;
    if (stopped) left[measure.stream]! -= stopped;
  }
  return tonnes;
}

/** The range of the baseline, then that of each package's cut. They share their samples, so they can be compared. */
function rangesOf(baseline: Baseline, packages: readonly (readonly Measure[])[]): (Range | undefined)[] {
  const tonnes = (read: Read) => {
    const flows = baseline.flows(read);
    return [totalOf(flows), ...packages.map((measures) => avoidedBy(measures, flows, read))];
  };
  const sampled = intervalsOf(tonnes, {draws: 256});
  const {spread} = baseline;
  if (!spread) return sampled;
  return tonnes(published).map((value, i) => {
    const [low, high] = sampled[i] ?? [value, value];
    return [low * spread[0], high * spread[1]];
  });
}

export function assess(plan: Plan, countries: readonly Outlook[]): Assessment {
  const country = countries.find(({code}) => code === plan.country);
  const baseline = baselineOf(plan, country);
  const flows = baseline.flows(published);
  const total = totalOf(flows);
  const measures = measuresOf(plan, baseline, flows, typedFor(plan, countries));
  const gas = plan.pollutant === "methane";
  const prices = {gwp: gas ? plan.gwp : null, gas: plan.gasPrice, pollution: gas ? plan.carbonPrice : plan.dustPrice};

  const goal = goalOf(plan, total, country);
  const curve = costCurve(measures, flows, prices, Boolean(country));
  const search = searchOf(measures, flows, prices, country && curve);
  const priceable = search.reach >= goal.needed * (1 - 1e-12);
  // Dust has no published costs, so until the user gives enough of them, nothing can be called cheapest.
  const byCost = gas || priceable;
  const forTarget = byCost ? search.cheapest(goal.needed) : fewestFor(measures, goal.needed, flows);
  const targetMet = reaches(goal, applyMeasures(forTarget, flows, prices).avoided);
  const leavesOut = byCost && measures.some(({priced, barred}) => priced === "none" && !barred);
  const largest = leavesOut ? "Largest cut that has a known cost" : "Largest possible cut";
  const found = (id: Option["id"], label: string, kept: readonly Measure[]) => ({id, label, kept, refused: []});
  const sets = [
    ...PACKAGES.slice(0, plan.packages).map((id) => ({
      id,
      label: `Option ${id.toUpperCase()}`,
      ...admit(plan[id].split(","), measures),
    })),
    found("target", targetMet ? targetLabel(plan, goal, byCost, country) : largest, forTarget),
    ...(plan.budget === null ? [] : [found("budget", "Largest cut within the budget", search.within(plan.budget))]),
  ];

  const packages = sets.map(({kept}) => kept);
  const [interval, ...intervals] = rangesOf(baseline, packages);
  const options = sets.map(({kept, ...rest}, i): Option => ({
    ...rest,
    ...applyMeasures(kept, flows, prices),
    measures: kept,
    interval: intervals[i],
  }));
  const best = options.find(({id}) => id === "target")!;
  const shown = options.find(({id}) => id === plan.shown) ?? best;
  const largestCut = applyMeasures(fewestFor(measures, Infinity, flows), flows, prices).avoided;
  const all = {plan, country, baseline, flows, total, interval, prices, measures, goal, options, best, shown, curve};
  return {...all, targetMet, byCost, largestCut, notes: cautionsOf(plan, country, baseline, shown)};
}
