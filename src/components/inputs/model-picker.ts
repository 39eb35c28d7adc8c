import type {Model} from "../../core/model/model.js";
import {FAMILIES} from "../../core/methods/registry.js";
import {html} from "../dom.js";

/** A list of the declared models, by family. */
export function modelPicker(
  onPick: (id: string) => void,
  wanted: (model: Model) => boolean = () => true,
): HTMLSelectElement {
  const groups = Object.entries(FAMILIES).flatMap(([family, models]) => {
    const options = models.filter(wanted).map(({id, title}) => new Option(title, id));
    return options.length ? html`<optgroup label=${family}>${options}</optgroup>` : [];
  });
  const select = html<HTMLSelectElement>`<select name="model">${groups}</select>`;
  select.onchange = () => onPick(select.value);
  return select;
}
