// An assessment in plain sentences, for the page and the brief alike.
import {
  formatCost,
  formatExact,
  formatMoney,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatInterval,
} from "../model/format.js";
import {SOURCES} from "../model/sources.js";
import {isKey} from "../model/value.js";
import type {Assessment, Option} from "./assessment.js";
import type {euRule} from "./eu-rule.js";
import {PLEDGE} from "./goal.js";
import {namesOf} from "./cautions.js";
import {costLabel, costOf, describeEnds, isPartlyPriced} from "./cost-wording.js";
import {breakEven} from "./package.js";
import {otherStarts} from "./national-start.js";
import type {Pathway} from "./pathway.js";

const list = new Intl.ListFormat("en-GB");
const mass = (tonnes: number) => formatQuantity(tonnes, "t");

export const pollutantName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "methane" : "PM10");
export const countedName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "CO₂e" : "PM10");
export const shareCut = ({total}: Assessment, tonnes: number) => formatPercent(total ? (100 * tonnes) / total : 0);

/** What a package costs a year, with its range and whose cost that is. Without one, what it may cost and still pay. */
export function costSentence(all: Assessment, option: Option): string {
  const {cost, costRange, measures, sales} = option;
  if (!measures.length) return "";
  if (isKey(costOf(option))) {
    const most = formatCost(breakEven(measures, all.flows, all.prices));
    return `No cost is published: it pays if it costs under ${most} a year, with ${countedName(all)} valued at an assumed ${formatMoney(all.prices.pollution)} a tonne.`;
  }
  const [it, s] = isPartlyPriced(option) ? ["the measures with a known cost", ""] : ["it", "s"];
  const range = costRange ? `, in a range from ${describeEnds(costRange)}` : sales ? " net of gas sales" : "";
  return `On ${costLabel(measures)}${costRange ? ` (${SOURCES.epaCosts.short})` : ""} ${it} ${cost < 0 ? "earn" : "cost"}${s} about ${formatCost(Math.abs(cost))} a year${range}.`;
}

/** "30 %", or "30 % below 2020". */
export const targetName = ({plan, goal}: Assessment) =>
  `${formatExact(plan.target, "%")}${goal.since ? ` below ${goal.since}` : ""}${goal.since === PLEDGE.since && plan.target === PLEDGE.target ? ` (the Global Methane Pledge for ${PLEDGE.by})` : ""}`;

export function baselineSentence(all: Assessment): string {
  const {baseline, interval, plan, country} = all;
  const range = interval ? ` (${baseline.rangeName.toLowerCase()}: ${formatInterval(interval, "t", all.total)})` : "";
  const others = plan.pollutant === "methane" && country ? otherStarts(plan.estimate, country) : [];
  const said = others.map(
    ({label, value}) => `${mass(value)} (${label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())})`,
  );
  return `${baseline.who} emits about ${mass(all.total)} of ${pollutantName(all)} a year${range}.${said.length ? ` Other estimates are ${list.format(said)}.` : ""}`;
}

/** Which measures reach the target, or why none do. */
export function waySentence(all: Assessment, named = namesOf): string {
  const {best, plan, total, goal, largestCut} = all;
  const [target, cut] = [targetName(all), `${mass(best.avoided)} a year`];
  if (!total) return "There is no emission to cut.";
  if (!goal.needed && !best.measures.length)
    return plan.target
      ? `Emissions are already ${target}, so no measure is needed.`
      : "No measure is needed for this target.";
  if (all.targetMet) {
    const how = all.byCost ? "The cheapest way" : "The shortest way";
    return `${how} to cut ${target} is ${named(best.measures)}, which avoids ${cut}${all.country && all.byCost ? "" : `, or ${shareCut(all, best.avoided)}`}.`;
  }
  if (all.country && plan.pollutant === "dust" && (plan.storage === null || plan.roadShare === null))
    return `The statistics lack what most dust measures need. Give the open storage and the roads' share to bring them in. Without those, measures cut at most ${shareCut(all, best.avoided)}, short of ${target}.`;
  if (!largestCut) return `A cut of ${target} cannot be met: no measure applies here.`;
  if (largestCut <= best.avoided * (1 + 1e-9))
    return `A cut of ${target} cannot be met: all these measures together avoid ${cut}, or ${shareCut(all, best.avoided)}.`;
  return `A cut of ${target} cannot be met by the measures that have a cost: they avoid ${cut}, or ${shareCut(all, best.avoided)}, and the others would bring that to ${shareCut(all, largestCut)}.`;
}

export const targetSentence = (all: Assessment) => `${waySentence(all)} ${costSentence(all, all.best)}`.trim();

