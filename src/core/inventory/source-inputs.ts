// Which of a method's inputs matter to one source.
import type {Input, Values} from "../model/input.js";
import type {Model} from "../model/model.js";
import type {InventoryRow} from "./rows.js";

/** Inputs that describe one way of mining, with the input that holds the coal that is mined that way. */
const ONLY_WITH: Readonly<Record<string, string>> = {
  depth: "underground",
  capture: "underground",
  flared: "underground",
  used: "underground",
  overburden: "surface",
};

/** A pit has no mine depth, for example. The GWP belongs to the project, so it matters to no single source. */
export function matters({inputs}: Model, name: string, values: Values): boolean {
  if (name === "gwp" || inputs[name]!.applies?.(values) === false) return false;
  const coal = ONLY_WITH[name] ?? "";
  return coal in inputs ? Boolean(values[coal]) : true;
}

/** An amount of fuel has one unit for natural gas and another for the rest. */
function withOwnUnit(input: Input, {fuel}: Values): Input {
  if (input.kind !== "number" || input.unit !== "t or 1000 m³") return input;
  return {...input, unit: fuel === "gas" ? "thousand m³" : "t"};
}

/** The inputs behind a row's result: those that its source gives, and those that keep the method's default. */
export function inputsBehind({source, result: {model, values}}: InventoryRow) {
  const given: [string, Input][] = [];
  const assumed: [string, Input][] = [];
  for (const [name, input] of Object.entries(model.inputs)) {
    if (!values[name] || !matters(model, name, values)) continue;
    if (name in source.inputs) given.push([name, withOwnUnit(input, values)]);
    else if (!input.advanced) assumed.push([name, withOwnUnit(input, values)]);
  }
  return {given, assumed};
}
