import fc from "fast-check";
import {expect, test} from "vitest";
import {explainGap} from "../../../src/core/national/gap.js";
import {mixOf} from "../../../src/core/national/mix.js";
import {partsOf} from "../../../src/core/national/parts.js";
import {nationalSeries} from "../../../src/core/national/series.js";
import {country, HALVES, mine, report} from "../../support/countries.js";

test("a mixed mine is half underground at its depth and half average surface", () => {
  expect(mixOf([mine("mixed", 600, 2), mine("surface", 10), mine("underground", 200), mine("unknown", 5)])).toEqual({
    underground: {low: 0, average: 0.25, high: 0.25},
    surface: {low: 0.25, average: 0.25, high: 0},
  });
  expect(mixOf([mine("surface", 10, null)])).toBeNull();
});

test("IPCC Tier 1: 1 Mt at average factors gives 13,735 t underground and 871 t at the surface", () => {
  const [row] = nationalSeries(country(HALVES, [2]));
  expect(row.ch4_underground_kt).toBeCloseTo(13.735, 6);
  expect(row.ch4_surface_kt).toBeCloseTo(0.871, 6);
  expect(row.ch4_low_kt).toBeCloseTo((10.9 + 0.3) * 0.67, 6);
  expect(row.ch4_high_kt).toBeCloseTo((29 + 2.2) * 0.67, 6);
});

test("an assumed mix ranges from all surface to all underground, and has no Tier 2", () => {
  const [row] = nationalSeries(country(HALVES, [1], {mixAssumed: true}));
  expect(row.ch4_low_kt).toBeCloseTo(0.3 * 0.67, 6);
  expect(row.ch4_high_kt).toBeCloseTo(29 * 0.67, 6);
  expect([row.nmvoc_tier2_kt, row.pm10_tier2_kt]).toEqual(["NE", "NE"]);
});

test("EMEP Tables 3-1, 3-2, 3-3 and 3-6", () => {
  const [row] = nationalSeries(country(HALVES, [2]));
  expect(row.nmvoc_kt).toBeCloseTo(1.6, 9);
  expect(row.pm10_kt).toBeCloseTo(0.084, 9);
  expect(row.nmvoc_tier2_kt).toBeCloseTo(3.2, 9);
  expect(row.pm10_tier2_kt).toBeCloseTo(0.039 + 0.006, 9);
});

test("factors come through the reader", () => {
  const read = ({id, value}) => (id === "ipcc-tier1.undergroundMining.average" ? 0 : value);
  expect(nationalSeries(country(HALVES, [2]), read)[0].ch4_underground_kt).toBeCloseTo(2.5 * 0.67, 9);
});

test("the implied factor is interpolated and held, and closed mines do not scale", () => {
  const reports = [report(2001, 30, 10), report(2003, 100, 20)];
  const rows = nationalSeries(country(HALVES, [5, 10, 100, 20, 1000, 0], {reports}));
  expect(rows.map((row) => row.ch4_calibrated_kt)).toEqual([20, 30, 315, 100, 4020, 20]);
  expect(rows.map((row) => row.ch4_calibrated_basis).join()).toBe("held,reported,interpolated,reported,held,held");
});

test("a report that the coal cannot account for stands for its own year only", () => {
  const rows = nationalSeries(country(HALVES, [0.025, 3], {reports: [report(2000, 136)]}));
  expect(rows.map((row) => row.ch4_calibrated_kt)).toEqual([136, "NE"]);
});

test("a notation key is no calibration", () => {
  const rows = nationalSeries(country(HALVES, [5, 0], {reports: [report(2000, "IE"), report(2001, "NO")]}));
  expect(rows.map((row) => row.ch4_calibrated_kt)).toEqual(["NE", "NO"]);
});

test("the gap is put where the reported split shows it", () => {
  const reports = [{year: 2000, kt: 40, underground: 14, surface: 26, closed: 2}];
  const producer = country(HALVES, [2, 2], {reports});
  const words = explainGap(producer, nationalSeries(producer), 2001).join(" ");
  expect(words).toMatch(
    /In 2000, the nearest year with a report, Tier 1 is 37\s% of the reported figure. It gives 7.3 kg .* gives 20 kg/,
  );
  expect(words).toMatch(/larger difference is at surface mines.*2\skt from closed mines.*more than even the high/);
});

test("any country's series is finite, never negative, within its range, and explained", () => {
  const amount = fc.oneof(fc.constant(0), fc.double({min: 1e-6, max: 5000, noNaN: true}));
  const value = fc.oneof(amount, fc.constantFrom("NE", "NO"));
  const type = fc.constantFrom("underground", "surface", "mixed");
  const mines = fc.array(fc.record({type, depth: fc.nat(900), output: fc.integer({min: 1, max: 50})}), {minLength: 1});
  const years = fc.array(fc.tuple(amount, fc.option(fc.tuple(value, value), {freq: 2})), {minLength: 1});
  const property = fc.property(mines, years, fc.boolean(), (mines, years, mixAssumed) => {
    const reports = [
      ...years.flatMap(([, figures], i) => (figures ? [report(2000 + i, ...figures)] : [])),
      report(2099, 1),
    ];
    const producer = country(
      mines,
      years.map(([mt]) => mt),
      {reports, mixAssumed},
    );
    const rows = nationalSeries(producer);
    for (const row of rows) {
      expect(Object.values(row).filter((x) => typeof x === "number" && !(x >= 0 && x < Infinity))).toEqual([]);
      expect(row.ch4_low_kt <= row.ch4_kt * (1 + 1e-12) && row.ch4_kt <= row.ch4_high_kt * (1 + 1e-12)).toBe(true);
      if (typeof row.ch4_reported_kt === "number") expect(row.ch4_calibrated_kt).toBe(row.ch4_reported_kt);
      const {underground, surface, closed} = partsOf("best", row, rows);
      expect(Math.min(underground, surface, closed ?? 0)).toBeGreaterThanOrEqual(0);
      expect(underground + surface + closed).toBeCloseTo(row.ch4_best_kt, 3);
      expect(explainGap(producer, rows, row.year).join()).not.toMatch(/NaN|Infinity|undefined|–/);
    }
  });
  fc.assert(property, {seed: 7, numRuns: 200});
});
