import {published, type Read} from "../model/factor.js";
import type {Values} from "../model/input.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {isUncertain} from "./factor-draws.js";

/** What an interval covers: a name to stand beside it, and a note to travel with it. */
export interface Coverage {
  readonly name: string;
  readonly note: Note;
}

export const FROM_INPUTS = "Range from the inputs";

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

/** `withOwnError` says that published intervals stand for the method's error; `withRanges` that inputs vary widely too. */
export function coverageOf({ownError}: Model, withOwnError: boolean, withRanges = false, assumed = false): Coverage {
  const note = (code: string, text: string) => ({code, message: ownError ? `${text} ${ownError}` : text});
  if (!withOwnError) {
    const text =
      "The range from the inputs holds 95 % of draws but leaves out the method's own error, so the true one is wider.";
    return {name: FROM_INPUTS, note: note(INPUTS_ONLY, text)};
  }
  if (assumed)
    return {
      name: "Assumed 95\u00a0%",
      note: note(PUBLISHED, "The 95 % interval rests on an assumed error, not a published one."),
    };
  return withRanges
    ? {
        name: "Inputs and factors, 95\u00a0%",
        note: note(PUBLISHED, "The 95 % interval covers the inputs' ranges and the factors' published intervals."),
      }
    : {
        name: "Published 95\u00a0%",
        note: note(PUBLISHED, "The 95 % interval is the one published for the method's factors."),
      };
}
