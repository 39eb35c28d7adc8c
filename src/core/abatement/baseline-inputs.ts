import {
  choice,
  flag,
  number,
  onlyWhere,
  optionalNumber,
  Refusal,
  share,
  text,
  tonnes,
  type Values,
} from "../model/input.js";
import {haulRoad} from "../methods/ap42/haul-road.js";
import {methane} from "../methods/ipcc/methane.js";
import {ESTIMATE_HELP, ESTIMATE_LABELS} from "../national/estimates.js";

export const isGas = ({pollutant}: Readonly<Record<string, unknown>>) => pollutant === "methane";
const isSite = ({country}: Values) => country === "";

const own = (label: string) =>
  optionalNumber({
    label,
    unit: "t/yr",
    default: null,
    whenEmpty: "estimated",
    limits: [0, 1e9],
    slider: [1, 1e5],
    step: "log",
    advanced: true,
  });
const {underground, depth, surface, overburden, factors} = methane.inputs;

/** What describes the emission before any measure, for each pollutant at a site or in a country. */
export const BASELINE = {
  ...onlyWhere((values) => isGas(values) && isSite(values), {
    underground,
    depth,
    surface: {...surface, default: 0},
    overburden: {...overburden, advanced: true},
    factors: {...factors, advanced: true},
    emitted: {...own("Known methane"), help: "The mine's own figure, which takes the place of the factors' total."},
    emittedLow: {...own("Known methane, at least"), whenEmpty: "no range"},
    emittedHigh: {...own("Known methane, at most"), whenEmpty: "no range"},
    site: text({
      label: "Name of the mine",
      example: "North shaft",
      advanced: true,
      normalise(name) {
        if (name.length > 120) throw new Refusal("must have at most 120 characters");
        return name.trim();
      },
    }),
    concentration: share({
      label: "Methane in ventilation air",
      help: "By volume. An oxidiser needs at least 0.2 %.",
      default: 0.5,
      slider: [0, 1.5],
      step: 0.05,
      advanced: true,
    }),
    coking: flag({
      label: "Coking coal",
      help: "The EU's venting limits do not cover coking-coal mines.",
      advanced: true,
    }),
  }),
  ...onlyWhere((values) => isGas(values) && !isSite(values), {
    estimate: choice({label: "Starting figure", help: ESTIMATE_HELP, options: ESTIMATE_LABELS, default: "calibrated"}),
  }),
  ...onlyWhere((values) => !isGas(values) && isSite(values), {
    pileArea: number({label: "Piles", unit: "ha", default: 10, limits: [0, 1e6], slider: [0, 100], step: 0.5}),
    handled: tonnes({label: "Coal handled", default: 5e6}),
    distance: {...haulRoad.inputs.distance, label: "Driven on dirt roads", default: 30_000},
    ownPiles: own("Your own PM10, piles"),
    ownHandling: own("Your own PM10, handling"),
    ownRoads: own("Your own PM10, roads"),
  }),
  ...onlyWhere((values) => !isGas(values) && !isSite(values), {
    storage: optionalNumber({
      label: "Open storage",
      help: "The country's uncontrolled coal piles. No statistics hold this.",
      unit: "ha",
      default: null,
      whenEmpty: "not known",
      limits: [0, 1e6],
      slider: [10, 1e5],
      step: "log",
    }),
    roadShare: optionalNumber({
      label: "Roads' share of pit dust",
      help: "EMEP's open-cast factor does not say how much comes from haul roads.",
      unit: "%",
      default: null,
      whenEmpty: "not known",
      limits: [0, 100],
      slider: [0, 100],
      step: 1,
    }),
  }),
  spread: share({
    label: "Assumed uncertainty",
    help: "The 95 % interval, as ± %, of any part of the baseline that has no published one.",
    default: 30,
    limits: [0, 90],
    slider: [0, 90],
    advanced: true,
  }),
};
