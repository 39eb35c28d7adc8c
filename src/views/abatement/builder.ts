import type {Assessment} from "../../core/abatement/assessment.js";
import {notCounted} from "../../core/abatement/cautions.js";
import {PACKAGES} from "../../core/abatement/inputs.js";
import {overlap, type Measure} from "../../core/abatement/measures.js";
import {STREAMS} from "../../core/abatement/streams.js";
import {button, html, saveCsv, setText} from "../../components/dom.js";
import {redrawn, type Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {table} from "../../components/results/table.js";
import {optionRows, optionsTable} from "./tables.js";

type Column = (typeof PACKAGES)[number];

function comparison(all: Assessment): HTMLElement {
  const refusals = all.options.flatMap(({label, refused}) =>
    refused.map((each) => `${label}: ${notCounted({...each}).message}`),
  );
  return html`<div>${optionsTable(all)}<p class="aside">${refusals.join(" ")}</p></div>`;
}

/** Whether the link that opened the page has options that its author made or chose. */
function hasOwnOptions({value, form}: Store): boolean {
  const columns = PACKAGES.slice(0, value.packages as number);
  return columns.some((id) => value.shown === id || value[id] !== form.inputs[id]!.default);
}

/** A grid of measures against options. It is rebuilt only when its rows or columns change, so the keyboard keeps its place. */
export function packageBuilder(store: Store): Panel<Assessment> {
  const grid = html`<div class="builder"></div>`;
  const status = html`<p class="aside" role="status"></p>`;
  const figures = redrawn(comparison);
  let latest: Assessment;
  let layout = "";

  function toggle(id: string, column: Column, on: boolean): void {
    const measure = latest.measures.find((each) => each.id === id)!;
    const listed = String(store.value[column]).split(",");
    const rivals = on ? latest.measures.filter((other) => overlap(other, measure) && listed.includes(other.id)) : [];
    const others = listed.filter((each) => each !== id && !rivals.some((rival) => rival.id === each));
    store.set({[column]: [...others, ...(on ? [id] : [])].join(), shown: column});
    const removed = rivals.map(({label}) => `“${label}” does the same as “${measure.label}”, so it was taken out.`);
    setText(status, removed.join(" "));
  }

  function row({id, label, stream, barred}: Measure, columns: readonly Column[]) {
    const boxes = columns.map((column) => {
      const name = `${label} in option ${column.toUpperCase()}`;
      const box = html<HTMLInputElement>`<input type="checkbox" aria-label=${name} data-measure=${id} data-package=${column} disabled=${Boolean(barred)}>`;
      box.onchange = () => toggle(id, column, box.checked);
      return box;
    });
    return [
      html`<span>${label} <small>${barred ?? STREAMS[stream].label}</small></span>`,
      ...boxes,
      html`<span data-best=${id}></span>`,
    ];
  }

  function showGrid({measures, plan, best, options}: Assessment): void {
    const columns = PACKAGES.slice(0, plan.packages);
    const rows = measures.map(({id, label, stream, barred}) => [id, label, stream, barred]);
    const next = JSON.stringify([columns, rows, best.label]);
    if (next !== layout) {
      const headings = ["Measure", ...columns.map((column) => `Option ${column.toUpperCase()}`), best.label];
      const cells = measures.map((measure) => row(measure, columns));
      grid.replaceChildren(table({columns: headings, rows: cells}, "Measures in each option"));
    }
    layout = next;
    grid.hidden = !columns.length;
    for (const box of grid.querySelectorAll("input")) {
      const option = options.find(({id}) => id === box.dataset.package)!;
      box.checked = option.measures.some(({id}) => id === box.dataset.measure);
    }
    for (const cell of grid.querySelectorAll<HTMLElement>("[data-best]"))
      setText(cell, best.measures.some(({id}) => id === cell.dataset.best) ? "✓" : "");
  }

  function addOption(): void {
    const count = store.value.packages as number;
    store.set({packages: count + 1, [PACKAGES[count]!]: ""});
  }

  function removeOption(): void {
    const count = (store.value.packages as number) - 1;
    store.set({packages: count, ...(store.value.shown === PACKAGES[count] && {shown: "target"})});
  }

  const add = button("Add an option", addOption);
  const remove = button("Remove the last option", removeOption);
  const save = button("Download the options (CSV)", () =>
    saveCsv("coalscope-options.csv", optionRows(latest, store.link)),
  );
  return {
    element: html`<details class="section" open=${hasOwnOptions(store)}>
      <summary>See the figures, or choose your own measures</summary>
      ${figures.element}
      <p>An option is a set of measures that you choose yourself. Add one, and then tick its measures.</p>
      <p class="buttons">${add}${remove}${save}</p>
      ${grid}${status}
    </details>`,
    update(all) {
      latest = all;
      figures.update(all);
      showGrid(all);
      add.disabled = all.plan.packages === PACKAGES.length;
      remove.disabled = all.plan.packages === 0;
    },
  };
}
