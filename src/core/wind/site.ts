import {number, optionalNumber, share, type Values, type ValuesOf} from "../model/input.js";
import {defaultsOf} from "../model/scenario.js";
import {drop} from "../methods/ap42/drop.js";
import {pileYear} from "../methods/pile/year.js";
import {WIND_INPUTS} from "../methods/ap42/wind-erosion-inputs.js";

const {moisture, interval, area, abatement, fenced, rolled, curve} = pileYear.inputs;

/** A stockyard that stands in a real wind. */
export const SITE_INPUTS = {
  moisture,
  interval: {...interval, limits: [0.03, 1200] as const},
  area,
  abatement,
  fenced,
  rolled,
  curve,
  erodible: share({
    label: "Loose coal in the surface",
    help: "The share of the top 10 mm that the wind can remove. Grains larger than 1 mm stay, so 100 % gives an upper limit. Only the hour-by-hour figure uses this.",
    default: 100,
    advanced: true,
  }),
  shape: {...WIND_INPUTS.shape, label: "Pile shape (for AP-42)", advanced: true},
  gustFactor: {
    ...WIND_INPUTS.gustFactor,
    help: "The fastest wind divided by the mean wind. AP-42 uses it for readings that have no gust. The default is our assumption.",
    applies: undefined,
    advanced: true,
  },
  height: optionalNumber({
    ...WIND_INPUTS.height,
    help: "We convert the wind speeds to a height of 10 m. If you leave this empty, we use the height in the file, or 10 m if the file gives none.",
    default: null,
    whenEmpty: "from the file",
  }),
  tonnage: {
    ...drop.inputs.tonnage,
    help: "The coal handled in the whole period. We assume that it is handled at a steady rate.",
  },
  drops: drop.inputs.drops,
};

export type Site = ValuesOf<typeof SITE_INPUTS>;

export const siteOf = (values: Values) => ({...defaultsOf(SITE_INPUTS), ...values}) as Site;

export const WEIBULL_SHAPE = number({
  label: "Steadiness of the wind",
  help: "This is the shape parameter of the Weibull distribution. A lower value means more calms and more storms. Most sites lie between 1.5 and 3.",
  unit: "",
  default: 2,
  limits: [1, 10],
  slider: [1, 4],
  step: 0.05,
});

/** The method that leads a page. */
export type Subject = "pile" | "handling";
