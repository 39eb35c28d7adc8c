// A plan as the methods paragraph of a paper.
import {formatExact, formatMoney} from "../model/format.js";
import {withArticle} from "../model/prose.js";
import {isKey} from "../model/value.js";
import {describeCut, describeTotal, shareCut} from "./amounts.js";
import type {Assessment} from "./assessment.js";
import {shortEnds} from "./cost-span.js";
import {costOf, isPartlyPriced} from "./cost-wording.js";
import {nationalStart} from "./national-start.js";
import {bookOf, PUBLISHED_COSTS} from "./published-costs.js";
import {pollutantName, singleCost, spanCost} from "./wording.js";

const list = new Intl.ListFormat("en-GB");

/** Describes the estimate that was used, without the page's advice where that is not the one asked for. */
function basisOf({plan, country, baseline}: Assessment): string {
  if (!country || plan.pollutant !== "methane") return baseline.basis;
  return nationalStart(nationalStart(plan.estimate, country).kind, country).basis;
}

function choiceSentence({plan, shown, goal, country, byCost, targetMet}: Assessment): string {
  if (shown.id === "budget") return `We sought the largest cut for ${formatMoney(plan.budget!)} a year.`;
  if (shown.id !== "target") return "We chose the measures ourselves.";
  const base = goal.since === country?.year ? "" : ` below ${goal.since!}`;
  const way = byCost ? "the cheapest measures" : "the fewest measures";
  return `We sought ${way} for a cut of ${formatExact(plan.target, "%")}${base}${targetMet ? "" : ", which was out of reach"}.`;
}

function costSourceSentence({plan, shown}: Assessment): string {
  const has = (kind: string) => shown.measures.some(({priced}) => priced === kind);
  const sources: string[] = [];
  const book = bookOf(plan);
  if (has("published") && book) sources.push(`the US EPA’s estimates for ${PUBLISHED_COSTS[book].adjective} mines`);
  if (has("own")) sources.push("our own figures");
  if (has("illustrative")) sources.push("made-up examples");
  return sources.length ? `Costs were ${list.format(sources)}.` : "No costs were available.";
}

function resultSentence(all: Assessment): string {
  const {shown} = all;
  const measures = list.format(shown.measures.map(({label}) => label.toLowerCase()));
  const avoided = `The measures (${measures}) avoided ${describeCut(all, shown.avoided)} a year, or ${shareCut(all, shown.avoided)}`;
  if (isKey(costOf(shown))) return `${avoided}.`;
  const span = spanCost(all, shown);
  const money = span ? `for ${span}` : `at a net ${shown.cost < 0 ? "gain" : "cost"} of ${singleCost(all, shown)}`;
  const said = `${avoided}, ${money} a year${isPartlyPriced(shown) ? " for those with a known cost" : ""}.`;
  return span ? `${said} ${shortEnds(all.plan, shown.measures)}` : said;
}

export function paragraphOf(all: Assessment): string[] {
  const {country, shown, plan} = all;
  const place = country ? `coal mining in ${withArticle(country.name)}` : plan.site || "the site";
  const emission = `We estimated that ${place} emits ${describeTotal(all)} of ${pollutantName(all)} a year.`;
  const start = [emission, basisOf(all), choiceSentence(all)];
  if (!shown.measures.length) return [...start, "No measure was applied."];
  const efficiencies = plan.pollutant === "methane" ? "the IEA’s world averages" : "published values";
  const isOwn = shown.measures.some(({id}) => plan[`${id}.efficiency`] !== null);
  return [
    ...start,
    `Efficiencies were ${efficiencies}${isOwn ? " or our own" : ""}, applied in series.`,
    costSourceSentence(all),
    resultSentence(all),
  ];
}
