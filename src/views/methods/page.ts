// All that a method's page imports, besides its model.
import {formatCost} from "../../core/model/format.js";
import type {Model} from "../../core/model/model.js";
import {isKey, NOTATION_KEYS} from "../../core/model/value.js";
import {html} from "../../components/dom.js";
import {Explorer} from "../../components/frame/explore.js";
import {quantity} from "../../components/results/amount.js";
import type {Result} from "../../components/results/result.js";
import {loadMathFont} from "./math-font.js";

export * from "../../components/frame/notebook.js";
export {curve} from "./curve.js";
export {exercises} from "./exercises.js";
export {factorTables} from "./factor-tables.js";
export {validity} from "./validity.js";

/** The inputs of a method's page. `headline` names the main outputs, the most important first. */
export function calculator(model: Model, headline: readonly string[]): Explorer {
  loadMathFont();
  return new Explorer({model, headline});
}

/** The first of the main outputs in a sentence: "`start` about **4 t** `what` `end`." */
export function answer(result: Result, start: string, what: string, end = ""): HTMLElement | string {
  const name = result.headline[0]!;
  const value = result.outputs[name]!;
  if (isKey(value)) return `With these inputs, the result is ${NOTATION_KEYS[value]}.`;
  const output = result.model.outputs[name]!;
  const text = output.unit === "$/t" ? formatCost(value) : undefined;
  const number = quantity({...output, name, value, text}, what);
  const limit = result.notes.find(({code}) => code === "exceeds-surface-layer");
  return html`<span>${start} about ${number}${end && ` ${end}`}. ${limit?.message}</span>`;
}

/** Links to the parts of the page that a student looks for. */
export function shortcuts(): HTMLElement {
  return html`<nav class="shortcuts" aria-label="On this page">
    <a href="#equations">Equation</a><a href="#steps">Worked steps</a><a href="#exercises">Exercises</a><a href="./">All methods</a>
  </nav>`;
}
