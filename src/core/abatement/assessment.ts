import {intervalsOf} from "../analysis/intervals.js";
import {published, type Range} from "../model/factor.js";
import type {Note} from "../model/model.js";
import {estimateNote} from "../national/cautions.js";
import {nationalStart} from "./national-start.js";
import {baselineOf, type Baseline} from "./baseline.js";
import {costCurve, type CurveStep} from "./cost-curve.js";
import {PACKAGES, SITE, type Plan} from "./inputs.js";
import {measuresOf, type Measure} from "./measures.js";
import {cheapestFor, frontier, mostWithin, trimmed, type Trimmed} from "./optimiser.js";
import type {Outlook} from "./outlook.js";
import {admit, applyMeasures, shareStopped, type Package, type Prices} from "./package.js";
import {totalOf, type Flows, type Stream} from "./streams.js";

export interface Option extends Package {
  readonly id: Plan["shown"];
  readonly label: string;
  readonly measures: readonly Measure[];
  /** The range of the tonnes avoided, which the baseline names. */
  readonly interval?: Range;
  /** Why measures that it names are not counted. */
  readonly refused: readonly string[];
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
  /** For a country, the best package cut back to the target. */
  readonly trimmed?: Trimmed;
  readonly largestCut: number;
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

export function assess(plan: Plan, countries: readonly Outlook[]): Assessment {
  const country = countries.find(({code}) => code === plan.country);
  const baseline = baselineOf(plan, country);
  const flows = baseline.flows(published);
  const total = totalOf(flows);
  const measures = measuresOf(plan, baseline, flows, typedFor(plan, countries));
  const gas = plan.pollutant === "methane";
  const prices = {gwp: gas ? plan.gwp : null, gas: plan.gasPrice, pollution: gas ? plan.carbonPrice : plan.dustPrice};

  const choices = frontier(measures, flows, prices);
  const needed = (total * plan.target) / 100;
  const [cheapest, largest] = [cheapestFor(choices, needed), choices.at(-1)!];
  const found = (id: Option["id"], label: string, kept: readonly Measure[]) => ({id, label, kept, refused: []});
  const sets = [
    ...PACKAGES.slice(0, plan.packages).map((id) => ({
      id,
      label: `Option ${id.toUpperCase()}`,
      ...admit(plan[id].split(","), measures),
    })),
    found("target", cheapest ? `Cheapest for ${plan.target}\u00a0%` : "Largest cut", (cheapest ?? largest).measures),
    ...(plan.budget === null ? [] : [found("budget", "Most within budget", mostWithin(choices, plan.budget).measures)]),
  ];

  // One draw of the baseline serves every package, so that their intervals can be compared.
  const drawnRanges = intervalsOf(
    (read) => {
      const drawn = baseline.flows(read);
      const avoided = (kept: readonly Measure[]) =>
        Object.entries(drawn).reduce((sum, [stream, flow]) => {
          const left = kept.reduce(
            (share, each) => (each.stream === (stream as Stream) ? share * (1 - shareStopped(each, read)) : share),
            1,
          );
          return sum + flow * (1 - left);
        }, 0);
      return [totalOf(drawn), ...sets.map(({kept}) => avoided(kept))];
    },
    {draws: 256},
  );

  const widened = (value: number, range: Range = [value, value]): Range => [
    range[0] * baseline.spread![0],
    range[1] * baseline.spread![1],
  ];
  const [interval, ...intervals] = baseline.spread
    ? [total, ...sets.map(({kept}) => applyMeasures(kept, flows, prices).avoided)].map((value, i) =>
        widened(value, drawnRanges[i]),
      )
    : drawnRanges;
  const options = sets.map(({kept, ...rest}, i): Option => ({
    ...rest,
    ...applyMeasures(kept, flows, prices),
    measures: kept,
    interval: intervals[i],
  }));
  const best = options.find(({id}) => id === "target")!;
  return {
    plan,
    country,
    baseline,
    flows,
    total,
    interval,
    prices,
    measures,
    options,
    best,
    targetMet: cheapest !== undefined,
    trimmed: country && cheapest && trimmed(cheapest, needed, flows, prices),
    largestCut: largest.avoided,
    shown: options.find(({id}) => id === plan.shown) ?? best,
    notes: [
      {code: "baseline", message: baseline.basis},
      ...(gas && country ? [estimateNote(nationalStart(plan.estimate, country).kind, country.spreads)] : []),
    ],
    curve: costCurve(measures, flows, prices),
  };
}
