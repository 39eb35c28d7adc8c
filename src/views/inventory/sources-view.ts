import {sort} from "d3";
import {describeMeasure} from "../../core/inventory/measures.js";
import {firstSource, startingYear} from "../../core/inventory/production.js";
import {FACILITY_TYPES, FIELDS, type Project, type Source} from "../../core/inventory/project.js";
import {resultOf} from "../../core/inventory/source-result.js";
import {button, html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {pager} from "../../components/results/pager.js";
import {table} from "../../components/results/table.js";
import {editFacility} from "./facility-editor.js";
import {editSource, emissionsOf} from "./source-editor.js";
import type {Tab} from "./tab.js";
import {capitalised} from "./words.js";
import type {Workspace} from "./workspace.js";

const COLUMNS = ["Year", "Source", "Measure", "What it emits", "Actions"];

type Numbered = [index: number, source: Source];

interface SourcesView extends Tab {
  showFacility(index: number): void;
  addFacility(onSaved?: () => void): void;
}

/** One facility at a time, with its sources. */
export function sourcesView(workspace: Workspace): SourcesView {
  let at = 0;
  let drawn: Project | undefined;
  const facility = () => workspace.project.facilities[at]!;
  const addSource = (source: Source) => editSource(workspace, at, facility().sources.length, source);

  function addFacility(onSaved?: () => void): void {
    const index = workspace.project.facilities.length;
    editFacility(workspace, index, () => {
      showFacility(index);
      onSaved?.();
    });
  }

  function row([index, source]: Numbered) {
    const result = resultOf(source, workspace.project.overrides);
    const {title} = result.model;
    const name = source.name || title;
    const nextYear = Math.min(source.year + 1, FIELDS.year.limits[1]);
    const actions = [
      button("Edit", () => editSource(workspace, at, index, source), "link"),
      button(`Copy to ${nextYear}`, () => addSource({...source, year: nextYear}), "link"),
    ];
    for (const action of actions) action.ariaLabel = `${action.textContent}: ${name}, ${source.year}`;
    return [
      String(source.year),
      html`<span>${name} <small>${source.name && title}</small></span>`,
      source.measure ? describeMeasure(source.measure) : html`<span class="no-measure">None</span>`,
      capitalised(emissionsOf(result)),
      html`<span class="actions">${actions}</span>`,
    ];
  }

  const list = pager((items: readonly Numbered[]) =>
    items.length
      ? table({columns: COLUMNS, rows: items.map(row)}, "Sources")
      : html`<p>This facility has no sources yet.</p>`,
  );
  const choice = picker("Facility", "facility", (index) => showFacility(Number(index)));
  const edit = button("Edit this facility", () => editFacility(workspace, at));
  const add = button(
    "Add a source",
    () => addSource(firstSource(facility(), startingYear(workspace.project))),
    "primary",
  );
  const ofFacility = html`<span class="buttons">${choice.element}${edit}</span>`;
  const panel = html`<section class="panel padded sources">
    <div class="buttons top"><h2>Sources of emissions at this facility</h2>${add}</div>${list.element}
  </section>`;

  function showFacility(index: number): void {
    drawn = workspace.project;
    const {facilities} = drawn;
    at = Math.max(0, Math.min(index, facilities.length - 1));
    const options = facilities.map(
      ({name, type}, i) => [String(i), `${name} (${FACILITY_TYPES[type].toLowerCase()})`] as const,
    );
    choice.show(options, String(at));
    ofFacility.hidden = !facilities.length;
    panel.hidden = !facilities.length;
    list.show(sort(facilities[at]?.sources.entries() ?? [], ([, {year}]) => -year));
  }

  return {
    element: html`<div><div class="buttons choices">${ofFacility}${button("Add a facility", () => addFacility())}</div>${panel}</div>`,
    update({project}) {
      if (project !== drawn) showFacility(at);
    },
    showFacility,
    addFacility,
  };
}
