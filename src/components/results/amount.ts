import {formatExact, formatQuantity} from "../../core/model/format.js";
import type {Pollutant} from "../../core/model/model.js";
import {isKey, NOTATION_KEYS, type Value} from "../../core/model/value.js";
import {html} from "../dom.js";
import type {Result} from "./result.js";

export interface Quantity {
  /** Names the number in the markup, as `data-output`. */
  readonly name: string;
  readonly value: Value;
  readonly unit: string;
  /** Gives the number its colour in a page's answer. */
  readonly pollutant?: Pollutant;
  /** Significant figures, where the value has earned more than two. */
  readonly digits?: number;
  /** In place of the value and its unit, for money and the like. */
  readonly text?: string;
}

/** A number within a sentence, with any words that share its emphasis: "4.2 t of dust". */
export function quantity({name, value, unit, pollutant, digits = 2, text}: Quantity, words = ""): HTMLElement {
  const shown = text ?? (isKey(value) ? NOTATION_KEYS[value] : formatQuantity(value, unit, digits));
  const exact = isKey(value) ? null : formatExact(value, unit);
  const number = html`<span data-output=${name} data-value=${value} title=${exact}>${shown}</span>`;
  const colour = pollutant ? `--amount: var(--${pollutant})` : null;
  return html`<b class="amount" style=${colour}>${number}${words && ` ${words}`}</b>`;
}

/** One of a result's outputs within a sentence. */
export function amount({model, outputs}: Result, name: string, words = ""): HTMLElement {
  const output = model.outputs[name];
  if (!output)
    throw new Error(`There is no output “${name}”. The outputs are ${Object.keys(model.outputs).join(", ")}.`);
  return quantity({...output, name, value: outputs[name]!}, words);
}
