// An assessment in plain sentences, for the page and the brief alike.
import {formatCost, formatExact, formatMoney, formatNumber, formatTonnes, withUnit} from "../model/format.js";
import {uncapitalised} from "../model/prose.js";
import {digitsBeside} from "../model/rounding.js";
import {isKey} from "../model/value.js";
import {cutReached, describeCut, describeLevel, describeTotal, percentBeside, shareCut} from "./amounts.js";
import type {Assessment, Option} from "./assessment.js";
import {VENTING_LIMITS, type euRule} from "./eu-rule.js";
import {PLEDGE, reaches} from "./goal.js";
import {namesOf, noBaseYear} from "./cautions.js";
import {spanNote} from "./cost-span.js";
import {costOf, describeEnds, isPartlyPriced, isWide, spanOf, whoseCosts} from "./cost-wording.js";
import {breakEven} from "./package.js";
import {otherStarts} from "./national-start.js";
import type {Pathway} from "./pathway.js";

const list = new Intl.ListFormat("en-GB");

export const pollutantName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "methane" : "PM10");
export const countedName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "CO₂e" : "PM10");

/** One figure for a package's cost. Where rounding would carry it over its budget, it is given as that budget is. */
export function singleCost({plan}: Assessment, {id, cost}: Option): string {
  const digits = id === "budget" ? digitsBeside(cost, [plan.budget!]) : 2;
  return digits > 2 ? formatMoney(Math.abs(cost)) : formatCost(Math.abs(cost));
}

/** A country's span, whose low end is given as the budget is where it uses up that budget. */
export function spanCost(all: Assessment, option: Option): string | undefined {
  const span = spanOf(all.plan, option);
  if (!isWide(span)) return undefined;
  return span[0] > 0 ? `${singleCost(all, option)} to ${formatCost(span[1])}` : describeEnds(span);
}

/** What each end of a country's cost assumes. It is empty for any other cost. */
export const endsSentence = ({plan}: Assessment, {measures}: Option) => spanNote(plan, measures)?.message ?? "";

/** What a package costs a year, with its range and whose cost that is. Without one, what it may cost and still pay. */
export function costSentence(all: Assessment, option: Option): string {
  const {cost, costRange, measures, sales} = option;
  if (!measures.length) return "";
  if (isKey(costOf(option))) {
    const most = formatCost(breakEven(measures, all.flows, all.prices));
    return `No cost is published. If a tonne of ${countedName(all)} is worth ${formatMoney(all.prices.pollution)}, the plan pays for itself when it costs under ${most} a year.`;
  }
  const part = isPartlyPriced(option) ? "the part of the plan that has a known cost" : "the plan";
  const subject = `With ${whoseCosts(all.plan, measures)}, ${part}`;
  const span = spanCost(all, option);
  if (span) return `${subject} ${cost < 0 ? "could bring" : "costs from"} ${span} a year. ${endsSentence(all, option)}`;
  const said = `${subject} ${cost < 0 ? "earns" : "costs"} about ${singleCost(all, option)} a year`;
  if (costRange && all.country) return `${said}. ${endsSentence(all, option)}`;
  if (costRange)
    return `${said}. The US EPA’s figures allow ${costRange[0] < 0 ? "" : "anything from "}${describeEnds(costRange)}.`;
  return sales ? `${said}, after gas sales.` : `${said}.`;
}

/** "30 %", or "30 % below the 2020 level". */
function targetName({plan, goal}: Assessment): string {
  const percent = formatExact(plan.target, "%");
  if (!goal.since) return percent;
  const pledged = goal.since === PLEDGE.since && plan.target === PLEDGE.target;
  return `${percent} below the ${goal.since} level${pledged ? ` (the Global Methane Pledge for ${PLEDGE.by})` : ""}`;
}

export function otherEstimatesSentence({plan, country}: Assessment): string {
  const others = plan.pollutant === "methane" && country ? otherStarts(plan.estimate, country) : [];
  const said = others.map(({label, value}) => `${formatTonnes(value)} (${label})`);
  return said.length ? `Other estimates are ${list.format(said)}.` : "";
}

