import {range} from "d3";
import {choice} from "../../core/model/input.js";
import {TEACHER_INPUTS} from "../../core/teaching/worksheet.js";
import {button, copyButton, html, pageUrl} from "../../components/dom.js";
import {controls} from "../../components/frame/controls.js";
import {linkProblems} from "../../components/frame/toolbar.js";
import {queryOf} from "../../components/state/link.js";
import {Store} from "../../components/state/store.js";
import {answerKey, sheet, type Homework} from "./sheet.js";

const INPUTS = {
  ...TEACHER_INPUTS,
  view: choice({label: "Preview", options: {sheets: "The worksheets", key: "The answer key"}, default: "sheets"}),
};

/** Only adds or removes sheets while the homework stays the same, so that a slider can change the size of the class. */
function showSheets(paper: HTMLElement, homework: Homework, students: number): void {
  const name = `${homework.topic} ${homework.seed}`;
  if (paper.dataset.sheets !== name) paper.replaceChildren();
  paper.dataset.sheets = name;
  while (paper.childElementCount > students) paper.lastElementChild!.remove();
  while (paper.childElementCount < students) paper.append(sheet(homework, paper.childElementCount + 1));
}

function showKey(paper: HTMLElement, homework: Homework, students: number): void {
  delete paper.dataset.sheets;
  paper.replaceChildren(answerKey(homework, range(1, students + 1)));
}

/** The worksheets and the key are never on the page together, so neither can be printed with the other. */
export function teacherPage(): HTMLElement {
  const store = new Store({inputs: INPUTS, opening: {seed: Math.random().toString(36).slice(2, 7)}});
  const link = html<HTMLAnchorElement>`<a></a>`;
  const paper = html`<div class="paper"></div>`;
  store.subscribe(() => {
    const {topic, seed, check, students, view} = store.value;
    link.href = pageUrl("worksheet", queryOf(Object.entries({topic, seed, ...(check ? {check: "true"} : {})})));
    link.textContent = link.href;
    const show = view === "key" ? showKey : showSheets;
    show(paper, {topic, seed}, students);
  });
  const printing = (view: string) => () => {
    store.set({view});
    print();
  };
  return html`<div class="homework">
    <div class="screen-only">${linkProblems(store)}</div>
    <div class="notebook">
      <div class="inputs screen-only">${controls(store, {first: ["topic", "students", "seed", "check", "view"]})}</div>
      <div class="results">
        <div class="panel hand-out screen-only">
          <div class="buttons">
            ${button("Print the worksheets", printing("sheets"), "primary")}
            ${button("Print the answer key", printing("key"))}
            ${copyButton("Copy the link for students", () => link.href)}
          </div>
          <p class="aside">If you send the link, also give each student a number.<br>${link}</p>
        </div>
        ${paper}
      </div>
    </div>
  </div>`;
}
