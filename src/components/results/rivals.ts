import {formatQuantity} from "../../core/model/format.js";
import type {Value} from "../../core/model/value.js";
import {html} from "../dom.js";
import type {Panel} from "../state/panel.js";

export interface Rival {
  /** Names the figure in the markup, as `data-rival`. */
  readonly name: string;
  readonly label: string;
  /** In t. */
  readonly value: Value;
}

/** Other estimates of the headline figure, in one small line under it. */
export function rivals(): Panel<readonly Rival[]> {
  const element = html`<p class="rivals"></p>`;
  const item = ({name, label, value}: Rival) =>
    html`<span>${label} <b data-rival=${name}>${formatQuantity(value, "t")}</b> </span>`;
  return {
    element,
    update(all) {
      element.hidden = !all.length;
      element.replaceChildren(html`<span>Other estimates: </span>`, ...all.map(item));
    },
  };
}
