import type {Range} from "../../core/model/factor.js";
import type {InputValue} from "../../core/model/input.js";
import type {Evaluation, Model} from "../../core/model/model.js";
import {notesWithBaseline} from "../../core/model/notes.js";

interface Scenario extends Evaluation {
  readonly baseline?: Evaluation;
  readonly intervals?: Partial<Record<string, Range>>;
  readonly intervalName?: string;
}

const cell = (value: InputValue | undefined) => (typeof value === "number" ? value : String(value ?? ""));

/** A scenario as one long table: what went in, what came out, and all that must be quoted with it. */
export function scenarioRows(
  model: Pick<Model, "inputs" | "outputs" | "sources">,
  scenario: Scenario,
): (string | number)[][] {
  const {values, results, notes, baseline, intervals, intervalName = ""} = scenario;
  const outputs = Object.entries(model.outputs);
  return [
    ["kind", "name", "description", "unit", "value", "baseline"],
    ...Object.entries(model.inputs).map(([name, input]) => [
      "input",
      name,
      input.label,
      input.kind === "number" ? input.unit : "",
      cell(values[name]),
      cell(baseline?.values[name]),
    ]),
    ...outputs.map(([name, {label, unit}]) => [
      "output",
      name,
      label,
      unit,
      cell(results[name]),
      cell(baseline?.results[name]),
    ]),
    ...outputs.flatMap(
      ([name, {unit}]) =>
        intervals?.[name]?.map((end, i) => [i ? "high" : "low", name, intervalName, unit, end, ""]) ?? [],
    ),
    ...notesWithBaseline(notes, baseline?.notes).map(({code, message}) => ["note", code, message, "", "", ""]),
    ...model.sources.map(({citation}) => ["source", "", citation, "", "", ""]),
  ];
}
