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
    help: "Of the dust that the limit is for.",
    unit: "g/s",
    default: 1,
    limits: [0, 1e7],
    slider: [0.01, 1000],
    step: "log",
  }),
  distance: number({
    label: "Distance",
    help: "From the centre of the source, along the wind. The model holds to 50 km.",
    unit: "m",
    default: 500,
    limits: [1, FARTHEST],
    slider: [50, FARTHEST],
    step: "log",
  }),
  wind: number({label: "Wind", help: "At 10 m.", unit: "m/s", default: 5, limits: [0, 75], slider: [1, 20], step: 0.1}),
  stability: choice<Stability | "worst">({
    label: "Stability",
    help: "Sunny days with light wind are unstable, and mix dust upward. Clear nights are stable, and keep it low. Cloud or strong wind is neutral.",
    options: {...classes, worst: "The worst weather"},
    default: "d",
  }),
  background: number({
    label: "Background",
    help: "What the air holds already, over the limit's period.",
    unit: "µg/m³",
    default: 0,
    limits: [0, 1e4],
    slider: [0, 100],
    step: 1,
  }),
  abatement: share({label: "Abatement"}),
  limit: choice<string>({
    label: "Limit",
    options: Object.fromEntries(
      Object.entries(LIMITS).map(([id, {label, factor}]) => [id, `${label}: ${factor.value}`]),
    ),
    default: "who-pm10-day",
  }),
  conversion: optionalNumber({
    label: "Share of the worst hour",
    help: "The model gives one hour, and a limit is a longer mean. The usual shares, 0.4 for a day and 0.08 for a year, are unchecked.",
    unit: "",
    default: null,
    whenEmpty: "usual",
    limits: [0.001, 2],
    slider: [0.02, 1],
    step: 0.01,
    advanced: true,
  }),
  height: number({
    label: "Release height",
    unit: "m",
    default: 2,
    limits: [0, 300],
    slider: [0, 50],
    step: 0.5,
    advanced: true,
  }),
  length: side("Length", "Along the wind. A point has a length and a width of 0."),
  width: side("Width", "Across the wind."),
};

export type DownwindValues = ValuesOf<typeof DOWNWIND_INPUTS>;
