import {emptyProject, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {resultOf} from "../../core/inventory/source-result.js";
import {cutTo} from "../../core/model/text.js";
import {Ambiguity, type Question} from "../../io/table/ambiguity.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {ActivityChoices} from "../../io/activity/mapping/sheets.js";
import type {Activity} from "../../io/activity/read.js";
import {questionOn} from "../../io/activity/words/answers.js";
import {parseOverride} from "../../io/table/mapping.js";
import {ACTIVITY_ROLES} from "../../io/activity/words/roles.js";
import {readInventoryFile} from "../../io/inventory/open.js";
import {INVENTORY_BYTES} from "../../io/activity/limits.js";
import {templateSheets} from "../../io/inventory/tables.js";
import {button, html, saveCsv, setText} from "../../components/dom.js";
import {fileButton, questionBox} from "../../components/inputs/file-input.js";
import {saveWorkbook} from "./exports.js";
import {importChoices} from "./import-choices.js";
import {projectPreview, tablePreview, type Preview} from "./import-preview.js";
import type {Tab} from "./tab.js";
import {counted, withoutFlags} from "./words.js";
import type {Workspace} from "./workspace.js";

/** How long the page may go without drawing, in ms. */
const SLICE = 40;

/** Lets the page draw and answer during a long task, and throws once the task is cancelled. */
function pacer(signal: AbortSignal, bar: HTMLProgressElement) {
  let since = performance.now();
  return async (share: number) => {
    if (performance.now() - since > SLICE) {
      bar.value = share;
      await new Promise((resume) => setTimeout(resume));
      since = performance.now();
    }
    signal.throwIfAborted();
  };
}

/** Results are remembered, so computing them here in slices spares the page one long wait later. */
async function computeAll({facilities, overrides}: Project, pause: (share: number) => Promise<void>): Promise<void> {
  const sources = facilities.flatMap((facility) => facility.sources);
  for (const [i, source] of sources.entries()) {
    resultOf(source, overrides);
    if (i % 100 === 99) await pause(i / sources.length);
  }
}

/** An empty project that is named after a file. */
function projectFor({name}: File, {overrides}: Project): Project {
  const stem = cutTo(name.replace(/\.\w+$/, ""), 100).trim();
  const project = emptyProject(stem || "Imported table");
  // Results are remembered for each set of overrides, so sharing an empty set lets either button use the preview's.
  return Object.keys(overrides).length ? project : {...project, overrides};
}

function withAnswer(choices: ActivityChoices, name: string, answer: string): ActivityChoices {
  if (name !== "map") return {...choices, [name]: answer};
  return {...choices, map: [...(choices.map ?? []), parseOverride(answer, ACTIVITY_ROLES)]};
}

/** Questions that do not stop a table, but whose answer would change it. */
function offersFor({remarks, bad}: Activity, {sums, repeats}: ActivityChoices): Question[] {
  const offers: Question[] = [];
  if (!sums && remarks.some(({code}) => code === "possible-sums"))
    offers.push(questionOn("sums", "Are the rows that equal a sum totals? For now, they are counted as mines."));
  if (!repeats && bad.some(({code}) => code === "repeated"))
    offers.push(questionOn("repeats", "Should several rows for one mine and year be added up?"));
  return offers;
}

function fileHelp(): HTMLElement {
  const workbook = button("Download the template (Excel)", () =>
    saveWorkbook("coalscope-template.xlsx", templateSheets()),
  );
  const csv = button("Download the template (CSV)", () =>
    saveCsv("coalscope-template.csv", templateSheets().Activity!),
  );
  return html`<details class="more"><summary>What should the table look like?</summary>
    <p>It needs the name of each mine, its type and its production. The years can be in columns or in rows, and the headings can be in English or Russian.</p>
    <p>To give the inputs of any other method, fill in the template.
      A file can hold up to ${counted(MOST_SOURCES, "source")}, and up to ${INVENTORY_BYTES / 1e6} MB once it is unzipped.</p>
    <p class="buttons">${workbook}${csv}</p>
  </details>`;
}

const SAMPLE =
  "Mine\tType\tYear\tProduction (t)\nNorth mine\tunderground\t2024\t2100000\nEast pit\topen pit\t2024\t4600000";

interface Host {
  /** Whether a table may be added to the open project. */
  readonly mayAdd: () => boolean;
  readonly onDone: () => void;
}

interface ImportView extends Tab {
  read(file: File): Promise<void>;
  focus(): void;
}

/** Nothing changes until the user accepts the preview. */
export function importView(workspace: Workspace, {mayAdd, onDone}: Host): ImportView {
  let file = new File([], "");
  let task = new AbortController();
  let epoch = workspace.epoch;
  const title = html`<h2></h2>`;
  const outcome = html`<div role="status"></div>`;
  const how = importChoices((choices) => void attempt(choices));
  const preview = html`<section class="panel padded preview" hidden>${title}${how.element}${outcome}</section>`;
  const pasted = html<HTMLTextAreaElement>`<textarea rows="4" wrap="off" aria-label="Rows from a spreadsheet" placeholder=${SAMPLE}></textarea>`;

  function clear(): void {
    task.abort();
    preview.hidden = true;
    how.element.hidden = true;
    outcome.replaceChildren();
  }

  function accept(act: () => void): void {
    act();
    clear();
    pasted.value = "";
    onDone();
  }

  function present({parts, actions}: Preview): void {
    const buttons = actions.map(({label, act}, i) => button(label, () => accept(act), i === 0 ? "primary" : ""));
    outcome.replaceChildren(...parts, html`<p class="buttons decision">${buttons}${button("Cancel", clear)}</p>`);
  }

  const ask = (question: Question, choices: ActivityChoices) =>
    questionBox(question, (answer) => void attempt(withAnswer(choices, question.name, answer)));

  async function previewOf(choices: ActivityChoices, signal: AbortSignal, bar: HTMLProgressElement): Promise<Preview> {
    const pause = pacer(signal, bar);
    sizeGuard(INVENTORY_BYTES)(file.size);
    const found = await readInventoryFile(new Uint8Array(await file.arrayBuffer()), {
      ...choices,
      onMapping(mapping, sheets) {
        if (!signal.aborted) how.show(choices, mapping, sheets);
      },
      pause: (share) => pause(share / 4),
    });
    const project =
      "project" in found
        ? found.project
        : {...projectFor(file, workspace.project), facilities: found.activity.facilities};
    await computeAll(project, (share) => pause((1 + 3 * share) / 4));
    signal.throwIfAborted();
    if ("project" in found) return projectPreview(project, workspace);
    const {parts, actions} = tablePreview(found.activity, project, workspace, mayAdd());
    const offers = offersFor(found.activity, choices).map((question) => ask(question, choices));
    return {parts: [...parts, ...offers], actions};
  }

  /** The question that the file leaves open, or why it cannot be read. */
  function obstacle(error: unknown, choices: ActivityChoices): HTMLElement {
    if (error instanceof Ambiguity) return ask(error.question, choices);
    const message =
      error instanceof FileError ? withoutFlags(error.within(file.name)) : `We could not read ${file.name}.`;
    return html`<p class="problem" role="alert">${message} Nothing was changed.</p>`;
  }

  async function attempt(choices: ActivityChoices): Promise<void> {
    task.abort();
    task = new AbortController();
    const {signal} = task;
    const bar = html<HTMLProgressElement>`<progress aria-label="Share of the file that has been read"></progress>`;
    present({parts: [html`<p aria-busy="true">We are reading the file. ${bar}</p>`], actions: []});
    try {
      present(await previewOf(choices, signal, bar));
    } catch (error) {
      if (!signal.aborted) present({parts: [obstacle(error, choices)], actions: []});
    }
  }

  function read(chosen: File): Promise<void> {
    clear();
    file = chosen;
    setText(title, `Preview of “${file.name}”`);
    preview.hidden = false;
    return attempt({});
  }

  pasted.oninput = () => {
    if (pasted.value.trim()) void read(new File([pasted.value], "Pasted rows"));
    else clear();
  };

  return {
    element: html`<div>
      <section class="panel padded">
        <h2>Copy the rows of your spreadsheet, and paste them here</h2>
        ${pasted}
        <p>${fileButton("Choose a file", (chosen) => void read(chosen))}
          You can also use an Excel file, a CSV file or a saved project. Your data stays in your browser.</p>
        ${fileHelp()}
      </section>${preview}
    </div>`,
    update() {
      // A preview names the project that it would go into.
      if (epoch !== workspace.epoch) clear();
      epoch = workspace.epoch;
    },
    read,
    focus: () => pasted.focus(),
  };
}
