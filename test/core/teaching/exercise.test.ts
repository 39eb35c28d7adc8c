import {expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";
import {formatTerm} from "../../../src/core/model/steps.js";
import {EXERCISES} from "../../../src/core/teaching/bank/index.js";
import {solve, workingOf} from "../../../src/core/teaching/exercise.js";
import {markAnswer} from "../../../src/core/teaching/marking.js";
import {slipsOf} from "../../../src/core/teaching/slips.js";
import {ANSWERS} from "./answers.js";

const numberIn = (text) => parseFloat(/\d[\d,.]*/.exec(text)[0].replaceAll(",", ""));

test.each(MODELS)("the exercises of $id accept the answers that were worked out separately", (model) => {
  const exercises = EXERCISES[model.id];
  expect(exercises.length, "answers.ts needs an answer for each exercise").toBe(ANSWERS[model.id]?.length);
  for (const [i, exercise] of exercises.entries()) {
    const answer = ANSWERS[model.id][i];
    const solution = solve(model, exercise);
    const verdictOn = (typed) => markAnswer(typed.toFixed(6), solution.answer, slipsOf(solution)).message;
    expect(verdictOn(1.05 * answer)).toMatch(/^Not yet. Your answer is too large/);
    expect(verdictOn(answer)).toMatch(/^Right/);
    // Marking forgives 1.5 %. The answer shown, and the end of its working, must agree to the four figures shown.
    const worked = formatTerm(workingOf(solution).at(-1).result);
    for (const text of [verdictOn(answer), worked]) {
      expect(Math.abs(numberIn(text) / answer - 1), text).toBeLessThan(6e-4);
    }
  }
});
