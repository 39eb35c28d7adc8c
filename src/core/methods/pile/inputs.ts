import {choice, flag, number, optionalNumber, share, text, type ValuesOf} from "../../model/input.js";
import {normaliseCurve} from "./curve.js";

const WIND = {unit: "m/s", limits: [0, 75], slider: [0, 16], step: 0.1} as const;

export const PILE_INPUTS = {
  wind: number({...WIND, label: "Wind", default: 5}),
  moisture: number({
    label: "Moisture",
    help: "Water as a share of the coal's mass. Air-dry coal has 2 % or less.",
    unit: "%",
    default: 10,
    limits: [0, 100],
    slider: [0, 20],
    step: 0.1,
    valid: {range: [0, 15], grade: "source", beyond: "K3 is held at its 15 % value, the last in Table 2."},
  }),
  age: number({
    label: "Pile age",
    help: "Time since the pile was formed or its surface last disturbed, in months of 30 days.",
    unit: "months",
    default: 3,
    limits: [0, 1200],
    slider: [0, 12],
    step: 0.1,
  }),
  area: number({
    label: "Surface area",
    help: "The pile's exposed surface. A hectare is 10,000 m².",
    unit: "m²",
    default: 10_000,
    limits: [0, 1e10],
    slider: [100, 1e6],
    step: "log",
  }),
  abatement: share({label: "Abatement", help: "Water sprays hold back about 50 %, sprinklers with a binder 90 %."}),
  fenced: flag({label: "Fenced", help: "Side walls halve the erosion (K1)."}),
  rolled: flag({label: "Rolled", help: "Compacting the surface halves the erosion (K2)."}),
  reading: choice({
    label: "Reading of the document",
    help: "The document has three misprints, in K3, K4 and the mean of K4.",
    options: {corrected: "Corrected", printed: "As printed"},
    default: "corrected",
    advanced: true,
  }),
  designWind: optionalNumber({
    ...WIND,
    label: "Design wind",
    help: "The wind exceeded 5 % of the time. It sets the maximum rate only.",
    default: null,
    whenEmpty: "as wind",
    advanced: true,
  }),
  curve: text({
    label: "Measured m° curve",
    help: "Your own coal's blow-off, as pairs of wind in m/s and rate in g/(m²·s). Leave it empty for Table 1.",
    example: "3:0.002 5:0.04 10:2.5",
    normalise: normaliseCurve,
    advanced: true,
  }),
};

export type PileValues = ValuesOf<typeof PILE_INPUTS>;
