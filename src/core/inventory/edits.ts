import type {Input, NumberInput, Values} from "../model/input.js";
import type {Model} from "../model/model.js";
import {readScenario, writeScenario} from "../model/scenario.js";
import {cutTo} from "../model/text.js";
import {nameKey, SOURCE_MODELS, type Facility, type Project, type Source} from "./project.js";

/** Replaces a facility, or with no replacement removes it. */
export function withFacility(project: Project, index: number, facility?: Facility): Project {
  return {...project, facilities: project.facilities.toSpliced(index, 1, ...(facility ? [facility] : []))};
}

/** Replaces a source, or with no replacement removes it. An index past the end adds one. */
export function withSource(project: Project, facilityIndex: number, index: number, source?: Source): Project {
  const facility = project.facilities[facilityIndex]!;
  return withFacility(project, facilityIndex, {
    ...facility,
    sources: facility.sources.toSpliced(index, 1, ...(source ? [source] : [])),
  });
}

/** The name, or the name with the first number that makes it new. */
export function freshName(name: string, taken: readonly {name: string}[]): string {
  const keys = new Set(taken.map((each) => nameKey(each.name)));
  let fresh = name;
  for (let n = 2; keys.has(nameKey(fresh)); n++) fresh = `${cutTo(name, 110)} ${n}`;
  return fresh;
}

const sourceKey = ({year, model, name}: Source) => `${year} ${model} ${nameKey(name)}`;

/**
 * Adds imported facilities to a project. Their sources take the place of any with the same facility, year, model and
 * name, so that importing a corrected table does not count anything twice. A facility that exists keeps its type.
 */
export function merge(project: Project, imported: readonly Facility[]): {project: Project; replaced: number} {
  const facilities = new Map(project.facilities.map((facility) => [nameKey(facility.name), facility]));
  let replaced = 0;
  for (const facility of imported) {
    const old = facilities.get(nameKey(facility.name));
    const incoming = new Set(old && facility.sources.map(sourceKey));
    const kept = old?.sources.filter((source) => !incoming.has(sourceKey(source))) ?? [];
    replaced += (old?.sources.length ?? 0) - kept.length;
    facilities.set(
      nameKey(facility.name),
      old
        ? {...old, production: {...old.production, ...facility.production}, sources: [...kept, ...facility.sources]}
        : facility,
    );
  }
  return {project: {...project, facilities: [...facilities.values()]}, replaced};
}

/** The inputs that say how much of something there is. A source must give one, or it would take the model's example. */
export function amountInputs({inputs}: Model): string[] {
  const numbers = Object.entries(inputs).flatMap(([name, input]) => (input.kind === "number" ? {name, ...input} : []));
  const amounts = numbers.filter(({activity, step, optional}) => activity || (step === "log" && !optional));
  return (amounts.length ? amounts : numbers).map(({name}) => name);
}

/**
 * What a source stores: its amounts, the inputs that differ from their defaults, and those that the user has `given`,
 * even where they equal the default. The GWP is the project's.
 */
export function inputsToStore(model: Model, values: Values, given: Iterable<string> = []): Source["inputs"] {
  const changed = writeScenario(model.inputs, values).map(([name]) => name);
  const kept = new Set([...amountInputs(model), ...changed, ...given]);
  const idle = (name: string) =>
    model.inputs[name]!.applies?.(values) === false && values[name] === model.inputs[name]!.default;
  const names = Object.keys(model.inputs).filter((name) => kept.has(name) && name !== "gwp" && values[name] !== null);
  const needed = names.filter((name) => !idle(name));
  const keepsAmount = amountInputs(model).some((name) => needed.includes(name));
  return Object.fromEntries((keepsAmount ? needed : names).map((name) => [name, values[name]!]));
}

/** The amounts that are the coal mined, whatever a method calls it. */
const COAL = ["underground", "surface", "coal"];

/**
 * A source's inputs under another method. The coal mined carries over, as does any input of the same name and unit.
 * Every other amount starts at zero, so that no example's tonnage enters an inventory.
 */
export function carriedOver({model: id, inputs}: Source, next: Model, type: Facility["type"]): Source["inputs"] {
  const unitOf = (input?: Input) => (input?.kind === "number" ? input.unit : undefined);
  const shared = Object.entries(inputs).filter(([name]) => {
    const unit = unitOf(next.inputs[name]);
    return unit !== undefined && unit === unitOf(SOURCE_MODELS.get(id)!.inputs[name]);
  });
  const coal = COAL.reduce((total, name) => total + Number(inputs[name] ?? 0), 0);
  const slot = [type === "pit" ? "surface" : "underground", "coal"].find((name) => name in next.inputs);
  const moved = slot && !shared.some(([name]) => COAL.includes(name)) ? {[slot]: coal} : {};
  const none = amountInputs(next).map(
    (name) => [name, (next.inputs[name] as NumberInput).optional ? null : 0] as const,
  );
  const {values} = readScenario(next, {...Object.fromEntries([...none, ...shared]), ...moved});
  const stillGiven = shared.filter(([name, value]) => values[name] === value).map(([name]) => name);
  return inputsToStore(next, values, stillGiven);
}
