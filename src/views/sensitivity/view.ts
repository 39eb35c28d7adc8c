import type {Findings} from "../../core/analysis/findings.js";
import {findModel} from "../../core/methods/registry.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";

/** What every chart of a study says about its result. */
export function subjectOf({model: id, output, seed}: Findings) {
  const model = findModel(id);
  const {label, unit, pollutant} = model.outputs[output]!;
  const colour = pollutant ? pollutantColour(pollutant) : COLOURS.coal;
  return {model, label, unit, colour, source: `${model.sources[0]!.short}; seed ${seed}`};
}