function rangeSentence(all: Assessment): string {
  const {baseline, interval, total} = all;
  if (!interval || interval[0] === interval[1]) return "";
  const isTotal = (end: number) => Math.abs(end - total) <= 1e-8 * total;
  // Where the emission is one end, the other is a rival estimate, which has three figures wherever else it stands.
  const fewest = interval.some(isTotal) ? 3 : 2;
  const [low, high] = interval.map((end) =>
    isTotal(end) ? describeTotal(all) : formatTonnes(end, digitsBeside(end, [total], fewest)),
  );
  return `The ${uncapitalised(baseline.rangeName)} runs from ${low!} to ${high!}.`;
}

/** Today's emission: its size, where it comes from, its range and its rivals. */
export function baselineSentence(all: Assessment): string {
  const {who, basis} = all.baseline;
  const emission = `${who} emits about ${describeTotal(all)} of ${pollutantName(all)} a year.`;
  return [emission, basis, rangeSentence(all), otherEstimatesSentence(all)].filter(Boolean).join(" ");
}

/** No statistics give a country's stockpiles or roads, so their measures count only once the reader has typed them. */
export const lacksDustInputs = ({country, plan}: Assessment) =>
  country !== undefined && plan.pollutant === "dust" && (plan.storage === null || plan.roadShare === null);

function whyMissed(all: Assessment): string {
  const {best, largestCut} = all;
  const missed = `A cut of ${targetName(all)} cannot be reached`;
  const share = shareCut(all, best.avoided);
  const cut = `${describeCut(all, best.avoided)} a year, which leaves the emission ${cutReached(all, best.avoided)}`;
  if (lacksDustInputs(all))
    return `${missed} with the statistics alone, because the measures then cut at most ${share}. Give the area of open stockpiles and the share of dust from roads to bring in more measures.`;
  if (!largestCut) return `${missed}, because no measure applies here.`;
  if (largestCut <= best.avoided * (1 + 1e-9)) return `${missed}. All the measures together avoid ${cut}.`;
  const more = describeCut(all, largestCut - best.avoided);
  const enough = reaches(all.goal, largestCut) ? "which would be enough" : "which would still not be enough";
  return `${missed} by the measures that have a known cost. They avoid ${cut}. The other measures could avoid ${more} more, ${enough}.`;
}

/** Which measures reach the target, or why none do. */
export function waySentence(all: Assessment, named = namesOf): string {
  const {best, plan, total, goal, byCost} = all;
  if (!total) return "There is no emission to cut.";
  if (!goal.needed && !best.measures.length) {
    if (!plan.target) return "No measure is needed for this target.";
    return `Emissions are already at least ${targetName(all)}, so no measure is needed.`;
  }
  if (!all.targetMet) return whyMissed(all);
  // A country stops exactly at its target, so the share would only repeat it.
  const share = all.country && byCost ? "" : `, or ${shareCut(all, best.avoided)}`;
  const cut = `cut ${pollutantName(all)} ${goal.since ? "to" : "by"} ${targetName(all)}`;
  const count = best.measures.length === 1 ? "One measure is" : `${best.measures.length} measures are`;
  const way = byCost ? `The cheapest way to ${cut} is` : `${count} enough to ${cut}:`;
  return `${way} ${(byCost ? named : namesOf)(best.measures)}. This avoids ${describeCut(all, best.avoided)} a year${share}.`;
}

export function budgetSentence(all: Assessment): string {
  const option = all.options.find(({id}) => id === "budget");
  if (!option) return "";
  const budget = `A budget of ${formatMoney(all.plan.budget!)} a year`;
  if (!option.measures.length) return `${budget} is too small for any measure that has a known cost.`;
  const atLowEnd = spanCost(all, option) ? " at the low end of the costs" : "";
  return `${budget} can cut at most ${shareCut(all, option.avoided)}${atLowEnd}, with ${namesOf(option.measures)}. ${costSentence(all, option)}`;
}

/** Whether the curve puts a country's cheapest mines first. */
export const isLowEndCurve = ({country, curve}: Assessment) =>
  country !== undefined && curve.some(({measure}) => measure.priced === "published");

