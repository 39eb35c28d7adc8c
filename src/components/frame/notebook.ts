// All that a notebook's cells need from the kit.
import type {Inputs} from "../../core/model/input.js";
import type {Results} from "../../core/model/model.js";
import {headlineOf} from "../results/reliability.js";
import type {Result} from "../results/result.js";
import type {Explorer} from "./explore.js";
import {keptScenarios} from "./kept-scenarios.js";

export {chart} from "../charts/figure.js";
export {scene} from "../charts/scene.js";
export {amount, quantity} from "../results/amount.js";
export {cautionCount, cautions, estimates, reliability} from "../results/reliability.js";
export {workings} from "../results/workings.js";
export {controls} from "./controls.js";
export {explore} from "./explore.js";
export {keptScenarios} from "./kept-scenarios.js";
export {nextSteps, usualSteps} from "./next-steps.js";
export {pageTools} from "./toolbar.js";

/** An explorer's kept scenarios, compared by its main outputs. */
export function keptResults<I extends Inputs, R extends Results>(explorer: Explorer<I, R>, result: Result) {
  return keptScenarios(explorer, result, headlineOf, result.model.sources[0]!.short);
}
