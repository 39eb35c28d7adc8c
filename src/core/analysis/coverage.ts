import {caution} from "../model/caution.js";
import {published, type Read} from "../model/factor.js";
import type {Values} from "../model/input.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {isUncertain} from "./factor-draws.js";

/** What an interval covers: a name to stand beside it, and a note to travel with it. */
export interface Coverage {
  readonly name: string;
  readonly note: Note;
}

/** An interval holds a method's own error where at most this share of the result rests on factors without one. */
const MOST_UNCOVERED = 0.1;

const INPUTS_ONLY = "inputs-only";
const PUBLISHED = "published-interval";

/** Whether a note only says what an interval covers, and so is no caution about the inputs. */
export const isCoverage = ({code}: Note) => code === INPUTS_ONLY || code === PUBLISHED;

/** Whether an output all but vanishes with the factors that have a published interval. */
export function restsOnIntervals(model: Model, output: string, scenarios: readonly Values[]): boolean {
  const size = (read: Read) =>
    scenarios.reduce((total, values) => total + Math.abs(Number(model.compute(values, read)[output]) || 0), 0);
  return size((factor) => factor.value * (isUncertain(factor) ? 1e-6 : 1)) < MOST_UNCOVERED * size(published);
}

/** Whether a scenario takes a factor whose interval is our own choice. */
export const assumesInterval = (model: Model, values: Values) =>
  evaluate(model, values).factors.some(({intervalGrade}) => intervalGrade === "assumed");

const SAYS = {
  inputs:
    "This range holds 95 % of the results when the inputs vary. It leaves out the error of the method itself, so the true range is wider.",
  assumed: "The 95 % interval is based on an error that we assumed, because none is published.",
  both: "The 95 % interval covers the ranges of the inputs and the published uncertainty of the factors.",
  published: "The 95 % interval comes from the published uncertainty of the method's factors.",
};

const NAMES = {
  inputs: "Range from the inputs",
  assumed: "Assumed 95\u00a0% interval",
  both: "95\u00a0% interval from inputs and factors",
  published: "95\u00a0% interval from the factors",
};

type Covers = keyof typeof SAYS;

const say = ({covers, ownError}: {covers: Covers; ownError: string}) => `${SAYS[covers]} ${ownError}`.trim();
const inputsOnly = caution(INPUTS_ONLY, say);
const publishedInterval = caution(PUBLISHED, say);

/** `withOwnError` says that published intervals stand for the method's error; `withRanges` that inputs vary widely too. */
export function coverageOf(model: Model, withOwnError: boolean, withRanges = false, assumed = false): Coverage {
  const {ownError = ""} = model;
  const covering = (covers: Covers, note = publishedInterval) => ({
    name: NAMES[covers],
    note: note({covers, ownError}),
  });
  if (!withOwnError) return covering("inputs", inputsOnly);
  if (assumed) return covering("assumed");
  return covering(withRanges ? "both" : "published");
}
