import {formatQuantity} from "../../core/model/format.js";
import type {Citable} from "../../core/model/methods-text.js";
import {isKey, scale} from "../../core/model/value.js";
import {creditFor} from "../../core/national/credit.js";
import {describeBasis, ESTIMATE_METHODS} from "../../core/national/estimates.js";
import {answer} from "./summary.js";
import type {Producer} from "./table.js";
import type {View} from "./view.js";

const EMEP_METHOD = "Each figure is the coal mined, multiplied by the EMEP/EEA Tier 1 factor.";

function describeCountry({name, rows}: Producer, {year, column}: View): string {
  const row = rows.find((each) => each.year === year);
  if (!row || isKey(row[column])) return `There is no figure for ${name}.`;
  const basis = column === "ch4_best_kt" ? `, based on ${describeBasis(row)}` : "";
  const coal = row.production_basis === "interpolated" ? " Its coal for that year is interpolated." : "";
  return `The figure for ${name} is ${formatQuantity(scale(row[column], 1000), "t")}${basis}.${coal}`;
}

export function citableOf(view: View): Citable {
  const method = view.pollutant === "ch4" ? ESTIMATE_METHODS[view.estimate] : EMEP_METHOD;
  const countries = view.chosen.map((producer) => describeCountry(producer, view));
  // That caution quotes the IEA's figures.
  const compared = view.notes.some(({code}) => code === "iea-cancellation") ? (["ieaEstimates"] as const) : [];
  const {sources, data} = creditFor(view.dataset, [...view.sources, ...compared]);
  return {method: [method, answer(view).textContent, ...countries], notes: view.notes, sources, data};
}
