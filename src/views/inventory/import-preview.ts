import {formatNumber} from "../../core/model/format.js";
import {merge} from "../../core/inventory/edits.js";
import {countSources, MOST_SOURCES, type Project} from "../../core/inventory/project.js";
import {rowsOf} from "../../core/inventory/rows.js";
import type {Activity, BadCell} from "../../io/inventory/activity-table.js";
import {html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {table} from "../../components/results/table.js";
import {grouped, totalsTable} from "./totals-table.js";
import type {Workspace} from "./workspace.js";

/** Makes a button that acts and closes the preview. */
export type Accept = (label: string, act: () => void) => HTMLElement;

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${formatNumber(count, 9)} ${count === 1 ? one : many}`;

function summary(project: Project): unknown[] {
  const {facilities, gwp} = project;
  const list = grouped(rowsOf({...project, facilities: facilities.slice(0, 5)}), "facility");
  return [
    html`<p>${counted(countSources(project), "source")} at ${counted(facilities.length, "facility", "facilities")} can be read.${facilities.length > 5 ? " The first five facilities give:" : ""}</p>`,
    list.length ? totalsTable("Facility, all years", list, gwp) : null,
  ];
}

export const projectPreview = (project: Project, workspace: Workspace, accept: Accept) => ({
  parts: summary(project),
  actions: [accept(`Open “${project.name}” as a new project`, () => workspace.add(project))],
});

/** `alone` is the table as a project of its own. */
export function tablePreview(
  {facilities, bad, remarks}: Activity,
  alone: Project,
  workspace: Workspace,
  accept: Accept,
) {
  const {project, replaced} = merge(workspace.project, facilities);
  const faults = pager(
    (page: readonly BadCell[]) =>
      table({columns: ["Where", "What is wrong"], rows: page.map(({place, message}) => [place, message])}, "Bad cells"),
    20,
  );
  faults.show(bad);
  const which = bad.length ? "the good rows" : "these";
  const fits = countSources(project) <= MOST_SOURCES;
  const add = () => workspace.edit(merge(workspace.project, facilities).project);
  return {
    parts: [
      bad.length > 0 &&
        html`<div><p class="problem">${counted(bad.length, "bad cell")}. Their rows are left out. Correct the file and choose it again, or go on without them.</p>${faults.element}</div>`,
      ...summary({...alone, gwp: workspace.project.gwp}),
      html`<ul class="reasons">${remarks.map((remark) => html`<li>${remark}</li>`)}</ul>`,
      replaced > 0 &&
        html`<p>Adding them replaces ${counted(replaced, "source")} with the same facility, year, model and name.</p>`,
      !fits && html`<p>With them, this project would pass its limit of ${counted(MOST_SOURCES, "source")}.</p>`,
    ],
    actions: facilities.length
      ? [
          accept(`Make a new project of ${which}`, () => workspace.add(alone)),
          fits ? accept(`Add ${which} to “${workspace.project.name}”`, add) : null,
        ]
      : [],
  };
}
