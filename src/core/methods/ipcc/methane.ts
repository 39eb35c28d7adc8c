import {formatExact} from "../../model/format.js";
import {defineModel} from "../../model/model.js";
import {problemWith} from "../../model/scenario.js";
import {SOURCES} from "../../model/sources.js";
import {KUZBASS} from "../basins/kuzbass.js";
import {GAS, GWP, TIER1} from "./gas.js";
import {KZ_DENSITY, KZ_MINING} from "../basins/karaganda.js";
import {METHANE_INPUTS, methaneBalance} from "./methane-balance.js";
import {methaneNotes} from "./methane-cautions.js";
import {describeMethane} from "./methane-paragraph.js";
import {methaneSteps} from "./methane-steps.js";

const gas = (label: string) => ({label, unit: "t"});

export const methane = defineModel({
  id: "methane",
  title: "Methane from coal mines (IPCC Tier 1)",
  summary:
    "Coal releases methane during mining and afterwards (post-mining). Gas that is flared or used is subtracted.",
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
    co2FromUse: gas("CO₂ from the gas used (not in the totals)"),
  },
  tables: [TIER1, KUZBASS, KZ_MINING, KZ_DENSITY, GAS, GWP],
  ownError:
    "Real underground mines differ much more than the IPCC's range suggests. Of the US mines that report their methane, 80 % emit between 0.11 and 3.3 times the national average per tonne of coal.",
  presets: [
    {label: "A deep mine and a pit", values: {}},
    {label: "Deep mine that captures gas", values: {underground: 1e6, depth: 500, capture: 50, flared: 40, used: 60}},
    {label: "Shallow surface mine", values: {surface: 2e7, overburden: 20}},
    {label: "Mines in the Kuzbass", values: {factors: "kuzbass"}},
    {label: "A mine in Karaganda", values: {underground: 1e6, depth: 600, factors: "karaganda"}},
  ],
  conflicts({flared, used}) {
    if (flared + used <= 100 + 1e-9) return [];
    const reason = `are shares of the same captured gas, so together they cannot be more than 100 %. They add up to ${formatExact(flared + used, "%")}`;
    return [problemWith(METHANE_INPUTS, ["flared", "used"], reason)];
  },
  compute: methaneBalance,
  notes: methaneNotes,
  steps: methaneSteps,
  describe: describeMethane,
});
