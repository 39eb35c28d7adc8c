import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";
import {html, pageUrl} from "../dom.js";
import {queryOf} from "../state/link.js";

export interface NextStep {
  readonly label: string;
  readonly href: string;
}

/** The page that teaches a model, with a scenario in its calculator. */
export const methodUrl = (model: Model, values: Values) =>
  pageUrl(`methods/${model.id}`, queryOf(writeScenario(model.inputs, values)));

export const sensitivityStep = (model: Model, values: Values): NextStep => ({
  label: "Test sensitivity",
  href: pageUrl("sensitivity", queryOf([["model", model.id], ...writeScenario(model.inputs, values)])),
});

/** The pages that can take any model's scenario. */
export function usualSteps({model, values}: {model: Model; values: Values}): NextStep[] {
  const emits = Object.values(model.outputs).some(({pollutant}) => pollutant);
  const href = pageUrl("inventory", queryOf([["add", model.id], ...writeScenario(model.inputs, values)]));
  return [sensitivityStep(model, values), ...(emits ? [{label: "Add to inventory", href}] : [])];
}

/** A row of large links. `remark` says how the scenario that they carry differs from the one shown. */
export function nextSteps(steps: readonly NextStep[], remark = ""): HTMLElement {
  const links = steps.map(({label, href}) => html`<a href=${href}>${label}</a>`);
  return html`<div class="onward"><div class="tasks">${links}</div>${remark && html`<p class="aside">${remark}</p>`}</div>`;
}
