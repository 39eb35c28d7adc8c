import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {parseDistribution, reshaped, truncated} from "../../../src/core/analysis/distribution.js";
import {sampleRows} from "../../../src/core/analysis/finding-tables.js";
import {analyse} from "../../../src/core/analysis/findings.js";
import {intervalsOf} from "../../../src/core/analysis/intervals.js";
import {sample} from "../../../src/core/analysis/monte-carlo.js";
import {experimentOf} from "../../../src/core/analysis/experiment.js";
import {normalQuantile} from "../../../src/core/analysis/normal.js";
import {percentiles} from "../../../src/core/analysis/percentiles.js";
import {sobolIndices} from "../../../src/core/analysis/sobol-indices.js";
import {seeded, sobolSequence} from "../../../src/core/analysis/sobol-sequence.js";
import {readStudy, settingsOf, suggestStudy, writeStudy} from "../../../src/core/analysis/study.js";
import {finish} from "../../../src/core/analysis/task.js";
import {TIER1} from "../../../src/core/methods/ipcc/gas.js";
import {findModel, MODELS} from "../../../src/core/methods/registry.js";
import {defaultsOf} from "../../../src/core/model/scenario.js";
import {codes, expectClose} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

function study(id, raw) {
  const read = readStudy(findModel(id), raw);
  expect(read.problems).toEqual([]);
  return read.study;
}
const findings = (id, raw) => finish(analyse(study(id, raw)));
const within = (actual, expected, distance) => expect(Math.abs(actual - expected)).toBeLessThan(distance);

test.each([1, 2, 3])("Ishigami's indices are within 0.01 of exact, with seed %d", (seed) => {
  const x = new Float64Array(3);
  const variables = ["a", "b", "c"].map((name) => ({name, quantile: (u) => Math.PI * (2 * u - 1)}));
  const result = () => Math.sin(x[0]) * (1 + 0.1 * x[2] ** 4) + 7 * Math.sin(x[1]) ** 2;
  const {indices} = finish(sobolIndices({variables, x, result}, 3.5, seed));
  [0.3139, 0.4424, 0].forEach((exact, j) => within(indices[j].first, exact, 0.01));
  [0.5576, 0.4424, 0.2437].forEach((exact, j) => within(indices[j].total, exact, 0.01));
});

describe("a product of lognormals", () => {
  // The drop equation is a product of powers, so its logarithm is normal with these deviations.
  const sigmas = {wind: 1.3 * Math.log(1.4), moisture: 1.4 * Math.log(1.2), tonnage: Math.log(1.5)};
  const sigma = Math.hypot(...Object.values(sigmas));
  const ranges = {wind: "lognormal:4:1.4", moisture: "lognormal:4.5:1.2", tonnage: "lognormal:1e6:1.5"};
  const found = findings("drop", {...ranges, exceed: 0.3914 * Math.exp(sigma)});

  test("has the closed-form median, mean, interval and exceedance", () => {
    const {median, mean, interval, exceedance} = found.monteCarlo;
    expectClose(median, 0.3914, 0.003);
    expectClose(mean, 0.3914 * Math.exp(sigma ** 2 / 2), 0.003);
    expectClose(interval[0], 0.3914 * Math.exp(-1.96 * sigma), 0.01);
    expectClose(interval[1], 0.3914 * Math.exp(1.96 * sigma), 0.01);
    within(exceedance, 0.1587, 0.002);
  });

  test("has the closed-form indices and elasticities", () => {
    for (const [name, own] of Object.entries(sigmas)) {
      within(found.sobol[name].first, Math.expm1(own ** 2) / Math.expm1(sigma ** 2), 0.01);
      within(found.sobol[name].total, 1 - Math.expm1(sigma ** 2 - own ** 2) / Math.expm1(sigma ** 2), 0.01);
    }
    expectClose(found.elasticities.wind.value, 1.3, 1e-6);
    expectClose(found.elasticities.moisture.value, -1.4, 1e-6);
    expect(found.reading).toMatch(/^“Wind speed” matters most/);
  });

  test("is too wide for Approach 1, which says so", () => {
    expect(found.approach1.applies).toBe(false);
    expect(found.approach1.reasons.join()).toContain("“Wind speed”");
  });
});

test("Approach 1 adds small uncertainties of a product in quadrature", () => {
  const {approach1} = findings("stationary-combustion", {amount: "normal:1000:15", factor: "normal:2:0.04"});
  expect(approach1.applies).toBe(true);
  expectClose(approach1.percent, 1.96 * 2.5, 1e-3);
});

test("published intervals are there by default, and can be switched off", () => {
  const {monteCarlo} = findings("emep-coal-tier1", {output: "tsp"});
  expectClose(monteCarlo.interval[0], 9.1, 0.005);
  expectClose(monteCarlo.interval[1], 910, 0.005);
  const off = findings("emep-coal-tier1", {output: "tsp", coal: "1e6..2e6", published: false});
  expectClose(off.monteCarlo.interval[1], 89 * 1.975, 0.001);
  expect(codes(off)).toContain("inputs-only");
});

