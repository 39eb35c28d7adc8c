import type {Read} from "../../model/factor.js";
import {choice, number, share, tonnes, type ValuesOf} from "../../model/input.js";
import {burntInFlare, co2FromBurning, gasMass, gwpInput, ownGasFactor} from "./gas.js";
import {FACTOR_SETS, streamDensity, streamFactor, STREAMS, type Stream} from "./methane-streams.js";

const OWN_HELP =
  "The methane released per tonne of coal, during and after mining together. It replaces the published factors.";

const ADVANCED = "Warming potential and your own factors";

export const METHANE_INPUTS = {
  underground: tonnes({label: "Underground coal", short: "Underground", default: 2e6, activity: true}),
  depth: number({
    label: "Mine depth",
    short: "Depth",
    help: "Deeper coal holds more gas. The IPCC has three depth classes, which change at 200 m and 400 m.",
    unit: "m",
    default: 300,
    limits: [0, 4000],
    slider: [0, 800],
    step: 10,
  }),
  surface: tonnes({label: "Surface coal", short: "Surface", default: 5e6, activity: true}),
  overburden: number({
    label: "Overburden depth",
    help: "Overburden is the rock and soil above the coal in a surface mine. The IPCC has three classes, which change at 25 m and 50 m.",
    unit: "m",
    default: 40,
    limits: [0, 4000],
    slider: [0, 100],
    step: 1,
  }),
  capture: share({
    label: "Gas captured",
    help: "The share of an underground mine's gas that is collected through boreholes (drainage). Most drainage systems collect 35–75 %.",
    valid: {
      range: [0, 75],
      grade: "source",
      beyond: "The European EMEP/EEA guidebook reports no drainage system that captures more.",
    },
  }),
  flared: share({label: "Share flared", help: "The share of the captured gas that is burnt in a flare."}),
  used: share({
    label: "Share used as fuel",
    help: "The share of the captured gas that is burnt for power or heat. Gas that is neither flared nor used goes into the air.",
  }),
  gwp: {...gwpInput(), group: ADVANCED},
  factors: choice({
    label: "Emission factors",
    help: "Choose the worldwide factors of the Intergovernmental Panel on Climate Change (IPCC), or the mean factors of one coal basin.",
    options: FACTOR_SETS,
    default: "ipcc",
  }),
  ownUnderground: {...ownGasFactor("Your underground factor", "published"), help: OWN_HELP, group: ADVANCED},
  ownSurface: {...ownGasFactor("Your surface factor", "published"), help: OWN_HELP, group: ADVANCED},
};

export type MethaneValues = ValuesOf<typeof METHANE_INPUTS>;

function streamMass(stream: Stream, values: MethaneValues, read: Read): number {
  const {coal, by} = STREAMS[stream];
  if (values[coal] === 0) return 0;
  const factor = streamFactor(stream, values, values[by], read);
  return gasMass(values[coal], factor, streamDensity(stream, values, read));
}

export function methaneBalance(values: MethaneValues, read: Read) {
  const undergroundMining = streamMass("undergroundMining", values, read);
  const undergroundPost = streamMass("undergroundPost", values, read);
  const surfaceMining = streamMass("surfaceMining", values, read);
  const surfacePost = streamMass("surfacePost", values, read);
  const released = undergroundMining + undergroundPost + surfaceMining + surfacePost;
  const captured = (undergroundMining * values.capture) / 100;
  const burnt = burntInFlare((captured * values.flared) / 100, read);
  const utilised = (captured * values.used) / 100;
  const ch4 = Math.max(0, released - burnt - utilised);
  const co2 = co2FromBurning(burnt, read);
  const co2FromUse = co2FromBurning(utilised, read);
  const co2e = ch4 * values.gwp + co2;
  return {
    ch4,
    co2,
    co2e,
    undergroundMining,
    undergroundPost,
    surfaceMining,
    surfacePost,
    released,
    captured,
    burnt,
    utilised,
    co2FromUse,
  };
}

export type MethaneResults = ReturnType<typeof methaneBalance>;
