// The parts of one source's emission. A measure acts on one of them.
import {methaneFlows, mineFlows, totalOf, type Flows, type MineGas, type Stream} from "../abatement/streams.js";
import type {Mine} from "../methods/ap42/mining/surface-mine-inputs.js";
import {mineParts} from "../methods/ap42/mining/surface-mine.js";
import type {Read} from "../model/factor.js";
import type {Values} from "../model/input.js";
import {DUST_SIZES, type DustSize, type Model, type Results} from "../model/model.js";

type Part = Partial<Record<DustSize | "ch4", number>>;

/** In t, before any measure. A method that gives only a total, as EMEP Tier 1 does, has no parts. */
export type Parts = Partial<Record<Stream, Part>>;

/** A part that has no figure gives a measure nothing to take. */
export const tonnes = (value: unknown) => (typeof value === "number" ? value : 0);

/** The one part that all of a source's dust belongs to, where that is so. */
export function solePart({id}: Model, {operation}: Values): Stream | undefined {
  if (/^(pile|wind-erosion)/.test(id)) return "piles";
  if (id === "mine-operations") return operation === "pile" ? "piles" : "pit";
  if (id === "drop") return "handling";
  return id === "haul-road" ? "roads" : undefined;
}

/** Overburden is loaded and tipped by truck, so no conveyor's cover or spray reaches it. */
const OF_MINE: Record<string, Stream> = {
  piles: "piles",
  coalHandling: "handling",
  coalHaul: "roads",
  overburdenHaul: "roads",
};

/** Controlled storage is no part of "piles": its factor already holds a measure. */
const OF_TIER2 = {piles: "uncontrolledArea", handling: "handled", pit: "surface"} as const;
const NO_ACTIVITY = {surface: 0, underground: 0, holes: null, uncontrolledArea: 0, controlledArea: 0, handled: 0};

function dustParts(model: Model, values: Values, results: Results, read: Read): Parts {
  const parts: Parts = {};
  const add = (stream: Stream, dust: (size: DustSize) => unknown) => {
    parts[stream] ??= {};
    const part = parts[stream];
    for (const size of DUST_SIZES) part[size] = tonnes(part[size]) + tonnes(dust(size));
  };
  const sole = solePart(model, values);
  if (sole) add(sole, (size) => results[size] ?? (size === "pm10" && results.dustMass));
  if (model.id === "surface-mine")
    for (const {name, after} of mineParts(values as Mine, read)) add(OF_MINE[name] ?? "pit", after);
  if (model.id === "emep-coal-tier2") {
    for (const [stream, input] of Object.entries(OF_TIER2)) {
      if (!values[input]) continue;
      const alone = model.compute({...values, ...NO_ACTIVITY, [input]: values[input]}, read);
      add(stream as Stream, (size) => alone[size]);
    }
  }
  return parts;
}

export const mineGasOf = (results: Results): MineGas => ({
  undergroundMining: tonnes(results.undergroundMining),
  undergroundPost: tonnes(results.undergroundPost),
  surfaceMining: tonnes(results.surfaceMining),
  surfacePost: tonnes(results.surfacePost),
});

function gasFlows(model: Model, values: Values, results: Results, read: Read): Flows {
  const emitted = tonnes(results.ch4);
  const without = (input: string) => tonnes(model.compute({...values, [input]: 0}, read).ch4);
  if (model.id === "closed-mine") return {closed: emitted};
  if (model.id === "vented-gas") return {ventilation: without("drainedVolume"), drainage: without("volume")};
  if (!("undergroundMining" in results)) return methaneFlows(without("surface"), without("underground"));
  const {post = 0, drainage = 0, ...rest} = mineFlows(mineGasOf(results));
  // What the source's own inputs recover comes off the drainage gas first, and then off the other mining gas.
  const mining = Math.max(0, emitted - post);
  const others = totalOf(rest);
  const left = others > mining ? mining / others : 1;
  return {
    ...Object.fromEntries(Object.entries(rest).map(([stream, flow]) => [stream, flow * left])),
    drainage: Math.min(drainage, Math.max(0, mining - others)),
    post,
  };
}

export function partsOf(model: Model, values: Values, results: Results, read: Read): Parts {
  if (!("ch4" in results)) return dustParts(model, values, results, read);
  const flows = Object.entries(gasFlows(model, values, results, read));
  return Object.fromEntries(flows.flatMap(([stream, ch4]) => (ch4 > 0 ? [[stream, {ch4}]] : [])));
}
