import {caution, type Note} from "./caution.js";
import {published, type Factor, type FactorTable, type Read} from "./factor.js";
import type {Inputs, ValuesOf} from "./input.js";
import {kept} from "./lists.js";
import {inWords} from "./prose.js";
import type {Form} from "./scenario.js";
import type {Source} from "./sources.js";
import type {Step} from "./steps.js";
import {validityNote} from "./validity.js";
import type {Value} from "./value.js";

export const POLLUTANTS = {
  ch4: "CH₄",
  co2: "CO₂",
  co2e: "CO₂e",
  nmvoc: "NMVOC",
  tsp: "TSP",
  pm10: "PM10",
  pm25: "PM2.5",
} as const;

export type Pollutant = keyof typeof POLLUTANTS;

export const DUST_SIZES = ["tsp", "pm10", "pm25"] as const;
export type DustSize = (typeof DUST_SIZES)[number];

export interface Output {
  readonly label: string;
  readonly unit: string;
  /** Set where the output is the model's total emission of that pollutant, in t. */
  readonly pollutant?: Pollutant;
  /** May be below zero, as a net cost can. */
  readonly signed?: boolean;
}

export type {Note};

export interface Preset<I extends Inputs = Inputs> {
  readonly label: string;
  readonly values: Partial<ValuesOf<I>>;
}

export type Results = Record<string, Value>;

/** A method, declared once. Controls, links, validation, the command line and the tests all derive from this. */
export interface Model<I extends Inputs = Inputs, R extends Results = Results> extends Form<I> {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly sources: readonly Source[];
  /**
   * To reach Table 1.B.1 and the inventory's check on double counting, a methane method names its parts
   * `undergroundMining`, `undergroundPost`, `surfaceMining` or `surfacePost`.
   */
  readonly outputs: {readonly [K in keyof R]: Output};
  readonly tables: readonly FactorTable[];
  /** What is known of the method's own error, in a sentence or two that go with any interval. */
  readonly ownError?: string;
  readonly presets?: readonly Preset<NoInfer<I>>[];
  /** The numeric path: pure, unchecked, and light enough to call a million times. */
  compute(values: ValuesOf<I>, read: Read): R;
  /** Cautions beyond those that `evaluate` derives from validity ranges and evidence grades. */
  notes?(values: ValuesOf<I>, results: NoInfer<R>, read: Read): (Note | false)[];
  /** The worked calculation. Write each formula once, with the `math` template: a test redoes its arithmetic. */
  steps(values: ValuesOf<I>, results: NoInfer<R>, read: Read): Step[];
  /** The sentences of a paper's methods paragraph, about 100 words: the method, the inputs that matter, the result. */
  describe?(values: ValuesOf<I>, results: NoInfer<R>, read: Read): (string | false)[];
}

export function defineModel<I extends Inputs, R extends Results>(model: Model<I, R>): Model<I, R> {
  return model;
}

/** Declares outputs that are emissions in t. */
export function emissions<P extends Pollutant>(...pollutants: P[]): Record<P, Output> {
  const entries = pollutants.map((pollutant) => [pollutant, {label: POLLUTANTS[pollutant], unit: "t", pollutant}]);
  return Object.fromEntries(entries) as Record<P, Output>;
}

export interface Evaluation<I extends Inputs = Inputs, R extends Results = Results> {
  readonly values: ValuesOf<I>;
  readonly results: R;
  readonly notes: Note[];
  /** The factors that this result rests on. */
  readonly factors: Factor[];
}

function validityNotes(inputs: Inputs, values: ValuesOf<Inputs>): Note[] {
  return Object.entries(inputs).flatMap(([name, input]) => {
    const value = values[name];
    if (input.kind !== "number" || typeof value !== "number") return [];
    return validityNote(name, input, value) || [];
  });
}

function evidenceNotes(factors: readonly Factor[]): Note[] {
  const unchecked = factors.filter(({grade}) => grade === "unchecked");
  if (!unchecked.length) return [];
  const say = () => {
    // A factor's label ends in its column, after a comma. Each row of a table is named only once.
    const rows = new Set(unchecked.map(({label}) => `“${label.split(", ")[0]!}”`));
    return `We have not checked some factors against the original document, so check them before you publish. They are those for ${inWords([...rows])}.`;
  };
  return [caution("unchecked-factor", say)({factors: unchecked.map(({id}) => id).join(" ")})];
}

/** Computes from values that are already checked, and adds the notes and the factors used. */
export function evaluate<I extends Inputs, R extends Results>(
  model: Model<I, R>,
  values: ValuesOf<I>,
  read: Read = published,
): Evaluation<I, R> {
  const used = new Set<Factor>();
  const results = model.compute(values, (factor) => {
    used.add(factor);
    return read(factor);
  });
  const factors = [...used];
  const own = kept(model.notes?.(values, results, read) ?? []);
  return {values, results, factors, notes: [...validityNotes(model.inputs, values), ...own, ...evidenceNotes(factors)]};
}
