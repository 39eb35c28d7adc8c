import type {Model} from "../../core/model/model.js";
import {EXERCISES} from "../../core/teaching/bank/index.js";
import {solve, type Exercise} from "../../core/teaching/exercise.js";
import {html, pageUrl} from "../../components/dom.js";
import {answerForm, working} from "./answer-form.js";
import {clearProgress, Progress, progressProblem} from "./progress.js";

export function exercises(model: Model): HTMLElement {
  const progress = new Progress();
  const item = (exercise: Exercise, i: number) => {
    const solution = solve(model, exercise);
    const options = {progress, id: `exercise/${model.id}/${i}`, label: `Answer ${i + 1}`, hint: exercise.hint};
    return html`<li><p>${solution.question}</p>${answerForm(solution, options)}${working(solution)}</li>`;
  };
  const list = html`<ol class="exercises"></ol>`;
  const draw = () => list.replaceChildren(...(EXERCISES[model.id] ?? []).map(item));
  draw();
  return html`<div>
    ${progressProblem(progress)}${list}
    <p><a href=${pageUrl("teach", `topic=${model.id}`)}>Teachers can set these exercises as homework</a>, with different numbers for each student.</p>
    ${clearProgress(progress, draw)}
  </div>`;
}
