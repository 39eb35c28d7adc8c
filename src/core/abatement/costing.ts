import {recoveryFactor} from "../methods/cost/measure-cost.js";
import type {Range} from "../model/factor.js";
import type {Entry} from "./catalogue.js";
import type {Plan} from "./inputs.js";
import {OWN_IDS} from "./measure-inputs.js";
import {bookOf, EPA_GWP, PUBLISHED_COSTS, WITHOUT_SALES} from "./published-costs.js";

/** What a measure costs in one plan, in $. */
export interface Costing {
  /** A published cost is net of energy sales. An illustrative one is made up. With none, the figures here are void. */
  readonly priced: "published" | "own" | "illustrative" | "none";
  /** A year's outlay: the published cost, or capital spread over its life plus running cost. */
  readonly yearly: number;
  /**
   * The ends of a published cost. One mine has every tonne at the 10th or the 90th percentile. A country has `yearly`,
   * and then every tonne at the mean with no gas sold.
   */
  readonly range?: Range;
  /** A published cost with every tonne at the mean of each fifth. */
  readonly fifths?: readonly number[];
  readonly capital: number;
  readonly running: number;
  readonly lifetime: number;
}

interface Size {
  /** In t a year: what the measure reaches, and what it avoids on its own. */
  readonly reached: number;
  readonly avoided: number;
  /** How many times its stream is that of the place for which the user's costs were typed. */
  readonly scale: number;
}

export function costingOf(id: string, example: Entry["example"], plan: Plan, {reached, avoided, scale}: Size): Costing {
  const given = (field: string) => plan[`${id}.${field}`] as number | null;
  const scaled = (sum: number | null) => (sum === null || !Number.isFinite(scale) ? null : sum * scale);
  const capital = scaled(given("capital"));
  const running = scaled(given("running"));
  const lifetime = given("lifetime") ?? example[2];
  const annuity = (priced: Costing["priced"], sums: Pick<Costing, "capital" | "running">): Costing => ({
    priced,
    ...sums,
    lifetime,
    yearly: sums.capital * recoveryFactor(plan.discountRate, lifetime) + sums.running,
  });
  if (plan.costs === "own" && !OWN_IDS.includes(id) && (capital === null || running === null))
    return annuity("illustrative", {
      capital: capital ?? example[0] * reached,
      running: running ?? example[1] * reached,
    });
  if (capital !== null || running !== null) return annuity("own", {capital: capital ?? 0, running: running ?? 0});
  const book = bookOf(plan);
  const all = book ? PUBLISHED_COSTS[book].prices : {};
  const prices = all[id];
  const none = annuity("none", {capital: 0, running: 0});
  if (!prices) return none;
  const at = (price: number) => price * EPA_GWP * avoided;
  const unsold = all[WITHOUT_SALES[id] ?? id]!;
  const [low, high] = plan.country ? [prices.mean, unsold.mean] : prices.range;
  const range = [at(low), at(high)] as const;
  return {...none, priced: "published", yearly: at(prices.mean), range, fifths: prices.fifths.map(at)};
}
