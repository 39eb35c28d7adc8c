import {mean, range, sum} from "d3-array";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {dispersion} from "../../../src/core/air/dispersion.js";
import {AIR_INPUTS} from "../../../src/core/air/inputs.js";
import {contourOf, fieldAround} from "../../../src/core/air/map.js";
import {assess, standardOf} from "../../../src/core/air/standard.js";
import {weatherFor} from "../../../src/core/air/weather.js";
import {finish} from "../../../src/core/analysis/task.js";
import {openSky, plumeAt, receptorAt} from "../../../src/core/methods/screen3/any-direction.js";
import {defaultsOf} from "../../../src/core/model/scenario.js";
import {overcastRecord} from "../../support/air.js";
import {codes, expectClose} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

const SETTINGS = defaultsOf(AIR_INPUTS);
const POINT = {length: 0, width: 0, height: 2};
const SQUARE = {length: 100, width: 100, height: 2};
const STEADY = [{timing: "steady", share: 1}] as const;
const WINDY = [{timing: "wind", share: 1}] as const;
const SOUTH = receptorAt(180, 1000);

const weatherOf = (...record: Parameters<typeof overcastRecord>) => weatherFor(overcastRecord(...record), SETTINGS);

// SCREEN3 gives 29.06 µg/m³ on the axis at 1 km in class D and 5 m/s, where σy is 68.13 m. The spread of ±5° is ±87.3 m,
// over which the mean of a Gaussian is √(2π) × 68.13 × 0.7998 / 174.5 = 0.783 of its peak.
const IN_THE_PLUME = 29.06 * 0.783;

describe("in a wind that never changes", () => {
  test("the mean and every day are SCREEN3's hour, spread over ten degrees", () => {
    const added = dispersion(
      weatherOf(8760, () => [5, 0]),
      POINT,
      STEADY,
    );
    expectClose(added(SOUTH).mean, IN_THE_PLUME, 0.01);
    expectClose(added(SOUTH).ranked.at(-1), IN_THE_PLUME, 0.01);
    expect(added(receptorAt(0, 1000)).mean).toBeLessThan(1e-9);
  });

  test("a three-hourly record gives the same", () => {
    expectClose(
      dispersion(
        weatherOf(2920, () => [5, 360], 3),
        POINT,
        STEADY,
      )(SOUTH).ranked[0],
      IN_THE_PLUME,
      0.01,
    );
  });

  test("half a day of calm is left out of a steady source's mean, and its day is divided by 18", () => {
    const weather = weatherOf(8760, (i) => [i % 24 < 12 ? 5 : 0, 0]);
    const steady = dispersion(weather, POINT, STEADY)(SOUTH);
    expectClose(steady.mean, IN_THE_PLUME, 0.01);
    expectClose(steady.ranked[0], (IN_THE_PLUME * 12) / 18, 0.01);
    // A source that follows the wind gives the same mass in half the hours.
    expectClose(dispersion(weather, POINT, WINDY)(SOUTH).ranked[0], IN_THE_PLUME, 0.01);
    expect(weather.calmShare).toBe(50);
  });

  test("working hours and timing move the mass in time, and never change it", () => {
    const weather = weatherOf(960, () => [5, 0]);
    const share = fc.double({min: 0, max: 1, noNaN: true});
    const hours = fc.double({min: 0.1, max: 24, noNaN: true});
    fc.assert(
      fc.property(share, hours, (share, hoursADay) => {
        const parts = [
          {timing: "handling", share, hoursADay},
          {timing: "wind", share: 1 - share},
        ] as const;
        expectClose(dispersion(weather, POINT, parts)(SOUTH).mean, IN_THE_PLUME, 0.01);
      }),
      {...SEEDED, numRuns: 20},
    );
  });
});

test("the table gives what the plume gives for every hour, on all sides of a long source", () => {
  const source = {length: 400, width: 60, height: 2};
  const weather = weatherOf(720, (i) => [2 + (i % 5), (70 * i) % 360]);
  const added = dispersion(weather, source, STEADY);
  for (const bearing of [20, 110, 200, 300]) {
    const home = receptorAt(bearing, 500);
    const hourly = weather.hours.map(({wind, direction}) =>
      mean(range(-4.5, 5), (offset) => plumeAt(source, home, "d", direction + offset, openSky(2)) / wind),
    );
    expectClose(added(home).mean, mean(hourly), 1e-6);
    expectClose(added(home).calendar[3], sum(hourly.slice(72, 96)) / 24, 1e-6);
  }
});

