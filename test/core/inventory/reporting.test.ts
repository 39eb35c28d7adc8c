import fc from "fast-check";
import {expect, test} from "vitest";
import {checksOf} from "../../../src/core/inventory/checks.js";
import {inputsToStore} from "../../../src/core/inventory/edits.js";
import {EXAMPLE} from "../../../src/core/inventory/example.js";
import {SOURCE_MODELS} from "../../../src/core/inventory/project.js";
import {crfTable} from "../../../src/core/inventory/gas-tables.js";
import {nfrTable} from "../../../src/core/inventory/reporting.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {rowSteps} from "../../../src/core/inventory/steps.js";
import {amountOf, totalsOf} from "../../../src/core/inventory/totals.js";
import {imported, site, source} from "../../support/inventory.js";
import {expectClose} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

function nfr(rows) {
  const [headings, , mining] = nfrTable(rows);
  return {notes: mining[3], ...Object.fromEntries(headings.map((heading, i) => [heading, mining[i]]))};
}

test.each(["underground", "pit", "stockyard"])("coal that two methods describe is counted once (%s)", async (type) => {
  const rows = rowsOf(site((await imported("same-coal-twice")).facilities[0].sources, type));
  const crf = crfTable(rows);
  expect([nfr(rows)["Other activity (specified)"], crf[4][1], crf[5][1], crf[9][1]]).toEqual([5, 5, 1, 4]);
  expectClose(crf[6][2], 12.06);
});

test("coal that only Tier 1 counts is in the total, dilutes no factor, and is said to lack methane", () => {
  const crf = crfTable(rowsOf(site([source("methane", {underground: 1e6}), source("emep-coal-tier1", {coal: 5e6})])));
  expect([crf[4][1], crf[5][1]]).toEqual([5, 1]);
  expect(crf[15][0]).toMatch(/4\sMt of the coal has no estimate of methane/);
});

test("TSP that would fall below PM10 is not estimated, and says why", async () => {
  const rows = rowsOf(await imported("caution-and-interval"));
  expect(nfr(rows)).toMatchObject({TSP: "NE", notes: expect.stringContaining("less than PM10")});
  const overrides = {"emep-tier1.coal.tsp": {value: 0.01, source: "Survey"}};
  const [{result}] = rowsOf({...site([source("emep-coal-tier1", {coal: 1e6})]), overrides});
  expect([result.after.tsp, result.after.pm10, result.notes[0].code]).toEqual(["NE", 42, "not-estimated"]);
});

test("no mix of sources has more of a finer dust than of a coarser", () => {
  const any = [...SOURCE_MODELS].map(([id, model]) => scenarios(model).map((v) => source(id, inputsToStore(model, v))));
  fc.assert(
    fc.property(fc.array(fc.oneof(...any), {minLength: 1, maxLength: 4}), (sources) => {
      const {tsp, pm10, pm25} = totalsOf(rowsOf(site(sources)), 28);
      const sizes = [pm25, pm10, tsp].filter((value) => typeof value === "number");
      return sizes.every((value, i) => !i || sizes[i - 1] <= value * (1 + 1e-8));
    }),
    SEEDED,
  );
});

test("a filled year is scaled by coal counted once, and its steps say whose figures they are", async () => {
  const project = await imported("same-coal-twice");
  project.facilities[0].production = {2025: 1e7};
  const [own, , filled] = rowsOf(project);
  expectClose(amountOf(filled, "ch4", 28), 2 * amountOf(own, "ch4", 28));
  for (const {title} of rowSteps(filled, project).slice(0, -1)) expect(title).toMatch(/^In 2024: |in 2025, .* 2024$/);
});

test("a facility that lacks the project's last or first years is flagged", () => {
  const without = (gone) => {
    const [mine, pit] = EXAMPLE.facilities;
    const project = {...EXAMPLE, facilities: [mine, {...pit, sources: pit.sources.filter(({year}) => year !== gone)}]};
    return checksOf(project, rowsOf(project));
  };
  expect(without(2024)).toMatchObject([{code: "jump", values: {about: "East pit, 2024", topic: "end", last: 2023}}]);
  expect(without(2022)).toMatchObject([{code: "jump", values: {about: "East pit, 2023", topic: "start"}}]);
});
