import {sort} from "d3-array";
import {caution} from "../model/caution.js";
import {formatNumber} from "../model/format.js";
import type {InputValue, NumberInput} from "../model/input.js";
import type {Note} from "../model/model.js";
import {InputError} from "../model/scenario.js";
import {approach1, type Approach1} from "./approach1.js";
import {writeDistribution} from "./distribution.js";
import {experimentOf, type Variable} from "./experiment.js";
import {valueAtScore} from "./factor-draws.js";
import {sample, summarise, type MonteCarlo} from "./monte-carlo.js";
import {elasticities, resultWith, sweepOne, sweepTwo, swings, type Elasticity, type Swing} from "./one-at-a-time.js";
import {readIndices} from "./reading.js";
import {sobolIndices, type SobolIndex, type SobolIndices} from "./sobol-indices.js";
import {drawNotes, studyCoverage} from "./study-notes.js";
import type {Study} from "./study.js";
import {stretch, type Task} from "./task.js";

/** All that a study finds, as plain data. The names are those of `coalscope sensitivity --json`. */
export interface Findings {
  readonly model: string;
  readonly output: string;
  readonly unit: string;
  readonly seed: number;
  /** Every input, those that vary at their medians, and the result there. */
  readonly inputs: Record<string, InputValue>;
  readonly central: number;
  /** What varies: inputs by their names, and groups of factors by theirs. */
  readonly variables: Record<string, {label: string; unit: string; kind: "input" | "factor"; distribution: string}>;
  readonly monteCarlo: MonteCarlo & {threshold: number | null};
  /** What the Monte Carlo interval covers. */
  readonly intervalName: string;
  readonly approach1: Approach1;
  readonly sobol: Record<string, SobolIndex>;
  readonly sobolEvaluations: number;
  readonly reading: string;
  /** A factor's `ends` are multiples of its published value. */
  readonly tornado: Record<string, Swing>;
  readonly elasticities: Record<string, Elasticity>;
  readonly sweep: {input: string; points: [number, number][]} | null;
  readonly grid: {inputs: [string, string]; points: [number, number, number][]} | null;
  readonly notes: Note[];
}

/** A variable's value as a reader would want it: for a factor, the multiple of the published value. */
export function readable({factors}: Variable): (value: number) => number {
  if (!factors) return (value) => value;
  const [factor] = factors;
  const at = valueAtScore(factor!);
  return (score) => at(score) / factor!.value;
}

export function prepare(study: Study) {
  const experiment = experimentOf(study);
  if (experiment.variables.length) return experiment;
  const example = Object.entries(study.model.inputs).find(
    (entry): entry is [string, NumberInput] => entry[1].kind === "number",
  );
  const hint = example ? `, such as ${example[0]}=${example[1].slider.join("..")}` : "";
  throw new InputError([{inputs: [], message: `Nothing varies yet. Give an input a range or a distribution${hint}.`}]);
}

const roughIndices = caution<{error: number}>(
  "rough-indices",
  ({error}) =>
    `The shares of the uncertainty (Sobol indices) are known only to ±${formatNumber(error, 2)}, because a few extreme samples cause most of the variance.`,
);

/** The places of the two inputs to sweep: those that the user chose, or else those that matter most. */
function sweptInputs(study: Study, variables: readonly Variable[], indices: readonly SobolIndex[]) {
  const inputs = [...variables.keys()].filter((j) => !variables[j]!.factors);
  const ranked = sort(inputs, (j) => -(indices[j]?.total ?? 0));
  const swept = ranked.find((j) => variables[j]!.name === study.sweep);
  const against = ranked.find((j) => variables[j]!.name === study.against);
  const first = swept ?? ranked.find((j) => j !== against) ?? against;
  const second = [against, ...ranked].find((j) => j !== undefined && j !== first);
  return {first, second};
}

function findingsOf(
  study: Study,
  experiment: ReturnType<typeof prepare>,
  monteCarlo: MonteCarlo,
  {indices, error, evaluations}: SobolIndices,
): Findings {
  const {model, output, seed, values} = study;
  const {variables} = experiment;
  const byName = <T>(of: (variable: Variable, j: number) => T) =>
    Object.fromEntries(variables.map((each, j) => [each.name, of(each, j)]));
  const tornado = swings(experiment);
  const {first, second} = sweptInputs(study, variables, indices);
  const coverage = studyCoverage(study, experiment);
  return {
    model: model.id,
    output,
    unit: model.outputs[output]!.unit,
    seed,
    inputs: values,
    central: resultWith(experiment),
    variables: byName(({name, label, unit, factors}) => ({
      label,
      unit,
      kind: factors ? "factor" : "input",
      distribution: factors ? "published" : writeDistribution(study.distributions[name]!),
    })),
    monteCarlo: {...monteCarlo, threshold: study.exceed},
    intervalName: coverage.name,
    approach1: approach1(experiment, tornado, monteCarlo.interval),
    sobol: indices.length ? byName((_, j) => indices[j]!) : {},
    sobolEvaluations: evaluations,
    reading: readIndices(indices.map((index, j) => ({...index, label: variables[j]!.label}))),
    tornado: byName((variable, j) => {
      const {ends, results} = tornado[j]!;
      return {ends: [readable(variable)(ends[0]), readable(variable)(ends[1])], results};
    }),
    elasticities: elasticities(model, values, output),
    sweep: first === undefined ? null : {input: variables[first]!.name, points: sweepOne(experiment, first)},
    grid:
      first === undefined || second === undefined
        ? null
        : {inputs: [variables[first]!.name, variables[second]!.name], points: sweepTwo(experiment, first, second)},
    notes: [...(error > 0.01 ? [roughIndices({error})] : []), ...drawNotes(study, experiment), coverage.note],
  };
}

export function* analyse(study: Study): Task<Findings> {
  const experiment = prepare(study);
  const results = yield* stretch(0, 0.15, sample(experiment, study.draws, study.seed));
  const monteCarlo = summarise(results, study.exceed);
  const sobol = yield* stretch(0.15, 1, sobolIndices(experiment, monteCarlo.mean, study.seed));
  return findingsOf(study, experiment, monteCarlo, sobol);
}
