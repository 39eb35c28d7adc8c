import type {Factor} from "../../core/model/factor.js";
import {formatExact} from "../../core/model/format.js";
import {flag} from "../../core/model/input.js";
import {FIELDS, type Override, type Project} from "../../core/inventory/project.js";
import {BOOKS, FACTORS, factorsIn, overrideInput} from "../../core/inventory/reference.js";
import {gwpInput} from "../../core/methods/ipcc/gas.js";
import {readScenario} from "../../core/model/scenario.js";
import {button, html, setText} from "../../components/dom.js";
import {gradeBadge, whereFrom} from "../../components/results/evidence.js";
import {picker} from "../../components/inputs/picker.js";
import {table} from "../../components/results/table.js";
import {field} from "./fields.js";
import {saveEntry} from "./project-bar.js";
import {tellRefusals} from "./refusals.js";
import type {InventoryView} from "./view.js";
import type {Workspace} from "./workspace.js";

const FILL = flag({
  label: "Fill missing years",
  help: "A year with production but no sources takes the nearest year's emissions, in proportion to production.",
});

/** A value and its source are taken together, so that no override is ever without one. */
function overrideEditor(
  factor: Factor,
  now: Override | undefined,
  done: (override?: Override | null) => void,
): HTMLElement {
  const value = html<HTMLInputElement>`<input type="text" inputmode="decimal" value=${now?.value ?? ""} placeholder=${factor.value}>`;
  const source = html<HTMLInputElement>`<input type="text" value=${now?.source ?? ""} placeholder=${FIELDS.reference.example}>`;
  const error = html`<p class="error" role="alert"></p>`;
  const save = (event: Event) => {
    event.preventDefault();
    const {values, problems} = readScenario(
      {inputs: {value: overrideInput(factor), source: FIELDS.reference}},
      {value: value.value, source: source.value},
    );
    setText(error, problems.map(({message}) => `The ${message}`).join(" "));
    if (!problems.length) done({value: values.value!, source: values.source});
  };
  return html`<form class="editor control override" onsubmit=${save}>
    <h3>${factor.label}</h3>
    <label>Your value${factor.unit && `, in ${factor.unit}`} ${value}</label><label>${FIELDS.reference.label} ${source}</label>${error}
    <p class="buttons"><button>Use this value</button>${now && button("Back to the published value", () => done(null))}${button("Cancel", () => done())}</p>
  </form>`;
}

export function settingsView(workspace: Workspace): InventoryView & {rename(): void} {
  const change = (changes: Partial<Project>) => workspace.edit({...workspace.project, ...changes});
  const general = html`<div class="controls"></div>`;
  const factors = html`<div></div>`;
  const slot = html`<div></div>`;
  const bin = html`<div></div>`;
  let book = BOOKS.findIndex(({id}) => id === "ipcc-tier1");
  let epoch = -1;
  const books = picker("Table", "book", (index) => ((book = Number(index)), slot.replaceChildren(), update()));

  function edit(factor: Factor): void {
    const editor = overrideEditor(factor, workspace.project.overrides[factor.id], (override) => {
      slot.replaceChildren();
      const others = Object.entries(workspace.project.overrides).filter(([id]) => id !== factor.id);
      if (override !== undefined)
        change({overrides: Object.fromEntries(override ? [...others, [factor.id, override]] : others)});
    });
    slot.replaceChildren(editor);
    editor.querySelector("input")!.focus();
  }

  function factorRow(factor: Factor) {
    const own = workspace.project.overrides[factor.id];
    const label = BOOKS[book] ? factor.label.replace(`${BOOKS[book]!.title}: `, "") : factor.label;
    return [
      label,
      formatExact(factor.value, factor.unit),
      html`<span>${gradeBadge(factor.grade)} <small>${whereFrom(factor)}</small></span>`,
      own ? html`<span><b>${formatExact(own.value, factor.unit)}</b> <small>${own.source}</small></span>` : null,
      Object.assign(
        button("Override", () => edit(factor)),
        {ariaLabel: `Override ${label}`},
      ),
    ];
  }

  function update(): void {
    const {project} = workspace;
    if (epoch !== (epoch = workspace.epoch)) {
      slot.replaceChildren();
      tellRefusals(workspace, general);
      const parts = [
        field("name", FIELDS.project, project.name, (name) => change({name})),
        field("note", FIELDS.note, project.note, (note) => change({note})),
        field("gwp", gwpInput(), project.gwp, (gwp) => change({gwp})),
        field("fill", FILL, project.fill, (fill) => change({fill})),
      ];
      general.replaceChildren(...parts.map(({element}) => element));
    }
    const overridden = Object.keys(project.overrides).map((id) => FACTORS.get(id)!);
    books.show(
      [
        ["-1", `Overridden in this project (${overridden.length})`],
        ...BOOKS.map(({title}, i) => [String(i), title] as const),
      ],
      String(book),
    );
    const rows = (BOOKS[book] ? factorsIn(BOOKS[book]!) : overridden).map(factorRow);
    factors.replaceChildren(
      table({columns: ["Factor", "Published", "Source", "In this project", "Change"], rows}, "Factors"),
    );
    const deleted = workspace.entries
      .filter((entry) => entry.deleted)
      .map(
        (
          entry,
        ) => html`<p class="buttons">${entry.name} ${button("Restore", () => workspace.setDeleted(entry, false))}${button("Download", () => saveEntry(entry))}
        ${button("Erase for good", () => confirm(`Erase “${entry.name}”? This cannot be undone.`) && workspace.erase(entry))}</p>`,
      );
    bin.replaceChildren(
      deleted.length ? html`<section class="section"><h2>Deleted projects</h2>${deleted}</section>` : "",
    );
  }

  return {
    element: html`<div>
      <div class="editor">${general}</div>
      <section class="section"><h2>Reference books</h2>
        <p class="aside">An override holds for this project only, and keeps the published interval in proportion. The report shows it with its source.</p>
        ${books.element}${slot}${factors}
      </section>${bin}
    </div>`,
    update,
    rename: () => general.querySelector("input")!.select(),
  };
}
