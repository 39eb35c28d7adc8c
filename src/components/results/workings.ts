import {published, type Range} from "../../core/model/factor.js";
import type {Inputs} from "../../core/model/input.js";
import type {Evaluation, Model, Results} from "../../core/model/model.js";
import {writeScenario} from "../../core/model/scenario.js";
import {button, html, saveCsv} from "../dom.js";
import {factorsUsed} from "./evidence.js";
import {commandLine} from "../state/link.js";
import {panel, type Panel} from "../state/panel.js";
import {scenarioRows} from "./scenario-rows.js";
import {table} from "./table.js";
import {stepList} from "./step-list.js";

/** An evaluated scenario, and the pinned ones. */
export interface View<I extends Inputs = Inputs, R extends Results = Results> extends Evaluation<I, R> {
  /** The first of them. */
  readonly baseline?: Evaluation<I, R>;
  /** One has no view where the page's own model does not compute it. */
  readonly scenarios?: readonly {readonly name: string; readonly view: View<I, R> | undefined}[];
  /** The 95 % intervals of the outputs that the page asks for. */
  readonly intervals?: Partial<Record<keyof R, Range>>;
  /** What those intervals cover. The last of the notes says it in full. */
  readonly intervalName?: string;
}

export type ViewOf<M> = M extends Model<infer I, infer R> ? View<I, R> : never;

function section(title: string, draw: (view: View) => Node, open = false): Panel<View> {
  const body = html`<div></div>`;
  const inner = panel(body, (view: View) => {
    if (element.open) body.replaceChildren(draw(view));
  });
  let latest: View;
  const element = html<HTMLDetailsElement>`<details class="section" open=${open} ontoggle=${() => inner.update(latest)}>
    <summary><h2>${title}</h2></summary>${body}
  </details>`;
  return {element, update: (view) => inner.update((latest = view))};
}

function saveScenario(model: Model, view: View): void {
  saveCsv(`coalscope-${model.id}.csv`, [...scenarioRows(model, view), ["link", "", location.href, "", "", ""]]);
}

function allResults(model: Model, view: View): HTMLElement {
  const pinned = (view.scenarios ?? []).filter((each) => each.view);
  const columns = ["Result", "Value", ...pinned.map(({name}) => name), "Unit"];
  const rows = Object.entries(model.outputs).map(([name, {label, unit}]) => [
    label,
    ...[view, ...pinned.map((each) => each.view!)].map(({results}) => results[name]!),
    unit,
  ]);
  return html`<div>
    ${table({columns, rows}, "All results")}
    <p>${button("Download inputs and results (CSV)", () => saveScenario(model, view))}</p>
    <p class="aside">On the command line: <code>${commandLine("run", model.id, writeScenario(model.inputs, view.values))}</code></p>
  </div>`;
}

function sources(model: Model, {factors}: View): HTMLElement {
  return html`<div>
    ${factors.length ? factorsUsed(factors) : null}
    <ul class="citations">${model.sources.map(({citation}) => html`<li>${citation}</li>`)}</ul>
  </div>`;
}

/** What lies behind any model's result: the worked steps, every output, and the factors with their sources. */
export function workings(model: Model): Panel<View>[] {
  return [
    section(
      "The calculation, step by step",
      ({values, results}) => stepList(model.steps(values, results, published)),
      true,
    ),
    section("All results and downloads", (view) => allResults(model, view)),
    section("Factors used and sources", (view) => sources(model, view)),
  ];
}
