import {parseValue, Refusal, type Input} from "../../core/model/input.js";
import {control} from "../../components/inputs/control.js";
import {html} from "../../components/dom.js";

type Reading<I extends Input> = {value: I["default"]; refusal?: undefined} | {refusal: string};

/** A typed value, or a sentence that says why it cannot be used. */
export function readField<I extends Input>(input: I, raw: unknown): Reading<I> {
  try {
    return {value: parseValue(input, raw)};
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {refusal: `“${input.label}” ${error.message}.`};
  }
}

/** A control for one value of a project. `take` may refuse the value too, by returning a sentence that says why. */
export function field<I extends Input>(
  name: string,
  input: I,
  initial: I["default"],
  take: (value: I["default"]) => unknown,
): HTMLElement {
  const refuse = (message: string) => [{inputs: [name], message}];
  const made = control(name, input, (raw) => {
    const reading = readField(input, raw);
    if (reading.refusal !== undefined) return refuse(reading.refusal);
    const refusal = take(reading.value);
    if (typeof refusal === "string") return refuse(refusal);
    made.show(reading.value);
    return [];
  });
  made.show(initial);
  return made.element;
}

/** A plain text box under its label, for values that are taken together. */
export function textBox(label: string, attributes: Record<string, string | number> = {}) {
  const box = html<HTMLInputElement>`<input type="text" autocomplete="off" ${attributes}>`;
  return {box, element: html`<label class="text-box">${label} ${box}</label>`};
}
