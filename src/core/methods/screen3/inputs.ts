import {choice, number, optionalNumber, share, type ValuesOf} from "../../model/input.js";
import {LIMITS} from "./limits.js";
import {CLASSES, type Stability} from "./stability.js";

/** In m. SCREEN3 is not meant for more. */
export const FARTHEST = 50_000;

const side = (label: string, help: string) =>
  number({label, help, unit: "m", default: 100, limits: [0, 20_000], slider: [0, 1000], step: 10, advanced: true});

const classes = Object.fromEntries(Object.entries(CLASSES).map(([name, {label}]) => [name, label])) as Record<
  Stability,
  string
>;

export const DOWNWIND_INPUTS = {
  rate: number({
    label: "Dust rate",
    help: "The mass of dust that leaves the source each second. Count only the size of dust that the limit applies to.",
    unit: "g/s",
    default: 1,
    limits: [0, 1e7],
    slider: [0.01, 1000],
    step: "log",
  }),
  distance: number({
    label: "Distance",
    help: "The distance downwind from the centre of the source. The model can be used up to 50 km.",
    unit: "m",
    default: 500,
    limits: [1, FARTHEST],
    slider: [50, FARTHEST],
    step: "log",
  }),
  wind: number({
    label: "Wind speed",
    help: "The wind speed at a height of 10 m.",
    unit: "m/s",
    default: 5,
    limits: [0, 75],
    slider: [1, 20],
    step: 0.1,
  }),
  stability: choice<Stability | "worst">({
    label: "Stability of the air",
    help: "On sunny days with light wind, the air is unstable and mixes the dust upward. On clear nights it is stable and keeps the dust low. With cloud or strong wind it is neutral.",
    options: {...classes, worst: "The worst weather"},
    default: "d",
  }),
  background: number({
    label: "Background dust",
    help: "The dust that is already in the air without this source, averaged over the same time as the limit.",
    unit: "µg/m³",
    default: 0,
    limits: [0, 1e4],
    slider: [0, 100],
    step: 1,
  }),
  abatement: share({label: "Abatement", help: "The share of the dust that control measures remove."}),
  limit: choice<string>({
    label: "Air quality limit",
    options: Object.fromEntries(
      Object.entries(LIMITS).map(([id, {label, factor}]) => [id, `${label}: ${factor.value} µg/m³`]),
    ),
    default: "who-pm10-day",
  }),
  conversion: optionalNumber({
    label: "Averaging factor",
    help: "The model calculates one hour, and this factor converts it to the mean over a longer time. The usual values are 0.4 for a day and 0.08 for a year. We have not checked them against the original document.",
    unit: "",
    default: null,
    whenEmpty: "usual value",
    limits: [0.001, 2],
    slider: [0.02, 1],
    step: 0.01,
    advanced: true,
  }),
  height: number({
    label: "Release height",
    help: "The height above the ground at which the dust leaves the source.",
    unit: "m",
    default: 2,
    limits: [0, 300],
    slider: [0, 50],
    step: 0.5,
    advanced: true,
  }),
  length: side(
    "Source length",
    "The size of the source along the wind. For a point, enter 0 as the length and the width.",
  ),
  width: side("Source width", "The size of the source across the wind."),
};

export type DownwindValues = ValuesOf<typeof DOWNWIND_INPUTS>;
