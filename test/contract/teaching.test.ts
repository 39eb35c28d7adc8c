// Stored progress names an exercise or a guess by its place, and a teacher's key holds for every link with its seed.
import {expect, test} from "vitest";
import {findModel} from "../../src/core/methods/registry.js";
import {EXERCISES} from "../../src/core/teaching/bank/index.js";
import {LESSONS} from "../../src/core/teaching/course.js";
import {solve} from "../../src/core/teaching/exercise.js";
import {sheetOf} from "../../src/core/teaching/worksheet.js";
import {expectSameValue, pinned} from "./pins.js";

const {exercises, lessons} = pinned("0.2.0", "progress");
const {seed, student, answers} = pinned("0.2.0", "worksheets");

test.each(Object.entries(exercises))("the exercises on %s keep their order and their answers", (id, released) => {
  for (const [i, answer] of released.entries()) {
    expectSameValue(solve(findModel(id), EXERCISES[id][i]).answer, answer, `exercise ${i + 1}`);
  }
});

test.each(Object.entries(lessons))("the lesson on %s keeps its right guess and its answer", (id, released) => {
  const {model, check, rightGuess} = LESSONS.find((lesson) => lesson.id === id);
  expect(rightGuess).toBe(released.rightGuess);
  expectSameValue(solve(model, check).answer, released.answer, "the answer");
});

test.each(Object.entries(answers))("a worksheet on %s keeps its answers", (topic, released) => {
  const sheet = sheetOf(topic, seed, student);
  for (const [i, answer] of released.entries()) expectSameValue(sheet[i].answer, answer, `question ${i + 1}`);
});
