import type {Solution} from "../../core/teaching/exercise.js";
import {STUDENT_INPUTS} from "../../core/teaching/worksheet.js";
import {button, html} from "../../components/dom.js";
import {control} from "../../components/inputs/control.js";
import {Store} from "../../components/state/store.js";
import {answerForm} from "../methods/answer-form.js";
import {clearProgress, Progress, progressProblem} from "../methods/progress.js";
import {linkProblems, sheet} from "./sheet.js";

export function studentPage(): HTMLElement {
  const store = new Store({inputs: STUDENT_INPUTS});
  const progress = new Progress();
  const number = control("student", STUDENT_INPUTS.student, (student, dragging) => store.set({student}, dragging));
  // A fault in the teacher's link means other questions than those that were set, so its message stays.
  const problems = linkProblems(store.state.linkProblems);
  const paper = html`<div></div>`;
  const draw = () => {
    const {values} = store.state;
    const {topic, seed, student, check} = values;
    number.show(student);
    if (student === null) return paper.replaceChildren(html`<p>Enter your number to get your own questions.</p>`);
    const form = (solution: Solution, i: number) =>
      answerForm(solution, {progress, id: `sheet/${topic}/${student}/${i}/${seed}`, label: `Answer ${i + 1}`});
    paper.replaceChildren(
      sheet(values, student, check ? form : undefined),
      html`<p class="screen-only">${button("Print", () => print())}</p>`,
      check ? clearProgress(progress, draw) : "",
    );
  };
  store.subscribe(draw);
  return html`<div class="homework">
    <div class="screen-only">${problems}<div class="settings">${number.element}</div></div>
    ${store.state.values.check ? progressProblem(progress) : null}${paper}
  </div>`;
}
