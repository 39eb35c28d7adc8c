// Reads one entry: its facility, year and source.
import {amountInputs} from "../../../core/inventory/edits.js";
import {FACILITY_TYPES, FIELDS, SOURCE_MODELS, type Source} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import type {Model} from "../../../core/model/model.js";
import {defaultsOf, readScenario} from "../../../core/model/scenario.js";
import {Ambiguity} from "../../table/ambiguity.js";
import type {Mark} from "../../table/decimal-mark.js";
import {isFiscal, yearIn} from "../../table/years.js";
import {miningIn, plain, type Mining} from "../words/phrases.js";
import {methodProposed, mixedHalved, yearAssumed} from "../words/remarks.js";
import {AMOUNTS, MODELS} from "../words/roles.js";
import type {RowCells} from "./row-cells.js";
import {cannotTake, inputRoles, proposedModel, readInputs, readMeasure, takersOf} from "./source.js";

export interface Reading {
  readonly mark: Mark;
  /** Whether the table is in the template's layout, where a row without a model only states production. */
  readonly template: boolean;
  /** For rows that name none. */
  readonly model?: string;
  readonly type?: Mining;
  readonly assumeYear?: number;
  /** Whether several rows for one mine and year are added up. */
  readonly addsRows: boolean;
  readonly remark: (note: Note) => void;
  /** Is told of each facility and year that has no figure. */
  readonly noFigure: (place: string) => void;
}

/** Any of these is undefined where its cell is bad. */
interface Read {
  readonly facility?: string;
  readonly year?: number;
  readonly mining?: Mining;
  readonly production?: number;
  readonly source?: Source;
}

/** The method that the row or the user names. */
function namedModel(cells: RowCells, {template, model = ""}: Reading): Model | undefined {
  return template || cells.has("model") ? MODELS.get(plain(cells.cell("model"))) : SOURCE_MODELS.get(model);
}

function placeOf(cells: RowCells, what = ""): string {
  const {row, year = yearIn(cells.cell("year"))} = cells.entry;
  const name = cells.has("facility") ? quote(cells.cell("facility")) : "a facility";
  return `${what}${name} in ${year ?? `row ${row.number}`}`;
}

/** Whether the table has a place for this row's amount, and every such place is empty or says "n/a". */
function lacksFigure(cells: RowCells, reading: Reading): boolean {
  const model = namedModel(cells, reading);
  const own = model ? amountInputs(model) : [];
  if ([...AMOUNTS, ...own].some(cells.has) || (cells.has("model") && !model)) return false;
  if (reading.template && !model) return !cells.given.length && cells.entry.columns.has("production");
  return (reading.template ? own : [...AMOUNTS, ...own]).some((role) => cells.entry.columns.has(role));
}

function readYear(cells: RowCells, {template, assumeYear, remark}: Reading): number | undefined {
  const cell = cells.cell("year");
  if (cells.has("year")) return cells.take("year", FIELDS.year, !template || isFiscal(cell) ? yearIn(cell) : cell);
  if (cells.entry.year) return cells.take("year", FIELDS.year, cells.entry.year);
  if (assumeYear) remark(yearAssumed({year: assumeYear}));
  else
    cells.complain(
      "year",
      "This row has no year. Fill it in, or choose a year for such rows (--assume-year YEAR).",
      "no-year",
    );
  return assumeYear;
}

function readMining(cells: RowCells, reading: Reading): Mining | undefined {
  if (!cells.has("type")) return cells.entry.type ?? reading.type;
  return miningIn(cells.cell("type")) ?? cells.take("type", FIELDS.type);
}

function askKind(cells: RowCells): never {
  const {underground, pit} = FACILITY_TYPES;
  const text = `What kind of mine is ${quote(cells.cell("facility"))}? Your answer is used for every mine whose kind the table does not give.`;
  throw new Ambiguity({name: "type", text, options: {underground, pit, mixed: "Half underground, half open pit"}});
}

