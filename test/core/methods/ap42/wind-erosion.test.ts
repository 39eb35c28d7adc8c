import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {
  erosionPotential,
  PILE_SHAPES,
  THRESHOLDS,
  windAt10m,
} from "../../../../src/core/methods/ap42/erosion-potential.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

const cells = ({rows}) => rows.map((row) => row.cells.map(({value}) => value));

test("holds the published shapes and thresholds", () => {
  expect(cells(PILE_SHAPES)).toEqual([
    [40, 48, 12, 0],
    [36, 50, 14, 0],
    [31, 51, 15, 3],
    [28, 54, 14, 4],
  ]);
  expect(cells(THRESHOLDS).flat()).toEqual([1.12, 1.02, 0.62, 0.55, 0.54]);
});

test.each([
  [1.23, 1.12, "3.45"],
  [1.27, 1.12, "5.06"],
  [1.31, 1.12, "6.84"],
  [0.77, 0.54, "8.82"],
  [1, 1.12, "0.000"],
])("a friction velocity of %d over a threshold of %d gives %s g/m²", (friction, threshold, potential) =>
  expectPrinted(erosionPotential(friction, threshold), potential),
);

test("AP-42's concrete pad gives 3.0 kg of PM10", () => {
  const {outputs} = run("wind-erosion", {shape: "flat", material: "fines", wind: 14.6, area: 670, periods: 1});
  expectPrinted(outputs.pm10 * 1000, "3.0");
  expectClose(outputs.tsp, outputs.pm10 * 2);
  expectClose(outputs.pm25, outputs.tsp * 0.075);
});

test("a pile weights each exposure, and a mean wind is raised by its gust factor", () => {
  // At 20 m/s the excesses are 0.08, 0.68 and 1.08 m/s.
  const expected = 0.54 * 2.3712 + 0.14 * 43.8192 + 0.04 * 94.6512;
  const pile = {shape: "b3", area: 1e6, periods: 1};
  expectClose(run("wind-erosion", {...pile, wind: 20}).outputs.tsp, expected);
  const gusty = run("wind-erosion", {...pile, wind: 10, windKind: "mean", gustFactor: 2});
  expectClose(gusty.outputs.tsp, expected);
  expect(codes(gusty)).toEqual(["assumed-gust-factor"]);
  expectPrinted(windAt10m(1, 7), "1.05");
});

test("notes a calm, and an unchecked threshold unless the user gives their own", () => {
  expect(codes(run("wind-erosion", {wind: 5}))).toEqual(["below-threshold"]);
  expect(codes(run("wind-erosion", {material: "tracks"}))).toEqual(["unchecked-factor"]);
  expect(codes(run("wind-erosion", {material: "tracks", threshold: 0.6}))).toEqual([]);
});
