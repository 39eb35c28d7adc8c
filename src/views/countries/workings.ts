import {isKey} from "../../core/model/value.js";
import {cited} from "../../core/national/citation.js";
import {FITTED} from "../../core/national/fitted.js";
import {published, type Factor} from "../../core/model/factor.js";
import {formatNumber} from "../../core/model/format.js";
import {activityFormula} from "../../core/methods/emep/equation.js";
import {EMEP_TIER1} from "../../core/methods/emep/coal-tables.js";
import {GAS, GAS_CLASSES, TIER1} from "../../core/methods/ipcc/gas.js";
import {shareOf, tier1Factors} from "../../core/national/mix.js";
import type {PageRow} from "../../core/national/page-rows.js";
import {added, math, step, term, type Step} from "../../core/model/steps.js";
import {html} from "../../components/dom.js";
import {factorsUsed} from "../../components/results/evidence.js";
import {inCell, redrawn} from "../../components/state/panel.js";
import {stepList} from "../../components/results/step-list.js";
import type {Producer} from "./table.js";
import type {View} from "./view.js";

function methaneSteps({mix, mixAssumed}: Producer, row: PageRow): Step[] {
  const factors = tier1Factors(mix, mixAssumed, published);
  const parts = (["underground", "surface"] as const).map((method) => {
    const result = term(`E_${method}`, row.production_mt * factors[method], "kt");
    const title = `${method === "surface" ? "Surface" : "Underground"} mines (${formatNumber(100 * shareOf(mix, method))} % of the coal)`;
    const classes = GAS_CLASSES.filter((level) => mix[method][level] > 0).map((level) => {
      const mining = TIER1.of[`${method}Mining`][level];
      const post = TIER1.of[`${method}Post`][level];
      return math`${term(`s_${level}`, mix[method][level])} × (${term("EF_mining", published(mining))} + ${term("EF_post", published(post))})`;
    });
    if (!classes.length) return step(title, result, "No mine of this type is listed for the country.");
    const density = term("ρ", published(GAS.of.density), "kg/m³");
    const formula = math`${term("P", row.production_mt, "Mt")} × (${added(classes)}) × ${density}`;
    return step(
      title,
      result,
      formula,
      "For each class of depth, its share of the coal (s) is multiplied by its emission factors (EF) in m³/t.",
    );
  });
  return [...parts, step("Tier 1 methane", term("E", row.ch4_kt, "kt"), added(parts.map(({result}) => result)))];
}

function fittedStep({mix}: Producer, row: PageRow): Step {
  const part = (method: "underground" | "surface") =>
    math`${term(`P_${method}`, row.production_mt * shareOf(mix, method), "Mt")} × ${term(`EF_${method}`, published(FITTED.of[method]), "kg/t")}`;
  return step("Fitted factors", term("E", row.ch4_fitted_kt, "kt"), added([part("underground"), part("surface")]));
}

const FACTOR_ORIGINS = {
  held: "taken from the nearest report in this data",
  interpolated: "interpolated between two reports",
  successors: "taken from the states that followed this one",
  none: "not known",
};

function calibratedStep(row: PageRow): Step {
  const {ch4_calibrated_kt: total, ch4_closed_mines_kt: closed, production_mt: mt, ch4_calibrated_basis: basis} = row;
  const title = "From the country’s reports";
  const result = term("E", total, "kt");
  if (isKey(total)) return step(title, result, "There is no usable report.");
  if (basis === "reported") return step(title, result, "This is the figure that the country reported.");
  if (!mt) return step(title, result, "No coal was mined, so this is only the gas from closed mines.");
  const working = math`${term("P", mt, "Mt")} × ${term("EF", (total - (isKey(closed) ? 0 : closed)) / mt, "kg/t")}`;
  const why = `The emission factor (EF) is the reported methane of working mines per tonne of coal. It is ${FACTOR_ORIGINS[basis]}.`;
  return step(title, result, isKey(closed) ? working : added([working, term("E_closed", closed, "kt")]), why);
}

function stepsOf(producer: Producer, row: PageRow, {pollutant, estimate}: View): Step[] {
  if (pollutant !== "ch4") {
    const formula = activityFormula(row.production_mt * 1e6, "t", EMEP_TIER1.of.coal[pollutant], published);
    return [step("EMEP Tier 1", term("E", row[`${pollutant}_kt`] * 1000, "t"), formula)];
  }
  if (estimate === "tier1") return methaneSteps(producer, row);
  if (estimate === "iea") {
    const why = "This is the sum of the IEA’s figures for steam coal and coking coal.";
    return [step("The IEA’s estimate", term("E", row.ch4_iea_kt, "kt"), why)];
  }
  const isFitted = estimate === "fitted" || (estimate === "best" && row.ch4_best_basis === "fitted");
  return [isFitted ? fittedStep(producer, row) : calibratedStep(row)];
}

function factorsOf({pollutant, sources}: View): Factor[] {
  if (pollutant !== "ch4") return [EMEP_TIER1.of.coal[pollutant]];
  if (sources.includes("fitted")) return Object.values(FITTED.of);
  if (!sources.includes("ipcc")) return [];
  return [...Object.values(TIER1.of).flatMap((classes) => Object.values(classes)), GAS.of.density];
}

function worked(view: View): HTMLElement {
  const parts = view.chosen.flatMap((producer) => {
    const row = producer.rows.find(({year}) => year === view.year);
    if (!row) return [];
    const coal = row.production_basis === "interpolated" ? " (the coal is interpolated)" : "";
    return [html`<h3>${producer.name}, ${view.year}${coal}</h3>`, stepList(stepsOf(producer, row, view))];
  });
  return html`<div>${parts.length ? parts : html`<p>Choose a country that mined coal in this year.</p>`}</div>`;
}

/** The arithmetic for each chosen country. */
export const workedSteps = (view: View) => inCell(worked, () => redrawn(worked), view);

/** Only those that the year's figures use. */
export function factorsAndSources(view: View): HTMLElement {
  const factors = factorsOf(view);
  const references = cited(view.sources).map(({citation}) => html`<li>${citation}</li>`);
  return html`<div>${factors.length ? factorsUsed(factors) : null}<ul>${references}</ul></div>`;
}
