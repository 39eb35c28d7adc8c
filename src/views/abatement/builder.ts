import type {Assessment} from "../../core/abatement/assessment.js";
import {PACKAGES} from "../../core/abatement/inputs.js";
import {overlap, type Measure} from "../../core/abatement/measures.js";
import {STREAMS} from "../../core/abatement/streams.js";
import {button, html, setText} from "../../components/dom.js";
import type {Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {table} from "../../components/results/table.js";

/** A grid of measures against packages. It is rebuilt only when its rows or columns change, so the keyboard keeps its place. */
export function packageBuilder(store: Store): Panel<Assessment> {
  const grid = html`<div class="builder"></div>`;
  const status = html`<p class="aside" role="status"></p>`;
  let latest: Assessment;
  let layout = "";

  function toggle(id: string, column: (typeof PACKAGES)[number], on: boolean): void {
    const measure = latest.measures.find((each) => each.id === id)!;
    const listed = latest.plan[column].split(",");
    const rivals = on ? latest.measures.filter((other) => overlap(other, measure) && listed.includes(other.id)) : [];
    const others = listed.filter((each) => each !== id && !rivals.some((rival) => rival.id === each));
    store.set({[column]: [...others, ...(on ? [id] : [])].join(), shown: column});
    setText(
      status,
      rivals.map(({label}) => `“${label}” does the same as “${measure.label}”, so it was taken out.`).join(" "),
    );
  }

  function row({id, label, stream, barred}: Measure, columns: readonly (typeof PACKAGES)[number][]) {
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

  const resize = (by: number) => () => store.set({packages: latest.plan.packages + by});
  const add = button("Add an option", resize(1));
  const remove = button("Remove the last", resize(-1));
  return {
    element: html`<section class="section"><h2>Build your options</h2>${grid}${status}<p class="buttons">${add}${remove}</p></section>`,
    update(all) {
      const {measures, plan, best} = (latest = all);
      const columns = PACKAGES.slice(0, plan.packages);
      const next = JSON.stringify([
        columns,
        measures.map(({id, label, stream, barred}) => [id, label, stream, barred]),
        best.label,
      ]);
      if (next !== layout) {
        const headings = ["Measure", ...columns.map((column) => column.toUpperCase()), best.label];
        grid.replaceChildren(
          table({columns: headings, rows: measures.map((measure) => row(measure, columns))}, "Measures in each option"),
        );
      }
      layout = next;
      for (const box of grid.querySelectorAll("input")) {
        box.checked = all.options
          .find(({id}) => id === box.dataset.package)!
          .measures.some(({id}) => id === box.dataset.measure);
      }
      for (const cell of grid.querySelectorAll<HTMLElement>("[data-best]"))
        setText(cell, best.measures.some(({id}) => id === cell.dataset.best) ? "✓" : "");
      add.disabled = plan.packages === PACKAGES.length;
      remove.disabled = plan.packages === 2;
    },
  };
}
