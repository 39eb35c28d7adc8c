import {formatExact} from "../../model/format.js";
import {defineModel} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {KUZBASS} from "../basins/kuzbass.js";
import {GAS, GWP, TIER1} from "./gas.js";
import {KZ_DENSITY, KZ_MINING} from "../basins/karaganda.js";
import {METHANE_INPUTS, methaneBalance} from "./methane-balance.js";
import {methaneSteps} from "./methane-steps.js";
import {basinFactor, ownFactor, STREAM_NAMES, STREAMS} from "./methane-streams.js";

const gas = (label: string) => ({label, unit: "t"});

export const methane = defineModel({
  id: "methane",
  title: "Methane from coal mines (IPCC Tier 1)",
  summary: "Methane released by mining and by the coal afterwards, less what drainage flares or uses.",
  sources: [SOURCES.ipcc, SOURCES.tailakov, SOURCES.kazakhstan, SOURCES.ipccAssessments],
  inputs: METHANE_INPUTS,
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
  ownError:
    "Real underground mines scatter far wider than the IPCC's interval: 80 % of US mines that report lie within 0.11–3.3 times their country's factor.",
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
    const basin = STREAM_NAMES.some((stream) => basinFactor(values, stream));
    const gaps = STREAM_NAMES.filter(
      (stream) =>
        values[STREAMS[stream].coal] > 0 && !basinFactor(values, stream) && ownFactor(values, stream) === null,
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
      STREAM_NAMES.some((stream) => values[STREAMS[stream].coal] > 0 && ownFactor(values, stream) !== null) && {
        code: "own-factor",
        message:
          "This rests on a factor of your own, whose error is in no interval. If it came from the Mines page, quote the range given there.",
      },
      captured > 0 &&
        values.ownUnderground !== null && {
          code: "own-factor-net",
          message: "A factor from a report is already net of what the mine flares or uses. Enter only further capture.",
        },
      basin &&
        gaps.length > 0 && {
          code: "default-factor",
          message: `The basin has no published factor for ${gaps.map((stream) => STREAMS[stream].label.toLowerCase()).join(" or ")}, so the IPCC class stands in.`,
        },
      values.factors === "karaganda" &&
        values.ownUnderground === null &&
        values.underground > 0 && {
          code: "regulation-density",
          message:
            "The Karaganda factor takes the regulation's density, 0.717 kg/m³. That is the 0 °C value, 7 % above the IPCC's.",
        },
    ];
  },
  steps: methaneSteps,
});
