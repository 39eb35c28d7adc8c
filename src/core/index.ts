// The core's part of the package's public interface. Whatever is exported here must keep working in every later release.
import {MODELS} from "./methods/registry.js";

export {explain, run, type RunInputs, type RunResult, type WorkedStep} from "./run.js";
export {InputError} from "./model/scenario.js";
export type {Value} from "./model/value.js";

/** The models that `run` accepts. */
export function models(): {id: string; title: string; summary: string}[] {
  return MODELS.map(({id, title, summary}) => ({id, title, summary}));
}
