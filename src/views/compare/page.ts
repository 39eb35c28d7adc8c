import {formatNumber} from "../../core/model/format.js";
import type {Citable} from "../../core/model/methods-text.js";
import {evaluate, type Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {compare, COMPARISON_INPUTS, extremesOf} from "../../core/teaching/comparison.js";
import type {Comparison, Estimate} from "../../core/teaching/comparison.js";
import {html} from "../../components/dom.js";
import {methodUrl} from "../../components/frame/next-steps.js";
import {quantity} from "../../components/results/amount.js";
import {Store} from "../../components/state/store.js";

export interface Compared {
  readonly values: Comparison;
  readonly estimates: readonly Estimate[];
  readonly notes: readonly Note[];
  readonly scenarios?: readonly {readonly name: string; readonly view: Compared}[];
}

export const site = new Store({inputs: COMPARISON_INPUTS});

function resultOf(values: Comparison): Compared {
  const estimates = compare(values);
  return {values, estimates, notes: gatherNotes(estimates.map(({label, notes}) => ({about: label, notes})))};
}

/** Each method's estimate for a scenario, with those for the scenarios that the reader has kept. */
export const compareMethods = (scenario: Comparison): Compared => ({
  ...resultOf(scenario),
  scenarios: site.kept(resultOf),
});

export const figuresOf = ({estimates}: Compared) =>
  estimates.map(({label, model, value, interval}) => ({name: model.id, label, value, interval, unit: "t"}));

function spread({values, estimates}: Compared): HTMLElement | string {
  const {lowest, highest} = extremesOf(estimates);
  if (highest.value === 0) return `Every method gives zero for this ${values.subject}.`;
  if (lowest.value === 0) {
    const most = quantity({name: "highest", value: highest.value, unit: "t"});
    return html`<span>The estimates for this ${values.subject} range from zero to ${most} a year.</span>`;
  }
  const value = highest.value / lowest.value;
  const ratio = quantity({name: "ratio", value, unit: "", text: formatNumber(value, 2)}, "times");
  return html`<span>For this ${values.subject}, the highest estimate is ${ratio} the lowest.</span>`;
}

export function answer(result: Compared): HTMLElement {
  const impossible = result.estimates.some(({layer}) => layer !== undefined);
  const caution = impossible ? " The Russian method gives more dust than the pile's surface holds." : "";
  return html`<span>${spread(result)}${caution}</span>`;
}

/** Why each method gives what it does. */
export function reasons({estimates}: Compared): HTMLElement {
  const reason = ({label, why, model, values}: Estimate) =>
    html`<li><b>${label}.</b> ${why} <a href=${methodUrl(model, values)}>See the steps</a></li>`;
  return html`<ul class="reasons">${estimates.map(reason)}</ul>`;
}

export async function cite(): Promise<Citable> {
  const {citableOf} = await import("../../core/model/methods-text.js");
  const {estimates, notes} = resultOf(site.value);
  const each = estimates.map(({model, values}) => citableOf(model, evaluate(model, values)));
  return {
    method: each.flatMap(({method}) => method),
    notes,
    sources: [...new Set(each.flatMap(({sources}) => sources))],
  };
}
