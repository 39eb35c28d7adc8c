import {merge} from "../../core/inventory/edits.js";
import {countSources, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {rowsOf} from "../../core/inventory/rows.js";
import type {Activity} from "../../io/activity/read.js";
import type {BadCell} from "../../io/activity/rows/tally.js";
import {groupedFaults, rowsAtFault} from "../../io/activity/skipped.js";
import {html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {cautions} from "../../components/results/reliability.js";
import {table} from "../../components/results/table.js";
import {grouped} from "./selection.js";
import {totalsTable} from "./totals-table.js";
import {counted, withoutFlags} from "./words.js";
import type {Workspace} from "./workspace.js";

const FACILITIES_SHOWN = 5;

/** What a file would bring, and the ways to take it in. The first action is the usual one. */
export interface Preview {
  readonly parts: readonly (HTMLElement | string)[];
  readonly actions: readonly {readonly label: string; readonly act: () => void}[];
}

function summary(project: Project): HTMLElement[] {
  const {facilities, gwp} = project;
  const sources = counted(countSources(project), "source");
  const found = html`<p><b>We can read ${sources} at ${counted(facilities.length, "facility", "facilities")}.</b>
    ${facilities.length > FACILITIES_SHOWN ? `The table shows the first ${FACILITIES_SHOWN} facilities.` : ""}</p>`;
  const list = grouped(rowsOf({...project, facilities: facilities.slice(0, FACILITIES_SHOWN)}), "facility");
  const key = html`<p class="aside">Each total covers all the years. NE means not estimated.</p>`;
  return list.length ? [found, totalsTable("Facility", list, gwp), key] : [found];
}

function badCells(bad: readonly BadCell[]): HTMLElement {
  const draw = (page: readonly Pick<BadCell, "place" | "message">[]) => {
    const rows = page.map(({place, message}) => [place, withoutFlags(message)]);
    return table({columns: ["Where", "What is wrong"], rows}, "Cells that cannot be read");
  };
  const list = pager(draw, 5);
  list.show(groupedFaults(bad));
  return html`<div>
    <p class="problem">We cannot read ${counted(bad.length, "cell")} in ${counted(rowsAtFault(bad), "row")}. Correct the file and choose it again, or continue without the figures that depend on these cells.</p>
    ${list.element}
  </div>`;
}

export const projectPreview = (project: Project, workspace: Workspace): Preview => ({
  parts: summary(project),
  actions: [{label: `Open “${project.name}” as a new project`, act: () => workspace.add(project)}],
});

/** The offer to add a table's facilities to the open project, or why they do not fit. */
function addition({facilities}: Activity, workspace: Workspace, without: string): Preview {
  const {name} = workspace.project;
  const {project, replaced} = merge(workspace.project, facilities);
  if (countSources(project) > MOST_SOURCES) {
    const limit = counted(MOST_SOURCES, "source");
    return {
      parts: [html`<p>These rows do not fit into “${name}”, because a project holds at most ${limit}.</p>`],
      actions: [],
    };
  }
  const warning = html`<p>If you add these rows to “${name}”, they replace ${counted(replaced, "source")} with the same facility, year, method and name.</p>`;
  const act = () => workspace.edit(merge(workspace.project, facilities).project);
  return {parts: replaced ? [warning] : [], actions: [{label: `Add to “${name}”${without}`, act}]};
}

/** `alone` is the table as a project of its own. */
export function tablePreview(activity: Activity, alone: Project, workspace: Workspace, mayAdd: boolean): Preview {
  const {facilities, bad, remarks} = activity;
  const parts = [
    bad.length ? badCells(bad) : "",
    ...summary({...alone, gwp: workspace.project.gwp}),
    cautions({notes: remarks.map((note) => ({...note, message: withoutFlags(note.message)}))}),
  ];
  if (!facilities.length) return {parts, actions: []};
  const without = bad.length ? " without the bad cells" : "";
  const actions = [{label: `Make a new project${without}`, act: () => workspace.add(alone)}];
  if (!mayAdd) return {parts, actions};
  const added = addition(activity, workspace, without);
  return {parts: [...parts, ...added.parts], actions: [...actions, ...added.actions]};
}
