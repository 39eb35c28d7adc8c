import {formatQuantity} from "../../core/model/format.js";
import {describeValue, type Inputs} from "../../core/model/input.js";
import {gatherNotes, noteRows} from "../../core/model/notes.js";
import type {Value} from "../../core/model/value.js";
import type {Chart} from "../charts/chart.js";
import {COLOURS, pollutantColour, SCENARIO_COLOURS} from "../charts/colours.js";
import {figure} from "../charts/figure.js";
import {isPrivate, type Charted} from "../charts/marking.js";
import {rowChart} from "../charts/rows.js";
import {button, html, saveCsv} from "../dom.js";
import {cautions, type Estimate} from "../results/reliability.js";
import {inCell, type Panel} from "../state/panel.js";
import type {Store} from "../state/store.js";

type Figure = Pick<Estimate, "label" | "value" | "unit" | "pollutant">;

/** The current scenario's figures, then each kept one's. Figures with one label share a row. */
interface Compared extends Charted {
  readonly names: readonly string[];
  readonly rows: readonly (Omit<Figure, "value"> & {readonly values: readonly (Value | undefined)[]})[];
  readonly source: string;
}

function barChart({names, rows: [first], source}: Compared): Chart {
  const {label = "Result", unit = "", pollutant, values = []} = first ?? {};
  const colours = [pollutant ? pollutantColour(pollutant) : COLOURS.neutral, ...SCENARIO_COLOURS];
  return rowChart({
    title: "Your scenarios side by side",
    subtitle: label,
    source,
    label,
    unit,
    digits: 2,
    rows: names.map((name, i) => ({label: name, value: values[i] ?? "NE", colour: colours[i]!})),
  });
}

/** A row for each input that is not the same in all the scenarios. */
function differences(store: Store): string[][] {
  const all = [store.value, ...store.state.pinned.map(({values}) => values)];
  return Object.entries(store.form.inputs)
    .filter(([name]) => name !== "view")
    .filter(([name, input]) =>
      all.some((values) => input.applies?.(values) !== false && values[name] !== all[0]![name]),
    )
    .map(([name, input]) => [
      input.label,
      ...all.map((values) => (input.applies?.(values) === false ? "–" : describeValue(input, values[name] ?? null))),
    ]);
}

function save(store: Store, {names, rows, notes}: Compared): void {
  saveCsv("coalscope-scenarios.csv", [
    ["", ...names],
    ...differences(store),
    ...rows.map(({label, unit, values}) => [`${label} (${unit})`, ...values]),
    ...noteRows(notes, names.length + 1),
    ["link", store.link],
  ]);
}

function heading(store: Store, i: number): HTMLElement {
  const box = html<HTMLInputElement>`<input type="text" maxlength="40" aria-label=${`Name of scenario ${i + 1}`}>`;
  box.onchange = () => store.rename(i, box.value);
  const actions = [button("Load", () => store.restore(i), "link"), button("Remove", () => store.unpin(i), "link")];
  return html`<th scope="col" style=${{borderTopColor: SCENARIO_COLOURS[i]}}>${box}${actions}</th>`;
}

function tableRow([label, ...cells]: readonly string[], kind = ""): HTMLElement {
  return html`<tr class=${kind}><th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
}

function comparison(store: Store): Panel<Compared> {
  let latest: Compared;
  const bars = figure(barChart, {name: "scenarios"});
  const head = html`<tr><td></td><th scope="col">Current</th></tr>`;
  const body = html`<tbody></tbody>`;
  const notes = html`<div></div>`;
  const fold = html`<details class="more"><summary>Cautions for these scenarios</summary>${notes}</details>`;
  const element = html`<section class="scenarios">
    ${bars.element}
    <div class="table" tabindex="0" role="group" aria-label="Scenarios"><table><thead>${head}</thead>${body}</table></div>
    <p>${button("Download the table (CSV)", () => save(store, latest), "link")}</p>
    ${fold}
  </section>`;

  /** The headings stay from one change to the next, so that the keyboard keeps its place. */
  function showNames(): void {
    const {pinned} = store.state;
    const headings = () => [...head.children].slice(2);
    for (const spare of headings().slice(pinned.length)) spare.remove();
    while (headings().length < pinned.length) head.append(heading(store, headings().length));
    for (const [i, box] of head.querySelectorAll("input").entries()) box.value = pinned[i]!.name;
  }

  function update(compared: Compared): void {
    latest = compared;
    bars.update(compared);
    showNames();
    const inputs = differences(store).map((cells) => tableRow(cells));
    const advice = html`<tr><td colspan="6">The scenarios are the same so far. Change an input to compare them.</td></tr>`;
    const results = compared.rows.map(({label, unit, values}) =>
      tableRow(
        [label, ...values.map((value) => (value === undefined ? "–" : formatQuantity(value, unit, 2)))],
        "result",
      ),
    );
    body.replaceChildren(...(inputs.length ? inputs : [advice]), ...results);
    notes.replaceChildren(cautions(compared));
    fold.hidden = compared.notes.length === 0;
  }

  return {element, update};
}

/**
 * The kept scenarios beside the current one: a bar chart of the first figure, and a table of what differs. `figuresOf`
 * gives the figures of any one result, and `source` is the chart's. The cell is empty until a scenario is kept.
 */
export function keptScenarios<I extends Inputs, V extends Charted>(
  store: Store<I>,
  result: V,
  figuresOf: (result: V) => readonly Figure[],
  source: string,
): HTMLElement | string {
  if (!result.scenarios?.length) return "";
  const all = [{name: "Current", view: result}, ...result.scenarios];
  const figures = all.map(({view}) => (view ? figuresOf(view as V) : []));
  const kinds = new Map(figures.flat().map((each) => [each.label, each]));
  const rows = [...kinds.values()].map((kind) => ({
    ...kind,
    values: figures.map((own) => own.find(({label}) => label === kind.label)?.value),
  }));
  const notes = gatherNotes(all.map(({name, view}) => ({about: name, notes: view?.notes ?? []})));
  const compared = {names: all.map(({name}) => name), rows, notes, source, isPrivate: isPrivate(result)};
  return inCell(store, () => comparison(store), compared);
}
