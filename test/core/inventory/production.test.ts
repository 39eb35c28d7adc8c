import {expect, test} from "vitest";
import {latestYear, withProduction} from "../../../src/core/inventory/production.js";
import {site, source} from "../../support/inventory.js";

test("untouched sources follow a facility's production and type", () => {
  const mine = withProduction(site([]).facilities[0], {production: {2023: 5, 2024: 7}});
  expect(mine.sources).toEqual([source("methane", {underground: 5}, 2023), source("methane", {underground: 7}, 2024)]);
  expect(withProduction(mine, {type: "pit", production: {2024: 8}}).sources).toEqual([
    source("methane", {surface: 8}, 2024),
  ]);
});

test("a project's latest year is that of any source or production figure, in whatever order they stand", () => {
  const project = site([source("drop", {tonnage: 1}, 2023), source("drop", {tonnage: 1}, 2019)]);
  const other = {name: "B", type: "pit", production: {2025: 1}, sources: []};
  expect(latestYear(project)).toBe(2023);
  expect(latestYear({...project, facilities: [other, ...project.facilities]})).toBe(2025);
  expect(latestYear(site([]))).toBeUndefined();
});

test("an edited source keeps its inputs, and only an amount that was the production follows it", () => {
  const sources = [source("methane", {underground: 5, depth: 450}), source("emep-coal-tier1", {coal: 3})];
  const mine = {...site(sources).facilities[0], production: {2022: 5}};
  expect(withProduction(mine, {production: {2022: 6, 2023: 9}}).sources.map(({inputs}) => inputs)).toEqual([
    {underground: 6, depth: 450},
    {coal: 3},
  ]);
});
