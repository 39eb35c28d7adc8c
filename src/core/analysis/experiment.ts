import {caution} from "../model/caution.js";
import {published, type Factor, type Read} from "../model/factor.js";
import {formatNumber} from "../model/format.js";
import type {NumberInput, Values} from "../model/input.js";
import type {Model, Note} from "../model/model.js";
import {InputError} from "../model/scenario.js";
import {NOTATION_KEYS} from "../model/value.js";
import {compile} from "./compile.js";
import {truncated, type Distribution, type Quantile} from "./distribution.js";
import {groupsOf, readAtScores} from "./factor-draws.js";
import {normalQuantile, toScores} from "./normal.js";
import {MOST_DIMENSIONS, seeded, SobolColumn} from "./sobol-sequence.js";

/** Something uncertain. A factor's variable is a standard normal score, which all of its group's factors follow. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  readonly unit: string;
  readonly quantile: Quantile;
  /** The same as `quantile`, on a whole column in place. */
  readonly transform?: (column: Float64Array) => void;
  readonly factors?: readonly Factor[];
}

/** A function of independent variables. Everything in this folder analyses one of these, whatever the model. */
export interface Experiment {
  readonly variables: readonly Variable[];
  /** The variables' current values: write them here, then call `result`. */
  readonly x: Float64Array;
  result(): number;
  /** A faster way to the first of many `results`, given a column for each variable. Returns how many it filled. */
  run?(columns: readonly Float64Array[], results: Float64Array): number;
}

/** One output of a model, with what is uncertain about it. */
export interface Question {
  readonly model: Model;
  readonly output: string;
  /** The inputs that have no distribution. */
  readonly values: Values;
  readonly distributions: Readonly<Record<string, Distribution>>;
  /** Whether factors vary within their published intervals. */
  readonly published: boolean;
}

/** Sobol indices need two dimensions for each variable. */
const MOST_VARIABLES = MOST_DIMENSIONS / 2;

/** Enough draws to meet every factor that matters, such as those of a neighbouring depth class. */
const PILOT_DRAWS = 128;

const cutOff = caution<{input: string; label: string; percent: number}>(
  "truncated",
  ({label, percent}) =>
    `For “${label}”, ${formatNumber(percent, 2)} % of the distribution lies at impossible values, so that part is left out.`,
);

const refuse = (name: string, message: string) => new InputError([{inputs: [name], message}]);

/** Sets the variables to a point of the unit cube, and gives the result there. */
export function resultAt(experiment: Experiment, point: ArrayLike<number>): number {
  const {variables, x} = experiment;
  for (let j = 0; j < variables.length; j++) x[j] = variables[j]!.quantile(point[j]!);
  return experiment.result();
}

/** Each call gives the next `size` draws of a scrambled Sobol sample, a column for each variable, in the same arrays. */
export function columnsOf(variables: readonly Variable[], size: number, seed: number): () => Float64Array[] {
  const random = seeded(seed);
  const sources = variables.map((_, j) => new SobolColumn(j, random));
  const columns = variables.map(() => new Float64Array(size));
  return () => {
    variables.forEach(({quantile, transform}, j) => {
      const column = columns[j]!;
      sources[j]!.fill(column);
      if (transform) transform(column);
      else column.set(column.map(quantile));
    });
    return columns;
  };
}

function inputVariables({model, distributions}: Question): (Variable & {cut: number})[] {
  // The declaration's order, not the user's, so that the same question always gets the same draws.
  return Object.keys(model.inputs)
    .filter((name) => distributions[name])
    .map((name) => {
      const {label, unit, limits, integer} = model.inputs[name] as NumberInput;
      const {quantile, transform, cut} = truncated(distributions[name]!, limits);
      return {
        name,
        label,
        unit,
        cut,
        ...(integer ? {quantile: (u: number) => Math.round(quantile(u))} : {quantile, transform}),
      };
    });
}

function bind(question: Question, variables: readonly Variable[], x: Float64Array, read: Read) {
  const {model, output, values: fixed} = question;
  const varying = variables.filter(({factors}) => !factors).map(({name}) => name);
  const compiled = compile({model, output, varying, variables: variables.length, plain: read === published});
  const scenario = () => compiled.scenario(fixed, x);
  const resultOf = (values: Values) => {
    const conflict = model.conflicts?.(values)[0];
    if (conflict)
      throw new InputError([
        {
          inputs: conflict.inputs,
          message: `Some samples are impossible, so make the ranges narrower: ${conflict.message}`,
        },
      ]);
    const value = model.compute(values, read)[output]!;
    if (typeof value === "number") return value;
    throw refuse(
      "output",
      `output ${output} is ${NOTATION_KEYS[value]} (${value}) with these inputs, so it cannot be analysed.`,
    );
  };
  const run: Experiment["run"] = (columns, results) => compiled.run(model, fixed, read, x, columns, results);
  return {variables, x, result: () => resultOf(scenario()), run, scenario, resultOf};
}

function groupLabel([first]: readonly Factor[]): string {
  // A group's factors differ in the column, which is the last part of the label.
  return first!.group ? first!.label.replace(/, [^,]*$/, "") : first!.label;
}

/** Runs a small sample, to learn which factors the result uses and which of the model's cautions it meets. */
function pilot(question: Question, inputs: readonly Variable[]) {
  const used = new Set<Factor>();
  const x = new Float64Array(inputs.length);
  const {scenario, resultOf} = bind(question, inputs, x, (factor) => {
    used.add(factor);
    return factor.value;
  });
  const draws = inputs.length ? PILOT_DRAWS : 1;
  const columns = columnsOf(inputs, draws, 0)();
  const scenarios: Values[] = [];
  for (let i = 0; i < draws; i++) {
    for (let j = 0; j < x.length; j++) x[j] = columns[j]![i]!;
    const values = scenario();
    resultOf(values);
    scenarios.push(values);
  }
  return {used, scenarios};
}

/** Whether moving a group of factors ever moves the output. A model reads factors for its other outputs too. */
function matters({model, output}: Question, group: readonly Factor[], scenarios: readonly Values[]): boolean {
  const raised: Read = (factor) => factor.value * (group.includes(factor) ? 0.9 : 1);
  return scenarios.some((values) => model.compute(values, raised)[output] !== model.compute(values, published)[output]);
}

export function experimentOf(question: Question): Experiment & {scenarios: Values[]; notes: Note[]} {
  const inputs = inputVariables(question);
  const tooMany = () => refuse("model", `At most ${MOST_VARIABLES} inputs and factors can vary at once.`);
  if (inputs.length > MOST_VARIABLES) throw tooMany();
  const {used, scenarios} = pilot(question, inputs);
  const groups = new Map(
    [...groupsOf(question.published ? used : [])].filter(([, group]) => matters(question, group, scenarios)),
  );
  const factors = [...groups].map(([name, group]) => ({
    name,
    label: groupLabel(group),
    unit: "",
    quantile: normalQuantile,
    transform: toScores,
    factors: group,
  }));
  const variables = [...inputs, ...factors];
  if (variables.length > MOST_VARIABLES) throw tooMany();
  const x = new Float64Array(variables.length);
  const notes = inputs
    .filter(({cut}) => cut > 0.001)
    .map(({name, label, cut}) => cutOff({input: name, label, percent: cut * 100}));
  return {
    ...bind(question, variables, x, groups.size ? readAtScores(groups, x, inputs.length) : published),
    scenarios,
    notes,
  };
}
