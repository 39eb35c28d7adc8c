import type {Inputs, ValuesOf} from "../../core/model/input.js";
import {button, html} from "../dom.js";
import {boundControl, presetPicker, storeForm} from "../inputs/store-form.js";
import {keepPlace} from "../state/keep-place.js";
import type {Store} from "../state/store.js";

interface Layout<I extends Inputs> {
  /** The few inputs in plain sight, in order. The rest are under "More inputs". */
  readonly first?: readonly (keyof I & string)[];
  /** Controls of the page's own, in place of the usual ones. An input with `null` has none here. */
  readonly own?: Readonly<Partial<Record<keyof I, HTMLElement | null>>>;
  /** What follows the first inputs. */
  readonly extras?: readonly HTMLElement[];
}

/** A phone has room for one control at a time. This row of buttons chooses it, or shows them all. */
function dockTabs<I extends Inputs>(store: Store<I>, form: HTMLElement, shown: Map<string, HTMLElement>): HTMLElement {
  const {inputs} = store.form;
  const names = [...shown.keys()].filter((name) => inputs[name]!.kind !== "flag");
  let chosen: string | undefined;
  let showAll = false;
  const tabs = names.map((name) => button(inputs[name]!.short ?? inputs[name]!.label, () => choose(name, false)));
  const more = button("More", () => choose(chosen, !showAll), "all");

  function choose(name: string | undefined, all: boolean): void {
    const offered = names.filter((each) => inputs[each]!.applies?.(store.state.values) !== false);
    const firstSlider = offered.find((each) => inputs[each]!.kind === "number");
    chosen = offered.find((each) => each === name) ?? firstSlider ?? offered[0];
    showAll = all;
    form.classList.toggle("all", all);
    more.ariaExpanded = String(all);
    for (const [i, each] of names.entries()) {
      tabs[i]!.hidden = !offered.includes(each);
      tabs[i]!.ariaPressed = String(each === chosen && !all);
      shown.get(each)!.classList.toggle("chosen", each === chosen);
    }
  }

  store.subscribe(() => choose(chosen, showAll));
  return html`<div class="dock-tabs"><div>${tabs}</div>${more}</div>`;
}

/** A page's form, for Framework's `view`. Its value is the scenario: the inputs by name. */
export function controls<I extends Inputs>(
  store: Store<I>,
  layout: Layout<I> = {},
): HTMLElement & {value: ValuesOf<I>} {
  const {inputs, presets} = store.form;
  const {own, extras} = layout;
  const names = Object.keys(inputs).filter((name) => own?.[name] !== null);
  const first =
    layout.first ?? store.form.first ?? names.filter((name) => !inputs[name]!.advanced && !inputs[name]!.group);
  const shown = new Map(first.map((name) => [name, own?.[name] ?? boundControl(store, name)]));
  const rest = names.filter((name) => !shown.has(name));
  const fields = html`<div class="fields">
    ${presets && presetPicker(store, presets)}
    <div class="controls first">${[...shown.values()]}</div>
    ${extras}
    ${storeForm(store, rest, "More inputs")}
    ${button("Reset", () => store.reset(), "link")}
  </div>`;
  const element = html`<section class="form" aria-label="Inputs">${fields}</section>`;
  const form = Object.assign(element, {value: store.value});
  form.prepend(dockTabs(store, form, shown));
  // Only a value that the store has taken is news, so the fields' own events stop here.
  fields.addEventListener("input", (event) => event.stopPropagation());
  store.subscribe(() => {
    form.value = store.value;
    form.dispatchEvent(new Event("input"));
  });
  keepPlace();
  return form;
}
