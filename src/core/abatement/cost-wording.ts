// A package's cost in words. Whose cost it is goes wherever the figure does.
import {perTonne} from "../methods/cost/measure-cost.js";
import type {Range} from "../model/factor.js";
import {formatCost} from "../model/format.js";
import {isKey, type Value} from "../model/value.js";
import type {Measure} from "./measures.js";
import type {Package} from "./package.js";

const WHOSE = {illustrative: "made-up", published: "published", own: "your"} as const;

/** "published costs", or "published and your costs". */
export function costLabel(measures: readonly Measure[]): string {
  const kinds = Object.entries(WHOSE).filter(([kind]) =>
    measures.some(({priced, barred}) => priced === kind && !barred),
  );
  if (kinds[0]?.[0] === "illustrative") return "made-up example costs";
  return kinds.length ? `${kinds.map(([, word]) => word).join(" and ")} costs` : "no known costs";
}

const pricedParts = ({parts}: Package) => parts.filter(({measure}) => measure.priced !== "none");

export const isPartlyPriced = (found: Package) =>
  pricedParts(found).length > 0 && pricedParts(found).length < found.parts.length;

/** The cost of the measures that have one. Where none has, that is not zero. */
export const costOf = (found: Package): Value => (found.parts.length && !pricedParts(found).length ? "NE" : found.cost);

/** Over the tonnes of the measures that have a cost. */
export const unitCostOf = (found: Package): Value =>
  isKey(costOf(found))
    ? "NE"
    : perTonne(
        found.cost,
        pricedParts(found).reduce((total, {counted}) => total + counted, 0),
      );

export function describeCost(cost: Value): string {
  if (!isKey(cost)) return formatCost(cost);
  return cost === "NE" ? "not known" : "–";
}

export const describeCostRange = ([low, high]: Range) => `${formatCost(low)} to ${formatCost(high)}`;

/** The same for a sentence, with no minus signs. */
export function describeEnds([low, high]: Range): string {
  if (low >= 0) return describeCostRange([low, high]);
  return [low, high].map((end) => `a ${end < 0 ? "gain" : "cost"} of ${formatCost(Math.abs(end))}`).join(" to ");
}

export const COST_RANGE = "Range that holds 80\u00a0% of the published costs";
