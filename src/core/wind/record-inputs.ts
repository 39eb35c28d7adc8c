// A site in a weather record as a model, so that a study can vary it. Only `onRecord` makes one computable.
import {number} from "../model/input.js";
import type {Model} from "../model/model.js";
import {InputError} from "../model/scenario.js";
import {SOURCES} from "../model/sources.js";
import {drop} from "../methods/ap42/drop.js";
import {FILE_INPUTS} from "./file-name.js";
import {hourlyLabel, publishedLabel} from "./outcome.js";
import {SITE_INPUTS, type Subject} from "./site.js";

const {tonnage, drops, ...ofPile} = SITE_INPUTS;
const {abatement, height} = SITE_INPUTS;

const windScale = number({
  label: "Wind speed",
  help: "Every wind speed in the file is multiplied by this percentage. Use it to allow for an error in the sensor, or for a windier site.",
  unit: "% of recorded",
  default: 100,
  limits: [10, 300],
  slider: [50, 150],
  step: 1,
});

const pm10 = (label: string) => ({label: `${label}, PM10`, unit: "t", pollutant: "pm10" as const});

const unbound = {
  tables: [],
  steps: () => [],
  compute(): never {
    throw new InputError([{inputs: ["file"], message: "This model needs a weather file."}]);
  },
};

export const RECORD_MODELS: Record<Subject, Model> = {
  pile: {
    ...unbound,
    id: "pile-record",
    title: "A coal pile with your weather file",
    summary:
      "This estimates wind erosion over a weather record in three ways: as published, hour by hour, and with AP-42.",
    sources: [SOURCES.pile, SOURCES.ap42Wind],
    inputs: {windScale, ...ofPile, ...FILE_INPUTS},
    outputs: {
      atMeanWind: pm10(publishedLabel("pile")),
      hourly: pm10(hourlyLabel("pile")),
      erosion: pm10(hourlyLabel("erosion")),
    },
  },
  handling: {
    ...unbound,
    id: "drop-record",
    title: "Coal handling with your weather file",
    summary: "This applies the AP-42 drop equation to a weather record, both at the mean wind and hour by hour.",
    sources: drop.sources,
    inputs: {windScale, moisture: drop.inputs.moisture, tonnage, drops, abatement, height, ...FILE_INPUTS},
    outputs: {atMeanWind: pm10(publishedLabel("handling")), hourly: pm10(hourlyLabel("handling"))},
  },
};

/** Which of `RECORD_MODELS` has this id, if any. */
export const recordSubject = (id: string) =>
  (["pile", "handling"] as const).find((each) => RECORD_MODELS[each].id === id);
