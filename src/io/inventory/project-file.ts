// The project file, which is also what the browser stores. docs/file-formats.md has its schema.
import {flag, parseValue, quote, Refusal, type Input, type InputValue} from "../../core/model/input.js";
import {
  countSources,
  FIELDS,
  measureFits,
  MOST_SOURCES,
  nameKey,
  partFits,
  SOURCE_MODELS,
} from "../../core/inventory/project.js";
import type {Facility, Override, Project, Source, SourceMeasure} from "../../core/inventory/project.js";
import {FACTORS, overrideInput} from "../../core/inventory/reference.js";
import {gwpInput} from "../../core/methods/ipcc/gas.js";
import {readScenario} from "../../core/model/scenario.js";
import {tooManySources} from "../activity/limits.js";
import {FileError} from "../table/file-error.js";
import {jsonFault} from "./json-fault.js";

const FORMAT = "coalscope-project";

/**
 * Raise it with any change that an older release would misread, and migrate the older versions in `readProject`.
 * Version 2 adds a measure's `part`. A measure of version 1 has none, and so acts on its whole source.
 * Version 3 adds a source's `permitCode`. A source without one has the usual code.
 */
const VERSION = 3;

/** The oldest version that holds a project, so that as many releases as possible can open it. */
function versionFor({facilities}: Project): number {
  const sources = facilities.flatMap((facility) => facility.sources);
  if (sources.some(({permitCode}) => permitCode)) return 3;
  return sources.some(({measure}) => measure?.part) ? 2 : 1;
}

export const writeProject = (project: Project) =>
  JSON.stringify({format: FORMAT, version: versionFor(project), ...project});

type Json = Record<string, unknown>;

const fault = (path: string, why: string) => new FileError(`${path} ${why}.`);

/** An unknown field is refused, since saving the project again would drop it. */
function objectAt(path: string, value: unknown, fields?: readonly string[]): Json {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw fault(path, "must be an object");
  const unknown = fields && Object.keys(value).find((name) => !fields.includes(name));
  if (unknown !== undefined) throw fault(path, `has the unknown field ${quote(unknown)}`);
  return value as Json;
}

function listAt(path: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw fault(path, "must be a list");
  return value;
}

function valueAt<I extends Input>(path: string, input: I, value: unknown): I["default"] {
  try {
    if (value === undefined) throw new Refusal("is missing");
    return parseValue(input, value);
  } catch (error) {
    throw error instanceof Refusal ? fault(path, error.message) : error;
  }
}

function sourceAt(path: string, json: unknown): Source {
  const raw = objectAt(path, json, ["year", "name", "model", "inputs", "measure", "permitCode"]);
  const model = SOURCE_MODELS.get(raw.model as string);
  if (!model) throw fault(`${path}.model`, `is ${quote(raw.model)}, which this release does not have`);
  const given = objectAt(`${path}.inputs`, raw.inputs);
  const {values, problems} = readScenario(model, given);
  if (problems[0]) throw new FileError(`${path}.inputs: ${problems[0].message}`);
  const inputs = Object.fromEntries(Object.keys(given).map((name) => [name, values[name] as InputValue]));
  const permitCode = valueAt(`${path}.permitCode`, FIELDS.permit_code, raw.permitCode ?? "");
  const source = {
    year: valueAt(`${path}.year`, FIELDS.year, raw.year),
    name: valueAt(`${path}.name`, FIELDS.source, raw.name ?? ""),
    model: model.id,
    inputs,
    ...(permitCode && {permitCode}),
  };
  if (raw.measure === undefined) return source;
  const fields = ["name", "kind", "efficiency", "part"];
  const {name = "", kind, efficiency, part} = objectAt(`${path}.measure`, raw.measure, fields);
  const measure: SourceMeasure = {
    name: valueAt(`${path}.measure.name`, FIELDS.measure_name, name),
    kind: valueAt(`${path}.measure.kind`, FIELDS.measure_kind, kind),
    efficiency: valueAt(`${path}.measure.efficiency`, FIELDS.measure_efficiency, efficiency),
    ...(part !== undefined && {part: valueAt(`${path}.measure.part`, FIELDS.measure_part, part)}),
  };
  if (measure.part && !partFits(measure.kind, measure.part))
    throw fault(`${path}.measure.part`, `does not suit a measure of the kind ${measure.kind}`);
  if (!measureFits(measure.kind, model)) throw fault(`${path}.measure`, `has nothing to act on in ${model.id}`);
  return {...source, measure};
}

