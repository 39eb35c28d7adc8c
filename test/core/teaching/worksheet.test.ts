import {expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";
import {evaluate} from "../../../src/core/model/model.js";
import {solve} from "../../../src/core/teaching/exercise.js";
import {calculate, parse} from "../../../src/core/teaching/expression.js";
import {MOST_STUDENTS, variantOf} from "../../../src/core/teaching/variant.js";
import {sheetOf, TOPICS} from "../../../src/core/teaching/worksheet.js";
import RELEASED from "./released-sheets.json";

const STUDENTS = Array.from({length: MOST_STUDENTS}, (_, i) => i + 1);
const cautions = ({model, values}) =>
  evaluate(model, values)
    .notes.filter(({code}) => /outside-validity|exceeds|pays/.test(code))
    .map(({message}) => message);

test.each(["course", ...MODELS.map(({id}) => id)])("%s gives each student sound numbers of their own", (topic) => {
  for (const {model, exercise} of TOPICS[topic].items) {
    const named = [...exercise.question.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
    expect(named.toSorted()).toEqual(Object.keys(exercise.vary).sort());
    for (const seed of ["", "2b", "осень"]) {
      const solutions = STUDENTS.map((student) => solve(model, variantOf(exercise, seed, student)));
      expect(new Set(solutions.map(({question}) => question)).size).toBe(MOST_STUDENTS);
      expect(Math.min(...solutions.map(({answer}) => answer))).toBeGreaterThan(0);
      expect(solutions.flatMap(cautions)).toEqual([]);
    }
    for (const {formula, result} of solve(model, exercise).steps.filter(({formula}) => formula))
      expect(calculate(parse(formula))).toBeCloseTo(result.value, 5);
  }
});

test("a seed gives the same sheet in every release, and another seed gives another", () => {
  const numbers = (seed) => sheetOf("drop", seed, 7).map(({values}) => values);
  expect(numbers("2b")).toMatchObject([
    {tonnage: 900_000, moisture: 2.5, wind: 2.6},
    {tonnage: 4_000_000, moisture: 2.5, wind: 5.5, abatement: 55},
  ]);
  expect(numbers("2c")).not.toEqual(numbers("2b"));
});

// Recorded from the release, for student 7 and the seed "2b": each question's varied numbers, and then its answer.
test.each(Object.entries(RELEASED))("the released sheet on %s keeps its numbers and answers", (topic, questions) => {
  const found = sheetOf(topic, "2b", 7).map(({exercise, values, answer}) => [
    ...Object.keys(exercise.vary).map((name) => values[name]),
    Number(answer.toPrecision(8)),
  ]);
  expect(found).toEqual(questions);
});
