import type {Findings} from "../../core/analysis/findings.js";
import {studyModel} from "../../core/wind/record-models.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";

/** What every chart of a study says about its result. */
export function subjectOf({model: id, output, seed, inputs}: Findings) {
  const model = studyModel(id);
  const {label, unit, pollutant} = model.outputs[output]!;
  const colour = pollutant ? pollutantColour(pollutant) : COLOURS.coal;
  const wind = inputs.file ? `; wind: ${String(inputs.file)}` : "";
  const sources = wind ? model.sources : model.sources.slice(0, 1);
  const source = `${sources.map(({short}) => short).join("; ")}${wind}; random seed ${seed}`;
  return {model, label, unit, pollutant, colour, source};
}
