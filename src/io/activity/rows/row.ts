import type {Note} from "../../../core/model/caution.js";
import {quote, Refusal, type Input, type InputValue} from "../../../core/model/input.js";
import {amountInputs} from "../../../core/inventory/edits.js";
import {FIRST_METHOD, productionInput} from "../../../core/inventory/production.js";
import {
  FACILITY_TYPES,
  FIELDS,
  measureFits,
  partFits,
  SOURCE_MODELS,
  type Facility,
} from "../../../core/inventory/project.js";
import type {Model} from "../../../core/model/model.js";
import {defaultsOf, readScenario} from "../../../core/model/scenario.js";
import {Ambiguity} from "../../table/ambiguity.js";
import type {Mark} from "../../table/decimal-mark.js";
import {isErrorCell} from "../../table/read.js";
import {factorFor, valueOf} from "./cell.js";
import {AMOUNTS, columnLetter, MODELS} from "../mapping/columns.js";
import type {Entry} from "./entries.js";
import {OWN_COLUMNS} from "../words/roles.js";
import {isBlank, kindIn, plain, yearIn} from "../words/phrases.js";
import {columnUnused, methodProposed} from "../words/remarks.js";

export interface Reading {
  readonly mark: Mark;
  /** Whether the table is in the template's layout, where a row without a model only states production. */
  readonly template: boolean;
  /** For rows that name none. */
  readonly model?: string;
  readonly type?: Facility["type"];
  readonly remark: (note: Note) => void;
}

/** The method for the kind of facility, or else the first that takes every input given. */
function proposed(type: Facility["type"] | undefined, given: readonly string[]): Model {
  const first = SOURCE_MODELS.get(FIRST_METHOD[type ?? "underground"])!;
  const hasAmount = given.some((name) => AMOUNTS.includes(name));
  if (type && !hasAmount) return first;
  const getsAmount = (model: Model) =>
    amountInputs(model).some((name) => given.includes(name) || (!hasAmount && name === productionInput(model)));
  const takesAll = (model: Model) =>
    given.every((name) => name in model.inputs) && (model === first || getsAmount(model));
  return [first, ...SOURCE_MODELS.values()].find(takesAll) ?? first;
}