export function curveSentence(all: Assessment): string {
  if (!all.curve.length) return "No measure here has a cost yet. You can type costs under “Measures”.";
  const unpaid = all.curve.findIndex(({cost, counted}) => cost > counted * all.prices.pollution);
  const paying = unpaid < 0 ? all.curve : all.curve.slice(0, unpaid);
  const given = `If a tonne of ${countedName(all)} is worth ${formatMoney(all.prices.pollution)},`;
  if (!paying.length) return `${given} no measure pays for itself.`;
  const cut = paying.reduce((total, {avoided}) => total + avoided, 0);
  const atLowEnd = isLowEndCurve(all) ? " at the low end of the costs" : "";
  return `${given} a cut of ${shareCut(all, cut)} pays for itself${atLowEnd}.`;
}

/** Whether the path reaches the target in its year. */
export const isOnTime = ({target: {at, level}}: Pathway) => at.total <= level * (1 + 1e-9);

function verdictSentence({plan}: Assessment, path: Pathway): string {
  const {at, level, metIn} = path.target;
  const goal = `The target of a ${formatExact(plan.target, "%")} cut by ${plan.by}`;
  if (isOnTime(path)) return `${goal} is met.`;
  const missed = `${goal} is missed by ${formatTonnes(at.total - level, 2)} a year.`;
  return metIn && metIn > plan.by ? `${missed} It is reached in ${metIn}.` : missed;
}

export function pathwaySentence(all: Assessment, path: Pathway): string {
  const {since, reference, at} = path.target;
  const sentences = [`With this plan, the mines emit ${describeLevel(all, at.total)} of methane in ${at.year}.`];
  if (reference) {
    const change = percentBeside(Math.abs(100 * (1 - at.total / reference)), all.plan.target);
    sentences.push(`That is ${change} ${at.total > reference ? "more" : "less"} than in ${since}.`);
  }
  sentences.push(verdictSentence(all, path));
  const {closed, year} = path.years.at(-1)!;
  if (closed) sentences.push(`Closed mines still emit ${formatTonnes(closed, 2)} in ${year}.`);
  const asked = all.plan.since;
  if (asked !== null && asked !== since) sentences.push(noBaseYear({asked, used: since}).message);
  return sentences.join(" ");
}

const LIMITS = VENTING_LIMITS.map(({limit}) => limit);

/** Tonnes per 1,000 t of coal, with enough digits to show on which side of the EU's limits they fall. */
export const describeVented = (value: number) => withUnit(formatNumber(value, digitsBeside(value, LIMITS, 3)), "t");

export function euSentence({plan}: Assessment, rule: ReturnType<typeof euRule>): string {
  if (!rule) return "The EU's limits on venting cover only underground mines.";
  const sentences = [
    `Mining releases ${describeVented(rule.released)} of methane for every 1,000 t of coal. With this plan, the mine vents ${describeVented(rule.vented)} of that.`,
  ];
  for (const {year, limit, met, captureNeeded} of rule.limits) {
    const need = captureNeeded ? `, which requires capturing ${percentBeside(captureNeeded)} of the gas` : "";
    sentences.push(`It ${met ? "meets" : "misses"} the EU's ${year} limit of ${describeVented(limit)}${need}.`);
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
  if (having("published") && !all.country) {
    lines.push(
      "One mine takes each measure in full, at the average cost. The range of a cost runs from the 10th to the 90th percentile of the EPA's costs.",
    );
  }
  if (having("published"))
    lines.push("The lower and higher costs do not include the uncertainty in the amount of methane.");
  if (having("own") || having("illustrative")) {
    const sales = gas ? ` We subtract gas sales at ${formatMoney(plan.gasPrice)} per 1,000 m³.` : "";
    lines.push(`Costs that are not published use a discount rate of ${formatExact(plan.discountRate, "%")}.${sales}`);
  }
  if (having("illustrative")) lines.push("Costs that are marked as made-up are only examples, and are not estimates.");
  lines.push(
    "The range of a cut comes from the uncertainty of today's emission. For most measures, no uncertainty of the efficiency has been published.",
    "Costs are rounded to two figures, so the costs of the measures may not add up exactly.",
  );
  return lines;
}
