import {groups, sort} from "d3";
import type {Inputs} from "../../core/model/input.js";
import type {Preset} from "../../core/model/model.js";
import {readScenario} from "../../core/model/scenario.js";
import {control} from "./control.js";
import {html} from "../dom.js";
import type {Store} from "../state/store.js";

/** The control for one of a store's inputs. */
export function boundControl<I extends Inputs>(store: Store<I>, name: keyof I & string): HTMLElement {
  const input = store.form.inputs[name]!;
  const bound = control(name, input, (raw, dragging) => store.set({[name]: raw}, dragging));
  store.subscribe(({values}) => {
    bound.show(values[name]);
    bound.element.toggleAttribute("hidden", input.applies?.(values) === false);
  });
  return bound.element;
}

/** Controls for the named inputs, or for all. Groups and rare inputs fold away, unless the link sets one of them. */
export function storeForm<I extends Inputs>(
  store: Store<I>,
  names: readonly (keyof I & string)[] = Object.keys(store.form.inputs),
): HTMLElement {
  const {inputs} = store.form;
  const headingOf = (name: string) => inputs[name]!.group ?? (inputs[name]!.advanced ? "More inputs" : "");
  const folds = sort(groups(names, headingOf), ([heading]) => heading !== "").map(([heading, members]) => {
    const list = html`<div class="controls">${members.map((name) => boundControl(store, name))}</div>`;
    const open = members.some((name) => store.state.values[name] !== inputs[name]!.default);
    return heading ? html`<details class="more" open=${open}><summary>${heading}</summary>${list}</details>` : list;
  });
  return html`<div>${folds}</div>`;
}

export function presetPicker<I extends Inputs>(store: Store<I>, presets: readonly Preset<I>[]): HTMLElement {
  const select = html<HTMLSelectElement>`<select name="preset">
    ${presets.map(({label}, i) => html`<option value=${i}>${label}</option>`)}
    <option value="-1" hidden>Your own</option>
  </select>`;
  select.onchange = () => store.load(presets[Number(select.value)]?.values ?? {});
  const scenarios = presets.map(({values}) => Object.entries(readScenario(store.form, values).values));
  store.subscribe(({values}) => {
    select.value = String(scenarios.findIndex((entries) => entries.every(([name, value]) => values[name] === value)));
  });
  return html`<label class="preset">Scenario ${select}</label>`;
}
