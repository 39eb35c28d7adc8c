import {sort} from "d3";
import {formatQuantity} from "../../core/model/format.js";
import {freshName, withFacility, withSource} from "../../core/inventory/edits.js";
import {describeMeasure} from "../../core/inventory/measures.js";
import {firstSource} from "../../core/inventory/production.js";
import {FACILITY_TYPES, FIELDS, type Source} from "../../core/inventory/project.js";
import {MASSES, resultOf} from "../../core/inventory/source-result.js";
import {POLLUTANTS} from "../../core/model/model.js";
import {button, html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {picker} from "../../components/inputs/picker.js";
import {table} from "../../components/results/table.js";
import {facilityEditor} from "./facility-editor.js";
import {tellRefusals} from "./refusals.js";
import {sourceEditor} from "./source-editor.js";
import type {InventoryView} from "./view.js";
import type {Workspace} from "./workspace.js";

export function sourcesView(workspace: Workspace): InventoryView & {reveal(facility: number, source: number): void} {
  let at = 0;
  let epoch = workspace.epoch;
  const slot = html`<div></div>`;
  const facility = () => workspace.project.facilities[at];
  const close = () => (tellRefusals(workspace, slot), slot.replaceChildren());
  const open = (editor: HTMLElement) => {
    close();
    slot.append(editor);
    editor.querySelector("input")!.focus();
  };

  function editSource(index: number): void {
    let merge = false;
    const onChange = (source: Source, dragging: boolean) => {
      workspace.edit(withSource(workspace.project, at, index, source), merge);
      merge = dragging;
    };
    open(
      sourceEditor(facility()!.sources[index]!, {
        project: () => workspace.project,
        type: facility()!.type,
        onChange,
        onClose: close,
        onDiscard: (part) => tellRefusals(workspace, part),
      }),
    );
  }
  function addSource(source: Source): void {
    const index = facility()!.sources.length;
    workspace.edit(withSource(workspace.project, at, index, source));
    if (facility()!.sources[index]) editSource(index);
  }
  function addFacility(): void {
    const {project} = workspace;
    at = project.facilities.length;
    workspace.edit(
      withFacility(project, at, {
        name: freshName("New facility", project.facilities),
        type: "underground",
        production: {},
        sources: [],
      }),
    );
    open(facilityEditor(workspace, at, close));
  }

  function row([index, source]: [number, Source]) {
    const {model, after} = resultOf(source, workspace.project.overrides);
    const name = source.name || model.title;
    const action = (label: string, onclick: () => void) =>
      Object.assign(button(label, onclick), {ariaLabel: `${label}: ${name}, ${source.year}`});
    const masses = MASSES.filter((each) => after[each] && each !== "tsp" && each !== "pm25").map(
      (each) => `${POLLUTANTS[each]} ${formatQuantity(after[each]!, "t")}`,
    );
    return [
      String(source.year),
      html`<span>${name} <small>${source.name && model.title}</small></span>`,
      source.measure ? describeMeasure(source.measure) : null,
      masses.join(", "),
      html`<span class="buttons">
        ${action("Edit", () => editSource(index))}
        ${action("Copy to next year", () => addSource({...source, year: Math.min(source.year + 1, FIELDS.year.limits[1])}))}
        ${action("Delete", () => (close(), workspace.edit(withSource(workspace.project, at, index))))}
      </span>`,
    ];
  }

  const list = pager((items: readonly [number, Source][]) =>
    items.length
      ? table({columns: ["Year", "Source", "Measure", "Emits", "Change"], rows: items.map(row)}, "Sources")
      : html`<p>${facility() ? "This facility has no sources yet." : "Add a facility, or import a table."}</p>`,
  );
  const choice = picker("Facility", "facility", (index) => ((at = Number(index)), close(), update()));
  const ofFacility = html`<span class="buttons">
    ${choice.element}${button("Edit facility", () => open(facilityEditor(workspace, at, close)))}
    ${button("Add a source", () => addSource(firstSource(facility()!, facility()!.sources.at(-1)?.year ?? new Date().getFullYear() - 1)))}
  </span>`;

  function update(): void {
    const {facilities} = workspace.project;
    if (epoch !== (epoch = workspace.epoch)) close();
    at = Math.max(0, Math.min(at, facilities.length - 1));
    choice.show(
      facilities.map(({name, type}, i) => [String(i), `${name} (${FACILITY_TYPES[type].toLowerCase()})`]),
      String(at),
    );
    ofFacility.hidden = !facilities.length;
    list.show(sort(facility()?.sources.entries() ?? [], ([, {year}]) => -year));
  }
  return {
    element: html`<div><div class="buttons">${ofFacility}${button("Add a facility", addFacility)}</div>${slot}${list.element}</div>`,
    update,
    leave: close,
    reveal(facilityIndex, index) {
      at = facilityIndex;
      update();
      editSource(index);
    },
  };
}
