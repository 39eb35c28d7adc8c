import {published, type Factor, type Read} from "../model/factor.js";
import {formatNumber} from "../model/format.js";
import type {NumberInput, Values} from "../model/input.js";
import type {Model, Note} from "../model/model.js";
import {InputError} from "../model/scenario.js";
import {NOTATION_KEYS} from "../model/value.js";
import {truncated, type Distribution, type Quantile} from "./distribution.js";
import {groupsOf, readAtScores} from "./factor-draws.js";
import {normalQuantile} from "./normal.js";
import {MOST_DIMENSIONS, seeded, sobolSequence} from "./sobol-sequence.js";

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

const refuse = (name: string, message: string) => new InputError([{inputs: [name], message}]);

/** Sets the variables to a point of the unit cube, and gives the result there. */
export function resultAt(experiment: Experiment, point: ArrayLike<number>): number {
  const {variables, x} = experiment;
  for (let j = 0; j < variables.length; j++) x[j] = variables[j]!.quantile(point[j]!);
  return experiment.result();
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

type Assign = (values: Values, x: Float64Array) => void;

/** Copies `x` into the named inputs. Writing by computed key takes a third of a draw's time, so it is compiled. */
function assigner(names: readonly string[]): Assign {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the names come from a declaration, never a user
    return new Function(
      "values",
      "x",
      names.map((name, j) => `values[${JSON.stringify(name)}] = x[${j}];`).join(""),
    ) as Assign;
  } catch {
    // A host's content security policy may forbid compiling.
    return (values, x) => names.forEach((name, j) => (values[name] = x[j]!));
  }
}

function bind(question: Question, variables: readonly Variable[], x: Float64Array, read: Read) {
  const {model, output} = question;
  const values = {...question.values};
  const names = variables.filter(({factors}) => !factors).map(({name}) => name);
  const assign = assigner(names);
  const scenario = () => (assign(values, x), {...values});
  const result = () => {
    assign(values, x);
    const conflict = model.conflicts?.(values)[0];
    if (conflict)
      throw new InputError([
        {...conflict, message: `Some draws are impossible, so narrow the ranges: ${conflict.message}`},
      ]);
    const value = model.compute(values, read)[output]!;
    if (typeof value === "number") return value;
    throw refuse(
      "output",
      `output ${output} is ${NOTATION_KEYS[value]} (${value}) with these inputs, so it cannot be analysed.`,
    );
  };
  return {variables, x, result, scenario};
}

function groupLabel([first]: readonly Factor[]): string {
  // A group's factors differ in the column, which is the last part of the label.
  return first!.group ? first!.label.replace(/, [^,]*$/, "") : first!.label;
}

/** Runs a small sample, to learn which factors the result uses and which of the model's cautions it meets. */
function pilot(question: Question, inputs: readonly Variable[]) {
  const used = new Set<Factor>();
  const run = bind(question, inputs, new Float64Array(inputs.length), (factor) => (used.add(factor), factor.value));
  const next = sobolSequence(inputs.length, seeded(0));
  const scenarios = Array.from({length: inputs.length ? PILOT_DRAWS : 1}, () => {
    resultAt(run, next());
    return run.scenario();
  });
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
    factors: group,
  }));
  const variables = [...inputs, ...factors];
  if (variables.length > MOST_VARIABLES) throw tooMany();
  const x = new Float64Array(variables.length);
  const notes = inputs
    .filter(({cut}) => cut > 0.001)
    .map(({label, cut}) => ({
      code: "truncated",
      message: `${label}: ${formatNumber(cut * 100, 2)} % of its distribution is impossible, and is left out.`,
    }));
  return {
    ...bind(question, variables, x, groups.size ? readAtScores(groups, x, inputs.length) : published),
    scenarios,
    notes,
  };
}
