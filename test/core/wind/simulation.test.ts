import fc from "fast-check";
import {expect, test} from "vitest";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {readingsIn} from "../../../src/core/wind/record.js";
import {prepareReadings, simulate} from "../../../src/core/wind/simulation.js";
import {SITE_INPUTS} from "../../../src/core/wind/site.js";
import {weibullYear} from "../../../src/core/wind/weibull.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

const site = (raw = {}) => requireScenario({inputs: SITE_INPUTS}, raw);

function hourly(speeds, raw = {}, gusts = {}) {
  const record = {
    times: Float64Array.from(speeds, (_, i) => i * 3_600_000),
    speeds: Float64Array.from(speeds),
    gusts: Float64Array.from(speeds, (_, i) => gusts[i] ?? NaN),
  };
  return simulate(prepareReadings(readingsIn(record)), 10, site(raw));
}
const steady = (speed, hours) => Array(hours).fill(speed);

test("a steady record gives the published check values", () => {
  const year = hourly(steady(5, 8640), {interval: 12});
  expectPrinted(year.dust.pile.pm10, "6.568");
  expectClose(year.dust.pile.atMeanWind, year.dust.pile.pm10);
  expectClose(year.equivalentWind.pile, 5, 1e-6);
  expectPrinted(hourly(steady(5, 8640), {interval: 1}).dust.pile.pm10 / 12, "3.024");
  expectPrinted(hourly(steady(4, 48), {moisture: 4.5}).dust.handling.pm10, "0.3914");
});

test("the pile ages through a gap, which gives no dust and dilutes no mean", () => {
  // Only the sixth month is recorded, when K4 is 0.05: 2.59 × 20 g/s × 0.05 × 0.1.
  const found = hourly([...steady(NaN, 3600), ...steady(5, 720)], {interval: 12});
  expectClose(found.dust.pile.pm10, 0.259);
  expect(found.meanWind).toBe(5);
  expect(found.notes.pile.map(({code}) => code)).toContain("gaps");
});

test("AP-42 erodes once a period, at its gust or else at the mean times the gust factor", () => {
  // On flat ground, 25 m/s gives d = 0.205 and P = 7.56245 g/m²; 30 m/s gives d = 0.47 and P = 24.5622 g/m².
  const speeds = Object.assign(steady(2, 1440), {5: 10, 6: 9, 900: 20, 901: 19});
  const found = hourly(speeds, {interval: 1, shape: "flat"}, {5: 25, 6: 24});
  expectClose(found.dust.erosion.pm10, ((7.56245 + 24.5622) * 1e4 * 0.5) / 1e6);
  expect(found.dust.erosion.atMeanWind).toBe(0);
});

test("the windiest 1 % and the design wind", () => {
  const storm = hourly([...steady(1, 980), ...steady(10, 20)]);
  expectClose(storm.dust.pile.windiestShare, 50);
  expectClose(storm.dust.handling.windiestShare, (100 * 10 * 10 ** 1.3) / (980 + 20 * 10 ** 1.3));
  expectClose(hourly(Array.from({length: 101}, (_, i) => i / 10)).designWind, 9.5);
  // ln(10 / 0.005) / ln(2 / 0.005)
  expectPrinted(hourly(steady(1, 10), {height: 2}).meanWind, "1.2686");
});

test("a Weibull climate gives its closed-form moments", () => {
  // The mean of U^1.3 is c^1.3 Γ(1.65), with c = 4 / Γ(1.5). A curve through these two points is the power law 0.001 U³.
  const found = weibullYear(4, 2, site({moisture: 2, curve: "0.1:0.000001 10:1", interval: 12}));
  expectClose(found.dust.handling.pm10 / found.dust.handling.atMeanWind, 0.9001168 / 0.8862269 ** 1.3, 1e-4);
  expectClose(found.dust.pile.pm10 / found.dust.pile.atMeanWind, 6 / Math.PI, 1e-3);
  expectClose(found.designWind, (4 / 0.8862269) * Math.sqrt(Math.log(20)), 1e-6);
});

test("any record gives finite dust that never falls with time", () => {
  const speed = fc.oneof({weight: 9, arbitrary: fc.integer({min: 0, max: 300}).map((x) => x / 10)}, fc.constant(NaN));
  const property = fc.property(fc.array(speed, {maxLength: 200}), fc.constantFrom(0.03, 0.1, 3), (speeds, interval) => {
    const {cumulative, dust} = hourly([3, 4, ...speeds], {interval});
    for (const method of ["pile", "erosion", "handling"]) {
      const trace = cumulative.map((row) => row[method]);
      expect(trace.every((value, i) => value >= (trace[i - 1] ?? 0) - 1e-9)).toBe(true);
      expectClose(trace.at(-1), dust[method].pm10);
      expect(dust[method].windiestShare ?? 0).toBeLessThanOrEqual(100 + 1e-9);
    }
  });
  fc.assert(property, {...SEEDED, numRuns: 50});
});
