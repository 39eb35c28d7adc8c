import {published} from "./model/factor.js";
import type {InputValue} from "./model/input.js";
import {evaluate, type Note} from "./model/model.js";
import {findModel} from "./methods/registry.js";
import {requireScenario} from "./model/scenario.js";
import {substituted, symbolic} from "./model/steps.js";
import type {Value} from "./model/value.js";

/** Inputs by name. Texts are read as on the command line: "7,5", "yes". */
export type RunInputs = Readonly<Record<string, InputValue | undefined>>;

export interface RunResult {
  model: string;
  /** Every input, the defaults included. */
  inputs: Record<string, InputValue>;
  outputs: Record<string, Value>;
  /** The unit of each output and each numeric input. */
  units: Record<string, string>;
  notes: Note[];
}

export interface WorkedStep {
  title: string;
  symbol: string;
  value: Value;
  unit: string;
  /** The right-hand side in symbols, and again with numbers. Absent for a value read from a table. */
  formula?: string;
  substituted?: string;
  why?: string;
}

/** Runs a model. Throws an `InputError` that names whatever is unknown or impossible. */
export function run(id: string, inputs: RunInputs = {}): RunResult {
  const model = findModel(id);
  const {values, results, notes} = evaluate(model, requireScenario(model, inputs));
  const units: Record<string, string> = {};
  for (const [name, input] of Object.entries(model.inputs)) if (input.kind === "number") units[name] = input.unit;
  for (const [name, output] of Object.entries(model.outputs)) units[name] = output.unit;
  // Copying a caution writes out its sentence, so that the result is plain data.
  return {model: model.id, inputs: values, outputs: results, units, notes: notes.map((note) => ({...note}))};
}

/** The worked steps behind `run`, with the given numbers substituted. */
export function explain(id: string, inputs: RunInputs = {}): WorkedStep[] {
  const model = findModel(id);
  const values = requireScenario(model, inputs);
  return model
    .steps(values, model.compute(values, published), published)
    .map(({title, result, formula, why}) => ({
      title,
      ...result,
      ...(formula && {formula: symbolic(formula), substituted: substituted(formula)}),
      ...(why && {why}),
    }));
}
