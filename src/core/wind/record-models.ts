import {caution} from "../model/caution.js";
import {published} from "../model/factor.js";
import type {Values} from "../model/input.js";
import type {Model, Note} from "../model/model.js";
import {defaultsOf} from "../model/scenario.js";
import {drop} from "../methods/ap42/drop.js";
import {windAt10m} from "../methods/ap42/erosion-potential.js";
import {surfaceLayerNote} from "../methods/pile/cautions.js";
import {PILE} from "../methods/pile/factors.js";
import {findModel} from "../methods/registry.js";
import {quickPile} from "./quick-pile.js";
import {RECORD_MODELS} from "./record-inputs.js";
import {simulate, type Weather} from "./simulation.js";
import {SITE_INPUTS, siteOf, type Site} from "./site.js";

/** Any model that a study can take. */
export const studyModel = (id: string) => Object.values(RECORD_MODELS).find((each) => each.id === id) ?? findModel(id);

const interpolated = caution(
  "interpolated",
  () =>
    "To save time, each sample is interpolated between full calculations of the weather record. These are 3 % apart in wind speed and in the time between rebuilds, and 0.25 percentage points apart in moisture. A single sample can be wrong by a few per cent.",
  "weather-record",
);

/** The surface layer and the moisture have their cautions worked out for each sample. The others hold for all samples. */
const holdsForAll = ({code, values}: Note) => code !== "exceeds-surface-layer" && values.input !== "moisture";

const scaleFor = (values: Values, height: number | null) =>
  windAt10m((values.windScale as number) / 100, (values.height as number | null) ?? height ?? 10);

/** The record's mean at 10 m, as a study's inputs scale it. */
export const meanWindOf = ({prepared, height}: Weather, values: Values) => prepared.mean * scaleFor(values, height);

/** One of `RECORD_MODELS` on a record. It is exact at the `centre`, and gives the record's cautions as they are there. */
export function onRecord(model: Model, {prepared, height}: Weather, centre: Values): Model {
  const scaleOf = (values: Values) => scaleFor(values, height);
  const site = siteOf(centre);
  const {notes} = simulate(prepared, height, site, (centre.windScale as number) / 100);

  if (model.id === RECORD_MODELS.handling.id) {
    // The equation is a power of wind, so the steady wind that matches the hours scales with them.
    const steady = simulate(prepared, 10, defaultsOf(SITE_INPUTS)).equivalentWind.handling;
    return {
      ...model,
      compute(values, read) {
        const {moisture, tonnage, drops, abatement} = values as Site;
        const at = (wind: number) =>
          drop.compute({wind: wind * scaleOf(values), moisture, tonnage, drops, abatement}, read).pm10;
        return {atMeanWind: at(prepared.mean), hourly: at(steady)};
      },
      notes: () => notes.handling.filter(holdsForAll),
    };
  }
  const quick = quickPile(prepared, site, scaleOf(centre));
  return {
    ...model,
    compute: (values) => quick(values as Site, scaleOf(values)),
    notes: (values, {worstPeriod, formings}) => [
      surfaceLayerNote(
        (worstPeriod as number) / published(PILE.of.airborne),
        values.area as number,
        published,
        formings as number,
      ),
      ...new Set([...notes.pile, ...notes.erosion].filter(holdsForAll)),
      interpolated(),
    ],
  };
}
