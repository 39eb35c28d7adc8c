import {sum} from "d3-array";
import {published, type Range, type Read} from "../model/factor.js";
import {GAS} from "../methods/ipcc/gas.js";
import {overlap, type Measure} from "./measures.js";
import {totalOf, type Flows} from "./streams.js";

/** How tonnes turn into money. For dust, `gwp` is null and a tonne counts as itself. */
export interface Prices {
  readonly gwp: number | null;
  /** In $ per thousand m³. */
  readonly gas: number;
  /** In $ per tonne counted. */
  readonly pollution: number;
}

/** A year's effect of one measure or of a package. Masses are in t, and money in $. */
export interface Effect {
  readonly avoided: number;
  /** CO2 from flaring and oxidation. That of gas used as fuel is a memo, as in inventories. */
  readonly co2: number;
  readonly co2Memo: number;
  /** What cost per tonne is counted on: CO2e net of that CO2, or dust. */
  readonly counted: number;
  readonly sales: number;
  /** After gas sales, and before any price on pollution. A measure that has no cost adds none. */
  readonly cost: number;
}

export interface Package extends Effect {
  readonly parts: readonly (Effect & {readonly measure: Measure})[];
  readonly remaining: number;
  /** Where any cost is published: the whole with those at the ends of their ranges. */
  readonly costRange?: Range;
}

export const shareStopped = ({applicable, efficiency}: Measure, read: Read = published) =>
  (applicable * read(efficiency)) / 1e4;

/** A published cost has its sales in it already. */
const sellsApart = ({priced}: Measure) => priced === "own" || priced === "illustrative";

/** The cost of some parts with each published cost at the ends of its range. It always holds the cost itself. */
export function costRangeOf(parts: Package["parts"]): Range | undefined {
  if (!parts.some(({measure}) => measure.range)) return undefined;
  const end = (i: 0 | 1) => sum(parts, ({measure, cost}) => measure.range?.[i] ?? cost);
  const cost = sum(parts, (part) => part.cost);
  return [Math.min(end(0), cost), Math.max(end(1), cost)];
}

/** Measures in series: each acts on what those before it left of its stream. */
export function applyMeasures(
  measures: readonly Measure[],
  flows: Flows,
  prices: Prices,
  read: Read = published,
): Package {
  const left = {...flows};
  const parts = measures.map((measure) => {
    const {stream, fate, yearly} = measure;
    const avoided = (left[stream] ?? 0) * shareStopped(measure, read);
    if (avoided) left[stream]! -= avoided;
    const burnt = avoided * published(GAS.of.co2PerCh4);
    const co2 = fate === "burnt" ? burnt : 0;
    const sales = fate === "used" && sellsApart(measure) ? (avoided / published(GAS.of.density)) * prices.gas : 0;
    const counted = prices.gwp === null ? avoided : avoided * prices.gwp - co2;
    return {measure, avoided, co2, co2Memo: fate === "used" ? burnt : 0, counted, sales, cost: yearly - sales};
  });
  const total = (key: keyof Effect) => parts.reduce((soFar, part) => soFar + part[key], 0);
  return {
    parts,
    costRange: costRangeOf(parts),
    remaining: totalOf(left),
    avoided: total("avoided"),
    co2: total("co2"),
    co2Memo: total("co2Memo"),
    counted: total("counted"),
    sales: total("sales"),
    cost: total("cost"),
  };
}

/** A measure that a package names but cannot count. */
export interface Refused {
  readonly measure: string;
  readonly reason: string;
}

/** The measures of a list that can count, and why each of the others cannot. Of two that overlap, the stronger counts. */
export function admit(ids: readonly string[], measures: readonly Measure[]): {kept: Measure[]; refused: Refused[]} {
  const named = measures.filter(({id}) => ids.includes(id));
  const usable = named.filter(({barred}) => !barred).sort((a, b) => shareStopped(b) - shareStopped(a));
  const kept: Measure[] = [];
  const refused: Refused[] = [];
  for (const measure of named) {
    const stronger = usable.slice(0, usable.indexOf(measure));
    const rival = stronger.find((other) => overlap(other, measure));
    if (measure.barred) refused.push({measure: measure.label, reason: measure.barred});
    else if (rival) refused.push({measure: measure.label, reason: `It does the same as “${rival.label}”.`});
    else kept.push(measure);
  }
  return {kept, refused};
}

/** The most that measures may cost each year and still pay: the worth of their gas and of what they avoid. */
export function breakEven(measures: readonly Measure[], flows: Flows, prices: Prices): number {
  const unpublished = measures.map((measure): Measure =>
    measure.priced === "none" ? {...measure, priced: "own"} : measure,
  );
  const {sales, counted} = applyMeasures(unpublished, flows, prices);
  return sales + counted * prices.pollution;
}