test("a factor that sources share is drawn once", () => {
  const {average, high} = TIER1.of.undergroundMining;
  const [total] = intervalsOf((read) => [read(average) + read(average) + read(high)]);
  expectClose(total[0], 61 / 2, 0.02);
  expectClose(total[1], 61 * 2, 0.02);
});

test("the seed fixes the numbers, whatever the order of the inputs, and the samples are the draws summarised", () => {
  const raw = {wind: "2..6", moisture: "triangular:2:3:5", draws: 101};
  const first = findings("drop", raw);
  expect(findings("drop", Object.fromEntries(Object.entries(raw).reverse()))).toEqual(first);
  expect(findings("drop", {...raw, seed: 2}).monteCarlo.median).not.toBe(first.monteCarlo.median);
  const [, ...rows] = sampleRows(study("drop", raw));
  expect(rows.map((row) => row.at(-1)).sort((a, b) => a - b)[50]).toBe(first.monteCarlo.median);
});

test.each([
  [{wind: "6..2"}, /^wind needs its numbers \(low, high\) in order/],
  [{wind: "-1..2"}, /^wind must be at least 0/],
  [{wind: "beta:1:2"}, /^wind has the unknown distribution/],
  [{wind: "normal:5:0"}, /^wind needs a standard deviation above 0/],
  [{wind: "1..2", output: "ch4"}, /^output must be one of/],
  [{speed: "1..2"}, /“speed” is not an input/],
])("%o is refused by name", (raw, message) => {
  expect(readStudy(findModel("drop"), raw).problems[0].message).toMatch(message);
});

test("ranges that allow impossible draws, and a study in which nothing varies, are refused", () => {
  expect(() => findings("methane", {flared: "0..80", used: "0..80", capture: 50})).toThrow(
    /Some samples are impossible/,
  );
  expect(() => findings("drop", {})).toThrow(/Nothing varies/);
});

test.each(MODELS.map((model) => [model.id, model]))("%s can be studied from its defaults", (_, model) => {
  expect(Object.keys(model.inputs).filter((name) => name === "model" || name in settingsOf(model))).toEqual([]);
  const suggested = suggestStudy(model, defaultsOf(model.inputs));
  expect(readStudy(model, writeStudy(suggested))).toEqual({study: suggested, problems: []});
  const draws = finish(sample(experimentOf(suggested), 64, 1));
  expect(draws.every(Number.isFinite) && new Set(draws).size > 1).toBe(true);
});

test("the normal quantile agrees with SciPy's", () => {
  const expected = [-5.99780702, -3.09023231, -1.95996398, -0.52440051, 1.28155157];
  [1e-9, 0.001, 0.025, 0.3, 0.9].forEach((p, i) => expectClose(normalQuantile(p), expected[i], 1e-8));
});

test("a normal cut at its mean is a half-normal, and a new shape keeps the old one's span", () => {
  const {quantile, cut} = truncated({shape: "normal", parameters: [0, 1]}, [0, 75]);
  expectClose(cut, 0.5, 1e-6);
  expectClose(quantile(0.5), 0.67449, 1e-4);
  const wind = findModel("drop").inputs.wind;
  expect(reshaped(parseDistribution(wind, "2..8"), "triangular", wind.limits).parameters).toEqual([2, 5, 8]);
  expect(reshaped(parseDistribution(wind, "2..8"), "lognormal", wind.limits).parameters).toEqual([4, 1.42]);
});

test("every dimension of a Sobol sample puts one point in each of its cells", () => {
  const next = sobolSequence(64, seeded(5));
  const points = Array.from({length: 256}, () => [...next()]);
  for (let j = 0; j < 64; j++) expect(new Set(points.map((point) => Math.floor(point[j] * 256))).size).toBe(256);
});

test("percentiles are those of the sorted values", () => {
  const shares = fc.array(fc.double({min: 0, max: 1, noNaN: true}), {maxLength: 6});
  const property = fc.property(fc.array(fc.integer({min: -9, max: 9}), {minLength: 1}), shares, (values, unsorted) => {
    const [sorted, probabilities] = [values, unsorted].map((list) => list.toSorted((a, b) => a - b));
    percentiles(Float64Array.from(values), probabilities).forEach((found, i) => {
      const at = probabilities[i] * (sorted.length - 1);
      within(found, sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1), 1e-9);
    });
  });
  fc.assert(property, SEEDED);
});

test("cautions that differ only in their figures come once, with their share of the samples", () => {
  // The drop equation was tested up to 6.7 m/s and 4.8 % moisture, so half of the winds and a quarter of the moistures lie beyond.
  const {notes} = findings("drop", {wind: "5.7..7.7", moisture: "1.8..5.8", draws: 100});
  const outside = notes.filter(({code}) => code === "outside-validity");
  const shares = Object.fromEntries(outside.map(({values}) => [values.input, values.percentOfSamples]));
  expect(outside).toHaveLength(2);
  expect(shares).toEqual({wind: expect.closeTo(50, -0.5), moisture: expect.closeTo(25, -0.5)});
});
