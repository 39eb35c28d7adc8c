import fc from "fast-check";
import {expect, test} from "vitest";
import {published} from "../../../src/core/model/factor.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {RECORD_MODELS} from "../../../src/core/wind/record-inputs.js";
import {onRecord} from "../../../src/core/wind/record-models.js";
import {readingsIn} from "../../../src/core/wind/record.js";
import {prepareReadings, simulate} from "../../../src/core/wind/simulation.js";
import {siteOf} from "../../../src/core/wind/site.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

function weatherOf(speeds, by = 1) {
  const record = {
    times: Float64Array.from(speeds, (_, i) => i * 3_600_000),
    speeds: Float64Array.from(speeds, (speed) => speed * by),
    gusts: Float64Array.from(speeds, (speed, i) => (i % 7 ? NaN : 1.7 * speed * by)),
  };
  return {prepared: prepareReadings(readingsIn(record)), height: 8};
}

const GUSTY = Array.from({length: 4000}, (_, i) =>
  i % 500 < 20 ? NaN : Math.round(45 + 30 * Math.sin(i / 9) + 15 * Math.sin(i / 131) ** 3) / 10,
);

test("a steady record gives the pile method's check value", () => {
  const values = requireScenario(RECORD_MODELS.pile, {interval: 12, height: 10});
  const found = onRecord(RECORD_MODELS.pile, weatherOf(Array(8640).fill(5)), values).compute(values, published);
  expectPrinted(found.atMeanWind, "6.568");
  expectPrinted(found.hourly, "6.568");
});

test.each(["pile", "handling"])("%s matches a run of the whole record, at the centre and away from it", (subject) => {
  const centre = requireScenario(RECORD_MODELS[subject], {moisture: 6.3});
  const model = onRecord(RECORD_MODELS[subject], weatherOf(GUSTY), centre);
  function compare(changes, tolerance) {
    const values = {...centre, ...changes};
    const {dust} = simulate(weatherOf(GUSTY, values.windScale / 100).prepared, 8, siteOf(values));
    const found = model.compute(values, published);
    expectClose(found.atMeanWind, dust[subject].atMeanWind, tolerance);
    expectClose(found.hourly, dust[subject].pm10, tolerance);
    if (subject === "pile") expectClose(found.erosion, dust.erosion.pm10, tolerance);
  }
  compare({}, 1e-8);
  const between = (min, max) => fc.double({min, max, noNaN: true});
  const changes = fc.record({
    windScale: between(60, 140),
    moisture: between(1, 16),
    erodible: between(5, 100),
    abatement: between(0, 90),
    fenced: fc.boolean(),
  });
  fc.assert(
    fc.property(changes, (each) => compare(each, 0.005)),
    {...SEEDED, numRuns: 40},
  );
  // Dust is jagged in the interval, as storms meet a fresh or an old surface. Steps of 3 % smooth that over.
  fc.assert(
    fc.property(changes, between(2.4, 3.4), (each, interval) => compare({...each, interval}, 0.05)),
    {...SEEDED, numRuns: 40},
  );
});

test("without a record it asks for one", () => {
  expect(() => RECORD_MODELS.pile.compute({}, published)).toThrow("needs a weather file");
});
