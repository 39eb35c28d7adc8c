import fc from "fast-check";
import {expect, test} from "vitest";
import {fitFactors} from "../../../src/core/national/fitted.js";
import {partsOf} from "../../../src/core/national/parts.js";
import {supersede} from "../../../src/core/national/reports.js";
import {scoreOf} from "../../../src/core/national/scores.js";
import {nationalSeries} from "../../../src/core/national/series.js";
import {country, HALVES, report} from "../../support/countries.js";
import {expectClose} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

/** 10 Mt a year from 2000 to 2014, and 20 Mt in 2015. */
const seriesWith = (...reports) => nationalSeries(country(HALVES, [...Array(15).fill(10), 20], {reports}));

test("the best estimate follows a report from 2013 or later, and is otherwise fitted", () => {
  expect(seriesWith(report(2013, 30)).at(-1)).toMatchObject({
    ch4_best_kt: 60,
    ch4_best_basis: "held",
    ch4_best_report_year: 2013,
  });
  for (const reports of [[], [report(2012, 30)], [report(2013, "IE")], [report(2013, 0)], [report(2013, 9000)]]) {
    const last = seriesWith(...reports).at(-1);
    expect(last).toMatchObject({ch4_best_basis: "fitted", ch4_best_report_year: "NA"});
    expectClose(last.ch4_best_kt, 82.4);
  }
});

test("a newer series is taken whole, and keeps an older split only where the totals agree", () => {
  const old = [2019, 2020, 2021].map((year) => ({year, kt: 100, underground: 80, surface: 20, closed: "NO"}));
  const totals = [
    [2020, 105],
    [2021, 50.123],
    [2022, 50.123],
  ].map(([year, kt]) => ({year, kt}));
  expect(supersede(totals, old)).toEqual([
    {year: 2020, kt: 105, underground: 84, surface: 21, closed: "NO"},
    {year: 2021, kt: 50.123, underground: "NE", surface: "NE", closed: "NE"},
  ]);
  expect(
    supersede(
      [2020, 2021].map((year) => ({year, kt: 0.4})),
      [],
    ),
  ).toHaveLength(2);
});

test("closed mines do not start to scale with production when reports lose their split", () => {
  const rows = seriesWith({year: 2013, kt: 100, underground: 95, surface: 5, closed: 90}, report(2014, 100, "NE"));
  expect(rows.at(-1)).toMatchObject({ch4_best_kt: 110, ch4_closed_mines_kt: 90});
});

test("a report takes no closed mines from a later year, when they may be most of a far smaller total", () => {
  const rows = seriesWith(report(2013, 100, "NE"), {year: 2014, kt: 4, underground: 3, surface: 1, closed: 3});
  expect(rows[13].ch4_closed_mines_kt).toBe("NE");
});

test("working underground mines that a report leaves without gas take the fitted factor", () => {
  const rows = seriesWith({year: 2014, kt: 102, underground: 2, surface: 100, closed: 2});
  expect(partsOf("best", rows[14], rows)).toEqual({underground: 36.5, surface: 63.5, closed: 2});
});

test("the fit finds exact factors, and shrugs off an outlier", () => {
  const factor = fc.double({min: 0.3, max: 30, noNaN: true});
  const property = fc.property(factor, factor, (below, above) => {
    const cases = Array.from({length: 21}, (_, i) => ({
      underground: i,
      surface: 20 - i,
      reported: i * below + (20 - i) * above,
    }));
    expectClose(fitFactors(cases).underground, below, 1e-6);
    expectClose(fitFactors(cases).surface, above, 1e-6);
  });
  fc.assert(property, SEEDED);
  const pure = [...Array(20).fill([1, 0, 8]), ...Array(20).fill([0, 1, 1]), [1, 0, 8000]];
  expectClose(
    fitFactors(pure.map(([underground, surface, reported]) => ({underground, surface, reported}))).underground,
    8,
    0.03,
  );
  expect(fitFactors([{underground: 1, surface: 1, reported: 3}])).toBeUndefined();
});

test("a score counts a miss the same either way", () => {
  const {factor, weighted, bias} = scoreOf(
    [
      [4, 1, 2],
      [1, 2, 1],
      [1, 8, 1],
    ].map(([estimate, reported, coal]) => ({estimate, reported, coal})),
  );
  expect([factor, weighted, bias].map((value) => value.toFixed(9))).toEqual([4, 4, 1].map((value) => value.toFixed(9)));
});
