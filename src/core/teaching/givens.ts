// What a worksheet prints under a question, so that a student can answer it with nothing but the sheet.
import {evaluate} from "../model/model.js";
import type {Step, Term} from "../model/steps.js";
import {originOf, termsOf, workingOf, type Solution} from "./exercise.js";

/** An equation with the constants that it needs, or a value from a table, which is a step with no formula. */
export interface Given {
  readonly step: Step;
  readonly constants: readonly Term[];
  /** What the other symbols stand for. The student finds their values in the question. */
  readonly meanings: readonly {readonly symbol: string; readonly meaning: string}[];
}

/** What a term stands for, if it is one of the numbers that differ between students. */
function variedInput({value, unit}: Term, {model, exercise, values}: Solution): string | undefined {
  for (const name of Object.keys(exercise.vary)) {
    const input = model.inputs[name]!;
    if (input.kind !== "number") continue;
    const given = Number(values[name]);
    if (value === given && unit === input.unit) return unit ? `${input.label} (${unit})` : input.label;
    if (value === given / 100 && !unit && input.unit === "%") return `${input.label} (as a fraction)`;
  }
  return undefined;
}

/** Whether a step only gives another name to an earlier result. */
function repeatsResult(step: Step, earlier: readonly Step[]): boolean {
  const hasArithmetic = step.formula?.some((part) => typeof part === "string" && part.trim() !== "");
  return !hasArithmetic && termsOf(step).every((term) => originOf(term, earlier));
}

/** The equations and constants of an exercise's working, without any of its results. */
export function givensOf(solution: Solution): Given[] {
  const {stated = {}} = solution.exercise;
  const factors = new Set<unknown>(evaluate(solution.model, solution.values).factors.map(({value}) => value));
  // A factor can equal one of the question's numbers by chance, and it must still be printed.
  const meaningOf = (term: Term) =>
    stated[term.symbol] ?? (factors.has(term.value) ? undefined : variedInput(term, solution));
  const working = workingOf(solution, ({symbol}) => symbol in stated);
  return working.flatMap((step, i) => {
    const earlier = working.slice(0, i);
    if (repeatsResult(step, earlier)) return [];
    const terms = step.formula ? termsOf(step).filter((term) => !originOf(term, earlier)) : [];
    const constants = new Map<string, Term>();
    const meanings = new Map<string, Given["meanings"][number]>();
    for (const term of terms) {
      const meaning = meaningOf(term);
      if (meaning) meanings.set(`${term.symbol} ${meaning}`, {symbol: term.symbol, meaning});
      else constants.set(`${term.symbol} ${term.value}`, term);
    }
    return {step, constants: [...constants.values()], meanings: [...meanings.values()]};
  });
}