/** Gives a company's production to the inputs that take it. */
function productionInputs(cells: RowCells, model: Model, {mining, production}: Read, reading: Reading) {
  const takers = takersOf(model, mining);
  if (!takers.length && !mining && takersOf(model, "pit").length) askKind(cells);
  if (!takers.length) cells.complain("production", cannotTake(model, mining));
  if (!takers.length || production === undefined) return undefined;
  if (takers.length > 1) reading.remark(mixedHalved());
  return Object.fromEntries(takers.map((name) => [name, production / takers.length]));
}

/** Whether the row gives an amount that its method uses. A source without one would take the method's example. */
function hasAmount(cells: RowCells, model: Model, inputs: Source["inputs"], reading: Reading): boolean {
  const chosen = {...defaultsOf(model.inputs), ...inputs};
  const amounts = amountInputs(model).filter((name) => model.inputs[name]!.applies?.(chosen) !== false);
  const isGiven = (name: string) => cells.has(name) || name in inputs;
  const empty = amounts.filter((name) => cells.entry.columns.has(name) && !isGiven(name));
  if (!amounts.length || amounts.some(isGiven)) {
    const marked = empty.filter((name) => /\p{L}/u.test(String(cells.cell(name))));
    for (const name of marked) reading.noFigure(placeOf(cells, `${quote(name)} at `));
    return true;
  }
  if (empty.length) reading.noFigure(placeOf(cells));
  else cells.complain("model", `${model.id} needs ${amounts.slice(0, 4).join(" or ")}. Add a column for it.`);
  return false;
}

function readSource(cells: RowCells, model: Model, place: Read, reading: Reading): Source | undefined {
  const names = inputRoles(cells, model, place.mining, reading.remark);
  const own = readInputs(cells, model, names);
  const usesProduction = !reading.template && cells.has("production") && !names.some((name) => AMOUNTS.includes(name));
  const mined = usesProduction ? productionInputs(cells, model, place, reading) : {};
  const inputs = {...own, ...mined};
  if (!mined || !hasAmount(cells, model, inputs, reading)) return undefined;
  if (model.conflicts && Object.keys(own).length === names.length) {
    for (const problem of readScenario(model, inputs).problems)
      cells.complain(problem.inputs.findLast(cells.has) ?? "model", problem.message);
  }
  const name = cells.optional("source") ?? "";
  const permitCode = cells.optional("permit_code");
  const measure = readMeasure(cells, model);
  return {year: place.year!, name, model: model.id, inputs, ...(permitCode && {permitCode}), ...(measure && {measure})};
}

/** Undefined for a row that gives nothing. After any complaint, the result is not to be used. */
export function readRow(cells: RowCells, reading: Reading): Read | undefined {
  const {template} = reading;
  if (cells.reportErrors()) return undefined;
  if (lacksFigure(cells, reading)) {
    reading.noFigure(placeOf(cells));
    return undefined;
  }
  const place: Read = {
    facility: cells.take("facility", FIELDS.facility),
    year: readYear(cells, reading),
    mining: readMining(cells, reading),
    production: cells.optional("production"),
  };
  const isOnlyProduction = template && !cells.has("model") && cells.has("production") && !cells.given.length;
  const isUnusable = !template && (!place.facility || !place.year || (cells.has("type") && !place.mining));
  if (isOnlyProduction || isUnusable) return place;

  const named = namedModel(cells, reading);
  if (!named && (template || cells.has("model"))) {
    const fault = cells.has("model") ? `${quote(cells.cell("model"))} is not a model` : "model is empty";
    cells.complain("model", `${fault}. Use one of ${[...SOURCE_MODELS.keys()].join(", ")}.`);
    return place;
  }
  const model = named ?? proposedModel(place.mining, cells.given);
  if (!named) reading.remark(methodProposed({model: model.id}));
  const source = readSource(cells, model, place, reading);
  return source || place.production !== undefined ? {...place, source} : undefined;
}
