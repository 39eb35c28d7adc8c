import {expect, test} from "vitest";
import {LESSONS} from "../../../src/core/teaching/course.js";
import {solve} from "../../../src/core/teaching/exercise.js";
import {runCase} from "../../../src/core/teaching/lesson.js";

// Worked by hand from each lesson's own words: the first case at the start, the last at the goal, and the check.
test.each([
  ["age", 2, 0.1, 0.3],
  ["wind", 2, 1039.5, 46.5],
  ["depth", 11626, 15822, 6190.8],
  ["flare", 544040, 336801, 13132],
  ["cost", 103.59, 60.73, 100],
])("lesson “%s” shows what its text says", (id, ...expected) => {
  const lesson = LESSONS.find((each) => each.id === id);
  const {cases, slider, goal, model, check} = lesson;
  const found = [
    runCase(lesson, cases[0], slider.default).value,
    runCase(lesson, cases.at(-1), goal).value,
    solve(model, check).answer,
  ];
  found.forEach((value, i) => expect(value / expected[i]).toBeCloseTo(1, 3));
  const notes = cases.flatMap((each) => slider.slider.flatMap((x) => runCase(lesson, each, x).notes));
  expect(notes.filter(({code}) => /outside-validity|exceeds/.test(code))).toEqual([]);
});
