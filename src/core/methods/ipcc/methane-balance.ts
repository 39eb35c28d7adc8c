import type {Read} from "../../model/factor.js";
import {choice, number, share, tonnes, type ValuesOf} from "../../model/input.js";
import {GAS, gasMass, gwpInput, ownGasFactor} from "./gas.js";
import {FACTOR_SETS, streamDensity, streamFactor, STREAMS, type Stream} from "./methane-streams.js";

const OWN_HELP =
  "Mining and post-mining gas together, as a mine's report implies. It takes the place of the published factors.";

export const METHANE_INPUTS = {
  underground: tonnes({label: "Underground coal", default: 2e6, activity: true}),
  depth: number({
    label: "Mine depth",
    help: "Deeper seams hold more gas. The classes change at 200 and 400 m.",
    unit: "m",
    default: 300,
    limits: [0, 4000],
    slider: [0, 800],
    step: 10,
  }),
  surface: tonnes({label: "Surface coal", default: 5e6, activity: true}),
  overburden: number({
    label: "Overburden depth",
    help: "The rock above the seam in an open pit. The classes change at 25 and 50 m.",
    unit: "m",
    default: 40,
    limits: [0, 4000],
    slider: [0, 100],
    step: 1,
  }),
  capture: share({
    label: "Gas captured",
    help: "The share of the underground mining gas that drainage collects. Drainage typically reaches 35–75 %.",
    valid: {range: [0, 75], grade: "source", beyond: "That is more than the EMEP/EEA guidebook reports for drainage."},
  }),
  flared: share({label: "Flared, of captured"}),
  used: share({
    label: "Used, of captured",
    help: "Burnt for power or heat. What is neither flared nor used is vented.",
  }),
  gwp: {...gwpInput(), group: "GWP and your own factors"},
  factors: choice({
    label: "Emission factors",
    help: "The IPCC's world classes, or the published means of one basin.",
    options: FACTOR_SETS,
    default: "ipcc",
  }),
  ownUnderground: {
    ...ownGasFactor("Underground factor", "published"),
    help: OWN_HELP,
    group: "GWP and your own factors",
  },
  ownSurface: {...ownGasFactor("Surface factor", "published"), help: OWN_HELP, group: "GWP and your own factors"},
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
  const burnt = captured && values.flared && ((captured * values.flared) / 100) * read(GAS.of.flareEfficiency);
  const utilised = (captured * values.used) / 100;
  const ch4 = Math.max(0, released - burnt - utilised);
  const co2 = burnt && burnt * read(GAS.of.co2PerCh4);
  const co2FromUse = utilised && utilised * read(GAS.of.co2PerCh4);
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
