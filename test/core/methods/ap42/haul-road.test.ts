import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {wateringEfficiency} from "../../../../src/core/methods/ap42/haul-road.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

const road = {silt: 8.5, weight: 22 * 0.90718474, distance: 1e6};

test("8.5 % silt and 22 short tons give 2,659.8, 760.0 and 76.0 g/km", () => {
  const {outputs} = run("haul-road", road);
  expectPrinted(outputs.tsp, "2,659.8");
  expectPrinted(outputs.pm10, "760.0");
  expectPrinted(outputs.pm25, "76.0");
});

test("watering follows the curve, replaces the abatement, and combines with rain", () => {
  expect([1, 1.5, 2, 3.5, 5, 9].map((ratio) => wateringEfficiency(ratio))).toEqual([0, 37.5, 75, 85, 95, 95]);
  expectClose(run("haul-road", {...road, wetDays: 73, moistureRatio: 2, abatement: 50}).outputs.pm10, 152, 1e-3);
});

test("the weight's range is in tonnes", () => {
  expect(codes(run("haul-road", {weight: 260}))).toEqual([]);
  expect(codes(run("haul-road", {weight: 270}))).toEqual(["outside-validity"]);
});
