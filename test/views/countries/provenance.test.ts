import {beforeAll, expect, test} from "vitest";
import {loadDataset} from "../../../data-loaders/dataset.js";
import {pageTable} from "../../../data-loaders/page-table.js";
import {rankingChart} from "../../../src/views/countries/ranking.js";
import {seriesChart} from "../../../src/views/countries/series.js";
import {readNational} from "../../../src/views/countries/table.js";
import {viewOf} from "../../../src/views/countries/view.js";

let national;
beforeAll(async () => {
  const table = pageTable(await loadDataset({XDG_CACHE_HOME: `${import.meta.dirname}/no-cache`}));
  national = await readNational(new Uint8Array(table).buffer);
});

const view = (choices) =>
  viewOf(national, {year: 2003, pollutant: "ch4", estimate: "best", country: "RUS", ...choices});

test("a chart's table tells a report from an interpolation", () => {
  const {rows} = seriesChart(view({country: "RUS,KAZ"})).table();
  const basesOf = (name, year) => rows.find((row) => row[0] === name && row[1] === year).slice(-2);
  expect(basesOf("Russia", 2003)).toEqual(["interpolated", "interpolated"]);
  expect(basesOf("Russia", 2005)).toEqual(["reported", "statistics"]);
  expect(basesOf("Kazakhstan", 2023)).toEqual(["held", "statistics"]);
});

test("the ranking calls no interpolated figure a report", () => {
  const labels = rankingChart(view({country: "KAZ"}))
    .table()
    .rows.map(([label]) => label.replace(/^\d+\. /, ""));
  expect(labels).toEqual(expect.arrayContaining(["Russia (interpolated)", "Kazakhstan (reported)"]));
});

test("the sources follow the choices", () => {
  expect(view().sources).toEqual(["unfcccExport", "eia"]);
  expect(view({estimate: "tier1"}).sources).toEqual(["eia", "gem", "ipcc"]);
  expect(view({estimate: "iea", year: 2023}).sources).toEqual(["ieaEstimates"]);
  expect(view({pollutant: "pm10"}).sources).toEqual(["eia", "emepCoal"]);
  expect(seriesChart(view({country: "CHN,IND"})).source).toBe("UNFCCC (unofficial export); US EIA (built-in figures)");
});

test("the cautions follow the year", () => {
  const codesIn = (year) => view({year}).notes.map(({code}) => code);
  expect(codesIn(2003)).toEqual(["best-estimate", "built-in-reports", "interpolated-production"]);
  expect(codesIn(2023)).toEqual(["best-estimate", "iea-cancellation", "built-in-reports"]);
});
