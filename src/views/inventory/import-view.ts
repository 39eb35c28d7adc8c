import {formatNumber} from "../../core/model/format.js";
import {merge} from "../../core/inventory/edits.js";
import {countSources, emptyProject, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {rowsOf} from "../../core/inventory/rows.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {Activity, BadCell} from "../../io/inventory/activity-table.js";
import {readInventoryFile} from "../../io/inventory/open.js";
import {INVENTORY_BYTES} from "../../io/inventory/project-file.js";
import {templateSheets} from "../../io/inventory/tables.js";
import {button, html, saveCsv} from "../../components/dom.js";
import {fileButton} from "../../components/inputs/file-input.js";
import {pager} from "../../components/results/pager.js";
import {table} from "../../components/results/table.js";
import {saveWorkbook} from "./save-workbook.js";
import {grouped, totalsTable} from "./totals-table.js";
import type {InventoryView} from "./view.js";
import type {Workspace} from "./workspace.js";

const counted = (count: number, one: string, many = `${one}s`) =>
  `${formatNumber(count, 9)} ${count === 1 ? one : many}`;

function summary(project: Project): unknown[] {
  const list = grouped(rowsOf(project), "facility");
  return [
    html`<p>${counted(countSources(project), "source")} at ${counted(project.facilities.length, "facility", "facilities")} can be read.${list.length > 5 ? " The first five facilities give:" : ""}</p>`,
    list.length ? totalsTable("Facility, all years", list.slice(0, 5), project.gwp) : null,
  ];
}

/** Nothing changes until the user accepts the preview. */
export function importView(
  workspace: Workspace,
  showResults: () => void,
): InventoryView & {read(file: File): Promise<void>} {
  const preview = html`<div class="preview" role="status"></div>`;
  const clear = () => preview.replaceChildren();
  const accept = (label: string, act: () => void) => button(label, () => (act(), clear(), showResults()));

  function tablePreview(name: string, {facilities, bad, remarks}: Activity): unknown[] {
    const alone = {
      ...emptyProject(
        name
          .replace(/\.\w+$/, "")
          .slice(0, 100)
          .trim() || "Imported",
      ),
      facilities,
    };
    const {project, replaced} = merge(workspace.project, facilities);
    const faults = pager(
      (page: readonly BadCell[]) =>
        table(
          {columns: ["Where", "What is wrong"], rows: page.map(({place, message}) => [place, message])},
          "Bad cells",
        ),
      20,
    );
    faults.show(bad);
    const which = bad.length ? "the good rows" : "these";
    const fits = countSources(project) <= MOST_SOURCES;
    return [
      bad.length > 0 &&
        html`<div><p class="problem">${counted(bad.length, "bad cell")}. Their rows are left out. Correct the file and choose it again, or go on without them.</p>${faults.element}</div>`,
      ...summary({...alone, gwp: workspace.project.gwp}),
      html`<ul class="reasons">${remarks.map((remark) => html`<li>${remark}</li>`)}</ul>`,
      replaced > 0 &&
        html`<p>Adding them replaces ${counted(replaced, "source")} with the same facility, year, model and name.</p>`,
      !fits && html`<p>With them, this project would pass its limit of ${counted(MOST_SOURCES, "source")}.</p>`,
      html`<p class="buttons">
        ${facilities.length ? accept(`Make a new project of ${which}`, () => workspace.add(alone)) : null}
        ${facilities.length && fits ? accept(`Add ${which} to “${workspace.project.name}”`, () => workspace.edit(merge(workspace.project, facilities).project)) : null}
        ${button("Cancel", clear)}
      </p>`,
    ];
  }

  async function read(file: File): Promise<void> {
    preview.replaceChildren(`Reading ${file.name}…`);
    try {
      sizeGuard(INVENTORY_BYTES)(file.size);
      const found = await readInventoryFile(new Uint8Array(await file.arrayBuffer()));
      const parts =
        "activity" in found
          ? tablePreview(file.name, found.activity)
          : [
              ...summary(found.project),
              html`<p class="buttons">${accept(`Open “${found.project.name}” as a new project`, () => workspace.add(found.project))}${button("Cancel", clear)}</p>`,
            ];
      preview.replaceChildren(
        html`<section class="section"><h2>Preview of ${file.name}</h2>${parts.filter(Boolean)}</section>`,
      );
    } catch (error) {
      const message =
        error instanceof FileError ? error.within(file.name) : `${file.name}: the file could not be read.`;
      preview.replaceChildren(html`<p class="problem" role="alert">${message} Nothing was changed.</p>`);
    }
  }

  let epoch = workspace.epoch;
  return {
    element: html`<div>
      <section class="file-box">
        <p>${fileButton("Choose a file", (file) => void read(file))} or drop one on this page: a project file, or an activity table as CSV, TSV or xlsx.</p>
        <p class="aside">A table has a row for each source and year, with the columns <code>facility</code>, <code>year</code>, <code>model</code> and that model's inputs.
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
