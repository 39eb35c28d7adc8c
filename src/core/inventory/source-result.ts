import {isUncertain} from "../analysis/factor-draws.js";
import {caution} from "../model/caution.js";
import type {Factor, Read} from "../model/factor.js";
import type {Values} from "../model/input.js";
import {GAS} from "../methods/ipcc/gas.js";
import {DUST_SIZES, evaluate, POLLUTANTS, type Model, type Note, type Pollutant, type Results} from "../model/model.js";
import {requireScenario} from "../model/scenario.js";
import {sum, type Value} from "../model/value.js";
import {partsOf, tonnes} from "./parts.js";
import {SOURCE_MODELS, type Project, type Source, type SourceMeasure} from "./project.js";
import {readWith} from "./reference.js";

export type Mass = Exclude<Pollutant, "co2e">;

export const MASSES: readonly Mass[] = ["ch4", "co2", "nmvoc", ...DUST_SIZES];

/** In t. A pollutant that the source's method has nothing to do with is absent. */
export type Amounts = Partial<Record<Mass, Value>>;

export interface SourceResult {
  readonly model: Model;
  readonly values: Values;
  readonly results: Results;
  readonly before: Amounts;
  readonly after: Amounts;
  /** The method's cautions. */
  readonly notes: readonly Note[];
  readonly factors: readonly Factor[];
  /** The tonnes, after the measure, for each unit of an uncertain factor. Emissions are linear in those. */
  readonly slopes: readonly {readonly factor: Factor; readonly pollutant: Mass; readonly slope: number}[];
}

const emissionNames = new Map<Model, [string, Mass][]>();

function amountsOf(model: Model, results: Results): Amounts {
  if (!emissionNames.has(model)) {
    const named = Object.entries(model.outputs).flatMap(([name, {pollutant}]): [string, Mass][] =>
      pollutant && pollutant !== "co2e" ? [[name, pollutant]] : [],
    );
    emissionNames.set(model, named);
  }
  const amounts: Amounts = {};
  for (const [name, pollutant] of emissionNames.get(model)!) {
    const value = results[name]!;
    // Overrides can make an equation meaningless, as a zero under a logarithm does.
    amounts[pollutant] = typeof value === "number" && !(value >= 0 && value < Infinity) ? "NE" : value;
  }
  // A method that gives one size of dust leaves the others unestimated, not absent.
  if (amounts.pm10 !== undefined) for (const size of DUST_SIZES) amounts[size] ??= "NE";
  return amounts;
}

/** The sizes of dust that each size includes. */
export const FINER: Partial<Record<Pollutant, readonly Mass[]>> = {tsp: ["pm10", "pm25"], pm10: ["pm25"]};

const belowFiner = caution<{size: Mass; finer: Mass}>(
  "not-estimated",
  ({size, finer}) =>
    `${POLLUTANTS[size]} is not estimated (NE), because it comes out below ${POLLUTANTS[finer]}, which is part of it.`,
  "dust-size",
);

/** Withholds a size of dust that comes out below a finer one, as an override or a missing factor can make it. */
function withholdImpossible(amounts: Amounts): Note[] {
  return DUST_SIZES.flatMap((size) => {
    const own = amounts[size];
    const finer = typeof own === "number" && FINER[size]?.find((each) => tonnes(amounts[each]) > own * (1 + 1e-9));
    if (!finer) return [];
    amounts[size] = "NE";
    return belowFiner({size, finer});
  });
}

type Run = Pick<SourceResult, "model" | "values" | "results" | "before">;

/** The tonnes that a measure can act on. */
export function reachOf({model, values, results, before}: Run, {part}: SourceMeasure, read: Read): Amounts {
  return part ? (partsOf(model, values, results, read)[part] ?? {}) : before;
}

function abated(run: Run, measure: SourceMeasure | undefined, read: Read): Amounts {
  const {before} = run;
  if (!measure) return before;
  const after = {...before};
  const reach = reachOf(run, measure, read);
  const stopped = (pollutant: Mass) => (tonnes(reach[pollutant]) * measure.efficiency) / 100;
  for (const pollutant of measure.kind === "dust" ? DUST_SIZES : (["ch4"] as const)) {
    const from = before[pollutant];
    if (typeof from === "number") after[pollutant] = Math.max(0, from - stopped(pollutant));
  }
  if (measure.kind === "burnt" && typeof before.ch4 === "number")
    after.co2 = sum([before.co2 ?? "NO", stopped("ch4") * read(GAS.of.co2PerCh4)]);
  return after;
}

function compute(source: Source, overrides: Project["overrides"]): SourceResult {
  const model = SOURCE_MODELS.get(source.model)!;
  const values = requireScenario(model, source.inputs);
  const read = readWith(overrides);
  const {results, notes, factors} = evaluate(model, values, read);
  const before = amountsOf(model, results);
  notes.push(...withholdImpossible(before));
  const used = new Set(factors);
  const readAndRecord: Read = (factor) => {
    used.add(factor);
    return read(factor);
  };
  const after = abated({model, values, results, before}, source.measure, readAndRecord);
  // Efficiencies multiply other factors, so they are held at their published values. An override scales its
  // factor, and so keeps the published relative interval.
  const uncertain = [...used].filter((factor) => isUncertain(factor) && factor.unit !== "%");
  const slopes = uncertain.flatMap((factor) => {
    const doubled: Read = (each) => (each === factor ? 2 * read(factor) : read(each));
    const again = model.compute(values, doubled);
    const raised = abated({model, values, results: again, before: amountsOf(model, again)}, source.measure, doubled);
    return MASSES.flatMap((pollutant) => {
      const from = after[pollutant];
      const to = raised[pollutant];
      return typeof from === "number" && typeof to === "number" && to !== from
        ? {factor, pollutant, slope: (to - from) / factor.value}
        : [];
    });
  });
  return {model, values, results, before, after, notes, factors: [...used], slopes};
}

const known = new WeakMap<Project["overrides"], WeakMap<Source, SourceResult>>();

/** Remembered, so that an edit to a large project recomputes only the source that it changed. */
export function resultOf(source: Source, overrides: Project["overrides"]): SourceResult {
  if (!known.has(overrides)) known.set(overrides, new WeakMap());
  const results = known.get(overrides)!;
  if (!results.has(source)) results.set(source, compute(source, overrides));
  return results.get(source)!;
}
