import type {Factor, Range} from "../model/factor.js";
import {formatExact} from "../model/format.js";
import {SOURCES} from "../model/sources.js";
import type {Baseline} from "./baseline.js";
import {CATALOGUE, LEANEST_AIR, type Entry, type Fate, type MeasureId} from "./catalogue.js";
import {costingOf, type Costing} from "./costing.js";
import type {Plan} from "./inputs.js";
import {OWN_IDS, type MEASURE_FIELDS} from "./measure-inputs.js";
import {STREAMS, type Flows, type Stream} from "./streams.js";

/** A measure as it stands in one plan, with the user's changes. */
export interface Measure extends Omit<Entry, "example">, Costing {
  readonly id: string;
  /** Where only some of a country's mines take it: the share of its potential, from 0 to 1. */
  readonly rollout?: number;
  /** Why it cannot be used here. */
  readonly barred?: string;
}

function ownEntry(id: string, plan: Plan): Entry {
  const stream = plan[`${id}.stream`] as Stream;
  const like = (CATALOGUE as Record<string, Entry>)[plan[`${id}.replaces`] as string];
  return {
    label: plan[`${id}.name`] as string,
    stream,
    kind: like?.stream === stream ? like.kind : id,
    applicable: 100,
    efficiency: {id, label: id, value: 0, unit: "%", source: SOURCES.user, grade: "assumed"},
    fate: STREAMS[stream].subject === "dust" ? "held" : (plan[`${id}.fate`] as Fate),
    example: [0, 0, 10],
  };
}

function efficiencyOf(id: string, published: Factor, [value, low, high]: readonly (number | null)[]): Factor {
  if (value === null && low === null && high === null) return published;
  // A published range belongs to the published value, so a new value without a range of its own has none.
  const centre = value ?? published.value;
  const kept = value === null ? published.interval : undefined;
  const interval: Range = [Math.min(centre, low ?? kept?.[0] ?? centre), Math.max(centre, high ?? kept?.[1] ?? centre)];
  return {
    id: `own.${id}`,
    label: id,
    value: centre,
    unit: "%",
    source: SOURCES.user,
    grade: "assumed",
    ...(interval[0] < interval[1] && {interval}),
  };
}

function whyBarred(id: string, {stream}: Entry, plan: Plan, baseline: Baseline, flows: Flows): string | undefined {
  const flow = flows[stream];
  if (flow === undefined)
    return baseline.missing?.[stream] ?? `This estimate does not include ${STREAMS[stream].label.toLowerCase()}.`;
  if (flow === 0) {
    return stream === "ventilation"
      ? "Only underground mines have ventilation air."
      : `There is no emission from ${STREAMS[stream].label.toLowerCase()} here.`;
  }
  if (OWN_IDS.includes(id)) {
    if (plan[`${id}.efficiency`] === null) return "Give its efficiency.";
    if (plan[`${id}.capital`] === null && plan[`${id}.running`] === null)
      return "Give its investment or its running cost, even if that is zero.";
  } else if (stream === "ventilation" && !plan.country && plan.concentration < LEANEST_AIR) {
    return `The air holds ${formatExact(plan.concentration, "%")} methane, and this measure needs at least ${LEANEST_AIR} %.`;
  }
  return undefined;
}

/**
 * The catalogue's measures for the plan's pollutant, then the user's own. Costs that were typed for another place, whose
 * emission is `typedFor`, are scaled by the stream that they act on.
 */
export function measuresOf(plan: Plan, baseline: Baseline, flows: Flows, typedFor?: Flows): Measure[] {
  const entries = [
    ...Object.keys(CATALOGUE).map((id) => [id, CATALOGUE[id as MeasureId]] as const),
    ...OWN_IDS.filter((id) => plan[`${id}.name`]).map((id) => [id, ownEntry(id, plan)] as const),
  ];
  return entries
    .filter(([, {stream}]) => STREAMS[stream].subject === plan.pollutant)
    .map(([id, entry]) => {
      const given = (field: keyof typeof MEASURE_FIELDS) => plan[`${id}.${field}`] as number | null;
      const {example, ...rest} = entry;
      const applicable = given("applicable") ?? entry.applicable;
      const reached = ((flows[entry.stream] ?? 0) * applicable) / 100;
      const efficiency = efficiencyOf(id, entry.efficiency, [given("efficiency"), given("low"), given("high")]);
      const scale = typedFor ? (flows[entry.stream] ?? 0) / (typedFor[entry.stream] ?? 0) : 1;
      const costing = costingOf(id, example, plan, {reached, avoided: (reached * efficiency.value) / 100, scale});
      return {...rest, ...costing, id, applicable, efficiency, barred: whyBarred(id, entry, plan, baseline, flows)};
    });
}

export const overlap = (a: Measure, b: Measure) => a !== b && a.stream === b.stream && a.kind === b.kind;
