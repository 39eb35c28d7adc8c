import {expect, test} from "vitest";
import {run} from "../../../../../src/core/index.js";
import {codes, expectClose, expectPrinted} from "../../../../support/numbers.js";

/** A thousand units of activity, so that tonnes read as kg per unit. */
const thousand = {holes: 1000, blasts: 1000, volume: 1000, tonnage: 1000, distance: 1000, hours: 1000, pileArea: 1};
const operate = (operation, inputs = {}) => run("mine-operations", {operation, ...thousand, ...inputs});

test.each([
  ["blasting", 0.00022 * 1590 ** 1.5, 0.52 * 0.00022 * 1590 ** 1.5, 0.03],
  ["dragline", (0.0046 * 8.6 ** 1.1) / 3.2 ** 0.3, (0.75 * 0.0029 * 8.6 ** 0.7) / 3.2 ** 0.3, 0.017],
  ["overburdenDozer", (2.6 * 6.9 ** 1.2) / 7.9 ** 1.3, (0.75 * 0.45 * 6.9 ** 1.5) / 7.9 ** 1.4, 0.105],
  ["loading", 0.58 / 17.8 ** 1.2, (0.75 * 0.0596) / 17.8 ** 0.9, 0.019],
  ["coalDozer", (35.6 * 8.6 ** 1.2) / 10.4 ** 1.3, (0.75 * 8.44 * 8.6 ** 1.5) / 10.4 ** 1.4, 0.022],
  ["grader", 0.0034 * 11.4 ** 2.5, 0.6 * 0.0056 * 11.4 ** 2, 0.031],
])("%s follows its row at the typical conditions, which are unchecked", (operation, tsp, pm10, fine) => {
  const result = operate(operation);
  expectClose(result.outputs.tsp, tsp);
  expectClose(result.outputs.pm10, pm10);
  expectClose(result.outputs.pm25, fine * tsp);
  expect(codes(result)).toEqual(["unchecked-factor"]);
});

test("matches published impact studies", () => {
  const dozer = operate("overburdenDozer", {silt: 8.5, moisture: 6.5});
  expectPrinted(dozer.outputs.tsp, "2.98");
  expectPrinted(dozer.outputs.pm10, "0.61");
  expectPrinted(dozer.outputs.pm25, "0.31");
  expect(codes(dozer)).toEqual([]);
  const {outputs} = operate("grader", {speed: 11.4});
  expectPrinted(outputs.pm10, "0.4367");
  expectPrinted(outputs.pm25, "0.0462");
});

test("drilling takes EMEP's fractions, and the active pile has none", () => {
  expect(operate("drilling").outputs).toEqual({tsp: 0.59, pm10: 0.28, pm25: 0.04});
  expect(operate("pile", {wind: 5}).outputs).toEqual({tsp: 9, pm10: "NE", pm25: "NE"});
});

test("holds the order of sizes where the regressions cross, and says so", () => {
  const slow = operate("grader", {speed: 0.5});
  expect(slow.outputs.pm10).toBe(slow.outputs.tsp);
  const clean = operate("overburdenDozer", {silt: 0.5, moisture: 10});
  expect(clean.outputs.pm25).toBe(clean.outputs.pm10);
  expect([...codes(slow), ...codes(clean)]).toEqual(["size-order-held", "size-order-held"]);
});
