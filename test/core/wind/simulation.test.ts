import fc from "fast-check";
import {expect, test} from "vitest";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {run} from "../../../src/core/index.js";
import {onwardScenario} from "../../../src/core/wind/onward.js";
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
  expectPrinted(hourly(steady(5, 720), {interval: 1}).dust.pile.pm10, "3.024");
  expectPrinted(hourly(steady(4, 48), {moisture: 4.5}).dust.handling.pm10, "0.3914");
});

test("365 days hold four formings, and a remainder under half an interval joins the last", () => {
  // 4 × 0.259 × 20 g/s × (0.668 + 0.05 × 2190 / 720)
  expectPrinted(hourly(steady(5, 8760)).dust.pile.atMeanWind, "16.99");
  const formings = (days, interval) => hourly(steady(5, 24 * days), {interval}).layer.formings;
  expect([2.7, 2.95, 3, 3.05, 3.4].map((interval) => formings(365, interval))).toEqual([4, 4, 4, 4, 4]);
  expect([1, 366, 410, 411, 3652].map((days) => formings(days, 3))).toEqual([1, 4, 4, 5, 40]);
  expect([0.25, 1, 12, 1200].map((interval) => formings(365, interval))).toEqual([48, 12, 1, 1]);
  // Five and seven months at 4 m/s.
  expectPrinted(weibullYear(4, 2, site({interval: 5})).dust.pile.atMeanWind, "2.036");
});

test("hour by hour, a forming loses at most its layer; the published figure is never capped", () => {
  // One stormy day in the first quarter of a calm year. A hectare's layer is 85 t, and a tenth of it is dust.
  const storm = [...steady(15, 24), ...steady(0, 8736)];
  const found = hourly(storm);
  expectClose(found.dust.pile.pm10, 8.5);
  expect(found.layer).toMatchObject({formings: 4, limited: 1});
  expect(found.dust.pile.atMeanWind).toBe(0);
  expect(found.notes.pile.map(({code}) => code).slice(0, 2)).toEqual(["calm-mean-wind", "limited-by-layer"]);
  expectClose(hourly(storm, {erodible: 20, area: 20_000, fenced: true}).dust.pile.pm10, 3.4);
  expectClose(hourly(storm, {abatement: 90}).dust.pile.pm10, 0.85);
  expectClose(found.emep.pm10, 4.1);

  const windy = weibullYear(7, 2, site());
  expectClose(windy.dust.pile.pm10, 34);
  expect(windy.layer).toMatchObject({formings: 4, limited: 4});
  expectPrinted(windy.dust.pile.atMeanWind, "788.1");
  expect(windy.notes.pile[0]).toMatchObject({
    code: "exceeds-surface-layer",
    message: expect.stringMatching(/34\st of dust in 4/),
  });
});

test("the scenario that is carried on gives the published figure, at any interval", () => {
  const property = fc.property(fc.integer({min: 3, max: 1500}), (hundredths) => {
    const yard = site({interval: hundredths / 100});
    const outcome = weibullYear(4.3, 2, yard);
    const {wind, interval} = onwardScenario("pile", yard, outcome).values;
    expectClose(run("pile-year", {wind, interval}).outputs.dustMass, outcome.dust.pile.atMeanWind, 1e-3);
    expect(outcome.dust.pile.pm10).toBeLessThanOrEqual(8.5 * Math.max(1, Math.round(1200 / hundredths)) + 1e-6);
  });
  fc.assert(property, {...SEEDED, numRuns: 40});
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
  // The mean of U^1.3 is c^1.3 Γ(1.65), with c = 4 / Γ(1.5). A curve through these two points is the power law 10⁻⁶ U³.
  const found = weibullYear(4, 2, site({moisture: 2, curve: "0.1:0.000000001 10:0.001", interval: 12}));
  expectClose(found.dust.handling.pm10 / found.dust.handling.atMeanWind, 0.9001168 / 0.8862269 ** 1.3, 1e-4);
  expectClose(found.dust.pile.pm10 / found.dust.pile.atMeanWind, 6 / Math.PI, 1e-3);
  expectClose(found.designWind, (4 / 0.8862269) * Math.sqrt(Math.log(20)), 1e-6);
});

test("any record gives finite dust that never falls with time", () => {
  const speed = fc.oneof({weight: 9, arbitrary: fc.integer({min: 0, max: 300}).map((x) => x / 10)}, fc.constant(NaN));
  const property = fc.property(fc.array(speed, {maxLength: 200}), fc.constantFrom(0.03, 0.1, 3), (speeds, interval) => {
    const {cumulative, dust, layer} = hourly([3, 4, ...speeds], {interval});
    expect(dust.pile.pm10).toBeLessThanOrEqual(8.5 * layer.formings + 1e-9);
    expect(dust.pile.pm10).toBeGreaterThanOrEqual(8.5 * layer.limited - 1e-9);
    for (const method of ["pile", "erosion", "handling"]) {
      const trace = cumulative.map((row) => row[method]);
      expect(trace.every((value, i) => value >= (trace[i - 1] ?? 0) - 1e-9)).toBe(true);
      expectClose(trace.at(-1), dust[method].pm10);
      expect(dust[method].windiestShare ?? 0).toBeLessThanOrEqual(100 + 1e-9);
    }
  });
  fc.assert(property, {...SEEDED, numRuns: 50});
});
