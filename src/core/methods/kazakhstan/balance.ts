// The inputs and equations of Kazakhstan's order 280-ө for underground mines.
import type {Read} from "../../model/factor.js";
import {choice, number, tonnes, type ValuesOf} from "../../model/input.js";
import {isKey, sum, type Value} from "../../model/value.js";
import {KZ_DENSITY, KZ_MINES, KZ_MINING, KZ_STORAGE} from "../basins/karaganda.js";
import {burntInFlare, co2FromBurning, equivalent, gasMass, gwpInput, ownGasFactor} from "../ipcc/gas.js";

const drained = (label: string) =>
  number({
    label,
    help: "The volume of pure methane, in thousands of cubic metres.",
    unit: "1000 m³",
    default: 0,
    limits: [0, 1e11],
    slider: [0, 10_000],
    step: 100,
    group: "Methane from drainage",
  });

export const KZ_INPUTS = {
  mine: choice({label: "Mine", options: KZ_MINES, default: "karaganda"}),
  coal: tonnes({label: "Coal mined", activity: true}),
  stored: tonnes({
    label: "Coal stored",
    help: "Coal keeps releasing gas after it is mined. If you leave this at zero, that gas is not estimated.",
    default: 0,
    activity: true,
  }),
  level: choice({
    label: "Level of the factors",
    help: "The regulation asks for the default factor, unless the mine's own data support the low or the high one.",
    options: {low: "Low", default: "Default", high: "High"},
    default: "default",
    advanced: true,
  }),
  flaredVolume: drained("Methane flared"),
  usedVolume: drained("Methane used as fuel"),
  miningFactor: ownGasFactor("Methane factor for mining", "published"),
  storageFactor: ownGasFactor("Methane factor for storage", "published"),
  miningCo2Factor: ownGasFactor("CO₂ factor for mining", "no data"),
  storageCo2Factor: ownGasFactor("CO₂ factor for storage", "no data"),
  gwp: {...gwpInput("SAR"), advanced: true},
};

export type KzValues = ValuesOf<typeof KZ_INPUTS>;

export const miningFactor = (values: KzValues, read: Read) =>
  values.miningFactor ?? read(KZ_MINING.of[values.mine][values.level]);

function storageFactor(values: KzValues, read: Read): number | null {
  const listed = KZ_STORAGE.of[values.mine][values.level];
  if (values.storageFactor !== null) return values.storageFactor;
  return isKey(listed) ? null : read(listed);
}

/** The methane that mining releases, in 1000 m³. */
export const releasedVolume = (values: KzValues, read: Read) => (values.coal * miningFactor(values, read)) / 1000;

/** Equations 1, 3, 4 and 6 have one form: coal × factor × density. A factor is null where there are no data. */
export const PARTS = {
  mining: {name: "methane from mining", equation: 1, symbol: "E_m", coal: "coal", gas: "ch4"},
  storage: {name: "methane from stored coal", equation: 4, symbol: "E_s", coal: "stored", gas: "ch4"},
  miningCo2: {name: "CO₂ from mining", equation: 3, symbol: "C_m", coal: "coal", gas: "co2"},
  storageCo2: {name: "CO₂ from stored coal", equation: 6, symbol: "C_s", coal: "stored", gas: "co2"},
} as const;

export type Part = keyof typeof PARTS;

export function factorOf(part: Part, values: KzValues, read: Read): number | null {
  if (part === "mining") return miningFactor(values, read);
  if (part === "storage") return storageFactor(values, read);
  return values[`${part}Factor`];
}

export function massOf(part: Part, values: KzValues, read: Read): Value {
  const {coal, gas} = PARTS[part];
  // Mined coal always releases gas afterwards, so a mine that gives no stored coal has that gas as not estimated.
  if (values[coal] === 0) return values.coal > 0 ? "NE" : "NO";
  const factor = factorOf(part, values, read);
  return factor === null ? "NE" : gasMass(values[coal], factor, read(KZ_DENSITY.of[gas]));
}

/** Equation 7, and the methane that drainage keeps from the vents (section 7), all in t. */
export function drainage({flaredVolume, usedVolume}: KzValues, read: Read) {
  const sent = flaredVolume === 0 ? 0 : flaredVolume * read(KZ_DENSITY.of.flare);
  const burnt = burntInFlare(sent, read);
  return {
    recovered: (flaredVolume + usedVolume) * read(KZ_DENSITY.of.ch4),
    unburnt: sent - burnt,
    flareCo2: co2FromBurning(burnt, read),
  };
}

export function kzBalance(values: KzValues, read: Read) {
  const undergroundMining = massOf("mining", values, read);
  const undergroundPost = massOf("storage", values, read);
  const miningCo2 = massOf("miningCo2", values, read);
  const storageCo2 = massOf("storageCo2", values, read);
  const {recovered, unburnt, flareCo2} = drainage(values, read);
  const vented = isKey(undergroundMining) ? undergroundMining : Math.max(0, undergroundMining - recovered) + unburnt;
  const ch4 = sum([vented, undergroundPost]);
  const co2 = sum([miningCo2, storageCo2, flareCo2 || "NO"]);
  const co2e = equivalent(ch4, co2, values.gwp);
  return {ch4, co2, co2e, undergroundMining, undergroundPost, miningCo2, storageCo2, recovered};
}

export type KzResults = ReturnType<typeof kzBalance>;
