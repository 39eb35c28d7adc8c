import {choice, flag, number, optionalNumber, share, text, type ValuesOf} from "../../model/input.js";
import {normaliseCurve} from "./curve.js";

const WIND = {unit: "m/s", limits: [0, 75], slider: [0, 16], step: 0.1} as const;

export const PILE_INPUTS = {
  wind: number({...WIND, label: "Wind speed", short: "Wind", help: "The mean wind speed over the period.", default: 5}),
  moisture: number({
    label: "Moisture",
    help: "The share of the coal's mass that is water. Coal that has dried in the air has 2 % or less.",
    unit: "%",
    default: 10,
    limits: [0, 100],
    slider: [0, 20],
    step: 0.1,
    valid: {range: [0, 15], grade: "source", beyond: "We use the moisture factor for 15 %."},
  }),
  age: number({
    label: "Age of the pile",
    short: "Age",
    help: "The time since the pile was built, or since its surface was last disturbed. A month here has 30 days.",
    unit: "months",
    default: 3,
    limits: [0, 1200],
    slider: [0, 12],
    step: 0.1,
  }),
  area: number({
    label: "Surface area",
    short: "Area",
    help: "The area of the pile that is open to the wind. One hectare is 10,000 m².",
    unit: "m²",
    default: 10_000,
    limits: [0, 1e10],
    slider: [100, 1e6],
    step: "log",
  }),
  abatement: share({
    label: "Abatement",
    help: "The share of the dust that control measures remove. Water sprays remove about 50 %, and sprinklers with a binding agent remove about 90 %.",
  }),
  fenced: flag({label: "Fenced", help: "Walls or fences at the sides of the pile cut the erosion by half."}),
  rolled: flag({label: "Rolled", help: "Pressing the surface firm with a roller cuts the erosion by half."}),
  reading: choice({
    label: "Misprints in the method",
    help: "The published method has three misprints, in its factors for moisture and age. We correct them unless you choose otherwise.",
    options: {corrected: "Corrected", printed: "Left as printed"},
    default: "corrected",
    advanced: true,
  }),
  designWind: optionalNumber({
    ...WIND,
    label: "Peak wind speed",
    help: "The wind speed that is exceeded 5 % of the time. It is used only for the maximum erosion rate.",
    default: null,
    whenEmpty: "same as the mean",
    advanced: true,
  }),
  curve: text({
    label: "Your own erosion curve",
    help: "Enter measurements of your own dry coal as pairs of wind speed in m/s and erosion rate in g/(m²·s). Leave this empty to use the published curve.",
    example: "3:0.002 5:0.04 10:2.5",
    normalise: normaliseCurve,
    advanced: true,
  }),
};

export type PileValues = ValuesOf<typeof PILE_INPUTS>;
