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
    label: "Erodible share of the layer",
    help: "The part of the top 10 mm that wind can take; grains over 1 mm stay. All of it gives an upper bound. Only the hour-by-hour figure uses it.",
    default: 100,
    advanced: true,
  }),
  shape: {...WIND_INPUTS.shape, label: "Shape, for AP-42", advanced: true},
  gustFactor: {
    ...WIND_INPUTS.gustFactor,
    help: "The fastest wind divided by the mean, for readings without a gust. The default is assumed. Only AP-42 uses it.",
    applies: undefined,
    advanced: true,
  },
  height: optionalNumber({
    ...WIND_INPUTS.height,
    help: "Speeds are scaled to 10 m. Left empty, it is the file's height, or else 10 m.",
    default: null,
    whenEmpty: "from file",
  }),
  tonnage: {...drop.inputs.tonnage, help: "In the whole period, spread evenly over it."},
  drops: drop.inputs.drops,
};

export type Site = ValuesOf<typeof SITE_INPUTS>;

export const siteOf = (values: Values) => ({...defaultsOf(SITE_INPUTS), ...values}) as Site;

export const WEIBULL_SHAPE = number({
  label: "Weibull shape",
  help: "The lower it is, the gustier the climate. Most sites lie between 1.5 and 3.",
  unit: "",
  default: 2,
  limits: [1, 10],
  slider: [1, 4],
  step: 0.05,
});

/** The method that leads a page. */
export type Subject = "pile" | "handling";
