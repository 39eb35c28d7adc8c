import {boundControl} from "../../components/inputs/store-form.js";
import {button, html, setText} from "../../components/dom.js";
import type {Store} from "../../components/state/store.js";
import type {National, PageInputs} from "./view.js";

/** Chooses countries by typing, from a list, or through `toggle`. */
export function countryPicker(store: Store<PageInputs>, {producers}: National) {
  const chosen = () => store.state.values.country.split(",").filter(Boolean);
  const error = html`<p class="error" role="alert"></p>`;
  const toggle = (code: string) => {
    const codes = chosen().includes(code) ? chosen().filter((other) => other !== code) : [...chosen(), code];
    const [problem] = store.set({country: codes.join()});
    setText(error, problem ? `Not used: ${problem.message}` : "");
  };
  const list = html<HTMLSelectElement>`<select aria-label="Add a country">
    <option value="">Add a country…</option>
    ${[...producers.values()].map(({code, name}) => html`<option value=${code}>${name}</option>`)}
  </select>`;
  list.onchange = () => {
    if (list.value) toggle(list.value);
    list.value = "";
  };
  const chip = (code: string) => {
    const {name} = producers.get(code)!;
    const remove = button(`${name} ×`, () => (toggle(code), list.focus()));
    remove.ariaLabel = `Remove ${name}`;
    return remove;
  };
  const chips = html`<div class="chips"></div>`;
  store.subscribe(() => {
    setText(error, "");
    chips.replaceChildren(...chosen().map(chip));
    for (const option of list.options) option.disabled = chosen().includes(option.value);
  });
  const element = html`<div class="country-picker">${boundControl(store, "country")}<div class="control">${list}${error}${chips}</div></div>`;
  return {element, toggle};
}
