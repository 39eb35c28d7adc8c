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

/** In %. */
export const ASSUMED_SPREAD = 30;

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
    underground: {...underground, short: "Coal"},
    depth: {...depth, short: "Depth"},
    surface: {...surface, default: 0},
    overburden: {...overburden, advanced: true},
    factors: {...factors, advanced: true},
    emitted: {...own("The mine's own methane figure"), help: "If you give this figure, it replaces our estimate."},
    emittedLow: {...own("Low end of that figure"), whenEmpty: "no range"},
    emittedHigh: {...own("High end of that figure"), whenEmpty: "no range"},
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
      help: "This is the share by volume. An oxidiser, which destroys the methane, needs at least 0.2 %.",
      default: 0.5,
      slider: [0, 1.5],
      step: 0.05,
      advanced: true,
    }),
    coking: flag({
      label: "Coking coal",
      help: "Coking coal is used to make steel. The EU's limits on venting do not cover mines that produce it.",
      advanced: true,
    }),
  }),
  ...onlyWhere((values) => isGas(values) && !isSite(values), {
    estimate: choice({
      label: "Estimate to start from",
      help: ESTIMATE_HELP,
      options: ESTIMATE_LABELS,
      default: "calibrated",
    }),
  }),
  ...onlyWhere((values) => !isGas(values) && isSite(values), {
    pileArea: number({
      label: "Area of the piles",
      short: "Piles",
      unit: "ha",
      default: 10,
      limits: [0, 1e6],
      slider: [0, 100],
      step: 0.5,
    }),
    handled: {...tonnes({label: "Coal handled", default: 5e6}), short: "Coal"},
    distance: {...haulRoad.inputs.distance, label: "Distance driven on dirt roads", default: 30_000},
    ownPiles: own("Your own PM10 from piles"),
    ownHandling: own("Your own PM10 from handling"),
    ownRoads: own("Your own PM10 from roads"),
  }),
  ...onlyWhere((values) => !isGas(values) && !isSite(values), {
    storage: optionalNumber({
      label: "Area of open stockpiles",
      short: "Piles",
      help: "This is the area of all the country's coal piles that have no dust control. No statistics give it.",
      unit: "ha",
      default: null,
      whenEmpty: "not known",
      limits: [0, 1e6],
      slider: [10, 1e5],
      step: "log",
    }),
    roadShare: optionalNumber({
      label: "Share of mine dust from roads",
      short: "Roads",
      help: "The European (EMEP) factor for surface mines does not say how much of the dust comes from haul roads.",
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
    help: "We use this as the 95 % range of any emission that has no published uncertainty. For a country's reported methane, the range normally runs to an independent estimate. If you change this value from 30 %, we use yours instead.",
    default: ASSUMED_SPREAD,
    limits: [0, 90],
    slider: [0, 90],
    advanced: true,
  }),
};
