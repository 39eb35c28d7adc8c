import type {Note} from "../model/model.js";
import type {Value} from "../model/value.js";
import {assess, type Assessment} from "./assessment.js";
import {reaches} from "./goal.js";
import {costOf, costRangeName} from "./cost-wording.js";
import {euRule} from "./eu-rule.js";
import {SITE} from "./inputs.js";
import type {Outlook} from "./outlook.js";
import {bookOf, type CostBook} from "./published-costs.js";
import {creditOf} from "./sources.js";

/** The package that a plan shows, in t and $ a year. */
export interface AbatementResult {
  country: string | null;
  baseline: number;
  /** The level that the target asks for, and the year that it counts from. */
  target: {level: number; since: number | null; met: boolean};
  avoided: number;
  /**
   * Of the measures that have a cost. The ends are NE unless some cost is a published one. A country's `cost` is its
   * low end, so quote it with `costHigh`. The note `cost-span` says what each end assumes.
   */
  cost: Value;
  costLow: Value;
  costHigh: Value;
  /** What the ranges of the tonnes and of the cost cover. */
  rangeNames: {tonnes: string; cost: string};
  baselineRange: readonly [number, number] | null;
  avoidedRange: readonly [number, number] | null;
  /** Whose published costs are used. */
  costBook: CostBook | null;
  measures: {
    id: string;
    label: string;
    rollout: number;
    avoided: number;
    cost: Value;
    /** Its part of the plan's `costHigh`. */
    costHigh: Value;
    costBasis: string;
  }[];
  /** For an underground mine, in t per kt of coal. */
  eu?: {vented: number; limits: {year: number; limit: number; met: boolean}[]};
  notes: Note[];
  /** The citations of what these figures rest on. */
  sources: string[];
  /** The same for each country named in `compare`. */
  compared?: AbatementResult[];
}

/** The plan in each country that it is compared with. Own costs are scaled from the place that they were typed for. */
export const comparedWith = ({plan}: Assessment, countries: readonly Outlook[]) =>
  plan.compare
    .split(",")
    .filter((code) => code && code !== plan.country)
    .map((country) =>
      assess({...plan, country, compare: "", costsFor: plan.costsFor || plan.country || SITE}, countries),
    );

export function summaryOf(all: Assessment, countries: readonly Outlook[]): AbatementResult {
  const {plan, country, total, goal, shown, baseline} = all;
  const rule = !country && plan.pollutant === "methane" ? euRule(plan, shown.measures) : undefined;
  const compared = comparedWith(all, countries).map((other) => summaryOf(other, countries));
  return {
    country: country?.code ?? null,
    baseline: total,
    target: {level: goal.level, since: goal.since ?? null, met: reaches(goal, shown.avoided)},
    avoided: shown.avoided,
    cost: costOf(shown),
    costLow: shown.costRange?.[0] ?? "NE",
    costHigh: shown.costRange?.[1] ?? "NE",
    costBook: (shown.costRange && bookOf(plan)) ?? null,
    rangeNames: {tonnes: baseline.rangeName, cost: costRangeName(plan)},
    baselineRange: all.interval ?? null,
    avoidedRange: shown.interval ?? null,
    measures: shown.parts.map(({measure: {id, label, rollout = 1, priced, range}, avoided, cost}) => ({
      id,
      label,
      rollout,
      avoided,
      cost: priced === "none" ? "NE" : cost,
      costHigh: priced === "none" || !shown.costRange ? "NE" : (range?.[1] ?? cost),
      costBasis: priced,
    })),
    ...(rule && {eu: {vented: rule.vented, limits: rule.limits.map(({year, limit, met}) => ({year, limit, met}))}}),
    notes: [...all.notes],
    sources: creditOf([all]).sources.map(({citation}) => citation),
    ...(compared.length > 0 && {compared}),
  };
}
