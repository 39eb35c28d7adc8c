import {readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {checksOf} from "../../../src/core/inventory/checks.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {inputsToStore, carriedOver, merge} from "../../../src/core/inventory/edits.js";
import {EXAMPLE} from "../../../src/core/inventory/example.js";
import {crfTable} from "../../../src/core/inventory/gas-tables.js";
import {nfrTable} from "../../../src/core/inventory/reporting.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {inputsBehind} from "../../../src/core/inventory/source-inputs.js";
import {rowSteps} from "../../../src/core/inventory/steps.js";
import {amountOf, intervalOf, totalOf, totalsOf} from "../../../src/core/inventory/totals.js";
import {findModel} from "../../../src/core/methods/registry.js";
import {readProject, writeProject} from "../../../src/io/inventory/project-file.js";
import {readTable} from "../../../src/io/table/read.js";
import {site, source} from "../../support/inventory.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {REPORTING} from "../../support/real-files.js";

const V1 = readFileSync(new URL("../../fixtures/project-v1.json", import.meta.url), "utf8");
const checks = (project) => checksOf(project, rowsOf(project));

describe("a version 1 project file", () => {
  const project = readProject(V1);
  const inYear = (year) => rowsOf(project).filter((row) => row.year === year);

  test("opens whole", () => expect(JSON.parse(writeProject(project))).toEqual(JSON.parse(V1)));

  test("gives its totals, with its own factor, measures and GWP", () => {
    const gas = 22.5 * 670;
    const closed = 871 * (1 + 3.72 * 9) ** -0.42;
    const after = totalsOf(inYear(2021), project.gwp);
    expectClose(totalsOf(inYear(2021), project.gwp, "before").ch4, gas + closed);
    expectClose(after.co2e, (gas * 0.8 + closed) * 25 + gas * 0.2 * 2.75);
    expectPrinted(after.pm10, "51.642");
    expect(totalOf(inYear(2021), "tsp", 25)).toEqual({value: 102, partial: true});
    expect(after.nmvoc).toBe("NE");
  });

  test("fills a year by production, and moves a closed mine along its curve", () => {
    const [gas, closed] = inYear(2022);
    expect([gas.filledFrom, closed.filledFrom]).toEqual([2021, 2021]);
    expectClose(amountOf(gas, "ch4", 25), (22.5 * 670 * 0.8) / 2);
    expectPrinted(amountOf(closed, "ch4", 25), "188.6");
    expect(rowsOf({...project, fill: false}).filter(({year}) => year === 2022)).toEqual([]);
  });

  test("shows steps that reach every figure", () => {
    for (const row of rowsOf(project)) {
      const reached = rowSteps(row, project).map(({result}) => result.value);
      for (const pollutant of ["ch4", "co2", "co2e", "pm10"]) {
        const amount = amountOf(row, pollutant, 25);
        if (amount > 0)
          expect(
            reached.some((value) => Math.abs(value / amount - 1) < 1e-12),
            pollutant,
          ).toBe(true);
      }
    }
  });

  test.each([
    [(text) => text.slice(0, 400), /damaged/],
    [(text) => text.replace('"version": 1', '"version": 4'), /newer.*format 4/],
    [(text) => text.replace("coalscope-project", "other"), /not a Coalscope project/],
    [
      (text) => text.replace('"years": 9', '"years": -9'),
      /^facilities\[0\].sources\[1\].inputs: years must be at least 0/,
    ],
    [(text) => text.replace('"closed-mine"', '"heap"'), /^facilities\[0\].sources\[1\].model is “heap”/],
    [(text) => text.replace('"fill"', '"filled"'), /unknown field “filled”/],
    [(text) => text.replace('"Pit"', '"quarry"'), /has two named/],
    [(text) => text.replace("Survey of 2020", ""), /source must not be empty/],
  ])("is refused once damaged, with the cause (%#)", (damage, message) =>
    expect(() => readProject(damage(V1))).toThrow(message),
  );
});

test("sources that share a factor err together, and the interval says what it covers", () => {
  const rows = rowsOf(site([source("emep-coal-tier1", {coal: 1e6}), source("emep-coal-tier1", {coal: 1e6}, 2023)]));
  intervalOf(rows, "pm10", 28).range.forEach((end, i) => expectClose(end, [8.8, 880][i], 0.05));
  const mixed = rowsOf(site([source("methane", {underground: 1e6}), source("kz-underground", {coal: 1e6})]));
  expectClose(intervalOf(mixed, "ch4", 28).covered, 13_735 / (13_735 + 23_976.48));
});

test("double counting, jumps and holes are flagged, and a sound project is not", () => {
  const codes = (sources) => checks(site(sources)).map(({code}) => code);
  expect(codes([source("emep-coal-tier1", {coal: 1e6}), source("emep-coal-tier2", {surface: 1e6})])).toEqual([
    "double-counting",
  ]);
  expect(codes([source("vented-gas", {volume: 1e5}), source("ru-methane", {underground: 1e6})])).toEqual([
    "double-counting",
  ]);
  expect(
    codes([source("vented-gas", {volume: 1e5}), source("ru-methane", {underground: 1e6, measured: true})]),
  ).toEqual([]);
  expect(codes([source("drop", {tonnage: 1e6}), source("drop", {tonnage: 1e6})])).toEqual(["double-counting"]);
  expect(codes([source("drop", {tonnage: 1e6}), source("drop", {tonnage: 2e6}, 2024)])).toEqual([
    "jump",
    "missing-year",
  ]);
  expect(checks(EXAMPLE)).toEqual([]);
});

test("two sources of one method are flagged where each takes the facility's whole output", () => {
  const flagged = (production, ...amounts) => {
    const [facility] = site(amounts.map(([model, inputs], i) => source(model, inputs, 2022, `S${i}`))).facilities;
    return checks({...site([]), facilities: [{...facility, production}]}).map(({values}) => values);
  };
  const gas = (underground, depth = 300) => ["methane", {underground, depth}];
  const both = [{topic: "whole-output", about: "A, 2022", first: "S0", second: "S1", tonnes: 2e6}];
  expect(flagged({2022: 2e6}, gas(2e6, 450), gas(2e6))).toEqual(both);
  expect(flagged({2022: 2_004_000}, gas(2e6), gas(2e6))).toEqual(both);
  expect(flagged({}, gas(2e6, 450), gas(2e6))).toEqual(both);
  expect(flagged({2022: 2e6}, gas(1e6, 450), gas(1e6))).toEqual([]);
  expect(flagged({}, gas(2e6), gas(1e6))).toEqual([]);
  expect(flagged({2022: 2e6}, gas(2e6), ["emep-coal-tier2", {underground: 2e6}])).toEqual([]);
  expect(flagged({2022: 2e6}, ["emep-coal-tier2", {surface: 2e6}], ["emep-coal-tier2", {handled: 2e6}])).toEqual([]);
  expect(flagged({2022: 2e6}, ["drop", {tonnage: 2e6}], ["drop", {tonnage: 2e6}])).toEqual([]);
});

test("a pit has no mine depth, and a default is told apart from a value that was given", () => {
  const behind = (inputs) => {
    const {given, assumed} = inputsBehind(rowsOf(site([source("methane", inputs)]))[0]);
    return [given, assumed].map((list) => list.map(([name]) => name));
  };
  expect(behind({surface: 1e6, overburden: 60})).toEqual([["surface", "overburden"], ["factors"]]);
  expect(behind({underground: 1e6})).toEqual([["underground"], ["depth", "factors"]]);
});

test("a depth that was given stays given when it equals the default", () => {
  const model = findModel("methane");
  const inputs = {underground: 1e6, depth: 300};
  expect(inputsToStore(model, requireScenario(model, inputs), Object.keys(inputs))).toMatchObject(inputs);
  expect(carriedOver(source("gas-content", inputs), model, "underground")).toMatchObject(inputs);
  expect(carriedOver(source("gas-content", {underground: 1e6}), model, "underground")).not.toHaveProperty("depth");
});

test("a change of method keeps the coal, and brings in no example's tonnage", () => {
  const as = (from, id) => source(id, carriedOver(from, findModel(id), "pit"));
  const tier1 = as(source("methane", {surface: 4e6}), "emep-coal-tier1");
  expect(tier1.inputs).toEqual({coal: 4e6});
  expect(as(tier1, "methane").inputs).toEqual({underground: 0, surface: 4e6});
  expect(as(tier1, "drop").inputs).toEqual({tonnage: 0});
});

test("an overridden factor keeps its published relative interval", () => {
  const overrides = {"emep-tier1.coal.pm10": {value: 0.084, source: "Survey"}};
  const rows = rowsOf({...site([source("emep-coal-tier1", {coal: 1e6})]), overrides});
  intervalOf(rows, "pm10", 28).range.forEach((end, i) => expectClose(end, [8.8, 880][i], 0.05));
});

test("importing the same rows again replaces them", () => {
  const project = site([source("drop", {tonnage: 1}), source("drop", {tonnage: 2}, 2023)]);
  const merged = merge(project, [{...project.facilities[0], name: " a", sources: [source("drop", {tonnage: 3})]}]);
  expect(merged.replaced).toBe(1);
  expect(merged.project.facilities.map(({sources}) => sources.map(({inputs}) => inputs.tonnage))).toEqual([[2, 3]]);
});

describe("the reporting tables", () => {
  // Slovenia's factors of 2.01, 0.67 and 19.389 kg/t, as volumes. Its closed mines come as a mass, not by a factor.
  const coal = 2_357_974;
  const slovenia = site([
    source("ru-methane", {underground: coal, miningFactor: 3, postFactor: 1}),
    source("kz-underground", {coal, miningFactor: 0, miningCo2Factor: 19.389 / 1.976}),
    source("closed-mine", {flow: 132_662.08984817 / 0.67, years: 0}),
  ]);
  const real = async (name) => readTable(readFileSync(join(REPORTING, name)), {bytes: 5e8, rows: 1e6});
  const words = (cell) => String(cell).replace(/\s+/g, " ");

  test("CRF Table 1.B.1 reproduces Slovenia's 2022 figures", () => {
    const table = crfTable(rowsOf(slovenia));
    ["6.4520", "6.4520", "4.7395", "1.5798", "0.1327"].forEach((kt, i) => expectPrinted(table[4 + i][5], kt));
    expectPrinted(table[4][1], "2.357974");
    expect(table[9].slice(1)).toEqual(Array(6).fill("NO"));
  });

  test.skipIf(!REPORTING)("and every number of its coal mining rows", async () => {
    const theirs = (await real("crf-slovenia-2022.xlsx"))
      .find(({name}) => name === "Table1.B.1")
      .rows.filter(({number}) => number >= 9 && number <= 16);
    const ours = crfTable(rowsOf(slovenia)).slice(4);
    theirs.forEach(({cells}, i) =>
      cells.slice(1).forEach((cell, j) => {
        if (typeof cell === "number") expectClose(ours[i][j + 1], cell);
        // Slovenia says NA where we have no CO2 factor, and so say NE.
        else expect(ours[i][j + 1]).toBe(cell === "NA" ? "NE" : cell);
      }),
    );
  });

  test("recovery comes off mining, the implied factor stays gross, and the flare's CO2 goes under 1.B.1.c", () => {
    const table = crfTable(
      rowsOf(site([source("methane", {underground: 1e6, depth: 500, capture: 50, flared: 40, used: 60})])),
    );
    expectPrinted(table[5][5], "11.122");
    expectClose(table[6][2], 16.75);
    expectPrinted(table[6][4], "8.308");
    expectPrinted(table[14][6], "9.028");
  });

  test("NFR rows are in kt, with the guidebook's keys", () => {
    const project = site([source("emep-coal-tier1", {coal: 2e6}), source("emep-quarry", {mineral: 1e6})]);
    const [headings, , ...rows] = nfrTable(rowsOf(project));
    const [mining, quarry] = rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
    expect(mining).toMatchObject({NMVOC: 1.6, CO: "NA", Pb: "NE", BC: "NE", "Other activity (specified)": 2});
    expect(quarry).toMatchObject({NMVOC: "NA", PM10: 0.05, Pb: "NA", "Other activity (specified)": 1000});
  });

  test.skipIf(!REPORTING)("and in the columns of a real Annex I", async () => {
    const [{rows}] = await real("nfr-annex1-filled.xlsx");
    const [headings, units, mining, quarry] = [12, 13, 48, 60].map((at) =>
      rows.find(({number}) => number === at).cells.map(words),
    );
    const ours = nfrTable([]);
    // The first four headings are a merged title.
    expect([ours[0].slice(4), ours[1]]).toEqual([headings.slice(4), units]);
    expect(ours.slice(2).map((row) => [...row.slice(0, 3), row[37]])).toEqual(
      [mining, quarry].map((row) => [...row.slice(0, 3), row[37]]),
    );
  });
});

test("a stockyard with only handling is told that its piles are missing", () => {
  const codesOf = (sources) => {
    const project = site(sources, "stockyard");
    return checksOf(project, rowsOf(project)).map(({code}) => code);
  };
  expect(codesOf([source("drop", {})])).toEqual(["no-pile-erosion"]);
  expect(codesOf([source("drop", {}), source("pile-year", {})])).toEqual([]);
});
