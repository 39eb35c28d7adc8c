import {workingOf, type Solution} from "../../core/teaching/exercise.js";
import {TOLERANCE} from "../../core/teaching/marking.js";
import {sheetOf, TOPICS} from "../../core/teaching/worksheet.js";
import {html, pageUrl} from "../../components/dom.js";
import {stepList} from "../../components/results/step-list.js";
import {table} from "../../components/results/table.js";

interface Homework {
  readonly topic: string;
  readonly seed: string;
}

const seedLine = (seed: string) => (seed ? ` · Seed “${seed}”` : "");

function references(topic: string, solutions: readonly Solution[]) {
  const link = (page: string, title: string) => html`<a href=${pageUrl(page)}>${title}</a>`;
  if (topic === "course") return [link("course", "The short course")];
  const models = [...new Set(solutions.map(({model}) => model))];
  return models.flatMap(({id, title}, i) => [i ? "; " : "", link(`methods/${id}`, title)]);
}

/** One student's page: no answers and no working. `extra` goes under each question, on screen only. */
export function sheet({topic, seed}: Homework, student: number, extra?: (each: Solution, i: number) => Node) {
  const solutions = sheetOf(topic, seed, student);
  const item = (solution: Solution, i: number) => html`<li>
    <p>${solution.question}</p>
    ${extra && html`<div class="screen-only">${extra(solution, i)}</div>`}
    <p class=${extra ? "blank print-only" : "blank"}>Answer: <span></span> ${solution.unit}</p>
  </li>`;
  return html`<section class="sheet">
    <h2>${TOPICS[topic]!.label}</h2>
    <p>Student ${student}${seedLine(seed)}</p>
    <p class="blank print-only">Name: <span></span></p>
    <p class="aside">Show your working, and give three figures. Equations and factors: ${references(topic, solutions)}.</p>
    <ol class="exercises">${solutions.map(item)}</ol>
  </section>`;
}

/** Every student's answers, and the first student's working as a pattern. */
export function answerKey({topic, seed}: Homework, students: readonly number[]): HTMLElement {
  const first = sheetOf(topic, seed, 1);
  const columns = ["Student", ...first.map(({unit}, i) => `Q${i + 1} (${unit})`)];
  const rows = students.map((student) => [String(student), ...sheetOf(topic, seed, student).map(({answer}) => answer)]);
  const worked = (each: Solution) => html`<li><p>${each.question}</p>${stepList(workingOf(each))}</li>`;
  return html`<section class="key">
    <h2>Key: ${TOPICS[topic]!.label}</h2>
    <p>Accept answers within ${TOLERANCE * 100} %${seedLine(seed)}</p>
    ${table({columns, rows}, "Answers")}
    <h3>The working for student 1</h3>
    <ol class="exercises">${first.map(worked)}</ol>
  </section>`;
}

export const linkProblems = (problems: readonly string[]) =>
  problems.map((problem) => html`<p class="error" role="alert">Not used: ${problem}</p>`);
