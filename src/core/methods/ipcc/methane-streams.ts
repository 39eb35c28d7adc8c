import {published, type Factor, type Read} from "../../model/factor.js";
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
  ipcc: "IPCC, in three depth classes",
  interpolated: "IPCC, smooth with depth",
  kuzbass: "Kuzbass basin (Russia)",
  karaganda: "Karaganda basin (Kazakhstan)",
};

export type FactorSet = keyof typeof FACTOR_SETS;

const BASINS: Partial<Record<FactorSet, Partial<Record<Stream, Factor>>>> = {
  kuzbass: KUZBASS.of,
  karaganda: {undergroundMining: KZ_MINING.of.karaganda.default},
};

/** Where a mine's factors come from: a published set, unless it has its own for a way of mining, in m³/t. */
export interface FactorChoice {
  readonly factors: FactorSet;
  readonly ownUnderground: number | null;
  readonly ownSurface: number | null;
}

/** The user's factor that covers a stream, which is for mining and post-mining together. */
export const ownFactor = (chosen: FactorChoice, stream: Stream) =>
  STREAMS[stream].coal === "underground" ? chosen.ownUnderground : chosen.ownSurface;

/** The basin's factor for a stream, where it has one and the user has none. */
export const basinFactor = (chosen: FactorChoice, stream: Stream) =>
  ownFactor(chosen, stream) === null ? BASINS[chosen.factors]?.[stream] : undefined;

/** A stream's share of its mine's gas, in the IPCC's class at that depth. It only divides a total, so it is not traced as a factor. */
function streamShare(stream: Stream, depth: number): number {
  const {coal, bounds} = STREAMS[stream];
  const of = (each: Stream) => published(TIER1.of[each][gasClass(depth, bounds)]);
  return of(stream) / (of(`${coal}Mining`) + of(`${coal}Post`));
}

/** A stream's factor in m³/t, at a depth or overburden in m. A basin's gaps are filled by the IPCC class. */
export function streamFactor(stream: Stream, chosen: FactorChoice, depth: number, read: Read): number {
  const {bounds} = STREAMS[stream];
  const own = ownFactor(chosen, stream);
  if (own !== null) return own * streamShare(stream, depth);
  if (chosen.factors === "interpolated") return interpolatedFactor(TIER1.of[stream], depth, bounds, read);
  return read(basinFactor(chosen, stream) ?? TIER1.of[stream][gasClass(depth, bounds)]);
}

/** The density in kg/m³ that goes with a stream's factor. Kazakhstan's regulation prescribes its own. */
export function streamDensity(stream: Stream, chosen: FactorChoice, read: Read): number {
  return read(chosen.factors === "karaganda" && basinFactor(chosen, stream) ? KZ_DENSITY.of.ch4 : GAS.of.density);
}
