import type {Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {choice, number, share, tonnes, type ValuesOf} from "../../model/input.js";
import {defineModel} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {KUZBASS} from "../basins/kuzbass.js";
import {GAS, gasMass, GWP, gwpInput, TIER1} from "./gas.js";
import {KZ_DENSITY, KZ_MINING} from "../basins/karaganda.js";
import {methaneSteps} from "./methane-steps.js";
import {
  basinFactor,
  FACTOR_SETS,
  STREAM_NAMES,
  streamDensity,
  streamFactor,
  STREAMS,
  type Stream,
} from "./methane-streams.js";

const inputs = {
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
  gwp: gwpInput(),
  factors: choice({
    label: "Emission factors",
    help: "The IPCC's world classes, or the published means of one basin.",
    options: FACTOR_SETS,
    default: "ipcc",
  }),
};

export type MethaneValues = ValuesOf<typeof inputs>;

function streamMass(stream: Stream, values: MethaneValues, read: Read): number {
  const {coal, by} = STREAMS[stream];
  if (values[coal] === 0) return 0;
  const factor = streamFactor(stream, values.factors, values[by], read);
  return gasMass(values[coal], factor, streamDensity(stream, values.factors, read));
}

function methaneBalance(values: MethaneValues, read: Read) {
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

const gas = (label: string) => ({label, unit: "t"});

export const methane = defineModel({
  id: "methane",
  title: "Methane from coal mines (IPCC Tier 1)",
  summary: "Methane released by mining and by the coal afterwards, less what drainage flares or uses.",
  sources: [SOURCES.ipcc, SOURCES.tailakov, SOURCES.kazakhstan, SOURCES.ipccAssessments],
  inputs,
  outputs: {
    ch4: {...gas("Methane emitted"), pollutant: "ch4"},
    co2: {...gas("CO₂ from flares"), pollutant: "co2"},
    co2e: {...gas("CO₂ equivalent"), pollutant: "co2e"},
    undergroundMining: gas("Underground mining"),
    undergroundPost: gas("Underground post-mining"),
    surfaceMining: gas("Surface mining"),
    surfacePost: gas("Surface post-mining"),
    released: gas("Methane released"),
    captured: gas("Methane captured"),
    burnt: gas("Methane burnt in flares"),
    utilised: gas("Methane used as fuel"),
    co2FromUse: gas("Memo: CO₂ from the gas used"),
  },
  tables: [TIER1, KUZBASS, KZ_MINING, KZ_DENSITY, GAS, GWP],
  presets: [
    {label: "A mine and a pit", values: {}},
    {label: "Deep mine with drainage", values: {underground: 1e6, depth: 500, capture: 50, flared: 40, used: 60}},
    {label: "Shallow open pit", values: {surface: 2e7, overburden: 20}},
    {label: "Kuzbass mine and pit", values: {factors: "kuzbass"}},
    {label: "Karaganda mine", values: {underground: 1e6, depth: 600, factors: "karaganda"}},
  ],
  conflicts: ({flared, used}) =>
    flared + used > 100 + 1e-9
      ? [
          {
            inputs: ["flared", "used"],
            message: `flared and used are shares of the same captured gas, so together they cannot pass 100 %. They add up to ${formatExact(flared + used, "%")}.`,
          },
        ]
      : [],
  compute: methaneBalance,
  notes(values, {captured}) {
    const basin = STREAM_NAMES.some((stream) => basinFactor(values.factors, stream));
    const gaps = STREAM_NAMES.filter(
      (stream) => values[STREAMS[stream].coal] > 0 && !basinFactor(values.factors, stream),
    );
    return [
      captured > 0 &&
        values.flared + values.used === 0 && {
          code: "captured-gas-vented",
          message: "Capture alone cuts nothing: the gas is vented unless it is flared or used.",
        },
      values.capture === 0 &&
        values.flared + values.used > 0 && {
          code: "nothing-captured",
          message: "Nothing is captured, so there is no gas to flare or use.",
        },
      basin &&
        gaps.length > 0 && {
          code: "default-factor",
          message: `The basin has no published factor for ${gaps.map((stream) => STREAMS[stream].label.toLowerCase()).join(" or ")}, so the IPCC class stands in.`,
        },
      values.factors === "karaganda" &&
        values.underground > 0 && {
          code: "regulation-density",
          message:
            "The Karaganda factor takes the regulation's density, 0.717 kg/m³. That is the 0 °C value, 7 % above the IPCC's.",
        },
    ];
  },
  steps: methaneSteps,
});
