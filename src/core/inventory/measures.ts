import {CATALOGUE, type Entry} from "../abatement/catalogue.js";
import {methaneFlows, STREAMS, type Stream} from "../abatement/streams.js";
import {published} from "../model/factor.js";
import type {Values} from "../model/input.js";
import type {Note} from "../model/model.js";
import {partsOf, solePart, tonnes} from "./parts.js";
import {measureFits, type Facility, type SourceMeasure} from "./project.js";
import type {SourceResult} from "./source-result.js";

const ENTRIES = Object.entries<Entry>(CATALOGUE);

/** The inputs that already abate a part, and those that already do what a kind of measure does. */
const ABATING: Record<string, readonly string[]> = {
  piles: ["abatement", "measure", "pileControl"],
  handling: ["abatement", "coalHandlingControl"],
  roads: ["abatement", "moistureRatio", "roadControl"],
  pit: ["abatement"],
  drainage: ["capture", "flaredVolume", "usedVolume"],
  wetting: ["measure"],
  shelter: ["fenced"],
  rolling: ["rolled"],
  watering: ["abatement", "moistureRatio", "roadControl"],
};

const isSet = (values: Values, names: readonly string[] = []) =>
  names.some((name) => values[name] && values[name] !== "none");

const streamsOf = ({model, values, results}: SourceResult) =>
  Object.keys(partsOf(model, values, results, published)) as Stream[];

/** The parts that a source has. A mine with no coal yet is taken to be of its facility's type. */
export function partsFor(result: SourceResult, type: Facility["type"]): Stream[] {
  if (result.before.ch4 === undefined || tonnes(result.before.ch4) || !("undergroundMining" in result.results))
    return streamsOf(result);
  const flows = type === "pit" ? methaneFlows(0, 1) : methaneFlows(1, 0);
  return (Object.keys(flows) as Stream[]).filter((stream) => flows[stream]);
}

/** The catalogue's measures, by id, that have a part of this source to act on and do not repeat one in its inputs. */
export function measuresFor(result: SourceResult, type: Facility["type"]): Map<string, SourceMeasure> {
  const parts = partsFor(result, type);
  const fitting = ENTRIES.filter(
    ([, {stream, kind}]) => parts.includes(stream) && (kind === stream || !isSet(result.values, ABATING[kind])),
  );
  return new Map(
    fitting.map(([id, {label, stream, fate, applicable, efficiency}]) => [
      id,
      {
        name: label,
        kind: fate === "held" ? "dust" : fate,
        efficiency: (applicable * efficiency.value) / 100,
        part: stream,
      },
    ]),
  );
}

/** A measure to fill in, or none where the method takes none. */
export function ownMeasure(result: SourceResult, type: Facility["type"]): SourceMeasure | undefined {
  const {model, values} = result;
  const kind = (["dust", "burnt"] as const).find((each) => measureFits(each, model));
  const [part] = kind === "dust" && !solePart(model, values) ? partsFor(result, type) : [];
  if (!kind || (model.id.startsWith("emep-coal") && !part)) return undefined;
  return {name: "", kind, efficiency: 0, ...(part && {part})};
}

const named = (part: Stream) => STREAMS[part].label.toLowerCase();

export const describeMeasure = ({name, efficiency, part}: SourceMeasure) =>
  `${name || "Measure"}, ${efficiency} % of ${part ? named(part) : "the whole source"}`;

/** Why a source's measure may claim too much, or nothing at all. Each continues a sentence that names the source. */
export function measureFaults(result: SourceResult, {name, kind, efficiency, part}: SourceMeasure): Note[] {
  const {model, values, results, before} = result;
  const [streams, entry] = [streamsOf(result), ENTRIES.find(([, {label}]) => label === name)?.[1]];
  const meant = entry?.stream;
  const remedy = "Name the part that it acts on (measure_part in a table), and give the share of that part.";
  const post = tonnes(results.undergroundPost) + tonnes(results.surfacePost);

  function place(): string | false {
    if (model.id === "emep-coal-tier1") return "has a measure, but EMEP Tier 1 takes no abatement. Use Tier 2.";
    if (values.controlledArea && (part ? part === "piles" && !values.uncontrolledArea : true))
      return "has a measure on controlled storage, whose factor already holds 90 % abatement.";
    if (part && !streams.includes(part)) return `has no ${named(part)} for its measure to act on, so nothing is cut.`;
    const acts = part ?? (streams.length === 1 ? streams[0] : undefined);
    if (meant && acts !== meant)
      return `has “${name}” on ${acts ? named(acts) : "the whole source"}, but that measure acts only on ${named(meant)}. Pick it again from the list of measures, or give its measure_part and the share of that part.`;
    if (part) return false;
    if (kind === "dust" && streams.length + Number(Boolean(values.holes && model.id === "emep-coal-tier2")) > 1)
      return `has one measure on all of its dust (${streams.map(named).join(", ")}), which overstates the cut unless it reaches every part. ${remedy}`;
    return (
      tonnes(before.ch4) * (1 - efficiency / 100) < post * (1 - 1e-9) &&
      `has a measure that takes more than all of its mining gas. ${remedy}`
    );
  }

  const reached = part ? [part] : streams;
  // EMEP Tier 2's own abatement is for its storage alone.
  const abated = reached.filter((each) => each === "piles" || model.id !== "emep-coal-tier2");
  const twice = [...abated, ...(part ? [] : ["drainage"]), entry?.kind ?? ""].some((each) =>
    isSet(values, ABATING[each]),
  );
  const faults = {
    "misplaced-measure": place(),
    "double-counting": twice && "has abatement in its inputs and a measure as well.",
  };
  return Object.entries(faults).flatMap(([code, message]) => (message ? {code, message} : []));
}
