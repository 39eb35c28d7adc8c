// An assessment in plain sentences, for the page and the brief alike.
import {
  formatCost,
  formatExact,
  formatMoney,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatInterval,
  significant,
} from "../model/format.js";
import {uncapitalised} from "../model/prose.js";
import {isKey} from "../model/value.js";
import type {Assessment, Option} from "./assessment.js";
import type {euRule} from "./eu-rule.js";
import {PLEDGE} from "./goal.js";
import {namesOf, noBaseYear} from "./cautions.js";
import {costLabel, costOf, describeEnds, isPartlyPriced} from "./cost-wording.js";
import {breakEven} from "./package.js";
import {otherStarts} from "./national-start.js";
import type {Pathway} from "./pathway.js";

const list = new Intl.ListFormat("en-GB");
const mass = (tonnes: number) => formatQuantity(tonnes, "t");

export const pollutantName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "methane" : "PM10");
export const countedName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "CO₂e" : "PM10");

/** A percentage with enough digits to show on which side of the target it falls: 29.7 % never reads as 30 %. */
function besideTarget(percent: number, target: number): string {
  const isShort = (value: number) => value < target * (1 - 1e-8);
  const isClear = (digits: number) => isShort(significant(percent, digits)) === isShort(percent);
  if (isClear(2)) return formatPercent(percent);
  return formatQuantity(percent, "%", [3, 4, 5, 6].find(isClear) ?? 9);
}

/** Tonnes as a share of today's emission. */
export const shareCut = ({total, plan}: Assessment, tonnes: number) =>
  besideTarget(total ? (100 * tonnes) / total : 0, plan.target);

/** Where avoiding so many tonnes leaves the emission, in the target's own terms: "24 % below 2020". */
export function cutReached(all: Assessment, tonnes: number): string {
  const {total, goal, country, plan} = all;
  if (goal.since === country?.year || !goal.reference) return `${shareCut(all, tonnes)} below today’s level`;
  const percent = 100 * (1 - (total - tonnes) / goal.reference);
  if (percent < 0) return `${formatPercent(-percent)} above the ${goal.since!} level`;
  return `${besideTarget(percent, plan.target)} below the ${goal.since!} level`;
}

/** What a package costs a year, with its range and whose cost that is. Without one, what it may cost and still pay. */
export function costSentence(all: Assessment, option: Option): string {
  const {cost, costRange, measures, sales} = option;
  if (!measures.length) return "";
  if (isKey(costOf(option))) {
    const most = formatCost(breakEven(measures, all.flows, all.prices));
    return `No cost is published. If a tonne of ${countedName(all)} is worth ${formatMoney(all.prices.pollution)}, the plan pays for itself when it costs under ${most} a year.`;
  }
  const subject = isPartlyPriced(option) ? "the part of the plan that has a known cost" : "the plan";
  const amount = `${cost < 0 ? "earns" : "costs"} about ${formatCost(Math.abs(cost))} a year`;
  const said = `With ${costLabel(measures)}, ${subject} ${amount}`;
  if (costRange) return `${said}. The US EPA’s figures give a range from ${describeEnds(costRange)}.`;
  return sales ? `${said}, after gas sales.` : `${said}.`;
}

/** "30 %", or "30 % below 2020". */
function targetName({plan, goal}: Assessment): string {
  const percent = formatExact(plan.target, "%");
  if (!goal.since) return percent;
  const pledged = goal.since === PLEDGE.since && plan.target === PLEDGE.target;
  return `${percent} below ${goal.since}${pledged ? ` (the Global Methane Pledge for ${PLEDGE.by})` : ""}`;
}

export function otherEstimatesSentence({plan, country}: Assessment): string {
  const others = plan.pollutant === "methane" && country ? otherStarts(plan.estimate, country) : [];
  const said = others.map(({label, value}) => `${mass(value)} (${label})`);
  return said.length ? `Other estimates are ${list.format(said)}.` : "";
}

export function baselineSentence(all: Assessment): string {
  const {baseline, interval, total} = all;
  const sentences = [`${baseline.who} emits about ${mass(total)} of ${pollutantName(all)} a year.`];
  if (interval) sentences.push(`The ${uncapitalised(baseline.rangeName)} is ${formatInterval(interval, "t", total)}.`);
  return [...sentences, otherEstimatesSentence(all)].join(" ").trim();
}

function whyMissed(all: Assessment): string {
  const {best, plan, largestCut} = all;
  const missed = `A cut of ${targetName(all)} cannot be reached`;
  const share = shareCut(all, best.avoided);
  const cut = `${mass(best.avoided)} a year, which leaves the emission ${cutReached(all, best.avoided)}`;
  if (all.country && plan.pollutant === "dust" && (plan.storage === null || plan.roadShare === null))
    return `${missed} with the statistics alone, because the measures then cut at most ${share}. Give the area of open stockpiles and the share of dust from roads to bring in more measures.`;
  if (!largestCut) return `${missed}, because no measure applies here.`;
  if (largestCut <= best.avoided * (1 + 1e-9)) return `${missed}. All the measures together avoid ${cut}.`;
  return `${missed} by the measures that have a known cost. They avoid ${cut}. With the other measures too, it would be ${cutReached(all, largestCut)}.`;
}

