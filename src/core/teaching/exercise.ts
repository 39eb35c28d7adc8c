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
  /** Shown after a wrong answer that matches no slip. It holds for `inputs` only. */
  readonly hint: string;
}

export interface Solution {
  readonly model: Model;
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

/** The steps that the answer rests on, without those that serve the model's other outputs. */
export function workingOf({steps}: Solution): Step[] {
  const needed = new Set([steps.at(-1)]);
  for (const [i, step] of [...steps.entries()].reverse()) {
    if (!needed.has(step)) continue;
    for (const part of step.formula ?? [step.result])
      if (typeof part !== "string") needed.add(originOf(part, steps.slice(0, i)));
  }
  return steps.filter((step) => needed.has(step));
}

export function solve(model: Model, {question, inputs, output}: Exercise): Solution {
  const values = requireScenario(model, inputs);
  const results = model.compute(values, published);
  const answer = results[output];
  if (typeof answer !== "number") throw new Error(`An exercise asks for ${output}, which is not a number here.`);
  const steps = model.steps(values, results, published);
  const last = steps.findLastIndex(({result}) => result.value === answer) + 1 || steps.length;
  return {
    model,
    values,
    output,
    answer,
    question: question
      .replace(/\{(\w+)\}/g, (_, name: string) => formatNumber(Number(values[name]), 12))
      .replace(/(?<=\d) (?=(%|°C|[km]?[gm]|t|ha)(?![a-z]))/g, "\u00a0"),
    unit: model.outputs[output]!.unit,
    steps: steps.slice(0, last),
  };
}