/** One entry's facility, year and source. It complains of each bad cell, and is then not to be used. */
export function readRow(entry: Entry, reading: Reading, complain: (name: string, message: string) => void) {
  const {row, columns} = entry;
  const {mark, template, remark} = reading;
  const cellOf = (name: string) => row.cells[columns.get(name)?.index ?? -1] ?? "";
  const has = (name: string) => !isBlank(cellOf(name));
  const broken = [...columns].filter(([name]) => isErrorCell(cellOf(name)));
  for (const [name, {index}] of broken) {
    const what =
      cellOf(name) === "#FORMULA!"
        ? "a formula without a value. Recalculate the workbook and save it again"
        : `the error ${cellOf(name)}`;
    complain(name, `Cell ${columnLetter(index)}${row.number} holds ${what}.`);
  }
  if (broken.length) return undefined;
  /** An amount takes the unit in its own row, then that of a heading above it, and then its column's. */
  function unitOf(name: string): string | undefined {
    const ofColumn = columns.get(name)?.unit;
    if (!AMOUNTS.includes(name)) return ofColumn;
    if (has("unit")) return String(cellOf("unit"));
    return entry.unit ?? ofColumn;
  }
  const isMerged = (name: string) => !has("model") && !template && row.copied?.includes(columns.get(name)!.index);
  function take<I extends Input>(name: string, input: I, cell = cellOf(name)): I["default"] | undefined {
    try {
      if (AMOUNTS.includes(name) && !unitOf(name)) throw new Refusal("has no unit");
      if (AMOUNTS.includes(name) && isMerged(name))
        throw new Refusal("is in a merged cell, so it would be counted twice. Give each row its own figure");
      return valueOf(input, cell, unitOf(name), mark);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      complain(name, `${name} ${error.message}.`);
      return undefined;
    }
  }
  const optional = <K extends keyof typeof FIELDS>(name: K) => (has(name) ? take(name, FIELDS[name]) : undefined);
  const facility = take("facility", FIELDS.facility);
  const dated = template || /^\d{4}-/.test(String(cellOf("year"))) ? undefined : yearIn(cellOf("year"));
  const year = take("year", FIELDS.year, columns.has("year") ? dated : entry.year);
  const type = has("type") ? take("type", FIELDS.type, kindIn(cellOf("type"))) : (entry.type ?? reading.type);
  const place = {facility, year, type, production: optional("production")};
  const given = [...columns.keys()].filter((name) => has(name) && !OWN_COLUMNS.includes(name));
  if (template && !has("model") && has("production") && !given.length) return place;
  if (!template && (!facility || (has("type") && !type))) return place;

  function modelOfRow(): Model | undefined {
    if (template || has("model")) return MODELS.get(plain(cellOf("model")));
    return SOURCE_MODELS.get(reading.model ?? "") ?? proposed(type, given);
  }
  const model = modelOfRow();
  if (!model) {
    const fault = has("model") ? `${quote(cellOf("model"))} is not a model` : "model is empty";
    complain("model", `${fault}. Use one of ${[...SOURCE_MODELS.keys()].join(", ")}.`);
    return place;
  }
  if (!has("model") && !reading.model) remark(methodProposed({model: model.id}));
  const inputs: Record<string, InputValue> = {};
  /** A company's table has columns for other ends, such as the overburden moved. */
  const isForeign = (name: string) => {
    const input = model.inputs[name];
    const unit = unitOf(name);
    const idle = name === "depth" && type === "pit" && !has("underground");
    const other = name === "overburden" && input?.kind === "number" && unit && !factorFor(unit, input);
    const isUsed = input && !idle && !other;
    if (isUsed || has("model") || AMOUNTS.includes(name)) return false;
    remark(columnUnused({heading: columns.get(name)!.heading, model: model.id, forPit: idle}));
    return true;
  };
  // Spreadsheets fill the columns of other models with zeros.
  const own = given.filter((name) => !isForeign(name) && (name in model.inputs || String(cellOf(name)) !== "0"));
  for (const name of own) {
    const input = model.inputs[name];
    if (!input) {
      complain(name, `${name} is not an input of ${model.id}, so leave it empty.`);
      continue;
    }
    const value = take(name, input);
    if (value !== undefined) inputs[name] = value;
  }
  const allRead = Object.keys(inputs).length === own.length;
  if (!template && has("production") && !own.some((name) => AMOUNTS.includes(name))) {
    const taker = productionInput(model, type);
    if (!taker && !type && productionInput(model, "pit")) {
      const {underground, pit} = FACILITY_TYPES;
      const text = `What kind of mine is ${quote(cellOf("facility"))}? Your answer is used for every mine whose kind the table does not give.`;
      throw new Ambiguity({name: "type", text, options: {underground, pit}});
    }
    if (!taker) {
      const facilityKind = type ? `this ${FACILITY_TYPES[type].toLowerCase()}` : "a facility";
      complain("production", `${model.id} has no input for the production of ${facilityKind}.`);
      return place;
    }
    if (place.production === undefined) return place;
    inputs[taker] = place.production;
  }
  const chosen = {...defaultsOf(model.inputs), ...inputs};
  const amounts = amountInputs(model).filter((name) => model.inputs[name]!.applies?.(chosen) !== false);
  if (amounts.length && !amounts.some((name) => has(name) || name in inputs)) {
    const couldHold = template ? amounts : [...amounts, "production"];
    const column = couldHold.find((name) => columns.has(name)) ?? "model";
    complain(column, `${model.id} needs ${amounts.slice(0, 4).join(" or ")}. An empty cell is not read as zero.`);
  }
  if (allRead && model.conflicts) {
    for (const {inputs: names, message} of readScenario(model, inputs).problems)
      complain(names.findLast(has) ?? "model", message);
  }

  const permitCode = optional("permit_code");
  const source = {
    year: year!,
    name: optional("source") ?? "",
    model: model.id,
    inputs,
    ...(permitCode && {permitCode}),
  };
  if (!["measure_name", "measure_kind", "measure_efficiency", "measure_part"].some(has)) return {...place, source};
  const kind = optional("measure_kind") ?? "dust";
  if (!has("measure_efficiency")) complain("measure_efficiency", "A measure needs its measure_efficiency.");
  if (!measureFits(kind, model))
    complain(
      "measure_kind",
      `measure_kind must suit ${model.id}. Write “dust” for a measure on dust, and “burnt” or “used” for one on methane.`,
    );
  const part = optional("measure_part");
  if (part && !partFits(kind, part))
    complain("measure_part", `measure_part ${part} does not suit a measure of the kind ${kind}.`);
  const name = optional("measure_name") ?? "";
  const measure = {name, kind, efficiency: optional("measure_efficiency")!, ...(part && {part})};
  return {...place, source: {...source, measure}};
}
