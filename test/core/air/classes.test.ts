import {expect, test} from "vitest";
import {sunElevation} from "../../../src/core/air/sun.js";
import {stabilityTracker} from "../../../src/core/air/turner.js";
import {GREENSBORO} from "../../support/air.js";

test("the sun stands where PCRAMMET and the almanac put it", () => {
  expect(sunElevation(GREENSBORO, 172, 13)).toBeCloseTo(74.826, 2);
  // At the December solstice, the noon sun is overhead on the Tropic of Capricorn.
  expect(sunElevation({latitude: -23.44, longitude: 150, utcOffset: 10}, 356, 12)).toBeGreaterThan(89.4);
});

const CLEAR = {cloud: 0, ceiling: Infinity};

test.each([
  ["strong sun and a light wind", {...CLEAR, elevation: 65, wind: 2}, "a"],
  ["strong sun and 10 knots", {...CLEAR, elevation: 65, wind: 5.2}, "c"],
  ["strong sun behind low cloud", {cloud: 7, ceiling: 1000, elevation: 65, wind: 2.6}, "c"],
  ["strong sun behind a middle overcast", {cloud: 10, ceiling: 3000, elevation: 65, wind: 1}, "b"],
  ["a low overcast at night", {cloud: 10, ceiling: 500, elevation: -10, wind: 1}, "d"],
  ["a cloudy night", {cloud: 6, ceiling: Infinity, elevation: -10, wind: 2.6}, "e"],
  ["a clear, calm night", {...CLEAR, elevation: -10, wind: 0}, "f"],
])("Turner's class for %s", (_, sky, expected) => {
  expect(stabilityTracker()(sky)).toBe(expected);
});

test("a class moves one step in an hour, counts G, and starts afresh after a gap", () => {
  const night = {...CLEAR, elevation: -10, wind: 1};
  const noon = {...CLEAR, elevation: 65, wind: 1};
  const classOf = stabilityTracker();
  expect([night, noon, noon, undefined, noon].map(classOf)).toEqual(["f", "f", "e", undefined, "a"]);
});
