// The one sentence that answers a plan, with the one number in it.
import {formatExact} from "../model/format.js";
import {isKey} from "../model/value.js";
import {cutReached, describeCut, shareCut} from "./amounts.js";
import {packageSentence} from "./answer.js";
import type {Assessment} from "./assessment.js";
import {costOf, isPartlyPriced, spanOf, whoseCosts} from "./cost-wording.js";
import {hasPathway} from "./inputs.js";
import {pathway} from "./pathway.js";
import {isOnTime, lacksDustInputs, singleCost, spanCost} from "./wording.js";

export interface Headline {
  readonly before: string;
  /** A sentence that says there is nothing to do has no number. */
  readonly figure?: {readonly name: string; readonly value: number; readonly unit: string; readonly text: string};
  readonly after?: string;
}

const subjectOf = (all: Assessment) => (all.plan.pollutant === "methane" ? "methane" : "dust (PM10)");

const meetsInItsYear = ({plan, country, shown}: Assessment) => isOnTime(pathway(plan, country!, shown.measures));

function measuresCounted(all: Assessment): string {
  if (lacksDustInputs(all)) return "with the measures that its statistics allow us to count";
  return all.largestCut > all.best.avoided * (1 + 1e-9)
    ? "with the measures that have a known cost"
    : "with all measures together";
}

function missed(all: Assessment): Headline {
  const {baseline, plan, best} = all;
  const when = hasPathway(plan) && !meetsInItsYear(all) ? ` by ${plan.by}` : "";
  return {
    before: `${baseline.who} cannot reach a cut of ${formatExact(plan.target, "%")}${when} ${measuresCounted(all)}. They leave its ${subjectOf(all)} `,
    figure: {name: "reached", value: best.avoided, unit: "t", text: cutReached(all, best.avoided)},
    after: ".",
  };
}

function withoutCost(all: Assessment, using: string): Headline {
  const {avoided} = all.shown;
  const text = `${describeCut(all, avoided)} of ${subjectOf(all)}`;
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
  if (meetsInItsYear(all))
    return {cut: hasBaseYear ? `${cut} between ${goal.since!} and ${plan.by}` : `${cut} by ${plan.by}`};
  return {cut: hasBaseYear ? `${cut} from ${goal.since!}` : cut, late: `, but it would miss that target in ${plan.by}`};
}

function withCost(all: Assessment, using: string): Headline {
  const {plan, shown, baseline} = all;
  const {cut, late = ""} = cutOf(all);
  const span = spanCost(all, shown);
  const verb = shown.cost < 0 ? "and earn about" : "for about";
  const isPublished = shown.measures.every(({priced}) => priced === "published");
  const whose = `${isPublished ? "at" : "with"} ${whoseCosts(plan, shown.measures)}`;
  const mayExceed = shown.id === "budget" && span && spanOf(plan, shown)![1] > plan.budget!;
  return {
    before: `${baseline.who} could cut its ${subjectOf(all)} by ${cut}${mayExceed ? "" : using}, ${span ? "for" : verb} `,
    figure: {name: "cost", value: shown.cost, unit: "$/yr", text: `${span ?? singleCost(all, shown)} a year`},
    after: ` ${whose}${late}.${mayExceed ? " The budget does not cover the high end." : ""}`,
  };
}

export function headlineOf(all: Assessment): Headline {
  const {shown, best} = all;
  if (!all.total || !shown.measures.length) return {before: packageSentence(all)};
  if (shown === best && !all.targetMet) return missed(all);
  const using = {target: "", budget: " within the budget"}[shown.id as string] ?? ` with ${shown.label}`;
  return isKey(costOf(shown)) || isPartlyPriced(shown) ? withoutCost(all, using) : withCost(all, using);
}

export function headlineText(all: Assessment): string {
  const {before, figure, after = ""} = headlineOf(all);
  return `${before}${figure?.text ?? ""}${after}`;
}