/** Which measures reach the target, or why none do. */
export function waySentence(all: Assessment, named = namesOf): string {
  const {best, plan, total, goal, byCost} = all;
  if (!total) return "There is no emission to cut.";
  if (!goal.needed && !best.measures.length) {
    if (!plan.target) return "No measure is needed for this target.";
    return `Emissions are already ${targetName(all)}, so no measure is needed.`;
  }
  if (!all.targetMet) return whyMissed(all);
  const way = byCost ? "The cheapest way" : "The way with the fewest measures";
  // A country stops exactly at its target, so the share would only repeat it.
  const share = all.country && byCost ? "" : `, or ${shareCut(all, best.avoided)}`;
  return `${way} to cut ${targetName(all)} is ${named(best.measures)}. This avoids ${mass(best.avoided)} a year${share}.`;
}

export function budgetSentence(all: Assessment): string {
  const option = all.options.find(({id}) => id === "budget");
  if (!option) return "";
  const budget = `A budget of ${formatMoney(all.plan.budget!)} a year`;
  if (!option.measures.length) return `${budget} is too small for any measure that has a known cost.`;
  return `${budget} can cut at most ${shareCut(all, option.avoided)}, with ${namesOf(option.measures)}. ${costSentence(all, option)}`;
}

export function curveSentence(all: Assessment): string {
  if (!all.curve.length) return "No measure here has a cost yet. You can type costs under “Measures”.";
  const unpaid = all.curve.findIndex(({cost, counted}) => cost > counted * all.prices.pollution);
  const paying = unpaid < 0 ? all.curve : all.curve.slice(0, unpaid);
  const given = `If a tonne of ${countedName(all)} is worth ${formatMoney(all.prices.pollution)},`;
  if (!paying.length) return `${given} no measure pays for itself.`;
  const cut = paying.reduce((total, {avoided}) => total + avoided, 0);
  return `${given} a cut of ${shareCut(all, cut)} pays for itself.`;
}

/** Whether the path reaches the target in its year. */
export const isOnTime = ({target: {at, level}}: Pathway) => at.total <= level * (1 + 1e-9);

function verdictSentence({plan}: Assessment, path: Pathway): string {
  const {at, level, metIn} = path.target;
  const goal = `The target of a ${formatExact(plan.target, "%")} cut by ${plan.by}`;
  if (isOnTime(path)) return `${goal} is met.`;
  const missed = `${goal} is missed by ${mass(at.total - level)} a year.`;
  return metIn && metIn > plan.by ? `${missed} It is reached in ${metIn}.` : missed;
}

export function pathwaySentence(all: Assessment, path: Pathway): string {
  const {since, reference, at} = path.target;
  const sentences = [`With this plan, the mines emit ${mass(at.total)} of methane in ${at.year}.`];
  if (reference) {
    const change = besideTarget(Math.abs(100 * (1 - at.total / reference)), all.plan.target);
    sentences.push(`That is ${change} ${at.total > reference ? "more" : "less"} than in ${since}.`);
  }
  sentences.push(verdictSentence(all, path));
  const {closed, year} = path.years.at(-1)!;
  if (closed) sentences.push(`Closed mines still emit ${mass(closed)} in ${year}.`);
  const asked = all.plan.since;
  if (asked !== null && asked !== since) sentences.push(noBaseYear({asked, used: since}).message);
  return sentences.join(" ");
}

export function euSentence({plan}: Assessment, rule: ReturnType<typeof euRule>): string {
  if (!rule) return "The EU's limits on venting cover only underground mines.";
  const tonnes = (value: number) => `${formatNumber(value)}\u00a0t`;
  const sentences = [
    `Mining releases ${tonnes(rule.released)} of methane for every 1,000 t of coal. With this plan, the mine vents ${tonnes(rule.vented)} of that.`,
  ];
  for (const {year, limit, met, captureNeeded} of rule.limits) {
    const need = captureNeeded ? `, which requires capturing ${formatPercent(captureNeeded)} of the gas` : "";
    sentences.push(`It ${met ? "meets" : "misses"} the EU's ${year} limit of ${tonnes(limit)}${need}.`);
  }
  if (rule.ventsDrainage)
    sentences.push("It would still vent its drainage gas, which the EU has forbidden since 2025.");
  if (plan.coking) sentences.push("These limits do not apply to a mine that produces coking coal.");
  return sentences.join(" ");
}

export function assumptions(all: Assessment): string[] {
  const {plan, measures} = all;
  const gas = plan.pollutant === "methane";
  const having = (kind: string) => measures.some(({priced, barred}) => !barred && priced === kind);
  const lines: string[] = [];
  if (gas) {
    lines.push(
      "World averages from the International Energy Agency (IEA) say where a mine's gas escapes, and how much of it each measure can treat.",
      `A tonne of methane counts as ${plan.gwp} tonnes of CO₂ equivalent (CO₂e). We subtract the CO₂ from flaring and oxidising, but not from gas that replaces other fuel.`,
    );
  }
  lines.push("Each measure acts on what the others leave, so no tonne is counted twice.");
  if (having("published")) {
    const order = all.country
      ? "We assume that the mines with the lowest costs act first."
      : "One mine takes each measure in full, at the average cost.";
    lines.push(
      `${order} The range of a cost runs from the 10th to the 90th percentile of the EPA's costs, and leaves out the uncertainty of the tonnes.`,
    );
  }
  if (having("own") || having("illustrative")) {
    const sales = gas ? ` We subtract gas sales at ${formatMoney(plan.gasPrice)} per 1,000 m³.` : "";
    lines.push(`Costs that are not published use a discount rate of ${formatExact(plan.discountRate, "%")}.${sales}`);
  }
  if (having("illustrative")) lines.push("Costs that are marked as made-up are only examples, and are not estimates.");
  lines.push(
    "A range of tonnes covers the uncertainty of today's emission. Most measures have no published range of efficiency to add to it.",
  );
  return lines;
}
