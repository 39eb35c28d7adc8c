import {expect, test} from "vitest";
import {SOURCES} from "../../../src/core/model/sources.js";
import {rowsSources} from "../../../src/core/national/citation.js";
import {creditFor} from "../../../src/core/national/credit.js";
import {nationalSeries} from "../../../src/core/national/series.js";
import {country, HALVES, report} from "../../support/countries.js";

const FULL = {kind: "full", latestYear: 2023, reportsAsOf: "October 2025", unofficialReports: true};
const EXPORT = {category: "", retrieved: "October 2025", unofficial: true};

const REPORTER = country(HALVES, Array(21).fill(10), {vintage: EXPORT, reports: [report(2015, 40)]});
const SILENT = country(HALVES, Array(21).fill(10), {code: "BBB"});

function sourcesIn(year, estimate, ...countries) {
  const rows = countries.flatMap((each) => nationalSeries(each)).filter((row) => row.year === year);
  return rowsSources(estimate, countries, rows);
}

test("a figure names the sources that it uses, and no others", () => {
  expect(sourcesIn(2015, "best", REPORTER)).toEqual(["unfcccExport"]);
  expect(sourcesIn(2020, "best", REPORTER)).toEqual(["unfcccExport", "eia"]);
  expect(sourcesIn(2015, "best", REPORTER, SILENT)).toEqual(["unfcccExport", "eia", "gem", "fitted"]);
  expect(sourcesIn(2015, "tier1", REPORTER)).toEqual(["eia", "gem", "ipcc"]);
  expect(sourcesIn(2015, "iea", REPORTER)).toEqual([]);
  expect(sourcesIn(2015, "best", {...REPORTER, vintage: {retrieved: "March 2025"}})).toEqual(["unfccc"]);
});

test("a credit has each source once, and dates only the statistics", () => {
  const copy = structuredClone(SOURCES.unfcccExport);
  expect(creditFor(FULL, ["unfcccExport", copy, SOURCES.ipcc])).toEqual({
    sources: [SOURCES.unfcccExport, SOURCES.ipcc],
    data: "reports to the UNFCCC from an unofficial export of October 2025",
    line: "UNFCCC (unofficial export); IPCC 2006 Guidelines, vol. 2, ch. 4",
  });
});

test("a credit says that the figures are built in, if it uses any", () => {
  const builtIn = {...FULL, kind: "built-in"};
  expect(creditFor(builtIn, ["eia"]).data).toMatch(/^rounded built-in figures.*US EIA/);
  expect(creditFor(builtIn, ["eia"]).line).toBe("US EIA (built-in figures)");
  expect(creditFor(builtIn, ["ipcc"])).toMatchObject({data: "", line: SOURCES.ipcc.short});
});
