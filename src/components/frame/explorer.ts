import type {Inputs} from "../../core/model/input.js";
import type {Results} from "../../core/model/model.js";
import {html} from "../dom.js";
import {reliability} from "../results/reliability.js";
import {workings, type View} from "../results/workings.js";
import type {Panel} from "../state/panel.js";
import {controls} from "./controls.js";
import {explore, Explorer, type Explored} from "./explore.js";

interface Page<I extends Inputs, R extends Results> extends Explored<I, R> {
  readonly labels?: (view: View<I, R>) => unknown;
  readonly sentence: (view: View<I, R>) => string;
  readonly followers?: readonly Panel<View<I, R>>[];
}

export function explorer<I extends Inputs, R extends Results>(page: Page<I, R>): HTMLElement {
  const store = new Explorer(page);
  const results = html`<div class="results"></div>`;
  store.subscribe(() => {
    const result = explore(store, store.value);
    results.replaceChildren(reliability(result), workings(result));
    for (const each of page.followers ?? []) each.update({...result, results: result.outputs});
  });
  return html`<div class="notebook"><div class="inputs">${controls(store)}</div>${results}</div>`;
}
