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

/** Where the equations and factors are. */
function reference(topic: string, {model}: Solution): HTMLElement {
  if (topic === "course") return html`<a href=${pageUrl("course")}>the course</a>`;
  return html`<a href=${pageUrl(`methods/${model.id}`)}>${model.title}</a>`;
}

/** One student's page: no answers and no working. `extra` goes under each question, on screen only. */
export function sheet({topic, seed}: Homework, student: number, extra?: (each: Solution, i: number) => Node) {
  const solutions = sheetOf(topic, seed, student);
  const opensMethod = (i: number) => i === 0 || (topic !== "course" && solutions[i]!.model !== solutions[i - 1]!.model);
  const item = (solution: Solution, i: number) => html`<li>
    <p>${solution.question}</p>
    ${opensMethod(i) ? html`<p class="aside">From here, use ${reference(topic, solution)}.</p>` : null}
    ${extra && html`<div class="screen-only">${extra(solution, i)}</div>`}
    <p class=${extra ? "blank print-only" : "blank"}>Answer: <span></span> ${solution.unit}</p>
  </li>`;
  return html`<section class="sheet">
    <h2>${TOPICS[topic]!.label}</h2>
    <p>Student ${student}${seedLine(seed)}</p>
    <p class="blank print-only">Name: <span></span></p>
    <p class="aside">Show your working, and give three figures.</p>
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
