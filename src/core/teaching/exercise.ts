import {published} from "../model/factor.js";
import {formatNumber} from "../model/format.js";
import type {InputValue, Values} from "../model/input.js";
import type {Model} from "../model/model.js";
import {requireScenario} from "../model/scenario.js";
import type {Step, Term} from "../model/steps.js";

/** The values that an input takes on worksheets. */
export type Spread = readonly [from: number, to: number, step: number];

export interface Exercise {
  /** It stands alone, and names each input that varies in braces: "a wind of {wind} m/s". */
  readonly question: string;
  /** The scenario that the question describes, and the output that it asks for. The core works out the answer. */
  readonly inputs: Readonly<Record<string, InputValue>>;
  readonly output: string;
  readonly vary: Readonly<Record<string, Spread>>;
  /** Terms that the question states or tells how to find, by symbol. A worksheet prints these meanings in their place. */
  readonly stated?: Readonly<Record<string, string>>;
  /** Shown after a wrong answer that matches no slip. It holds for `inputs` only. */
  readonly hint: string;
}

export interface Solution {
  readonly model: Model;
  readonly exercise: Exercise;
  readonly values: Values;
  readonly output: string;
  readonly question: string;
  readonly answer: number;
  readonly unit: string;
  /** The model's steps, as far as the answer. */
  readonly steps: readonly Step[];
}

/** The step that gave a term its value. */
export const originOf = (term: Term, steps: readonly Step[]) =>
  steps.findLast(({result}) => result.value === term.value && result.symbol === term.symbol) ??
  steps.findLast(({result}) => result.value === term.value && result.unit !== "" && result.unit === term.unit);

/** The terms that a step uses. A step with no formula may repeat an earlier result, so it uses its own. */
export const termsOf = ({formula, result}: Step): Term[] =>
  formula ? formula.filter((part) => typeof part !== "string") : [result];

/** The steps that the answer rests on, without those that serve other outputs or lead to a term that is known. */
export function workingOf({steps}: Solution, isKnown: (term: Term) => boolean = () => false): Step[] {
  const needed = new Set([steps.at(-1)]);
  for (const [i, step] of [...steps.entries()].reverse()) {
    if (!needed.has(step)) continue;
    for (const term of termsOf(step)) {
      if (!isKnown(term)) needed.add(originOf(term, steps.slice(0, i)));
    }
  }
  return steps.filter((step) => needed.has(step));
}

/** Puts the numbers into a question, and keeps each on the same line as its unit. */
function fillIn(question: string, values: Values): string {
  const filled = question.replace(/\{(\w+)\}/g, (_, name: string) => formatNumber(Number(values[name]), 12));
  return filled.replace(/(?<=\d) (?=(%|°C|[km]?[gm]|t|ha)(?![a-z]))/g, "\u00a0");
}

export function solve(model: Model, exercise: Exercise): Solution {
  const {question, inputs, output} = exercise;
  const values = requireScenario(model, inputs);
  const results = model.compute(values, published);
  const answer = results[output];
  if (typeof answer !== "number") throw new Error(`An exercise asks for ${output}, which is not a number here.`);
  const steps = model.steps(values, results, published);
  const last = steps.findLastIndex(({result}) => result.value === answer);
  return {
    model,
    exercise,
    values,
    output,
    answer,
    question: fillIn(question, values),
    unit: model.outputs[output]!.unit,
    steps: last < 0 ? steps : steps.slice(0, last + 1),
  };
}
