import {expect, test} from "vitest";
import {nationalSeries} from "../../../src/core/national/series.js";
import {spanAround, spanOf} from "../../../src/core/national/span.js";
import {assess} from "../../../src/core/abatement/assessment.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {COUNTRY, form} from "../../support/abatement.js";
import {country, HALVES, report} from "../../support/countries.js";

/** 10 Mt a year from 2000 to 2020, and a report of 40 kt. */
const seriesWith = (iea, reports = [report(2015, 40)]) =>
  nationalSeries(country(HALVES, Array(21).fill(10), {reports, iea}));

test("the span compares the report and the IEA in the nearest year that has both", () => {
  const rows = seriesWith([
    {year: 2017, kt: 10},
    {year: 2019, kt: 100},
  ]);
  expect(spanOf(rows, 2020)).toEqual({rival: "iea", year: 2019, ratio: 2.5});
  expect(spanAround("calibrated", spanOf(rows, 2020))).toEqual([1, 2.5]);
  expect(spanAround("iea", spanOf(rows, 2020))).toEqual([0.4, 1]);
  expect(spanAround("calibrated", spanOf(rows, 2016))).toEqual([0.25, 1]);
});

test("without the IEA, or far from its years, the span reaches to the fitted factors", () => {
  // 5 Mt × 7.3 kg/t + 5 Mt × 0.94 kg/t = 41.2 kt, against a report of 40 kt
  for (const span of [spanOf(seriesWith([]), 2020), spanOf(seriesWith([{year: 2019, kt: 100}]), 2005)]) {
    expect(span).toMatchObject({rival: "fitted", ratio: expect.closeTo(1.03, 9)});
    expect(spanAround("iea", span)).toBeUndefined();
  }
});

test("there is no span without a report", () => {
  expect(spanOf(seriesWith([{year: 2019, kt: 100}], []), 2020)).toBeUndefined();
});

test("a country's plan takes the span, unless the reader gives an uncertainty", () => {
  const countries = [{...COUNTRY, span: {rival: "iea", year: 2023, ratio: 2}}];
  const spreadWith = (raw) => assess(requireScenario(form, {country: "AAA", ...raw}), countries).baseline.spread;
  expect(spreadWith({estimate: "best"})).toEqual([1, 2]);
  expect(spreadWith({estimate: "best", spread: 10})).toBeUndefined();
});
