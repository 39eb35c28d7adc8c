// The one sentence that answers a plan, with the one number in it.
import {formatCost, formatExact, formatQuantity} from "../model/format.js";
import {isKey} from "../model/value.js";
import {packageSentence} from "./answer.js";
import type {Assessment} from "./assessment.js";
import {costLabel, costOf, isPartlyPriced} from "./cost-wording.js";
import {pathway} from "./pathway.js";
import {cutReached, isOnTime, shareCut} from "./wording.js";

export interface Headline {
  readonly before: string;
  /** A sentence that says there is nothing to do has no number. */
  readonly figure?: {readonly name: string; readonly value: number; readonly unit: string; readonly text: string};
  readonly after?: string;
}

const subjectOf = (all: Assessment) => (all.plan.pollutant === "methane" ? "methane" : "dust (PM10)");

function missed(all: Assessment): Headline {
  const {baseline, plan, best, largestCut} = all;
  const measures = largestCut > best.avoided * (1 + 1e-9) ? "The measures with a known cost" : "All measures together";
  return {
    before: `${baseline.who} cannot reach a cut of ${formatExact(plan.target, "%")}. ${measures} leave its ${subjectOf(all)} `,
    figure: {name: "reached", value: best.avoided, unit: "t", text: cutReached(all, best.avoided)},
    after: ".",
  };
}

function withoutCost(all: Assessment, using: string): Headline {
  const {avoided} = all.shown;
  const text = `${formatQuantity(avoided, "t", 2)} of ${subjectOf(all)}`;
  return {
    before: `${all.baseline.who} could avoid `,
    figure: {name: "avoided", value: avoided, unit: "t", text},
    after: ` a year${using}, which is a cut of ${shareCut(all, avoided)}.`,
  };
}

/** How large the cut is and when it comes, with any warning that it comes too late. */
function cutOf(all: Assessment): {cut: string; late?: string} {
  const {plan, country, shown, best, goal} = all;
  if (shown !== best || !country || plan.pollutant !== "methane") return {cut: shareCut(all, shown.avoided)};
  const cut = formatExact(plan.target, "%");
  const hasBaseYear = goal.since !== country.year;
  if (isOnTime(pathway(plan, country, shown.measures)))
    return {cut: hasBaseYear ? `${cut} between ${goal.since!} and ${plan.by}` : `${cut} by ${plan.by}`};
  return {cut: hasBaseYear ? `${cut} from ${goal.since!}` : cut, late: `, but it would miss that target in ${plan.by}`};
}

function whoseCosts({plan, shown}: Assessment): string {
  if (shown.measures.some(({priced}) => priced !== "published")) return `with ${costLabel(shown.measures)}`;
  return plan.costs === "india" ? "at Indian costs" : "at US costs";
}

export function headlineOf(all: Assessment): Headline {
  const {shown, best, baseline} = all;
  if (!all.total || !shown.measures.length) return {before: packageSentence(all)};
  if (shown === best && !all.targetMet) return missed(all);
  const using = {target: "", budget: " within the budget"}[shown.id as string] ?? ` with ${shown.label}`;
  if (isKey(costOf(shown)) || isPartlyPriced(shown)) return withoutCost(all, using);
  const {cut, late = ""} = cutOf(all);
  const text = `${formatCost(Math.abs(shown.cost))} a year`;
  return {
    before: `${baseline.who} could cut its ${subjectOf(all)} by ${cut}${using}, ${shown.cost < 0 ? "and earn" : "for"} about `,
    figure: {name: "cost", value: shown.cost, unit: "$/yr", text},
    after: ` ${whoseCosts(all)}${late}.`,
  };
}
