// A plan as the methods paragraph of a paper.
import {formatCost, formatExact, formatQuantity} from "../model/format.js";
import {isKey} from "../model/value.js";
import type {Assessment} from "./assessment.js";
import {costOf, isPartlyPriced} from "./cost-wording.js";
import {nationalStart} from "./national-start.js";
import {PUBLISHED_COSTS} from "./published-costs.js";
import {pollutantName, shareCut} from "./wording.js";

const list = new Intl.ListFormat("en-GB");
const mass = (tonnes: number) => formatQuantity(tonnes, "t", 2);

/** Describes the estimate that was used, without the page's advice where that is not the one asked for. */
function basisOf({plan, country, baseline}: Assessment): string {
  if (!country || plan.pollutant !== "methane") return baseline.basis;
  return nationalStart(nationalStart(plan.estimate, country).kind, country).basis;
}

function choiceSentence({plan, shown, goal, country, byCost, targetMet}: Assessment): string {
  if (shown.id === "budget") return `We sought the largest cut for ${formatCost(plan.budget!)} a year.`;
  if (shown.id !== "target") return "We chose the measures ourselves.";
  const base = goal.since === country?.year ? "" : ` below ${goal.since!}`;
  const way = byCost ? "the cheapest measures" : "the fewest measures";
  return `We sought ${way} for a cut of ${formatExact(plan.target, "%")}${base}${targetMet ? "" : ", which was out of reach"}.`;
}

function costSourceSentence({plan, shown}: Assessment): string {
  const has = (kind: string) => shown.measures.some(({priced}) => priced === kind);
  const sources: string[] = [];
  if (has("published") && plan.costs !== "own")
    sources.push(`the US Environmental Protection Agency’s estimates for ${PUBLISHED_COSTS[plan.costs].of}`);
  if (has("own")) sources.push("our own figures");
  if (has("illustrative")) sources.push("made-up examples");
  return sources.length ? `Costs were ${list.format(sources)}.` : "No costs were available.";
}

function resultSentence(all: Assessment): string {
  const {shown} = all;
  const measures = list.format(shown.measures.map(({label}) => label.toLowerCase()));
  const avoided = `The measures (${measures}) avoided ${mass(shown.avoided)} a year, or ${shareCut(all, shown.avoided)}`;
  if (isKey(costOf(shown))) return `${avoided}.`;
  const money = `${shown.cost < 0 ? "gain" : "cost"} of ${formatCost(Math.abs(shown.cost))} a year`;
  return `${avoided}, at a net ${money}${isPartlyPriced(shown) ? " for those with a known cost" : ""}.`;
}

export function paragraphOf(all: Assessment): string[] {
  const {country, total, shown, plan} = all;
  const place = country ? `coal mining in ${country.name}` : plan.site || "the site";
  const emission = `We estimated that ${place} emits ${mass(total)} of ${pollutantName(all)} a year.`;
  const start = [emission, basisOf(all), choiceSentence(all)];
  if (!shown.measures.length) return [...start, "No measure was applied."];
  const efficiencies = plan.pollutant === "methane" ? "the International Energy Agency’s averages" : "published values";
  const isOwn = shown.measures.some(({id}) => plan[`${id}.efficiency`] !== null);
  return [
    ...start,
    `Efficiencies were ${efficiencies}${isOwn ? " or our own" : ""}, and each measure acted on what the others left.`,
    costSourceSentence(all),
    resultSentence(all),
  ];
}
