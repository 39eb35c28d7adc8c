import {html} from "../dom.js";

/** A list of choices that is rebuilt only when they change, so that it stays usable from the keyboard. */
export function picker(label: string, name: string, onPick: (value: string) => void) {
  const select = html<HTMLSelectElement>`<select name=${name} onchange=${() => onPick(select.value)}></select>`;
  let key = "";
  return {
    element: html`<label class="picker">${label} ${select}</label>`,
    show(options: readonly (readonly [value: string, label: string])[], value: string) {
      const offered = options.join("\n");
      if (offered !== key) select.replaceChildren(...options.map(([each, text]) => new Option(text, each)));
      key = offered;
      select.value = value;
    },
  };
}
