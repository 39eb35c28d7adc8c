// Several plans side by side: the rows of their table, and the sentences that explain it.
import {formatExact, formatNumber, formatPercent} from "../model/format.js";
import {kept} from "../model/lists.js";
import {inWords, withArticle} from "../model/prose.js";
import {ESTIMATES} from "../national/estimates.js";
import {cutReached, describeCut, describeTotal, shareCut} from "./amounts.js";
import type {Assessment} from "./assessment.js";
import {shortEnds} from "./cost-span.js";
import {describeUnitCost, describeYearlyCost, isPartlyPriced, yearlyCostLabel, whoseCosts} from "./cost-wording.js";
import {reaches} from "./goal.js";
import {hasPathway} from "./inputs.js";
import {nationalStart} from "./national-start.js";
import {pathway} from "./pathway.js";
import {countedName, isOnTime, pollutantName} from "./wording.js";

export const placeName = ({country, plan}: Assessment) => country?.name ?? (plan.site || "One site");

export const placeInWords = (all: Assessment) => withArticle(placeName(all));

export const meetsTarget = ({shown, goal}: Assessment) => reaches(goal, shown.avoided);

function basis({plan, country}: Assessment): string {
  if (!country || !hasPathway(plan)) return plan.emitted === null ? "Emission factors" : "A given figure";
  const {kind} = nationalStart(plan.estimate, country);
  if (kind !== "calibrated") return ESTIMATES[kind].label;
  return `Its report for ${country.reported!}${country.reported === country.year ? "" : `, scaled to ${country.year}`}`;
}

function target({plan, goal}: Assessment): string {
  const cut = `${formatExact(plan.target, "%")} less`;
  return hasPathway(plan) ? `${cut} in ${plan.by} than in ${goal.since!}` : cut;
}

/** A country's answer follows its path to the target year, as its own page does. */
function verdict(all: Assessment): string {
  const {plan, country, shown} = all;
  const short = `No, the measures leave it ${cutReached(all, shown.avoided)}`;
  if (!country || !hasPathway(plan)) return meetsTarget(all) ? "Yes" : short;
  if (isOnTime(pathway(plan, country, shown.measures))) return "Yes";
  return meetsTarget(all) ? `No, not by ${plan.by}` : short;
}

/** The % of a country's methane that comes from working underground mines. */
function undergroundShare({plan, country, total}: Assessment): number {
  return total ? (100 * 1e3 * nationalStart(plan.estimate, country!).underground) / total : 0;
}

const emission = (all: Assessment) =>
  `${describeTotal(all)} of ${pollutantName(all)}${all.country ? ` in ${all.country.year}` : ""}`;

function yearlyCost({plan, shown}: Assessment): string {
  const cost = describeYearlyCost(plan, shown);
  return isPartlyPriced(shown) ? `${cost}, for the measures with a known cost` : cost;
}

/** A heading and then a cell for each plan. */
export function comparisonRows(each: readonly Assessment[]): string[][] {
  const row = (label: string, cell: (all: Assessment) => string) => [label, ...each.map(cell)];
  const counted = [...new Set(each.map(countedName))].join(" or ");
  return kept([
    row("Yearly emission", emission),
    row("Based on", basis),
    each.every(({plan}) => hasPathway(plan)) &&
      row("Share from underground mines", (all) => formatPercent(undergroundShare(all))),
    row("Target", target),
    row(
      "Yearly cut from today’s level",
      (all) => `${describeCut(all, all.shown.avoided)} (${shareCut(all, all.shown.avoided)})`,
    ),
    row("Is the target met?", verdict),
    row(yearlyCostLabel(each.map(({shown}) => shown)), yearlyCost),
    row(`Cost per tonne of ${counted}`, ({plan, shown}) => describeUnitCost(plan, shown)),
    row("Calculated with", ({plan, shown}) => (shown.measures.length ? whoseCosts(plan, shown.measures) : "–")),
  ]);
}

function sizeSentence(first: Assessment, other: Assessment): string {
  const [small, large] = [first, other].sort((a, b) => a.total - b.total) as [Assessment, Assessment];
  const ratio = large.total / small.total;
  if (!Number.isFinite(ratio)) return "";
  if (ratio < 1.05) return `Mines in ${placeInWords(first)} and ${placeInWords(other)} emit about the same amount.`;
  return `Mines in ${placeInWords(large)} emit ${formatNumber(ratio, 2)} times as much as those in ${placeInWords(small)}.`;
}

function missSentence(each: readonly Assessment[]): string {
  const mostlyPits = each.filter((all) => !meetsTarget(all) && undergroundShare(all) < 50).map(placeInWords);
  if (!mostlyPits.length) return "";
  return `In ${inWords(mostlyPits)}, most methane comes from surface or closed mines, where little of it can be captured.`;
}

/** Why the same methane plan gives other figures in other countries. */
export function comparisonSentences(each: readonly Assessment[]): string[] {
  const [first, ...others] = each as [Assessment, ...Assessment[]];
  const measures = each.flatMap(({shown}) => shown.measures);
  const books = new Set(each.map(({plan}) => whoseCosts(plan, measures)));
  const prices =
    books.size > 1
      ? "India has its own published costs, and the other countries take those of US mines."
      : "We use the same prices everywhere, so the cost of a tonne differs only with where the gas escapes and how much must be cut.";
  return [
    "Each country has the same target and the same choice of measures.",
    ...others.map((other) => sizeSentence(first, other)),
    missSentence(each),
    prices,
    shortEnds(first.plan, measures),
  ].filter(Boolean);
}
