import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {pile} from "../../../../src/core/methods/pile/erosion.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";
import {scenarios, SEEDED} from "../../../support/scenarios.js";

const outputs = (inputs) => run("pile", inputs).outputs;

test.each([
  [2, 0],
  [3, 0.0013],
  [5, 0.05],
  [7, 0.93],
  [10, 2.97],
  [15, 24.4],
])("Table 1: m° at %d m/s is %d", (wind, m0) => expectClose(outputs({wind}).m0, m0));

test.each([
  [5, [0.16, 0.3, 0.5]],
  [10, [0.04, 0.1, 0.35]],
  [15, [0.026, 0.5, 0.071]],
])("Table 2, as printed: K3 at %d %%", (moisture, row) => {
  expect([5, 7, 10].map((wind) => outputs({wind, moisture, reading: "printed"}).k3)).toEqual(row);
});

test.each([
  [{wind: 5, moisture: 10, age: 1}, ["0.04", "0.3014", "0.5838", "6.028", "3.024"]],
  [{wind: 6, moisture: 7.5, age: 6, fenced: true, rolled: true}, ["0.1177", "0.05", "0.1613", "3.586", "17.98"]],
  [{wind: 5, moisture: 10, age: 12}, ["0.04", "0.05", "0.1057", "1.000", "6.568"]],
])("equations 3.2, 3.6 and 3.7, worked separately, for %o", (inputs, expected) => {
  const result = outputs({...inputs, area: 10_000});
  ["k3", "k4", "k4Mean", "erosionRate", "dustMass"].forEach((name, i) => expectPrinted(result[name], expected[i]));
  expectClose(result.dustRate, result.erosionRate / 10);
  expectClose(result.groundMass, result.dustMass * 9);
});

test("equation 3.1 leaves out K4 and takes the design wind", () => {
  expectClose(outputs({wind: 5, moisture: 10, age: 12, area: 100}).maxErosionRate, 0.05 * 100 * 0.04);
  expectClose(
    outputs({wind: 5, designWind: 10, moisture: 10, area: 100, fenced: true}).maxErosionRate,
    2.97 * 100 * 0.5 * 0.35,
  );
});

describe("the misprints", () => {
  test("K4 meets the document's own end values only when corrected", () => {
    expectPrinted(outputs({age: 1e-9}).k4, "0.998");
    expectPrinted(outputs({age: 2.4999}).k4, "0.050");
    expectPrinted(outputs({age: 1e-9, reading: "printed"}).k4, "0.55");
    expectPrinted(outputs({age: 2.4999, reading: "printed"}).k4, "0.027");
  });

  test("the printed K4mean makes the total loss fall by 73 % at 2.5 months", () => {
    const jump = (reading) => outputs({age: 2.500001, reading}).erodedMass / outputs({age: 2.5, reading}).erodedMass;
    expectPrinted(jump("printed"), "0.27");
    expectPrinted(jump("corrected"), "1.000");
  });

  test("K3 at 15 % and 7 m/s lies between its neighbours", () =>
    expect(outputs({wind: 7, moisture: 15}).k3).toBe(0.05));
});

test("between and beyond the tables", () => {
  expectClose(outputs({wind: 2.5}).m0, 0.00065);
  expectClose(outputs({wind: Math.sqrt(35)}).m0, Math.sqrt(0.05 * 0.93));
  expectClose(outputs({wind: 22.5}).m0, (24.4 * 24.4) / 2.97);
  expectClose(outputs({wind: 5, moisture: 3.5}).k3, 0.4);
  expect(outputs({moisture: 2}).k3).toBe(1);
  expect(outputs({wind: 14, moisture: 30}).k3).toBe(0.071);
  expect(outputs({age: 0})).toMatchObject({k4: 1, k4Mean: 1, erodedMass: 0});
  for (const inputs of [{wind: 16, moisture: 1}, {wind: 4}, {moisture: 16}])
    expect(codes(run("pile", inputs))).toContain("outside-validity");
  expect(codes(run("pile", {wind: 5, moisture: 10, age: 12}))).toEqual([]);
});

test("a loss beyond the surface layer is reported, not capped", () => {
  const result = run("pile", {wind: 7, moisture: 10, age: 12, area: 10_000});
  expectPrinted(result.outputs.erodedMass, "3,054");
  expect(codes(result)).toEqual(["exceeds-surface-layer"]);
});

describe("a measured curve", () => {
  test("replaces Table 1, however it is typed", () => {
    const result = run("pile", {curve: "8 : 0,16; 4:0,01", wind: 6});
    expect(result.inputs.curve).toBe("4:0.01 8:0.16");
    expectClose(result.outputs.m0, 0.01 * 1.5 ** 4);
    expectClose(outputs({curve: "4:0.01, 8:0.16", wind: 3}).m0, 0.005);
    expect(codes(run("pile", {curve: "4:0.01 8:0.16", wind: 9}))).toContain("outside-validity");
  });

  test.each([
    ["5:0.05", /at least two/],
    ["5:0.05 7:0.01", /must not fall/],
    ["5:0.05 5:0.06", /two points at 5/],
    ["5:0.05 7", /“7” is not one/],
    ["5:-1 7:1", /“5:-1” is outside/],
    ["5:0.001 5.1:100", /faster than/],
  ])("%s is refused", (curve, message) => expect(() => run("pile", {curve})).toThrow(message));
});

test("cumulative erosion never falls with age", () => {
  const ages = fc.oneof(
    fc.double({min: 0, max: 1200, noNaN: true}),
    fc.integer({min: 0, max: 3000}).map((i) => i / 1000),
  );
  fc.assert(
    fc.property(scenarios(pile), ages, ages, (values, a, b) => {
      const eroded = (age) => outputs({...values, reading: "corrected", age}).erodedMass;
      expect(eroded(Math.min(a, b))).toBeLessThanOrEqual(eroded(Math.max(a, b)) * (1 + 1e-12));
    }),
    SEEDED,
  );
});
