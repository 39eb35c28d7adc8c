import type {Findings} from "../../core/analysis/findings.js";
import {methodSource} from "../../core/wind/study.js";
import {studyModel} from "../../core/wind/record-models.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";

/** What every chart of a study says about its result. */
export function subjectOf({model: id, output, seed, inputs}: Findings) {
  const model = studyModel(id);
  const {label, unit, pollutant} = model.outputs[output]!;
  const colour = pollutant ? pollutantColour(pollutant) : COLOURS.coal;
  const wind = inputs.file ? `; wind: ${String(inputs.file)}` : "";
  const source = `${methodSource(model, output).short}${wind}; random seed ${seed}`;
  return {model, label, unit, pollutant, colour, source};
}
