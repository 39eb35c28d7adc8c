import {formatTerm, symbolic} from "../../core/model/steps.js";
import {workingOf, type Solution} from "../../core/teaching/exercise.js";
import {givensOf, type Given} from "../../core/teaching/givens.js";
import {TOLERANCE} from "../../core/teaching/marking.js";
import {sheetOf, TOPICS} from "../../core/teaching/worksheet.js";
import {html, pageUrl} from "../../components/dom.js";
import {scripted, stepList} from "../../components/results/step-list.js";
import {table} from "../../components/results/table.js";

export interface Homework {
  readonly topic: string;
  readonly seed: string;
}

const classCode = (seed: string) => (seed ? `The class code is “${seed}”.` : "");

function givenItem({step: {title, result, formula}, constants, meanings}: Given): HTMLElement {
  const equation = `${result.symbol} = ${formula ? symbolic(formula) : formatTerm(result)}`;
  const symbols = [
    ...constants.map((term) => `${term.symbol} = ${formatTerm(term)}`),
    ...meanings.map(({symbol, meaning}) => `${symbol} = ${meaning}`),
  ];
  const where = symbols.length > 0 ? scripted(`, where ${symbols.join("; ")}`) : null;
  return html`<li class=${formula ? null : "constant"}>${title}: <b>${scripted(equation)}</b>${where}</li>`;
}

/** Where a student can read more. */
function reference(topic: string, solutions: readonly Solution[]): HTMLElement {
  if (topic === "course") return html`<a href=${pageUrl("course")}>the short course</a>`;
  const {model} = solutions[0]!;
  if (solutions.every((each) => each.model === model)) {
    return html`<a href=${pageUrl(`methods/${model.id}`)}>the page about this method</a>`;
  }
  return html`<a href=${pageUrl("methods/index")}>the pages about the methods</a>`;
}

/** One student's page, with the equations and constants but no answers. `extra` goes under each question on screen. */
export function sheet({topic, seed}: Homework, student: number, extra?: (each: Solution, i: number) => Node) {
  const solutions = sheetOf(topic, seed, student);
  const item = (solution: Solution, i: number) => html`<li>
    <p>${solution.question}</p>
    <ul class="givens" aria-label="Equations and constants">${givensOf(solution).map(givenItem)}</ul>
    ${extra && html`<div class="screen-only">${extra(solution, i)}</div>`}
    <p class=${extra ? "blank print-only" : "blank"}>Answer: <span></span> ${solution.unit}</p>
  </li>`;
  return html`<section class="sheet">
    <h2>${TOPICS[topic]!.label}</h2>
    <p>This worksheet is for student ${student}. ${classCode(seed)}</p>
    <p class="blank print-only">Name: <span></span></p>
    <p class="aside">Show your calculations, and give each answer to three significant figures. For help, see ${reference(topic, solutions)}.</p>
    <ol class="exercises">${solutions.map(item)}</ol>
  </section>`;
}

/** Every student's answers, and the first student's solutions as a pattern. */
export function answerKey({topic, seed}: Homework, students: readonly number[]): HTMLElement {
  const first = sheetOf(topic, seed, 1);
  const columns = ["Student", ...first.map(({unit}, i) => `Question ${i + 1} (${unit})`)];
  const rows = students.map((student) => [String(student), ...sheetOf(topic, seed, student).map(({answer}) => answer)]);
  const worked = (each: Solution) => html`<li><p>${each.question}</p>${stepList(workingOf(each))}</li>`;
  return html`<section class="key">
    <h2>Answer key: ${TOPICS[topic]!.label}</h2>
    <p>Accept any answer within ${TOLERANCE * 100} % of the one shown. ${classCode(seed)}</p>
    ${table({columns, rows}, "Answers")}
    <h3>The solutions for student 1</h3>
    <ol class="exercises">${first.map(worked)}</ol>
  </section>`;
}
