import {range} from "d3";
import {choice, type ValuesOf} from "../../core/model/input.js";
import {TEACHER_INPUTS} from "../../core/teaching/worksheet.js";
import {button, copyButton, html, pageUrl} from "../../components/dom.js";
import {control} from "../../components/inputs/control.js";
import {queryOf} from "../../components/state/link.js";
import {CATCH_UP} from "../../components/state/panel.js";
import {Store} from "../../components/state/store.js";
import {answerKey, linkProblems, sheet} from "./sheet.js";

const INPUTS = {
  ...TEACHER_INPUTS,
  view: choice({label: "Show", options: {sheets: "The worksheets", key: "The key"}, default: "sheets"}),
};

/** The worksheets and the key are never on the page together, so neither can be printed with the other. */
export function teacherPage(): HTMLElement {
  const store = new Store({inputs: INPUTS, opening: {seed: Math.random().toString(36).slice(2, 7)}});
  const controls = (["topic", "seed", "students", "check", "view"] as const).map((name) => {
    const each = control(name, INPUTS[name], (raw, dragging) => store.set({[name]: raw}, dragging));
    store.subscribe(({values}) => each.show(values[name]));
    return each.element;
  });
  const link = html<HTMLAnchorElement>`<a class="student-link"></a>`;
  const problems = html`<div></div>`;
  const paper = html`<div class="paper"></div>`;
  function fill(values: ValuesOf<typeof INPUTS>): void {
    const students = range(1, values.students + 1);
    paper.replaceChildren(
      ...(values.view === "key" ? [answerKey(values, students)] : students.map((n) => sheet(values, n))),
    );
  }
  let resting: ReturnType<typeof setTimeout> | undefined;
  store.subscribe(({values, dragging, linkProblems: refused}) => {
    const {topic, seed, check} = values;
    const query = queryOf(Object.entries({topic, seed, ...(check ? {check: "true"} : {})}));
    link.href = link.textContent = pageUrl("worksheet", query);
    problems.replaceChildren(...linkProblems(refused));
    clearTimeout(resting);
    if (dragging) resting = setTimeout(fill, CATCH_UP, values);
    else fill(values);
  });
  const printing = (view: string) => () => {
    store.set({view});
    print();
  };
  return html`<div class="homework">
    <div class="screen-only">
      ${problems}
      <div class="settings">${controls}</div>
      <p>Send the class this link, and give each student a number:<br>${link}</p>
      <p>${copyButton("Copy the link", () => link.href)} ${button("Print the worksheets", printing("sheets"))} ${button("Print the key", printing("key"))}</p>
    </div>
    ${paper}
  </div>`;
}
