import {CATALOGUE, type Entry} from "../abatement/catalogue.js";
import {methaneFlows, STREAMS, type Stream} from "../abatement/streams.js";
import {caution, type Note} from "../model/caution.js";
import {published} from "../model/factor.js";
import type {Values} from "../model/input.js";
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

export function describeMeasure({name, kind, efficiency, part}: SourceMeasure): string {
  const emission = kind === "dust" ? "dust" : "methane";
  const where = part ? named(part) : "the whole source";
  return `${name || "A measure"}: this stops ${efficiency} % of the ${emission} from ${where}.`;
}

const REMEDY = "Choose the part that it acts on (measure_part in a table), and give the share of that part.";

const noneInTier1 = caution(
  "misplaced-measure",
  () => "This source has a measure, but the EMEP Tier 1 method cannot take one. Use Tier 2 instead.",
  "tier1",
);
const alreadyControlled = caution(
  "misplaced-measure",
  () => "The measure acts on controlled storage, whose emission factor already includes 90 % abatement.",
  "controlled",
);
const partAbsent = caution<{part: Stream}>(
  "misplaced-measure",
  ({part}) => `This source has no ${named(part)} for its measure to act on, so nothing is cut.`,
  "absent",
);
const wrongPart = caution<{measure: string; part: Stream | ""; meant: Stream}>(
  "misplaced-measure",
  ({measure, part, meant}) =>
    `“${measure}” is applied to ${part ? named(part) : "the whole source"}, but that measure acts only on ${named(meant)}. ${REMEDY}`,
  "wrong-part",
);
const onAllDust = caution<{parts: string}>(
  "misplaced-measure",
  ({parts}) =>
    `One measure is applied to all of this source's dust (${parts}). This overstates the cut, unless the measure reaches every part. ${REMEDY}`,
  "all-dust",
);
const beyondMiningGas = caution(
  "misplaced-measure",
  () => `The measure removes more than all of the gas that is released during mining. ${REMEDY}`,
  "too-much",
);
const abatedTwice = caution(
  "double-counting",
  () => "This source has abatement in its inputs and a measure as well, so the same cut may be counted twice.",
  "abatement",
);

/** Why a measure does not suit the part that it is on. `meant` is the part that the catalogue gives it. */
function misplacement(
  result: SourceResult,
  measure: SourceMeasure,
  streams: Stream[],
  meant?: Stream,
): Note | undefined {
  const {model, values, results, before} = result;
  const {name, kind, efficiency, part} = measure;
  if (model.id === "emep-coal-tier1") return noneInTier1();
  const reachesControlled = !part || (part === "piles" && !values.uncontrolledArea);
  if (values.controlledArea && reachesControlled) return alreadyControlled();
  if (part && !streams.includes(part)) return partAbsent({part});

  const actsOn = part ?? (streams.length === 1 ? streams[0] : undefined);
  if (meant && actsOn !== meant) return wrongPart({measure: name, part: actsOn ?? "", meant});
  if (part) return undefined;

  const hasDrilling = model.id === "emep-coal-tier2" && values.holes;
  const dustParts = streams.length + (hasDrilling ? 1 : 0);
  if (kind === "dust" && dustParts > 1) return onAllDust({parts: streams.map(named).join(", ")});
  const left = tonnes(before.ch4) * (1 - efficiency / 100);
  const postMining = tonnes(results.undergroundPost) + tonnes(results.surfacePost);
  return left < postMining * (1 - 1e-9) ? beyondMiningGas() : undefined;
}

/** Why a source's measure may claim too much, or nothing at all. */
export function measureFaults(result: SourceResult, measure: SourceMeasure): Note[] {
  const {model, values} = result;
  const {name, part} = measure;
  const streams = streamsOf(result);
  const entry = ENTRIES.find(([, {label}]) => label === name)?.[1];
  const reached = part ? [part] : streams;
  // EMEP Tier 2's own abatement is for its storage alone.
  const abated = reached.filter((each) => each === "piles" || model.id !== "emep-coal-tier2");
  const targets = [...abated, ...(part ? [] : ["drainage"]), entry?.kind ?? ""];

  const misplaced = misplacement(result, measure, streams, entry?.stream);
  const faults = misplaced ? [misplaced] : [];
  if (targets.some((each) => isSet(values, ABATING[each]))) faults.push(abatedTwice());
  return faults;
}
