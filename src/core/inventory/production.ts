// A first estimate from nothing but a facility's kind and production.
import {max} from "d3-array";
import type {Model} from "../model/model.js";
import {SOURCE_MODELS, type Facility, type Project, type Source} from "./project.js";

type Type = Facility["type"];

/** The method that each kind of facility starts with. */
export const FIRST_METHOD: Record<Type, string> = {
  underground: "methane",
  pit: "methane",
  stockyard: "drop",
  quarry: "emep-quarry",
};

const TAKERS: Record<Type, readonly string[]> = {
  underground: ["underground", "coal", "tonnage"],
  pit: ["surface", "coal", "tonnage"],
  stockyard: ["handled", "tonnage"],
  quarry: ["mineral", "surface", "coal", "tonnage"],
};

const ONLY_FOR: Record<string, Type> = {"kz-underground": "underground", "surface-mine": "pit"};

/** The input of a model that takes the production of a kind of facility. Some models need no kind. */
export function productionInput({id, inputs}: Model, type?: Type): string | undefined {
  if (type && (ONLY_FOR[id] ?? type) !== type) return undefined;
  return (type ? TAKERS[type] : ["coal", "tonnage", "mineral"]).find((name) => name in inputs);
}

export function firstSource({type, production}: Pick<Facility, "type" | "production">, year: number): Source {
  const model = FIRST_METHOD[type];
  return {year, name: "", model, inputs: {[productionInput(SOURCE_MODELS.get(model)!, type)!]: production[year] ?? 0}};
}

/** The last year that has a source or a production figure anywhere in a project. */
export function latestYear({facilities}: Project): number | undefined {
  return max(facilities, ({sources, production}) =>
    max([...sources.map(({year}) => year), ...Object.keys(production).map(Number)]),
  );
}

const firstSources = (facility: Facility) =>
  Object.keys(facility.production).map((year) => firstSource(facility, Number(year)));

/**
 * A facility with another kind or production. Until its sources are edited, they are the first method on each year's
 * production. After that, an amount that equals its year's production follows it, and a new year is left to be filled.
 */
export function withProduction(old: Facility, changes: Partial<Pick<Facility, "type" | "production">>): Facility {
  const next = {...old, ...changes};
  if (!old.sources.length || JSON.stringify(old.sources) === JSON.stringify(firstSources(old)))
    return {...next, sources: firstSources(next)};
  const sources = old.sources.map((source) => {
    const from = old.production[source.year];
    const to = next.production[source.year];
    const name = productionInput(SOURCE_MODELS.get(source.model)!, old.type);
    const follows = name && to !== undefined && to !== from && source.inputs[name] === (from ?? 0);
    return follows ? {...source, inputs: {...source.inputs, [name]: to}} : source;
  });
  return {...next, sources};
}

/** The year that a new source or facility starts in. */
export const startingYear = (project: Project) => latestYear(project) ?? new Date().getFullYear() - 1;
