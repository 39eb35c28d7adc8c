// An assessment in plain sentences, for the page and the brief alike.
import {formatExact, formatMoney, formatNumber, formatPercent, formatQuantity, formatRange} from "../model/format.js";
import {perTonne} from "../methods/cost/measure-cost.js";
import {isKey} from "../model/value.js";
import type {Assessment, Option} from "./assessment.js";
import type {euRule} from "./eu-rule.js";
import type {Measure} from "./measures.js";
import {otherStarts} from "./national-start.js";
import type {Pathway} from "./pathway.js";

const list = new Intl.ListFormat("en-GB");
const mass = (tonnes: number) => formatQuantity(tonnes, "t");

export const pollutantName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "methane" : "PM10");
export const countedName = ({plan}: Assessment) => (plan.pollutant === "methane" ? "CO₂e" : "PM10");
export const shareCut = ({total}: Assessment, tonnes: number) => formatPercent(total ? (100 * tonnes) / total : 0);

/** Goes wherever a cost does. */
export const costLabel = (measures: readonly Measure[]) =>
  measures.some(({illustrative, barred}) => illustrative && !barred) ? "illustrative costs" : "your costs";

export function costPerTonne({cost, counted}: Pick<Option, "cost" | "counted">): string {
  const value = perTonne(cost, counted);
  return isKey(value) ? "nothing avoided" : formatMoney(value);
}

const named = ({measures}: Option) => list.format(measures.map(({label}) => `“${label}”`));

function price(all: Assessment, option: Option): string {
  const each =
    option.counted > 0 && option.cost > 0 ? `, or ${costPerTonne(option)} per tonne of ${countedName(all)}` : "";
  return `On ${costLabel(option.measures)} it ${option.cost < 0 ? "earns" : "costs"} ${formatMoney(Math.abs(option.cost))} a year${option.sales ? " net of gas sales" : ""}${each}.`;
}

export function baselineSentence(all: Assessment): string {
  const {baseline, interval, plan, country} = all;
  const range = interval ? ` (${baseline.rangeName.toLowerCase()}: ${formatRange(interval, "t")})` : "";
  const others = plan.pollutant === "methane" && country ? otherStarts(plan.estimate, country) : [];
  const said = others.map(({label, value}) => `${mass(value)} (${label})`);
  return `${baseline.who} emits about ${mass(all.total)} of ${pollutantName(all)} a year${range}.${said.length ? ` Other estimates are ${list.format(said)}.` : ""}`;
}

/** Said only where a tenth or more of the measure can be spared. */
function justEnough({trimmed, plan}: Assessment): string {
  if (!trimmed || trimmed.share > 0.9) return "";
  const {measure, share, cost} = trimmed;
  return ` To cut just ${formatExact(plan.target, "%")}, “${measure.label}” need cover only ${formatPercent(100 * share)} of its potential, and the package ${cost < 0 ? "earns" : "costs"} ${formatMoney(Math.abs(cost))} a year.`;
}

export function targetSentence(all: Assessment): string {
  const {best, plan, total} = all;
  const target = formatExact(plan.target, "%");
  if (!total) return "There is no emission to cut.";
  if (
    !all.targetMet &&
    all.country &&
    plan.pollutant === "dust" &&
    (plan.storage === null || plan.roadShare === null)
  ) {
    return `The statistics lack what most dust measures need. Give the open storage and the roads' share to bring them in. Without those, measures cut at most ${shareCut(all, best.avoided)}, short of ${target}.`;
  }
  if (!best.measures.length)
    return all.targetMet
      ? "No measure is needed for this target."
      : `A ${target} cut cannot be met: no measure applies here.`;
  return all.targetMet
    ? `The cheapest way to cut ${target} is ${named(best)}, which cuts ${shareCut(all, best.avoided)}. ${price(all, best)}${justEnough(all)}`
    : `A ${target} cut cannot be met with these measures. The most that they can cut is ${shareCut(all, best.avoided)}. ${price(all, best)}`;
}

export function budgetSentence(all: Assessment): string {
  const option = all.options.find(({id}) => id === "budget");
  if (!option) return "";
  const opening = `Within ${formatMoney(all.plan.budget!)} a year,`;
  if (!option.measures.length) return `${opening} no measure can be afforded.`;
  return `${opening} the largest cut is ${shareCut(all, option.avoided)}, with ${named(option)}. ${price(all, option)}`;
}

export function curveSentence(all: Assessment): string {
  const dear = all.curve.findIndex((step) => step.costPerTonne > all.prices.pollution);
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
  return `Mining frees ${intensity(rule.released)}, and with “${shown.label}” the mine vents ${intensity(rule.vented)}. ${limits.join(" ")}${rule.ventsDrainage ? " It would still vent its drainage gas, which has been forbidden since 2025." : ""}${exempt}`;
}

export function assumptions(all: Assessment): string[] {
  const {plan, baseline} = all;
  const gas = plan.pollutant === "methane";
  return [
    [baseline.basis, ...(gas ? (all.country?.caveats ?? []) : [])].join(" "),
    gas &&
      `The gas is split into streams, and measures reach them, as in the IEA's world averages. Methane has a GWP of ${plan.gwp}. CO₂ from flaring and oxidation is deducted; that from gas used as fuel is not, as it replaces other fuel.`,
    "Measures on one stream multiply what remains, and two that do the same thing are never counted together.",
    `Discount rate ${formatExact(plan.discountRate, "%")}.${gas ? ` Gas sells at ${formatMoney(plan.gasPrice)} per 1,000 m³.` : ""} Costs and the budget are ${gas ? "net of gas sales, and " : ""}before any price on ${countedName(all)}.` +
      (costLabel(all.measures) === "your costs"
        ? " The costs are the author's own."
        : " Costs marked illustrative are made-up examples, not estimates: published costs differ by one or two orders of magnitude."),
    `Intervals cover the baseline${baseline.assumed ? ` (±${plan.spread} % is assumed where none is published)` : baseline.spread ? " (the measured spread of reports around such estimates)" : gas ? " (the IPCC's intervals, which are unchecked)" : ""} and any range of efficiency. Most measures have no published range, and costs have none.`,
  ].filter((line) => line !== false);
}
