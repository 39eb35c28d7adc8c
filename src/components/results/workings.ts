import {published, type Factor} from "../../core/model/factor.js";
import {writeScenario} from "../../core/model/scenario.js";
import type {Source} from "../../core/model/sources.js";
import {button, html, saveCsv} from "../dom.js";
import {commandLine} from "../state/link.js";
import {inCell, redrawn, type Panel} from "../state/panel.js";
import {factorsUsed} from "./evidence.js";
import type {Result} from "./result.js";
import {scenarioRows} from "./scenario-rows.js";
import {stepList} from "./step-list.js";
import {table} from "./table.js";

const evaluationOf = (result: Result) => ({...result, results: result.outputs});

function saveScenario(result: Result): void {
  const first = result.scenarios?.[0]?.view;
  const rows = scenarioRows(result.model, {...evaluationOf(result), baseline: first && evaluationOf(first)});
  saveCsv(`coalscope-${result.model.id}.csv`, [...rows, ["link", "", location.href, "", "", ""]]);
}

export const workedSteps = ({model, values, outputs}: Result) => stepList(model.steps(values, outputs, published));

function allResults(result: Result): HTMLElement {
  const {model, values, scenarios = []} = result;
  const kept = scenarios.filter(({view}) => view);
  const columns = ["Result", "Value", ...kept.map(({name}) => name), "Unit"];
  const rows = Object.entries(model.outputs).map(([name, {label, unit}]) => [
    label,
    ...[result, ...kept.map(({view}) => view!)].map(({outputs}) => outputs[name]!),
    unit,
  ]);
  const command = commandLine("run", model.id, writeScenario(model.inputs, values));
  return html`<div>
    ${table({columns, rows}, "All results")}
    <p>${button("Download inputs and results (CSV)", () => saveScenario(result))}</p>
    <p class="aside">This command gives the same results: <code>${command}</code></p>
  </div>`;
}

export function sourceList(factors: readonly Factor[], sources: readonly Source[]): HTMLElement {
  return html`<div>
    ${factors.length ? factorsUsed(factors) : null}
    <ul class="citations">${sources.map(({citation}) => html`<li>${citation}</li>`)}</ul>
  </div>`;
}

const TITLES = ["The calculation, step by step", "All results", "Factors and sources"];

/** The three folds, each with the function that draws it. */
export function workingFolds<S>(draws: readonly ((result: S) => Node)[], stepsOpen = false): Panel<S> {
  const panels = draws.map((draw) => redrawn(draw));
  const sections = TITLES.map(
    (title, i) =>
      html`<details class="section" open=${stepsOpen && i === 0}><summary>${title}</summary>${panels[i]!.element}</details>`,
  );
  return {
    element: html`<div>${sections}</div>`,
    update(result) {
      for (const each of panels) each.update(result);
    },
  };
}

/** What lies behind any model's result, in three folds: the worked steps, every output, and the factors' sources. */
export function workings(result: Result | undefined, {stepsOpen = false} = {}): HTMLElement | string {
  const sources = ({model, factors}: Result) => sourceList(factors, model.sources);
  return result ? inCell(workings, () => workingFolds([workedSteps, allResults, sources], stepsOpen), result) : "";
}
