// A package as the lines of a chart or a table.
import {groups, sum} from "d3-array";
import {roundedCuts} from "./amounts.js";
import type {Assessment} from "./assessment.js";
import {describeMeasure, USE_OR_FLARE} from "./descriptions.js";
import {breakEven, costRangeOf, type Package} from "./package.js";
import {WITHOUT_SALES} from "./published-costs.js";

export interface Line extends Pick<Package, "parts" | "avoided" | "cost" | "costRange"> {
  readonly label: string;
  /** What the measure is, in one sentence. */
  readonly what: string;
  /** `avoided`, rounded so that the lines add up to the package. */
  readonly rounded: number;
  /** The most that it may cost and still pay, when it acts on what the measures before it leave. */
  readonly breakEven: number;
}

function wordsFor(parts: Package["parts"]): Pick<Line, "label" | "what"> {
  if (parts.length > 1) return USE_OR_FLARE;
  const {measure} = parts[0]!;
  return {label: measure.label, what: describeMeasure(measure)};
}

/**
 * A line for each measure. Where some of a country's mines use their drainage gas and the others flare it, the two share
 * a line, because the high end of the cost flares it all.
 */
export function linesOf(all: Assessment, option: Package = all.shown): Line[] {
  const measures = option.parts.map(({measure}) => measure);
  const worthOfFirst = (count: number) => breakEven(measures.slice(0, count), all.flows, all.prices);
  const worthOf = (place: number) => worthOfFirst(place + 1) - worthOfFirst(place);
  const lines = groups(option.parts, ({measure}) => WITHOUT_SALES[measure.id] ?? measure.id).map(([, parts]) => ({
    ...wordsFor(parts),
    parts,
    avoided: sum(parts, ({avoided}) => avoided),
    cost: sum(parts, ({cost}) => cost),
    costRange: costRangeOf(parts),
    breakEven: sum(parts, ({measure}) => worthOf(measures.indexOf(measure))),
  }));
  const cuts = lines.map(({avoided}) => avoided);
  return roundedCuts(all, cuts).map((rounded, i) => ({...lines[i]!, rounded}));
}
