import {button, html, setText, uniqueId} from "../dom.js";
import type {Store} from "../state/store.js";

/**
 * Chooses several things by searching their names, for a text input that lists their codes with commas between. The
 * input itself must take a name in place of a code.
 */
export function multiPicker(store: Store, name: string, names: ReadonlyMap<string, string>, placeholder: string) {
  const chosen = () => String(store.state.values[name]).split(",").filter(Boolean);
  const id = uniqueId(name);
  const error = html`<p class="error" role="alert"></p>`;
  const chips = html`<div class="chips"></div>`;
  const search = html<HTMLInputElement>`<input type="search" id=${id} name=${name} list=${`${id}-list`} autocomplete="off" placeholder=${placeholder}>`;
  const set = (codes: readonly string[]) => {
    const [problem] = store.set({[name]: codes.join()});
    setText(error, problem ? `Not used: ${problem.message}` : "");
    return !problem;
  };
  const toggle = (code: string) =>
    set(chosen().includes(code) ? chosen().filter((other) => other !== code) : [...chosen(), code]);
  search.onchange = () => {
    const typed = search.value.trim().toLowerCase();
    const [only, another] = [...names].filter(([, label]) => label.toLowerCase().startsWith(typed));
    if (typed && set([...chosen(), only && !another ? only[0] : search.value])) search.value = "";
  };
  const chip = (code: string) => {
    const remove = button(`${names.get(code)!} ×`, () => {
      toggle(code);
      search.focus();
    });
    remove.ariaLabel = `Remove ${names.get(code)!}`;
    return remove;
  };
  let shown: unknown;
  store.subscribe(({values}) => {
    if (shown !== values[name]) chips.replaceChildren(...chosen().map(chip));
    shown = values[name];
  });
  const element = html`<div class="control multi-picker" data-input=${name}>
    <div class="line"><span class="name"><label for=${id}>${store.form.inputs[name]!.label}</label></span></div>
    ${search}<datalist id=${`${id}-list`}>${[...names.values()].map((label) => new Option(label))}</datalist>${error}${chips}
  </div>`;
  return {element, toggle};
}