function facilityAt(path: string, json: unknown): Facility {
  const {name, type, production = {}, sources} = objectAt(path, json, ["name", "type", "production", "sources"]);
  const years = Object.entries(objectAt(`${path}.production`, production)).map(
    ([year, tonnes]) =>
      [
        valueAt(`A year in ${path}.production`, FIELDS.year, year),
        valueAt(`${path}.production.${year}`, FIELDS.production, tonnes),
      ] as const,
  );
  return {
    name: valueAt(`${path}.name`, FIELDS.facility, name),
    type: valueAt(`${path}.type`, FIELDS.type, type),
    production: Object.fromEntries(years),
    sources: listAt(`${path}.sources`, sources).map((source, i) => sourceAt(`${path}.sources[${i}]`, source)),
  };
}

function overrideAt(id: string, json: unknown): [string, Override] {
  const factor = FACTORS.get(id);
  if (!factor) throw fault("overrides", `names ${quote(id)}, which is not a factor`);
  const {value, source} = objectAt(`overrides.${id}`, json, ["value", "source"]);
  return [
    id,
    {
      value: valueAt(`overrides.${id}.value`, overrideInput(factor), value)!,
      source: valueAt(`overrides.${id}.source`, FIELDS.reference, source),
    },
  ];
}

function parse(text: string): Json {
  try {
    return objectAt("The file", JSON.parse(text));
  } catch (error) {
    if (error instanceof FileError) throw error;
    const found = jsonFault(text);
    if (found) throw new FileError(`on line ${found.line}, ${found.why}.`);
    throw new FileError("this project file is damaged or incomplete.");
  }
}

/** Reads a whole project or throws a `FileError` that names the field at fault. It never reads part of one. */
export function readProject(text: string): Project {
  const json = parse(text);
  if (json.format !== FORMAT || !Number.isInteger(json.version) || (json.version as number) < 1)
    throw new FileError("this is not a Coalscope project file.");
  if ((json.version as number) > VERSION) {
    throw new FileError(
      `this project is from a newer Coalscope. It has format ${json.version as number}, and this version reads formats up to ${VERSION}. Update Coalscope to open it.`,
    );
  }
  const fields = ["format", "version", "name", "note", "gwp", "fill", "overrides", "facilities"];
  const {name, note = "", gwp, fill = true, overrides = {}, facilities} = objectAt("The project", json, fields);
  const listed = listAt("facilities", facilities);
  const lists = listed.map((each, i) => ({
    sources: listAt(`facilities[${i}].sources`, objectAt(`facilities[${i}]`, each).sources),
  }));
  if (countSources({facilities: lists}) > MOST_SOURCES) throw tooManySources();
  const project: Project = {
    name: valueAt("name", FIELDS.project, name),
    note: valueAt("note", FIELDS.note, note),
    gwp: valueAt("gwp", gwpInput(), gwp),
    fill: valueAt("fill", flag({label: ""}), fill),
    overrides: Object.fromEntries(
      Object.entries(objectAt("overrides", overrides)).map(([id, each]) => overrideAt(id, each)),
    ),
    facilities: listed.map((each, i) => facilityAt(`facilities[${i}]`, each)),
  };
  const seen = new Set<string>();
  for (const {name} of project.facilities) {
    if (seen.has(nameKey(name))) throw fault("facilities", `has two named ${quote(name)}`);
    seen.add(nameKey(name));
  }
  return project;
}
