import {parseValue, Refusal, type Input} from "../../core/model/input.js";
import {control} from "../../components/inputs/control.js";

/** A control for one value of a project. `take` may refuse the value too, by returning why. */
export function field<I extends Input>(
  name: string,
  input: I,
  initial: I["default"],
  take: (value: I["default"], dragging: boolean) => unknown,
) {
  const each = control(name, input, (raw, dragging = false) => {
    try {
      const value = parseValue(input, raw);
      const refusal = take(value, dragging);
      if (typeof refusal === "string") throw new Refusal(refusal);
      each.show(value);
      return [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [{inputs: [name], message: `${name} ${error.message}.`}];
    }
  });
  each.show(initial);
  return each;
}
