import {expect, test} from "vitest";
import {nationalSeries} from "../../../src/core/national/series.js";
import {spanAround, spanToIea} from "../../../src/core/national/span.js";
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
  expect(spanToIea(rows, 2020)).toEqual({year: 2019, ratio: 2.5});
  expect(spanAround("calibrated", spanToIea(rows, 2020))).toEqual([1, 2.5]);
  expect(spanAround("iea", spanToIea(rows, 2020))).toEqual([0.4, 1]);
  expect(spanAround("calibrated", spanToIea(rows, 2016))).toEqual([0.25, 1]);
});

test("there is no span without both figures, or far from their year", () => {
  const iea = [{year: 2019, kt: 100}];
  expect(spanToIea(seriesWith([]), 2020)).toBeUndefined();
  expect(spanToIea(seriesWith(iea, []), 2020)).toBeUndefined();
  expect(spanToIea(seriesWith(iea), 2005)).toBeUndefined();
});

test("a country's plan takes the span, unless the reader gives an uncertainty", () => {
  const countries = [{...COUNTRY, span: {year: 2023, ratio: 2}}];
  const spreadWith = (raw) => assess(requireScenario(form, {country: "AAA", ...raw}), countries).baseline.spread;
  expect(spreadWith({estimate: "best"})).toEqual([1, 2]);
  expect(spreadWith({estimate: "best", spread: 10})).toBeUndefined();
});

test("without the IEA, a report's range reaches to the fitted factors and is not assumed", () => {
  const start = (underground) => ({...COUNTRY.starts.calibrated, underground, surface: 0, closed: null});
  const countries = [{...COUNTRY, span: undefined, starts: {calibrated: start(40), fitted: start(10)}}];
  const {baseline} = assess(requireScenario(form, {country: "AAA", estimate: "best"}), countries);
  expect(baseline).toMatchObject({spread: [0.25, 1], assumed: false});
});
