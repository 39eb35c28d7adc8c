import {markAnswer} from "../../core/teaching/exercise.js";
import {published} from "../../core/model/factor.js";
import type {Model} from "../../core/model/model.js";
import {requireScenario} from "../../core/model/scenario.js";
import {html, setText} from "../../components/dom.js";
import {stepList} from "../../components/results/step-list.js";

export interface Exercise {
  readonly question: string;
  /** The scenario that the question describes, and the output that it asks for. The core works out the answer. */
  readonly inputs: Readonly<Record<string, unknown>>;
  readonly output: string;
  /** Shown after a wrong answer. */
  readonly hint: string;
}

function exercise(model: Model, {question, inputs, output, hint}: Exercise, index: number): HTMLElement {
  const values = requireScenario(model, inputs);
  const results = model.compute(values, published);
  const answer = results[output];
  if (typeof answer !== "number") throw new Error(`An exercise asks for ${output}, which is not a number here.`);
  const steps = model.steps(values, results, published);
  const upToAnswer = steps.findLastIndex(({result}) => result.value === answer) + 1 || steps.length;
  const box = html<HTMLInputElement>`<input type="text" inputmode="decimal" autocomplete="off" aria-label=${`Answer ${index + 1}`}>`;
  const verdict = html`<p class="verdict" role="status"></p>`;
  const check = (event: Event) => {
    event.preventDefault();
    const {right, message} = markAnswer(box.value, answer);
    verdict.classList.toggle("right", right);
    setText(verdict, right ? message : `${message} ${hint}`);
  };
  return html`<li>
    <p>${question}</p>
    <form onsubmit=${check}>${box} ${model.outputs[output]!.unit} <button>Check</button></form>
    ${verdict}
    <details><summary>Show the working</summary>${stepList(steps.slice(0, upToAnswer))}</details>
  </li>`;
}

export function exercises(model: Model, list: readonly Exercise[]): HTMLElement {
  return html`<ol class="exercises">${list.map((each, i) => exercise(model, each, i))}</ol>`;
}
