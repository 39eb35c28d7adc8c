import {join} from "node:path";
import {beforeAll, describe, expect, test} from "vitest";
import {builtInCountries} from "../../data-loaders/built-in.js";
import {loadDataset} from "../../data-loaders/dataset.js";
import {assess} from "../../src/core/abatement/assessment.js";
import {abatementForm} from "../../src/core/abatement/inputs.js";
import {outlooksOf} from "../../src/core/abatement/outlook.js";
import {summaryOf} from "../../src/core/abatement/summary.js";
import {requireScenario} from "../../src/core/model/scenario.js";
import {builtInNational} from "../../src/library/built-in.js";
import {fullDataset} from "../support/full-dataset.js";
import {STATISTICS} from "../support/real-files.js";

const CODES = builtInCountries().map(({code}) => code);

test("every quoted report has its own year's coal", () => {
  for (const {code, reports, production} of builtInCountries()) {
    const quoted = production.filter(({interpolated}) => !interpolated).map(({year}) => year);
    expect(quoted, code).toEqual(expect.arrayContaining(reports.map(({year}) => year)));
  }
});

test("the figures are a quotation, which leaves out most of the years", () => {
  const years = builtInCountries().flatMap(({production}) => production);
  const reports = builtInCountries().flatMap(({reports}) => reports);
  expect(years.filter(({interpolated}) => !interpolated).length).toBeLessThan(years.length / 2);
  expect(reports.length).toBeLessThan(years.length / 3);
});

test("a plan says so when its base year is interpolated", () => {
  const {countries, rows, summary} = builtInNational();
  const outlooks = outlooksOf(countries, rows, summary);
  const planSince = (since) => requireScenario(abatementForm(outlooks), {country: "KAZ", estimate: "best", since});
  const codesOf = (since) => assess(planSince(since), outlooks).notes.map(({code}) => code);
  expect(codesOf(2017)).toContain("interpolated-base-year");
  // 1992 comes before the first quoted report.
  expect(codesOf(1992)).toContain("interpolated-base-year");
  expect(codesOf(2023)).not.toContain("interpolated-base-year");
  expect(codesOf(2020)).not.toContain("interpolated-base-year");
});

function expectWithin(share, ours, full, what) {
  if (typeof full !== "number") return expect(ours, what).toBe(full);
  expect(Math.abs(ours - full), `${what}: ${ours} against ${full}`).toBeLessThanOrEqual(share * Math.abs(full));
}

describe.skipIf(!STATISTICS)("beside the published files", () => {
  let builtIn;
  let full;

  function withPlans(dataset) {
    const outlooks = outlooksOf(dataset.countries, dataset.rows, dataset.summary);
    const form = abatementForm(outlooks);
    return {...dataset, plan: (raw) => summaryOf(assess(requireScenario(form, raw), outlooks), outlooks)};
  }

  beforeAll(async () => {
    builtIn = withPlans(await loadDataset({XDG_CACHE_HOME: join(import.meta.dirname, "no-cache")}));
    full = withPlans(await fullDataset());
  }, 120_000);

  const pairsOf = (code) =>
    builtIn.rows
      .filter(({country}) => country === code)
      .map((row) => [row, full.rows.find(({country, year}) => country === code && year === row.year)]);

  test.each(CODES)("%s has its coal and best estimate within 10 %% in every year", (code) => {
    for (const [row, published] of pairsOf(code)) {
      expectWithin(0.1, row.ch4_best_kt, published.ch4_best_kt, `methane in ${row.year}`);
      expectWithin(0.1, row.production_mt, published.production_mt, `coal in ${row.year}`);
    }
  });

  test.each(CODES)("%s calls a figure quoted only where it is the published one, rounded", (code) => {
    for (const [row, published] of pairsOf(code)) {
      const quoted = [];
      if (row.production_basis === "statistics") quoted.push("production_mt");
      if (row.ch4_best_basis === "reported") quoted.push("ch4_best_kt", "ch4_reported_kt");
      if (published.ch4_iea_kt !== "NE") quoted.push("ch4_iea_kt");
      if (row.ch4_reported_surface_kt !== "NE") {
        quoted.push("ch4_reported_underground_kt", "ch4_reported_surface_kt", "ch4_closed_mines_kt");
      }
      for (const column of quoted) expectWithin(0.005, row[column], published[column], `${column} in ${row.year}`);
    }
  });

  test.each(CODES)("%s has a plan's cost within 15 %%", (country) => {
    const plans = [
      ...[10, 30, 50].map((target) => ({target})),
      ...[2005, 2010, 2015, 2018, 2019, 2020, 2021, 2022].map((since) => ({target: 30, since})),
      ...["iea", "fitted", "tier1"].map((estimate) => ({target: 30, estimate})),
    ];
    for (const plan of plans) {
      const [ours, published] = [builtIn, full].map((data) => data.plan({country, estimate: "best", ...plan}));
      for (const end of ["cost", "costHigh"]) expectWithin(0.15, ours[end], published[end], JSON.stringify(plan));
    }
  });
});
