import {expect, test} from "vitest";
import {findModel} from "../../../src/core/methods/registry.js";
import {EXERCISES} from "../../../src/core/teaching/bank/index.js";
import {solve} from "../../../src/core/teaching/exercise.js";
import {markAnswer} from "../../../src/core/teaching/marking.js";
import {slipsOf} from "../../../src/core/teaching/slips.js";

test.each([
  ["13700", /^Right/],
  ["13,735", /^Right/],
  ["13 735,0", /^Right/],
  ["13.7", /1,000 times too small/],
  ["137350", /10 times too large/],
  ["15000", /^Not yet. Your answer is too large/],
  ["0", /^Not yet. Your answer is too small/],
  ["a lot", /^Type a number/],
])("“%s” for 13,735", (text, message) => expect(markAnswer(text, 13_735).message).toMatch(message));

// Each wrong answer is worked by hand, with the one slip.
test.each([
  ["pile", 0, "40", /leave out K₄/],
  ["pile", 0, "50", /leave out K₃/],
  ["pile", 0, "0.2", /10 times too small.*“Dust rate now”/],
  ["pile", 1, "1.51", /leave out K₂.*leave out K₁/],
  ["pile", 1, "0.292", /leave out 2\.59/],
  ["pile", 1, "0.391", /use K₄ .* in place of K/],
  ["drop", 0, "280", /1,000 times too large\. Check the units.*divide by 1000/],
  ["drop", 0, "0.592", /“TSP”\? The question asks for “PM10”/],
  ["drop", 0, "177", /enter M as a fraction/],
  ["drop", 1, "5.87", /use η, where the equation has 1 − η/],
  ["drop", 1, "7.83", /leave out \(1 − η\)/],
  ["methane", 0, "12,060", /^Not yet. Your answer is too small.*leave out .*post-mining/],
  ["methane", 1, "2257000", /100 times too large.*as a percentage/],
  ["methane", 1, "23031", /leave out 0\.98/],
  ["measure-cost", 0, "1000", /leave out O/],
  ["gas-content", 0, "45820", /factor for “Anthracite”/],
])("%s, exercise %i: %s shows its slip", (id, i, text, message) => {
  const solution = solve(findModel(id), EXERCISES[id][i]);
  expect(markAnswer(text, solution.answer, slipsOf(solution)).message).toMatch(message);
});

test("a number that no slip gives is blamed on none", () => {
  const solution = solve(findModel("pile"), EXERCISES.pile[0]);
  expect(markAnswer("2.7", 2, slipsOf(solution))).toMatchObject({right: false, unexplained: true});
});
