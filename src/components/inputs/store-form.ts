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

/**
 * Controls for the named inputs, or for all. Groups and rare inputs fold away, unless the link sets one of them. With
 * a `heading`, they all go into one such fold.
 */
export function storeForm<I extends Inputs>(
  store: Store<I>,
  names: readonly (keyof I & string)[] = Object.keys(store.form.inputs),
  heading = "",
): HTMLElement {
  const {inputs, opening} = store.form;
  const isSet = (name: string) => store.value[name] !== (opening?.[name] ?? inputs[name]!.default);
  const fold = (title: string, members: readonly string[], content: unknown) =>
    title && members.length
      ? html`<details class="more" open=${members.some(isSet)}><summary>${title}</summary>${content}</details>`
      : html`<div>${content}</div>`;
  const groupOf = (name: string) => inputs[name]!.group ?? (inputs[name]!.advanced && !heading ? "More inputs" : "");
  const parts = sort(groups(names, groupOf), ([title]) => title !== "").map(([title, members]) =>
    fold(title, members, html`<div class="controls">${members.map((name) => boundControl(store, name))}</div>`),
  );
  return fold(heading, names, parts);
}

export function presetPicker<I extends Inputs>(store: Store<I>, presets: readonly Preset<I>[]): HTMLElement {
  const select = html<HTMLSelectElement>`<select name="preset" class="preset" aria-label="Example to start from">
    ${presets.map(({label}, i) => html`<option value=${i}>${label}</option>`)}
    <option value="-1" hidden>Your own scenario</option>
  </select>`;
  select.onchange = () => store.load(presets[Number(select.value)]?.values ?? {});
  const scenarios = presets.map(({values}) => Object.entries(readScenario(store.form, values).values));
  store.subscribe(({values}) => {
    select.value = String(scenarios.findIndex((entries) => entries.every(([name, value]) => values[name] === value)));
  });
  return select;
}
