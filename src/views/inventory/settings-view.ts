import {FIELDS, type Project} from "../../core/inventory/project.js";
import {BOOKS, FACTORS, factorsIn} from "../../core/inventory/reference.js";
import {gwpInput} from "../../core/methods/ipcc/gas.js";
import type {Factor} from "../../core/model/factor.js";
import {formatExact} from "../../core/model/format.js";
import {flag} from "../../core/model/input.js";
import {button, html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {gradeBadge, whereFrom} from "../../components/results/evidence.js";
import {table} from "../../components/results/table.js";
import {saveEntry} from "./exports.js";
import {editFactor} from "./factor-editor.js";
import {field} from "./fields.js";
import type {Tab} from "./tab.js";
import {capitalised} from "./words.js";
import type {Entry, Workspace} from "./workspace.js";

const FILL = flag({
  label: "Estimate missing years",
  help: "If a year has a production figure but no sources, it takes the emissions of the nearest year, in proportion to production.",
});

const FACTOR_COLUMNS = ["Factor", "Published value", "Source", "Your value", "Action"];

function generalFields(workspace: Workspace): HTMLElement[] {
  const {project} = workspace;
  const change = (changes: Partial<Project>) => workspace.edit({...workspace.project, ...changes});
  return [
    field("name", FIELDS.project, project.name, (name) => change({name})),
    field("note", FIELDS.note, project.note, (note) => change({note})),
    field("gwp", gwpInput(), project.gwp, (gwp) => change({gwp})),
    field("fill", FILL, project.fill, (fill) => change({fill})),
  ];
}

function factorRow(workspace: Workspace, factor: Factor, label: string) {
  const own = workspace.project.overrides[factor.id];
  const change = button("Change", () => editFactor(workspace, factor), "link");
  change.ariaLabel = `Change ${label}`;
  return [
    capitalised(label),
    formatExact(factor.value, factor.unit),
    html`<span>${whereFrom(factor)} ${gradeBadge(factor.grade)}</span>`,
    own ? html`<span><b>${formatExact(own.value, factor.unit)}</b> <small>${own.source}</small></span>` : null,
    change,
  ];
}

/** The published tables of factors, in which a project may replace any value. */
function factorTables(workspace: Workspace) {
  let chosen = "ipcc-tier1";
  const slot = html`<div></div>`;
  const books = picker("Table", "book", (id) => {
    chosen = id;
    update();
  });

  function update(): void {
    const own = Object.keys(workspace.project.overrides).map((id) => FACTORS.get(id)!);
    const options = BOOKS.map(({id, title}) => [id, title] as const);
    books.show([["", `Factors that you have changed (${own.length})`], ...options], chosen);
    const book = BOOKS.find(({id}) => id === chosen);
    const rows = book
      ? factorsIn(book).map((factor) => factorRow(workspace, factor, factor.label.replace(`${book.title}: `, "")))
      : own.map((factor) => factorRow(workspace, factor, factor.label));
    slot.replaceChildren(table({columns: FACTOR_COLUMNS, rows}, "Factors"));
  }

  const element = html`<details class="section"><summary>Use your own emission factors</summary>
    <p>Your value applies to this project only, and the report prints it with its source. Its uncertainty, as a share of the value, stays the same as for the published factor.</p>
    ${books.element}${slot}
  </details>`;
  return {element, update};
}

function deletedProject(workspace: Workspace, entry: Entry): HTMLElement {
  const restore = button("Restore", () => workspace.setDeleted(entry, false));
  const erase = button("Erase permanently", () => {
    if (confirm(`Do you want to erase “${entry.name}”? You cannot undo this.`)) workspace.erase(entry);
  });
  return html`<p class="buttons">${entry.name} ${restore}${button("Download", () => saveEntry(entry))}${erase}</p>`;
}

export function settingsView(workspace: Workspace): Tab & {rename(): void} {
  const general = html`<div class="controls"></div>`;
  const factors = factorTables(workspace);
  const deleted = html`<div></div>`;
  const bin = html`<section class="section"><h2>Deleted projects</h2>${deleted}</section>`;
  let epoch: number | undefined;
  let overrides: Project["overrides"] | undefined;

  function update(): void {
    // The fields are kept through their own edits, so that typing is not interrupted.
    if (epoch !== workspace.epoch) general.replaceChildren(...generalFields(workspace));
    epoch = workspace.epoch;
    if (overrides !== workspace.project.overrides) factors.update();
    overrides = workspace.project.overrides;
    const entries = workspace.entries.filter((entry) => entry.deleted);
    deleted.replaceChildren(...entries.map((entry) => deletedProject(workspace, entry)));
    bin.hidden = !entries.length;
  }

  return {
    element: html`<div><div class="panel padded">${general}</div>${factors.element}${bin}</div>`,
    update,
    rename: () => general.querySelector("input")!.select(),
  };
}
