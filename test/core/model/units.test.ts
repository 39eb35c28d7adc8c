import {expect, test} from "vitest";
import {run} from "../../../src/core/index.js";
import {unitFactor} from "../../../src/core/model/units.js";

test.each([
  ["drop", "moisture", "5%", 5],
  ["drop", "tonnage", "2,5 Mt", 2.5e6],
  ["drop", "tonnage", "1 200 тыс. т", 1.2e6],
  ["drop", "tonnage", "3 млн т/год", 3e6],
  ["drop", "wind", "18 km/h", 5],
  ["drop", "wind", "10 mph", 4.4704],
  ["pile", "area", "2 ha", 20_000],
  ["pile", "age", "2 years", 24],
  ["methane", "depth", "1000 ft", 304.8],
])("%s takes %s as “%s”", (model, name, text, value) => expect(run(model, {[name]: text}).inputs[name]).toBe(value));

test.each([
  ["wind", "5 t", /must be a number/],
  ["tonnage", "5 tons", /must be a number/],
  ["tonnage", "1,500 kt", /ambiguous/],
  ["wind", "400 km/h", /at most/],
])("%s refuses “%s”", (name, text, message) => expect(() => run("drop", {[name]: text})).toThrow(message));

test("kt is a mass or a speed, as the other unit says", () => {
  expect([unitFactor("kt", "t"), unitFactor("kt", "km/h")]).toEqual([1000, expect.closeTo(1.852, 9)]);
  expect(unitFactor("thousand short tons", "t")).toBeCloseTo(907.18474, 5);
});
