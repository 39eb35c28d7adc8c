import type {Factor, Read} from "../../model/factor.js";
import {KUZBASS} from "../basins/kuzbass.js";
import {DEPTH_BOUNDS, GAS, gasClass, interpolatedFactor, OVERBURDEN_BOUNDS, TIER1} from "./gas.js";
import {KZ_DENSITY, KZ_MINING} from "../basins/karaganda.js";

export const STREAMS = {
  undergroundMining: {label: "Underground mining", coal: "underground", by: "depth", bounds: DEPTH_BOUNDS},
  undergroundPost: {label: "Underground post-mining", coal: "underground", by: "depth", bounds: DEPTH_BOUNDS},
  surfaceMining: {label: "Surface mining", coal: "surface", by: "overburden", bounds: OVERBURDEN_BOUNDS},
  surfacePost: {label: "Surface post-mining", coal: "surface", by: "overburden", bounds: OVERBURDEN_BOUNDS},
} as const;

export type Stream = keyof typeof STREAMS;
export const STREAM_NAMES = Object.keys(STREAMS) as Stream[];

export const FACTOR_SETS = {
  ipcc: "IPCC classes",
  interpolated: "IPCC, interpolated",
  kuzbass: "Kuzbass means",
  karaganda: "Karaganda mean",
};

export type FactorSet = keyof typeof FACTOR_SETS;

const BASINS: Partial<Record<FactorSet, Partial<Record<Stream, Factor>>>> = {
  kuzbass: KUZBASS.of,
  karaganda: {undergroundMining: KZ_MINING.of.karaganda.default},
};

/** The basin's own factor for a stream, where it has one. */
export const basinFactor = (set: FactorSet, stream: Stream) => BASINS[set]?.[stream];

/** A stream's factor in m³/t, at a depth or overburden in m. A basin's gaps are filled by the IPCC class. */
export function streamFactor(stream: Stream, set: FactorSet, depth: number, read: Read): number {
  const {bounds} = STREAMS[stream];
  if (set === "interpolated") return interpolatedFactor(TIER1.of[stream], depth, bounds, read);
  return read(basinFactor(set, stream) ?? TIER1.of[stream][gasClass(depth, bounds)]);
}

/** The density in kg/m³ that goes with a stream's factor. Kazakhstan's regulation prescribes its own. */
export function streamDensity(stream: Stream, set: FactorSet, read: Read): number {
  return read(set === "karaganda" && basinFactor(set, stream) ? KZ_DENSITY.of.ch4 : GAS.of.density);
}
