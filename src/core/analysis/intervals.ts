import type {Range, Read} from "../model/factor.js";
import type {Inputs, NumberInput, ValuesOf} from "../model/input.js";
import type {Model, Results} from "../model/model.js";
import {isKey, type Value} from "../model/value.js";
import {factorsRead, groupsOf, readAtScores} from "./factor-draws.js";
import {Z95} from "./normal.js";
import {percentiles} from "./percentiles.js";
import {scoreColumn} from "./score-columns.js";

/** Enough for a bound to a few per cent, and few enough to follow a slider. */
const DRAWS = 1024;

/**
 * The 95 % interval of each figure that a calculation gives, as the factors that it reads vary within their published
 * intervals. A factor is drawn once for the whole calculation, so sources and years that share it err together.
 * `extra` asks for that many more standard normal scores. A figure that is a key, or does not vary, gets no interval.
 */
export function intervalsOf(
  calculate: (read: Read, scores: Float64Array) => readonly Value[],
  {extra = 0, draws = DRAWS} = {},
): (Range | undefined)[] {
  let central: readonly Value[] = [];
  const factors = factorsRead((read) => {
    central = calculate(read, new Float64Array(extra));
  });
  const groups = groupsOf(factors);
  const scores = new Float64Array(extra + groups.size);
  if (!scores.length) return central.map(() => undefined);
  const read = readAtScores(groups, scores, extra);
  const samples = central.map((value) => (isKey(value) ? undefined : new Float64Array(draws).fill(value)));
  const columns = [...Array(extra).keys(), ...groups.keys()].map((variable) => scoreColumn(variable, draws));
  for (let i = 0; i < draws; i++) {
    for (let j = 0; j < columns.length; j++) scores[j] = columns[j]![i]!;
    calculate(read, scores).forEach((value, k) => {
      if (samples[k] && typeof value === "number") samples[k][i] = value;
    });
  }
  // Draws sit in the middle of their slices of probability, not at the ends, which is where `percentiles` takes them.
  const ends = [0.025, 0.975].map((probability) => (probability * draws - 0.5) / (draws - 1));
  return samples.map((sample) => {
    const [low, high] = sample ? percentiles(sample, ends) : [];
    return low === high ? undefined : [low!, high!];
  });
}

/**
 * 95 % intervals of figures taken from a model's results. Factors vary, and so do inputs that have a published
 * uncertainty or an entry in `spreads`, each a normal 95 % half-width in % of the value.
 */
export function modelIntervals<I extends Inputs, R extends Results>(
  model: Model<I, R>,
  values: ValuesOf<I>,
  pick: (results: R) => readonly Value[],
  spreads: Readonly<Record<string, number>> = {},
  draws = DRAWS,
): (Range | undefined)[] {
  const varying = Object.entries(model.inputs).flatMap(([name, input]) => {
    const value = values[name];
    const spread = spreads[name] ?? (input as NumberInput).uncertainty;
    return typeof value === "number" && spread
      ? {name, value, deviation: (value * spread) / 100 / Z95, limits: (input as NumberInput).limits}
      : [];
  });
  const drawn: Record<string, unknown> = {...values};
  const calculate = (read: Read, scores: Float64Array) => {
    varying.forEach(({name, value, deviation, limits}, j) => {
      drawn[name] = Math.min(limits[1], Math.max(limits[0], value + deviation * scores[j]!));
    });
    return pick(model.compute(drawn as ValuesOf<I>, read));
  };
  return intervalsOf(calculate, {extra: varying.length, draws});
}
