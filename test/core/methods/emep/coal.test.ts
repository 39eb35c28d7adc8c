import {expect, test} from "vitest";
import {explain, run} from "../../../../src/core/index.js";
import {EMEP_ABATEMENT, EMEP_TIER1, EMEP_TIER2} from "../../../../src/core/methods/emep/coal-tables.js";
import {codes, expectClose} from "../../../support/numbers.js";

const POLLUTANTS = ["nmvoc", "tsp", "pm10", "pm25"];

// prettier-ignore
test.each([
  ["3-1", EMEP_TIER1.of.coal, [[0.8, 0, 6.4], [0.089, 0.0091, 0.91], [0.042, 0.0044, 0.44], [0.005, 0.0007, 0.07]]],
  ["3-2", EMEP_TIER2.of.surface, [[0.2, 0, 0.5], [0.082, 0.0082, 0.82], [0.039, 0.0039, 0.39], [0.006, 0.0006, 0.06]]],
  ["3-3", EMEP_TIER2.of.underground, [[3, 0, 6.4], [0.59, 0.059, 5.9], [0.28, 0.028, 2.8], [0.04, 0.004, 0.4]]],
  ["3-4", EMEP_TIER2.of.uncontrolled, ["NE", [10.25, 1.025, 102.5], [4.1, 0.41, 41], [0.41, 0.041, 4.1]]],
  ["3-5", EMEP_TIER2.of.controlled, ["NE", [1.025, 0.1025, 10.25], [0.41, 0.041, 4.1], [0.041, 0.0041, 0.41]]],
  ["3-6", EMEP_TIER2.of.handling, ["NE", [7.5, 0.75, 75], [3, 0.3, 30], [0.3, 0.03, 3]]],
])("Table %s, cell by cell", (number, row, printed) => {
  POLLUTANTS.forEach((name, i) => {
    if (printed[i] === "NE") return expect(row[name]).toBe("NE");
    expect(row[name].where).toBe(`Table ${number}`);
    [row[name].value, ...row[name].interval].forEach((value, j) => expectClose(value, printed[i][j]));
  });
});

test.each([
  ["emep-coal-tier1", {coal: 1e6}, [800, 89, 42, 5]],
  ["emep-coal-tier2", {surface: 1e6}, [200, 82, 39, 6]],
  ["emep-coal-tier2", {underground: 1e6, holes: 1000}, [3000, 0.59, 0.28, 0.04]],
  ["emep-coal-tier2", {underground: 1e6}, [3000, "NE", "NE", "NE"]],
  ["emep-coal-tier2", {uncontrolledArea: 2}, ["NE", 20.5, 8.2, 0.82]],
  ["emep-coal-tier2", {controlledArea: 2}, ["NE", 2.05, 0.82, 0.082]],
  ["emep-coal-tier2", {handled: 1e6}, ["NE", 7.5, 3, 0.3]],
  ["emep-coal-tier2", {surface: 1e6, handled: 1e6, uncontrolledArea: 2}, [200, 110, 50.2, 7.12]],
  ["emep-coal-tier2", {surface: 0}, ["NO", "NO", "NO", "NO"]],
])("%s with %o, in t", (id, inputs, expected) => {
  const {outputs} = run(id, inputs);
  POLLUTANTS.forEach((name, i) => {
    if (typeof expected[i] === "string") expect(outputs[name]).toBe(expected[i]);
    else expectClose(outputs[name], expected[i]);
  });
});

test("a total that leaves something unestimated says so", () => {
  expect(codes(run("emep-coal-tier2", {surface: 1e6, underground: 1e6}))).toEqual(["not-estimated"]);
  expect(codes(run("emep-coal-tier2", {surface: 1e6}))).toEqual([]);
});

test.each([
  ["sprays", 50, [40, 55], 2.05],
  ["binder", 90, [80, 95], 0.41],
])("Table 3-7: %s act on uncontrolled storage alone", (measure, value, interval, pm10) => {
  expect(EMEP_ABATEMENT.of[measure]).toMatchObject({value, interval});
  expectClose(run("emep-coal-tier2", {uncontrolledArea: 1, measure}).outputs.pm10, pm10);
  expectClose(run("emep-coal-tier2", {uncontrolledArea: 1, abatement: value}).outputs.pm10, pm10);
  expectClose(run("emep-coal-tier2", {controlledArea: 1, handled: 1e6, measure}).outputs.pm10, 3.41);
  expect(() => run("emep-coal-tier2", {measure, abatement: 10})).toThrow(/^measure and abatement/);
});

test("the steps give the 95 % interval", () => {
  expect(explain("emep-coal-tier1", {coal: 1e6})[2].why).toContain("4.4–440 t");
  // 0.41 t/ha less 55 %, and 41 t/ha less 40 %.
  expect(explain("emep-coal-tier2", {uncontrolledArea: 10, measure: "sprays"})[2].why).toMatch(/1\.8[45]–246 t/);
});
