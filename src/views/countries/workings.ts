import {isKey} from "../../core/model/value.js";
import {FITTED} from "../../core/national/fitted.js";
import {published, type Factor} from "../../core/model/factor.js";
import {formatNumber} from "../../core/model/format.js";
import {activityFormula} from "../../core/methods/emep/equation.js";
import {EMEP_TIER1} from "../../core/methods/emep/coal-tables.js";
import {GAS, GAS_CLASSES, TIER1} from "../../core/methods/ipcc/gas.js";
import {shareOf} from "../../core/national/mix.js";
import {nationalTable, type NationalRow} from "../../core/national/series.js";
import {added, math, step, term, type Step} from "../../core/model/steps.js";
import {button, html, saveCsv} from "../../components/dom.js";
import {factorsUsed} from "../../components/results/evidence.js";
import {panel, type Panel} from "../../components/state/panel.js";
import {stepList} from "../../components/results/step-list.js";
import type {Producer, View} from "./view.js";

function methaneSteps({mix}: Producer, row: NationalRow): Step[] {
  const parts = (["underground", "surface"] as const).map((method) => {
    const result = term(`E_${method}`, row[`ch4_${method}_kt`], "kt");
    const title = `${method === "surface" ? "Surface" : "Underground"} mines (${formatNumber(100 * shareOf(mix, method))} % of output)`;
    const classes = GAS_CLASSES.filter((level) => mix[method][level] > 0).map((level) => {
      const mining = TIER1.of[`${method}Mining`][level];
      const post = TIER1.of[`${method}Post`][level];
      return math`${term(`s_${level}`, mix[method][level])} × (${term("EF_mining", published(mining))} + ${term("EF_post", published(post))})`;
    });
    if (!classes.length) return step(title, result, "There are none in the mix.");
    const density = term("ρ", published(GAS.of.density), "kg/m³");
    const formula = math`${term("P", row.production_mt, "Mt")} × (${added(classes)}) × ${density}`;
    return step(title, result, formula, "Each class’s share of output, times its factors in m³/t.");
  });
  return [...parts, step("Tier 1 methane", term("E", row.ch4_kt, "kt"), added(parts.map(({result}) => result)))];
}

function fittedStep(row: NationalRow): Step {
  const part = (method: "underground" | "surface") =>
    math`${term(`P_${method}`, row[`${method}_mt`], "Mt")} × ${term(`EF_${method}`, published(FITTED.of[method]), "kg/t")}`;
  return step("Fitted factors", term("E", row.ch4_fitted_kt, "kt"), added([part("underground"), part("surface")]));
}

function calibratedStep(row: NationalRow): Step {
  const {ch4_calibrated_kt: total, ch4_closed_mines_kt: closed, production_mt: mt, ch4_calibrated_basis: basis} = row;
  const title = "From the country’s reports";
  const result = term("E", total, "kt");
  if (isKey(total)) return step(title, result, "There is no usable report.");
  if (basis === "reported" || !mt) return step(title, result, "As the country reported it.");
  const working = math`${term("P", mt, "Mt")} × ${term("EF", (total - (isKey(closed) ? 0 : closed)) / mt, "kg/t")}`;
  const how = basis === "held" ? "held from the nearest report" : "interpolated between two reports";
  const why = `EF is the reported methane of working mines over that year’s coal, ${how}.`;
  return step(title, result, isKey(closed) ? working : added([working, term("E_closed", closed, "kt")]), why);
}

function stepsOf(producer: Producer, row: NationalRow, {pollutant, estimate}: View): Step[] {
  if (pollutant === "ch4") {
    if (estimate === "tier1") return methaneSteps(producer, row);
    if (estimate === "iea")
      return [step("The IEA’s estimate", term("E", row.ch4_iea_kt, "kt"), "Steam plus coking coal, as published.")];
    return [
      estimate === "fitted" || (estimate === "best" && row.ch4_best_basis === "fitted")
        ? fittedStep(row)
        : calibratedStep(row),
    ];
  }
  const formula = activityFormula(row.production_mt * 1e6, "t", EMEP_TIER1.of.coal[pollutant], published);
  return [step("EMEP Tier 1", term("E", row[`${pollutant}_kt`] * 1000, "t"), formula)];
}

function factorsOf({pollutant, estimate}: View): Factor[] {
  if (pollutant !== "ch4") return [EMEP_TIER1.of.coal[pollutant]];
  if (estimate !== "tier1") return Object.values(FITTED.of);
  return [...Object.values(TIER1.of).flatMap((classes) => Object.values(classes)), GAS.of.density];
}

function save(rows: readonly NationalRow[]): void {
  saveCsv("coalscope-national.csv", nationalTable(rows));
}

/** The arithmetic for each chosen country, the factors, and the whole table to download. */
export function workings(rows: readonly NationalRow[]): Panel<View> {
  const steps = html`<div></div>`;
  const factors = html`<div></div>`;
  const element = html`<div>
    <details class="section"><summary><h2>The calculation, step by step</h2></summary>${steps}</details>
    <details class="section"><summary><h2>Factors used and sources</h2></summary>${factors}</details>
    <p>${button("Download every country, year and pollutant (CSV)", () => save(rows))}</p>
    <p class="aside">On the command line: <code>coalscope national --csv</code></p>
  </div>`;
  return panel(element, (view: View) => {
    const worked = view.chosen.flatMap((producer) => {
      const row = producer.rows.find(({year}) => year === view.year);
      return row ? [html`<h3>${producer.name}, ${view.year}</h3>`, stepList(stepsOf(producer, row, view))] : [];
    });
    steps.replaceChildren(...(worked.length ? worked : ["Choose a country that mined coal in this year."]));
    factors.replaceChildren(factorsUsed(factorsOf(view)));
  });
}