test.each([
  [STEADY, 5.5, 92],
  [WINDY, 2.1, 40],
])("the made-up year at 4 m/s gives the check values at 500 m: %j", (parts, yearly, highest) => {
  const added = dispersion(weatherFor(undefined, SETTINGS), SQUARE, parts);
  for (const bearing of [0, 130]) {
    expectClose(added(receptorAt(bearing, 500)).mean, yearly, 0.1);
    expectClose(added(receptorAt(bearing, 500)).ranked[0], highest, 0.1);
  }
});

describe("a record", () => {
  test.each([
    ["no-directions", overcastRecord(8760, () => [6, NaN])],
    ["coarse-record", overcastRecord(365, () => [6, 0], 24)],
    ["sparse-record", overcastRecord(8760, (i) => [6, i % 24 < 10 ? 0 : NaN])],
    ["short-record", overcastRecord(500, () => [6, 0])],
  ])("with %s is replaced by a made-up year at its mean wind", (code, record) => {
    const weather = weatherFor(record, SETTINGS);
    expect(codes(weather)).toEqual([code, "made-up-year"]);
    expect(weather.meanWind).toBeCloseTo(6);
  });

  test("that does not give its place asks for what is missing", () => {
    const record = {...overcastRecord(8760, () => [5, 0]), station: {latitude: 50}};
    expect(() => weatherFor(record, SETTINGS)).toThrow(/longitude=.*utcOffset=/);
    expect(codes(weatherFor(record, {...SETTINGS, longitude: 73, utcOffset: -5}))).toEqual(["time-zone"]);
  });

  test("of a few months is never passed off as a year", () => {
    const weather = weatherOf(2400, () => [5, 0]);
    expect(codes(weather)).toEqual(["part-of-year"]);
    const added = dispersion(weather, POINT, STEADY)(SOUTH);
    const verdict = (rate, limit) =>
      assess(added, {rate, background: 0, standard: standardOf(limit), years: weather.years}).verdict;
    expect([verdict(1, "eu-pm10-day"), verdict(9, "eu-pm10-day"), verdict(9, "eu-pm10-year")]).toEqual([
      "unknown",
      "broken",
      "unknown",
    ]);
  });

  test("with wind but no direction has gaps, which are not clean days", () => {
    const weather = weatherOf(8760, (i) => [5, i >= 240 && i < 480 ? NaN : 0]);
    const {calendar, ranked, mean} = dispersion(weather, POINT, STEADY)(SOUTH);
    expect(codes(weather)).toEqual(["missing-hours"]);
    expect([calendar[15], ranked.length]).toEqual([NaN, 355]);
    expectClose(mean, IN_THE_PLUME, 0.01);
  });
});

describe("a limit", () => {
  // The days are 100, 99, 98 … 1 µg/m³, and then clean.
  const added = {mean: 10, ranked: Float64Array.from({length: 365}, (_, i) => Math.max(0, 100 - i))};
  const against = (limit, background = 0, rate = 1) =>
    assess(added, {rate, background, standard: standardOf(limit), years: 1});

  test("allows its days, so the 36th day decides the EU's", () => {
    expect(against("eu-pm10-day")).toMatchObject({daysOver: 50, verdict: "broken"});
    expect(against("eu-pm10-day").neededAbatement).toBeCloseTo(100 * (1 - 50 / 65));
    expect(against("eu-pm10-day", 0, 0.76)).toMatchObject({daysOver: 35, verdict: "met", neededAbatement: 0});
  });

  test("counts the background, and says when that alone breaks it", () => {
    expect(against("50", 20)).toMatchObject({highestDay: 100, daysOver: 70, neededAbatement: 70});
    expect(against("who-pm10-year", 10)).toMatchObject({daysOver: "NA", neededAbatement: 50});
    expect(against("who-pm10-day", 46)).toMatchObject({daysOver: 365, neededAbatement: "NA"});
  });
});

test("a contour lies where the field has its level", () => {
  const field = finish(fieldAround(POINT, ({east, north}) => 1e6 / (east ** 2 + north ** 2)));
  for (const {distance} of contourOf(field, 4)) expectClose(distance, 500, 1e-6);
  expect(contourOf(field, 1e9)[0].distance).toBe(0);
});
