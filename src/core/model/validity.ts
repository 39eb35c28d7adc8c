import {caution, type Note} from "./caution.js";
import {formatExact, significant} from "./format.js";
import type {NumberInput} from "./input.js";

/** The caution for a value outside the range in which its method holds. `name` becomes the caution's `input`. */
export function validityNote(name: string, {label, unit, valid}: NumberInput, given: number): Note | false {
  if (!valid) return false;
  const [low, high] = valid.range;
  const holds = (value: number) => value >= low && value <= high;
  if (holds(given)) return false;
  const rounded = significant(given, 4);
  const value = holds(rounded) ? given : rounded;
  const say = () => {
    const range = `${formatExact(low)}–${formatExact(high, unit)}`;
    return `“${label}” is ${formatExact(value, unit)}, but the method covers only ${range}. ${valid.beyond}`;
  };
  return caution("outside-validity", say)({input: name, value, low, high});
}
