import {sort} from "d3";
import {formatQuantity} from "../../core/model/format.js";
import {cautionsOf} from "../../core/inventory/cautions.js";
import {sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {rowSteps} from "../../core/inventory/steps.js";
import {amountOf} from "../../core/inventory/totals.js";
import {POLLUTANTS, type Note, type Pollutant} from "../../core/model/model.js";
import {button, html, setText} from "../../components/dom.js";
import {figure} from "../../components/charts/figure.js";
import {pager} from "../../components/results/pager.js";
import {picker} from "../../components/inputs/picker.js";
import {stepList} from "../../components/results/step-list.js";
import {grouped, GROUPINGS, totalsChart, totalsKey, totalsTable, type Group, type Grouping} from "./totals-table.js";
import {worked, type InventoryView} from "./view.js";
import type {Workspace} from "./workspace.js";

/** The rows that make up one figure, each of which opens to its worked steps. */
function breakdown(workspace: Workspace, [label, rows]: Group, pollutant: Pollutant, close: () => void): HTMLElement {
  const {project} = workspace;
  const parts = sort(
    rows.flatMap((row) => {
      const amount = amountOf(row, pollutant, project.gwp);
      return amount === undefined ? [] : {row, amount};
    }),
    ({amount}) => -(Number(amount) || 0),
  );
  const working = (row: InventoryRow) => {
    const {notes, factors} = row.result;
    const own = factors
      .filter(({id}) => project.overrides[id])
      .map(({id, label}) => `${label} is this project's own: ${project.overrides[id]!.source}.`);
    const cautions = notes.map(({message}) => message);
    return [stepList(rowSteps(row, project)), html`<p class="aside">${[...own, ...cautions].join(" ")}</p>`];
  };
  const list = pager(
    (page: Readonly<typeof parts>) =>
      html`<div>${page.map(
        ({row, amount}, i) => html`<details open=${i === 0}>
    <summary>${row.facility.name}, ${row.year}, ${sourceLabel(row)}: <b>${formatQuantity(amount, "t")}</b>${row.filledFrom ? ` (filled from ${row.filledFrom})` : ""}</summary>
    ${working(row)}
  </details>`,
      )}</div>`,
    10,
  );
  list.show(parts);
  return html`<section class="editor breakdown" tabindex="-1"><h3>${POLLUTANTS[pollutant]}, ${label}: how it is worked out</h3>${list.element}<p>${button("Close", close)}</p></section>`;
}

export function resultsView(workspace: Workspace): InventoryView {
  const chosen = {year: "", by: "facility" as Grouping, pollutant: "co2e" as Pollutant};
  const choose = (name: keyof typeof chosen) => (value: string) => (Object.assign(chosen, {[name]: value}), update());
  const years = picker("Year", "year", choose("year"));
  const groupings = picker("By", "by", choose("by"));
  const pollutants = picker("Chart", "pollutant", choose("pollutant"));
  const slot = html`<div></div>`;
  const key = html`<div></div>`;
  const empty = html`<p>There is nothing to total yet. Add sources, or import a table.</p>`;
  const count = html`<h2></h2>`;
  const chart = figure((chart: ReturnType<typeof totalsChart>) => chart);
  let whole: Group[] = [];
  const openFigure = (group: Group, pollutant: Pollutant) => {
    slot.replaceChildren(breakdown(workspace, group, pollutant, () => slot.replaceChildren()));
    (slot.firstChild as HTMLElement).focus();
  };
  const totals = pager(
    (page: readonly Group[]) =>
      totalsTable(GROUPINGS[chosen.by].label, [...whole, ...page], workspace.project.gwp, openFigure),
    15,
  );
  const noteList = () =>
    pager(
      (page: readonly Note[]) =>
        html`<ul class="reasons">${page.map(({code, message}) => html`<li data-note=${code}>${message}</li>`)}</ul>`,
      10,
    );
  const checks = noteList();
  const cautions = noteList();
  const cautioned = html`<section class="section"><h2>Cautions on these figures</h2>${cautions.element}</section>`;
  const body = html`<div>
    <div class="buttons">${years.element}${groupings.element}${pollutants.element}</div>
    ${totals.element}${key}${slot}${chart.element}${cautioned}<section class="section">${count}${checks.element}</section>
  </div>`;
  let drawn: unknown[] = [];

  function update(): void {
    const {project} = workspace;
    const {by, pollutant} = chosen;
    const state = [project, ...Object.values(chosen)];
    if (state.every((part, i) => part === drawn[i])) return;
    drawn = state;
    const all = worked(project);
    const year =
      by === "year" || chosen.year === "all" || !all.years.length
        ? "all"
        : String(all.years.find((each) => String(each) === chosen.year) ?? all.years[0]);
    const rows = year === "all" ? all.rows : all.rows.filter((row) => String(row.year) === year);
    const period = year === "all" ? "all years" : year;
    [body.hidden, empty.hidden, years.element.hidden] = [!rows.length, rows.length > 0, by === "year"];
    years.show([...all.years.map((each) => [String(each), String(each)] as const), ["all", "All years"]], year);
    groupings.show(
      Object.entries(GROUPINGS).map(([name, {label}]) => [name, label]),
      by,
    );
    pollutants.show(Object.entries(POLLUTANTS), pollutant);
    const list = grouped(rows, by);
    whole = [[`Total, ${period}`, rows]];
    totals.show(list);
    key.replaceChildren(totalsKey(project.gwp));
    slot.replaceChildren();
    chart.update(totalsChart(list, by, pollutant, project.gwp, period));
    setText(
      count,
      all.checks.length
        ? `To check: ${all.checks.length}`
        : "No double counting, misplaced measure or jump between years was found",
    );
    checks.show(all.checks);
    const notes = cautionsOf(rows);
    cautioned.hidden = !notes.length;
    cautions.show(notes);
  }
  return {element: html`<div>${empty}${body}</div>`, update};
}
