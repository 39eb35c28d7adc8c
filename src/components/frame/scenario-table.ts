import {formatQuantity} from "../../core/model/format.js";
import {describeValue, type Inputs, type ValuesOf} from "../../core/model/input.js";
import type {Note} from "../../core/model/model.js";
import {gatherNotes, noteRows} from "../../core/model/notes.js";
import type {Value} from "../../core/model/value.js";
import {SCENARIO_COLOURS} from "../charts/colours.js";
import {button, html, saveCsv} from "../dom.js";
import {notesBox, type Stat} from "../results/headline.js";
import {panel} from "../state/panel.js";
import type {State, Store} from "../state/store.js";

/** What one scenario gives. Figures with one label share a row. */
export interface Outcome {
  readonly figures: readonly Pick<Stat, "label" | "value" | "unit">[];
  readonly notes: readonly Note[];
}

/** Gives each pinned scenario its view, which is computed once however often the sliders move. */
export function pinnedViews<I extends Inputs, V>(viewOf: (values: ValuesOf<I>) => V) {
  const known = new WeakMap<object, V>();
  return ({pinned}: State<I>) =>
    pinned.map(({name, values}) => ({name, view: known.get(values) ?? known.set(values, viewOf(values)).get(values)!}));
}

/** The pinned scenarios beside the current one: the inputs that differ, and what results. Names are edited here. */
export function scenarioTable<I extends Inputs>(
  store: Store<I>,
  outcomeOf: (values: ValuesOf<I>) => Outcome,
): HTMLElement {
  const head = html`<tr></tr>`;
  const body = html`<tbody></tbody>`;
  const cautions = notesBox();
  const pinnedOutcomes = pinnedViews<I, Outcome>(outcomeOf);

  function cellsOf(state: State<I>) {
    const all = [state.values, ...state.pinned.map(({values}) => values)];
    const inputs = Object.entries(store.form.inputs)
      .filter(
        ([name, input]) =>
          name !== "view" && all.some((values) => input.applies?.(values) !== false && values[name] !== all[0]![name]),
      )
      .map(([name, input]) => [
        input.label,
        ...all.map((values) => (input.applies?.(values) === false ? "–" : describeValue(input, values[name] ?? null))),
      ]);
    const outcomes = [{name: "Current", view: outcomeOf(state.values)}, ...pinnedOutcomes(state)];
    const each = outcomes.map(({view}) => view.figures);
    const results = [...new Map(each.flat().map(({label, unit}) => [label, unit]))].map(([label, unit]) => ({
      label,
      unit,
      values: each.map((figures): Value | undefined => figures.find((figure) => figure.label === label)?.value),
    }));
    const notes = gatherNotes(outcomes.map(({name, view}) => ({about: name, notes: view.notes})));
    return {inputs, results, notes};
  }

  function save(): void {
    const {inputs, results, notes} = cellsOf(store.state);
    const figures = results.map(({label, unit, values}) => [`${label} (${unit})`, ...values]);
    const names = store.state.pinned.map(({name}) => name);
    saveCsv("coalscope-scenarios.csv", [
      ["", "Current", ...names],
      ...inputs,
      ...figures,
      ...noteRows(notes, names.length + 2),
      ["link", store.link],
    ]);
  }

  function heading(name: string, i: number): HTMLElement {
    const box = html<HTMLInputElement>`<input type="text" maxlength="40" value=${name} aria-label=${`Name of scenario ${i + 1}`}>`;
    box.onchange = () => (store.rename(i, box.value), (box.value = store.state.pinned[i]!.name));
    const restore = button("Load", () => store.restore(i));
    const remove = button("Remove", () => store.unpin(i));
    return html`<th scope="col" style=${{borderTopColor: SCENARIO_COLOURS[i]}}>${box}${restore}${remove}</th>`;
  }

  const element = html`<section class="scenarios">
    <div class="buttons top"><h2>Scenarios</h2>${button("Download (CSV)", save)}</div>
    <div class="table" tabindex="0" role="group" aria-label="Scenarios"><table><thead>${head}</thead>${body}</table></div>
  </section>`;
  const rows = panel(element, (state: State<I>) => {
    const {inputs, results, notes} = cellsOf(state);
    cautions.update(notes);
    if (!cautions.element.isConnected) element.append(cautions.element);
    const row = ([label, ...cells]: readonly string[], kind = "") =>
      html`<tr class=${kind}><th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
    body.replaceChildren(
      ...(inputs.length
        ? inputs.map((cells) => row(cells))
        : [html`<tr><td colspan="6">Change an input to compare.</td></tr>`]),
      ...results.map(({label, unit, values}) =>
        row([label, ...values.map((value) => (value === undefined ? "–" : formatQuantity(value, unit)))], "result"),
      ),
    );
  });
  let shown: readonly object[] = [];
  store.subscribe((state) => {
    element.hidden = !state.pinned.length;
    // A new name alone leaves the headings, so that the keyboard keeps its place.
    const now = state.pinned.map(({values}) => values);
    if (now.length !== shown.length || now.some((values, i) => values !== shown[i]))
      head.replaceChildren(
        html`<td></td>`,
        html`<th scope="col">Current</th>`,
        ...state.pinned.map(({name}, i) => heading(name, i)),
      );
    shown = now;
    if (!element.hidden) rows.update(state);
  });
  return element;
}
