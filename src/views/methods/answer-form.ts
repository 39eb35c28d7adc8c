import {workingOf, type Solution} from "../../core/teaching/exercise.js";
import {markAnswer} from "../../core/teaching/marking.js";
import {slipsOf} from "../../core/teaching/slips.js";
import {html, setText} from "../../components/dom.js";
import {stepList} from "../../components/results/step-list.js";
import type {Progress} from "./progress.js";

interface Options {
  readonly progress: Progress;
  /** Its name in stored progress. */
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
}

/** A box for an answer, which is marked and kept. */
export function answerForm(solution: Solution, {progress, id, label, hint = ""}: Options): HTMLElement {
  const box = html<HTMLInputElement>`<input type="text" inputmode="decimal" autocomplete="off" maxlength="40" aria-label=${label}>`;
  const verdict = html`<p class="verdict" role="status"></p>`;
  const mark = () => {
    const {right, message, unexplained} = markAnswer(box.value, solution.answer, slipsOf(solution));
    verdict.classList.toggle("right", right);
    setText(verdict, unexplained ? `${message} ${hint}` : message);
  };
  const check = (event: Event) => {
    event.preventDefault();
    mark();
    progress.set(id, box.value);
  };
  box.value = progress.get(id) ?? "";
  if (box.value) mark();
  return html`<div class="attempt">
    <form onsubmit=${check}>${box} ${solution.unit} <button class="primary">Check</button></form>
    ${verdict}
  </div>`;
}

export const working = (solution: Solution) =>
  html`<details class="more"><summary>Show the solution</summary>${stepList(workingOf(solution))}</details>`;
