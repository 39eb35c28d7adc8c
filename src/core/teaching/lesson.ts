import type {InputValue, NumberInput} from "../model/input.js";
import {evaluate, type Model} from "../model/model.js";
import {requireScenario} from "../model/scenario.js";
import type {Exercise} from "./exercise.js";

/** One line of a lesson's chart: the model's inputs at each place of the slider. */
export interface Case {
  readonly label: string;
  /** The words before and after the result, which make a sentence with it. */
  readonly sentence: readonly [start: string, end: string];
  readonly inputs: (x: number) => Readonly<Record<string, InputValue>>;
}

/** Predict, move one slider, read why, and check. */
export interface Lesson {
  /** Its name in links and in stored progress. */
  readonly id: string;
  /** A word or two, for the row of lessons. */
  readonly topic: string;
  readonly title: string;
  readonly question: string;
  readonly guesses: readonly string[];
  readonly rightGuess: number;
  readonly model: Model;
  readonly output: string;
  /** The slider starts at its default, and the question is answered at `goal`. */
  readonly slider: NumberInput<number>;
  readonly goal: number;
  readonly cases: readonly Case[];
  readonly chart: {readonly title: string; readonly subtitle: string; readonly quantity: string};
  readonly explanation: readonly string[];
  /** It can be done from the explanation alone. */
  readonly check: Exercise;
  readonly onward: {readonly label: string; readonly page: string; readonly query?: string};
}

export function runCase({model, output}: Lesson, {label, inputs}: Case, x: number) {
  const values = requireScenario(model, inputs(x));
  const {results: outputs, notes} = evaluate(model, values);
  return {label, value: Number(outputs[output]), values, outputs, notes};
}

export type Run = ReturnType<typeof runCase>;