export function budgetSentence(all: Assessment): string {
  const option = all.options.find(({id}) => id === "budget");
  if (!option) return "";
  const opening = `Within ${formatMoney(all.plan.budget!)} a year,`;
  if (!option.measures.length) return `${opening} no measure with a known cost can be afforded.`;
  return `${opening} the largest cut is ${shareCut(all, option.avoided)}, with ${namesOf(option.measures)}. ${costSentence(all, option)}`;
}

export function curveSentence(all: Assessment): string {
  if (!all.curve.length) return "No measure here has a cost yet. Give some under “Measures”.";
  const dear = all.curve.findIndex(({cost, counted}) => cost > counted * all.prices.pollution);
  const paying = dear < 0 ? all.curve : all.curve.slice(0, dear);
  const at = `At ${formatMoney(all.prices.pollution)} per tonne of ${countedName(all)} and on ${costLabel(all.measures)},`;
  const cut = paying.reduce((total, {avoided}) => total + avoided, 0);
  return paying.length ? `${at} a cut of ${shareCut(all, cut)} pays for itself.` : `${at} no measure pays for itself.`;
}

export function pathwaySentence({plan, shown}: Assessment, {target, years}: Pathway): string {
  const {since, reference, at, metIn, level} = target;
  const change = reference
    ? `, ${formatPercent(Math.abs(100 * (1 - at.total / reference)))} ${at.total > reference ? "above" : "below"} ${since}`
    : "";
  const goal = `The target of −${formatExact(plan.target, "%")} by ${plan.by}`;
  const verdict =
    at.total <= level * (1 + 1e-9)
      ? `${goal} is met.`
      : `${goal} is missed by ${mass(at.total - level)} a year${metIn && metIn > plan.by ? `, and reached in ${metIn}` : ""}.`;
  const closed = years.at(-1)!.closed ? ` Closed mines still emit ${mass(years.at(-1)!.closed)} in 2050.` : "";
  const lacking =
    plan.since !== null && plan.since !== since
      ? ` There is no figure for ${plan.since}, so the target counts from ${since}.`
      : "";
  return `With “${shown.label}”, methane is ${mass(at.total)} in ${at.year}${change}. ${verdict}${closed}${lacking}`;
}

export function euSentence({plan, shown}: Assessment, rule: ReturnType<typeof euRule>): string {
  if (!rule) return "The EU's venting limits cover underground mines only.";
  const intensity = (value: number) => `${formatNumber(value)}\u00a0t per kt of coal`;
  const limits = rule.limits.map(
    ({year, limit, met, captureNeeded}) =>
      `It ${met ? "meets" : "misses"} the EU's ${year} limit of ${limit}, which takes ${captureNeeded ? `capturing ${formatPercent(captureNeeded)} of the gas` : "no capture"}.`,
  );
  const exempt = plan.coking ? " A coking-coal mine is not bound by these limits." : "";
  return `Mining frees ${intensity(rule.released)}, and with “${shown.label}” the mine vents ${intensity(rule.vented)}. ${limits.join(" ")}${rule.ventsDrainage ? " It would still vent its drainage gas, which the EU has forbidden since 2025." : ""}${exempt}`;
}

export function assumptions(all: Assessment): string[] {
  const {plan, baseline, measures} = all;
  const gas = plan.pollutant === "methane";
  const having = (...kinds: string[]) => measures.some(({priced, barred}) => !barred && kinds.includes(priced));
  return [
    gas &&
      `The gas is split into streams, and measures reach them, as in the IEA's world averages. Methane has a GWP of ${plan.gwp}. CO₂ from flaring and oxidation is deducted; that from gas used as fuel is not, as it replaces other fuel.`,
    "Measures on one stream multiply what remains, and two that do the same thing are never counted on the same tonne.",
    having("published") &&
      `${all.country ? "The cheapest mines go first, in fifths of each stream" : "One mine takes whole measures at the mean cost"}. A cost's range puts every tonne at the 10th or the 90th percentile of the EPA's costs, and leaves out the uncertainty of the tonnes.`,
    having("own", "illustrative") &&
      `Costs that are not published ones take a discount rate of ${formatExact(plan.discountRate, "%")}${gas ? `, and are net of gas sold at ${formatMoney(plan.gasPrice)} per 1,000 m³` : ""}.${having("illustrative") ? " Those marked illustrative are made-up examples, not estimates." : ""}`,
    `Ranges of tonnes cover the baseline (${baseline.rangeName.toLowerCase()}) and any range of efficiency. Most measures have no published range.`,
  ].filter((line) => line !== false);
}
