// The source that a row describes: its method, its inputs and its measure.
import {amountInputs} from "../../../core/inventory/edits.js";
import {FIRST_METHOD, productionInput} from "../../../core/inventory/production.js";
import {FACILITY_TYPES, measureFits, partFits, SOURCE_MODELS} from "../../../core/inventory/project.js";
import type {Facility, SourceMeasure} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import type {InputValue} from "../../../core/model/input.js";
import type {Model} from "../../../core/model/model.js";
import type {Mining} from "../words/phrases.js";
import {columnUnused} from "../words/remarks.js";
import {AMOUNTS} from "../words/roles.js";
import {factorFor} from "./cell.js";
import type {RowCells} from "./row-cells.js";

/** A facility that is mined both ways is listed as an underground mine, which gives most of its methane. */
export const facilityType = (mining?: Mining): Facility["type"] | undefined =>
  mining === "mixed" ? "underground" : mining;

/** The method for the kind of facility, or else the first that takes every input given. */
export function proposedModel(mining: Mining | undefined, given: readonly string[]): Model {
  const first = SOURCE_MODELS.get(FIRST_METHOD[facilityType(mining) ?? "underground"])!;
  const hasAmount = given.some((name) => AMOUNTS.includes(name));
  if (mining && !hasAmount) return first;
  const getsAmount = (model: Model) =>
    amountInputs(model).some((name) => given.includes(name) || (!hasAmount && name === productionInput(model)));
  const takesAll = (model: Model) =>
    given.every((name) => name in model.inputs) && (model === first || getsAmount(model));
  return [first, ...SOURCE_MODELS.values()].find(takesAll) ?? first;
}

/** The roles of a row that are meant as inputs of its method. A company's table has columns for other ends too. */
export function inputRoles(cells: RowCells, model: Model, mining: Mining | undefined, remark: (note: Note) => void) {
  function isForeign(name: string): boolean {
    const input = model.inputs[name];
    const unit = cells.unit(name);
    const idle = name === "depth" && mining === "pit" && !cells.has("underground");
    const isRockMoved = name === "overburden" && input?.kind === "number" && unit && !factorFor(unit, input);
    const isUsed = input && !idle && !isRockMoved;
    if (isUsed || cells.has("model") || AMOUNTS.includes(name)) return false;
    remark(columnUnused({heading: cells.entry.columns.get(name)!.heading, model: model.id, forPit: idle}));
    return true;
  }
  // Spreadsheets fill the columns of other models with zeros.
  const isFiller = (name: string) => !(name in model.inputs) && String(cells.cell(name)) === "0";
  return cells.given.filter((name) => !isForeign(name) && !isFiller(name));
}

export function readInputs(cells: RowCells, model: Model, names: readonly string[]): Record<string, InputValue> {
  const inputs: Record<string, InputValue> = {};
  for (const name of names) {
    const input = model.inputs[name];
    if (!input) cells.complain(name, `${name} is not an input of ${model.id}, so leave it empty.`);
    const value = input && cells.take(name, input);
    if (value !== undefined) inputs[name] = value;
  }
  return inputs;
}

/** The inputs among which a facility's production is shared equally. Empty where the method cannot take it. */
export function takersOf(model: Model, mining?: Mining): string[] {
  const ways = mining === "mixed" ? (["underground", "pit"] as const) : [mining];
  const takers = ways.map((type) => productionInput(model, type));
  return takers.every((name) => name !== undefined) ? [...new Set(takers)] : [];
}

export function cannotTake({id}: Model, mining?: Mining): string {
  const kinds = {...FACILITY_TYPES, mixed: "mixed mine"};
  const facility = mining ? `this ${kinds[mining].toLowerCase()}` : "a facility";
  return `${id} has no input for the production of ${facility}. Choose another method (--model).`;
}

export function readMeasure(cells: RowCells, model: Model): SourceMeasure | undefined {
  if (!["measure_name", "measure_kind", "measure_efficiency", "measure_part"].some(cells.has)) return undefined;
  const kind = cells.optional("measure_kind") ?? "dust";
  if (!cells.has("measure_efficiency")) cells.complain("measure_efficiency", "A measure needs its measure_efficiency.");
  if (!measureFits(kind, model)) {
    const advice = "Write “dust” for a measure on dust, and “burnt” or “used” for one on methane.";
    cells.complain("measure_kind", `measure_kind must suit ${model.id}. ${advice}`);
  }
  const part = cells.optional("measure_part");
  if (part && !partFits(kind, part))
    cells.complain("measure_part", `measure_part ${part} does not suit a measure of the kind ${kind}.`);
  const name = cells.optional("measure_name") ?? "";
  return {name, kind, efficiency: cells.optional("measure_efficiency")!, ...(part && {part})};
}
