import type {Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";
import {html, pageUrl, setText} from "../dom.js";
import type {Panel} from "../state/panel.js";
import {queryOf} from "../state/link.js";

/** The page that teaches a model, with a scenario in its calculator. */
export const methodUrl = (model: Model, values: Values) =>
  pageUrl(`methods/${model.id}`, queryOf(writeScenario(model.inputs, values)));

/** Links that carry a scenario on to the pages that work on any model, after any link of the page's `own`. */
export function scenarioLinks(own?: Panel<Values>) {
  const sensitivity = html<HTMLAnchorElement>`<a>Test sensitivity</a>`;
  const inventory = html<HTMLAnchorElement>`<a>Add to inventory</a>`;
  const aside = html`<small></small>`;
  const element = html`<p class="onward">${own?.element}${sensitivity}${inventory}${aside}</p>`;
  return {
    element,
    own,
    /** `caveat` says how the scenario that is carried on differs from the one shown. */
    update(model: Model, values: Values, caveat = "") {
      setText(aside, caveat);
      const pairs = writeScenario(model.inputs, values);
      sensitivity.href = pageUrl("sensitivity", queryOf([["model", model.id], ...pairs]));
      inventory.href = pageUrl("inventory", queryOf([["add", model.id], ...pairs]));
      inventory.hidden = !Object.values(model.outputs).some(({pollutant}) => pollutant);
    },
  };
}

export type ScenarioLinks = ReturnType<typeof scenarioLinks>;
