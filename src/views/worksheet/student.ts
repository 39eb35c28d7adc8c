import type {Solution} from "../../core/teaching/exercise.js";
import {STUDENT_INPUTS} from "../../core/teaching/worksheet.js";
import {button, html} from "../../components/dom.js";
import {linkProblems} from "../../components/frame/toolbar.js";
import {boundControl} from "../../components/inputs/store-form.js";
import {Store} from "../../components/state/store.js";
import {answerForm} from "../methods/answer-form.js";
import {clearProgress, Progress, progressProblem} from "../methods/progress.js";
import {sheet} from "./sheet.js";

export function studentPage(): HTMLElement {
  const store = new Store({inputs: STUDENT_INPUTS});
  const progress = new Progress();
  const paper = html`<div></div>`;

  function draw(): void {
    const {topic, seed, student, check} = store.value;
    if (student === null) return paper.replaceChildren();
    const form = (solution: Solution, i: number) =>
      answerForm(solution, {progress, id: `sheet/${topic}/${student}/${i}/${seed}`, label: `Answer ${i + 1}`});
    paper.replaceChildren(
      sheet(store.value, student, check ? form : undefined),
      html`<p class="screen-only">${button("Print this worksheet", () => print(), "primary")}</p>`,
      check ? clearProgress(progress, draw) : "",
    );
  }

  store.subscribe(draw);
  return html`<div class="homework own">
    <div class="screen-only">${linkProblems(store)}<div class="form">${boundControl(store, "student")}</div></div>
    ${store.value.check ? progressProblem(progress) : null}${paper}
  </div>`;
}
