import {parseValue, quote, Refusal, type Input, type InputValue} from "../../core/model/input.js";
import {amountInputs} from "../../core/inventory/edits.js";
import {FACILITY_TYPES, FIELDS, measureFits, partFits, SOURCE_MODELS} from "../../core/inventory/project.js";
import {defaultsOf, readScenario} from "../../core/model/scenario.js";
import {withMark, type Mark} from "../table/decimal-mark.js";
import type {Cell, Row} from "../table/read.js";
import {OWN_COLUMNS, plain, sameUnit, type Column} from "./activity-columns.js";

const MODELS = new Map(
  [...SOURCE_MODELS.values()].flatMap((model) => [model.id, model.title].map((name) => [plain(name), model] as const)),
);
const TYPES = new Map(Object.entries(FACILITY_TYPES).map(([type, label]) => [plain(label), type]));
const NOTHING = /^[-–—]?$/;

function valueOf(input: Input, cell: Cell, {unit}: Column, mark: Mark): InputValue {
  // The apostrophe is what a spreadsheet, or our own export, puts before text that looks like a formula.
  if (input.kind === "text") return parseValue(input, String(cell).replace(/^'(?=\s*[=+\-@])/, ""));
  if (input.kind === "flag")
    return parseValue(
      input,
      /^(да|истина)$/i.test(String(cell)) || (/^(нет|ложь)$/i.test(String(cell)) ? false : cell),
    );
  if (input.kind === "choice")
    return parseValue(
      input,
      Object.keys(input.options).find((key) => plain(input.options[key]!) === plain(cell)) ?? cell,
    );
  if (unit && !sameUnit(unit, input))
    throw new Refusal(`must be in ${input.unit || "no unit"}, but the heading says ${quote(unit)}`);
  if (!mark && input.step === "log" && typeof cell === "string" && /^[1-9]\d{0,2}\.\d{3}$/.test(cell)) {
    throw new Refusal(
      `is ambiguous: ${quote(cell)} could be ${Number(cell)} or ${cell.replace(".", "")}. Write the one you mean`,
    );
  }
  return parseValue(
    input,
    withMark(typeof cell === "string" && input.unit === "%" ? cell.replace(/\s*%$/, "") : cell, mark),
  );
}

/** One row's facility, year and source. It complains of each bad cell, and is then not to be used. */
export function readRow(
  {cells}: Row,
  columns: ReadonlyMap<string, Column>,
  mark: Mark,
  complain: (name: string, message: string) => void,
) {
  const cellOf = (name: string) => cells[columns.get(name)?.index ?? -1] ?? "";
  const has = (name: string) => !NOTHING.test(String(cellOf(name)));
  function take<I extends Input>(name: string, input: I, cell = cellOf(name)): I["default"] | undefined {
    try {
      return valueOf(input, cell, columns.get(name)!, mark);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      complain(name, `${name} ${error.message}.`);
      return undefined;
    }
  }
  const optional = <K extends keyof typeof FIELDS>(name: K) => (has(name) ? take(name, FIELDS[name]) : undefined);
  const [facility, year] = [take("facility", FIELDS.facility), take("year", FIELDS.year)];
  const type = has("type") ? take("type", FIELDS.type, TYPES.get(plain(cellOf("type")))) : undefined;
  const place = {facility, year, type, production: optional("production")};
  const given = [...columns.keys()].filter((name) => has(name) && !OWN_COLUMNS.includes(name));
  if (!has("model") && has("production") && !given.length) return place;

  const model = MODELS.get(plain(cellOf("model")));
  if (!model) {
    complain(
      "model",
      `${has("model") ? `${quote(cellOf("model"))} is not a model` : "model is empty"}. Use one of ${[...SOURCE_MODELS.keys()].join(", ")}.`,
    );
    return place;
  }
  const inputs: Record<string, InputValue> = {};
  // Spreadsheets fill the columns of other models with zeros.
  const own = given.filter((name) => name in model.inputs || String(cellOf(name)) !== "0");
  for (const name of own) {
    const value = model.inputs[name]
      ? take(name, model.inputs[name])
      : complain(name, `${name} is not an input of ${model.id}, so leave it empty.`);
    if (value !== undefined) inputs[name] = value;
  }
  const chosen = {...defaultsOf(model.inputs), ...inputs};
  const amounts = amountInputs(model).filter((name) => model.inputs[name]!.applies?.(chosen) !== false);
  if (amounts.length && !amounts.some(has))
    complain(
      amounts.find((name) => columns.has(name)) ?? "model",
      `${model.id} needs ${amounts.slice(0, 4).join(" or ")}. An empty cell is not zero.`,
    );
  if (Object.keys(inputs).length === own.length && model.conflicts) {
    for (const {inputs: names, message} of readScenario(model, inputs).problems)
      complain(names.findLast(has) ?? "model", message);
  }

  const source = {year: year!, name: optional("source") ?? "", model: model.id, inputs};
  if (!["measure_name", "measure_kind", "measure_efficiency", "measure_part"].some(has)) return {...place, source};
  const kind = optional("measure_kind") ?? "dust";
  if (!has("measure_efficiency")) complain("measure_efficiency", "A measure needs its measure_efficiency.");
  if (!measureFits(kind, model))
    complain("measure_kind", `measure_kind must suit ${model.id}: dust for dust, and burnt or used for methane.`);
  const part = optional("measure_part");
  if (part && !partFits(kind, part))
    complain("measure_part", `measure_part ${part} does not suit a measure of the kind ${kind}.`);
  return {
    ...place,
    source: {
      ...source,
      measure: {
        name: optional("measure_name") ?? "",
        kind,
        efficiency: optional("measure_efficiency")!,
        ...(part && {part}),
      },
    },
  };
}
