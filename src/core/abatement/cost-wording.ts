// A package's cost in words. Whose cost it is goes wherever the figure does.
import {sum} from "d3-array";
import type {Range} from "../model/factor.js";
import {formatCost} from "../model/format.js";
import {kept} from "../model/lists.js";
import {isKey, type Value} from "../model/value.js";
import {perTonne} from "../methods/cost/measure-cost.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import type {Package} from "./package.js";
import {bookOf, PUBLISHED_COSTS} from "./published-costs.js";

/** "published costs", or "published and your costs". `published` is the word for the published ones. */
export function costLabel(measures: readonly Measure[], published = "published"): string {
  const has = (kind: Measure["priced"]) => measures.some(({priced, barred}) => priced === kind && !barred);
  if (has("illustrative")) return "made-up example costs";
  const kinds = kept([has("published") && published, has("own") && "your"]);
  return kinds.length ? `${kinds.join(" and ")} costs` : "no known costs";
}

/** The same, but with the country whose published costs they are: "US costs". */
export function whoseCosts(plan: Plan, measures: readonly Measure[]): string {
  const book = bookOf(plan);
  return costLabel(measures, book && PUBLISHED_COSTS[book].adjective);
}

type Costed = Pick<Package, "parts" | "cost" | "costRange">;

const pricedParts = ({parts}: Costed) => parts.filter(({measure}) => measure.priced !== "none");

export const isPartlyPriced = (found: Costed) =>
  pricedParts(found).length > 0 && pricedParts(found).length < found.parts.length;

/** The cost of the measures that have one. Where none has, that is not zero. For a country, it is the low end. */
export const costOf = (found: Costed): Value => (found.parts.length && !pricedParts(found).length ? "NE" : found.cost);

/** The ends of a country's published cost. One mine's cost, and a cost of the user's own, are one figure. */
export const spanOf = ({country}: Plan, {costRange}: Costed): Range | undefined => (country ? costRange : undefined);

/** The tonnes that a cost is spread over, which are those of the measures that have one. */
const pricedTonnes = (found: Costed) => sum(pricedParts(found), ({counted}) => counted);

export const unitCostOf = (found: Costed): Value =>
  isKey(costOf(found)) ? "NE" : perTonne(found.cost, pricedTonnes(found));

export function unitSpanOf(plan: Plan, found: Costed): Range | undefined {
  const span = spanOf(plan, found);
  const tonnes = pricedTonnes(found);
  return span && tonnes > 0 ? [span[0] / tonnes, span[1] / tonnes] : undefined;
}

export function describeCost(cost: Value): string {
  if (!isKey(cost)) return formatCost(cost);
  return cost === "NE" ? "not known" : "–";
}

/** Whether two ends still differ once they are rounded. */
export const isWide = (range?: Range): range is Range => !!range && formatCost(range[0]) !== formatCost(range[1]);

export const describeCostRange = (range: Range) =>
  isWide(range) ? `${formatCost(range[0])} to ${formatCost(range[1])}` : formatCost(range[0]);

/** A yearly cost as every table gives it: a country's span, or else one figure. */
export function describeYearlyCost(plan: Plan, found: Costed): string {
  const span = spanOf(plan, found);
  return span ? describeCostRange(span) : describeCost(costOf(found));
}

export function describeUnitCost(plan: Plan, found: Costed): string {
  const span = unitSpanOf(plan, found);
  return span ? describeCostRange(span) : describeCost(unitCostOf(found));
}

/** A range for a sentence, with no minus signs. */
export function describeEnds([low, high]: Range): string {
  if (low >= 0) return describeCostRange([low, high]);
  const [from, to] = [low, high].map((end) => `a ${end < 0 ? "gain" : "cost"} of ${formatCost(Math.abs(end))}`);
  return from === to ? from! : `anything from ${from!} to ${to!}`;
}

/** A table keeps its minus signs, so its heading explains them. */
export const yearlyCostLabel = (shown: readonly Pick<Package, "cost">[]) =>
  `Yearly cost${shown.some(({cost}) => cost < 0) ? " (below zero is a gain)" : ""}`;

/** What the two ends of a published cost are. */
export const costRangeName = ({country}: Plan) =>
  country
    ? "From the lowest costs with gas sales to average costs with no sales"
    : "Range that holds 80\u00a0% of the published costs";
