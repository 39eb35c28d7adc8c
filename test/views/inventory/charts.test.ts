import {expect, test} from "vitest";
import {emptyProject} from "../../../src/core/inventory/project.js";
import {totalsByYear, yearChart} from "../../../src/views/inventory/charts.js";
import {Selection} from "../../../src/views/inventory/selection.js";
import {site, source} from "../../support/inventory.js";
import {expectClose} from "../../support/numbers.js";

const selectionOf = (project) => new Selection({project, subscribe: (listener) => listener()});

test("the yearly chart names the six largest facilities, adds up the rest, and shows no zero for a missing year", () => {
  const mine = (mt, ...years) => ({
    name: `${mt} Mt`,
    type: "pit",
    production: {},
    sources: years.map((year) => source("emep-coal-tier1", {coal: mt * 1e6}, year)),
  });
  const facilities = [...[1, 2, 3, 4, 5, 6, 7].map((mt) => mine(mt, 2023)), mine(8, 2023, 2024)];
  const selection = selectionOf({...emptyProject("P"), facilities});
  selection.choose({pollutant: "nmvoc"});
  const {legend, table} = yearChart(totalsByYear(selection.value));
  const [first, second] = table().rows;
  expect(legend.slice(0, -1).map(({label}) => label)).toEqual(["8 Mt", "7 Mt", "6 Mt", "5 Mt", "4 Mt", "3 Mt"]);
  // 0.8 kg/t of (1 + 2) Mt
  expectClose(first[7], 2400);
  expect(second.slice(2, 8)).toEqual(Array(6).fill("NE"));
});

test("a project opens on its latest year, and on dust where it has no greenhouse gas", () => {
  const sources = [source("drop", {tonnage: 1e6}, 2024), source("drop", {tonnage: 1e6}, 2021)];
  expect(selectionOf(site(sources)).value).toMatchObject({year: 2024, pollutant: "pm10"});
  expect(selectionOf(site([...sources, source("methane", {surface: 1e6})])).value.pollutant).toBe("co2e");
});
