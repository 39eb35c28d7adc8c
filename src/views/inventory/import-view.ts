import {emptyProject, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {resultOf} from "../../core/inventory/source-result.js";
import {Ambiguity} from "../../io/table/ambiguity.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {ActivityChoices} from "../../io/inventory/activity-sheets.js";
import {readInventoryFile} from "../../io/inventory/open.js";
import {INVENTORY_BYTES} from "../../io/inventory/project-file.js";
import {templateSheets} from "../../io/inventory/tables.js";
import {button, html, saveCsv, setText} from "../../components/dom.js";
import {fileButton, questionBox} from "../../components/inputs/file-input.js";
import {importChoices} from "./import-choices.js";
import {counted, projectPreview, tablePreview, type Accept} from "./import-preview.js";
import {saveWorkbook} from "./save-workbook.js";
import type {InventoryView} from "./view.js";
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

/** Nothing changes until the user accepts the preview. */
export function importView(
  workspace: Workspace,
  showResults: () => void,
): InventoryView & {read(file: File): Promise<void>} {
  let file = new File([], "");
  let task = new AbortController();
  const title = html`<h2></h2>`;
  const outcome = html`<div role="status"></div>`;
  const how = importChoices((choices) => void attempt(choices));
  const preview = html`<section class="section preview" hidden>${title}${how.element}${outcome}</section>`;
  function clear(): void {
    task.abort();
    preview.hidden = how.element.hidden = true;
    outcome.replaceChildren();
  }
  const accept: Accept = (label, act) => button(label, () => (act(), clear(), showResults()));
  const finish = (parts: unknown[], actions: unknown[] = []) =>
    outcome.replaceChildren(
      html`<div>${parts.filter(Boolean)}<p class="buttons">${actions}${button("Cancel", clear)}</p></div>`,
    );

  /** Sharing the open project's empty overrides lets either button use the results of the preview. */
  function startFor(name: string): Project {
    const {overrides} = workspace.project;
    const stem = name.replace(/\.\w+$/, "").slice(0, 100);
    return {...emptyProject(stem.trim() || "Imported"), ...(!Object.keys(overrides).length && {overrides})};
  }

  async function attempt(choices: ActivityChoices): Promise<void> {
    task.abort();
    const {signal} = (task = new AbortController());
    const bar = html<HTMLProgressElement>`<progress aria-label="Reading"></progress>`;
    const pause = pacer(signal, bar);
    finish([html`<p>Reading… ${bar}</p>`]);
    try {
      sizeGuard(INVENTORY_BYTES)(file.size);
      const found = await readInventoryFile(new Uint8Array(await file.arrayBuffer()), {
        ...choices,
        onMapping: (mapping, sheets) => signal.aborted || how.show(choices, mapping, sheets),
        pause: (share) => pause(share / 4),
      });
      const project =
        "project" in found ? found.project : {...startFor(file.name), facilities: found.activity.facilities};
      await computeAll(project, (share) => pause((1 + 3 * share) / 4));
      signal.throwIfAborted();
      const {parts, actions} =
        "project" in found
          ? projectPreview(project, workspace, accept)
          : tablePreview(found.activity, project, workspace, accept);
      finish(parts, actions);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Ambiguity)
        return finish([
          questionBox(error.question, (answer) => void attempt({...choices, [error.question.name]: answer})),
        ]);
      const message =
        error instanceof FileError ? error.within(file.name) : `${file.name}: the file could not be read.`;
      finish([html`<p class="problem" role="alert">${message} Nothing was changed.</p>`]);
    }
  }

  function read(chosen: File): Promise<void> {
    clear();
    file = chosen;
    setText(title, `Preview of ${file.name}`);
    preview.hidden = false;
    return attempt({});
  }

  const pasted = html<HTMLTextAreaElement>`<textarea rows="2" wrap="off" aria-label="Rows from a spreadsheet" placeholder="Or paste rows from a spreadsheet"></textarea>`;
  pasted.oninput = () => (pasted.value.trim() ? void read(new File([pasted.value], "Pasted rows")) : clear());

  let epoch = workspace.epoch;
  return {
    element: html`<div>
      <section class="file-box">
        <p>${fileButton("Choose a file", (chosen) => void read(chosen))} or drop one on this page: a project file, or a table as CSV or a workbook.</p>
        ${pasted}
        <p class="aside">Your own table of mines and their production will do, with years across or down, in English or Russian. The template takes any method's inputs.
          The limits are ${counted(MOST_SOURCES, "source")} and ${INVENTORY_BYTES / 1e6} MB unzipped. The file stays in your browser.</p>
        <p class="buttons">
          ${button("Template (xlsx)", () => saveWorkbook("coalscope-template.xlsx", templateSheets()))}
          ${button("Template (CSV)", () => saveCsv("coalscope-template.csv", templateSheets().Activity!))}
        </p>
      </section>${preview}
    </div>`,
    // A preview names the project that it would go into.
    update: () => epoch !== (epoch = workspace.epoch) && clear(),
    read,
  };
}
