import fc from "fast-check";
import {expect, test} from "vitest";
import {cautionsOf} from "../../../src/core/inventory/cautions.js";
import {inputsToStore} from "../../../src/core/inventory/edits.js";
import {SOURCE_MODELS} from "../../../src/core/inventory/project.js";
import {crfTable} from "../../../src/core/inventory/gas-tables.js";
import {nfrTable} from "../../../src/core/inventory/reporting.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {evaluate} from "../../../src/core/model/model.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {resultTable, workbookSheets} from "../../../src/io/inventory/tables.js";
import {totalsByGroup} from "../../../src/views/inventory/charts.js";
import {imported, site, source} from "../../support/inventory.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

test.each([...SOURCE_MODELS])("every caution of %s takes every way out", (id, model) => {
  let met = 0;
  for (const values of fc.sample(scenarios(model, "limits"), {...SEEDED, numRuns: 15})) {
    const inputs = inputsToStore(model, values);
    const project = site([source(id, inputs)]);
    const rows = rowsOf(project);
    const {after} = rows[0].result;
    const drawn = ["co2e", "pm10"].map((pollutant) => totalsByGroup({project, rows, pollutant, by: "facility"}));
    const ways = {
      list: cautionsOf(rows).map(({message}) => message),
      csv: resultTable(project, rows),
      workbook: workbookSheets(project, rows).Notes,
      ...("pm10" in after && {nfr: nfrTable(rows)}),
      ...("ch4" in after && {crf: crfTable(rows)}),
      ...(drawn.some(({groups}) => groups.length) && {
        chart: drawn.flatMap(({notes}) => notes.map(({message}) => message)),
      }),
    };
    for (const {message} of evaluate(model, requireScenario(model, inputs)).notes) {
      met++;
      for (const [way, output] of Object.entries(ways)) expect(output.flat().join("\n"), way).toContain(message);
    }
  }
  if (model.notes) expect(met).toBeGreaterThan(0);
});

test("a caution that many sources share is worded once, and those that differ in a figure are capped", () => {
  const many = (make) => site(Array.from({length: 500}, (_, i) => ({...make(i), name: `S${i}`})));
  const same = many(() => source("kz-underground", {coal: 1e6}));
  const csv = resultTable(same, rowsOf(same));
  const density = rowsOf(same)[0].result.notes.find(({code}) => code === "regulation-density");
  expect(csv.filter((row) => row.at(-1).includes(density.message))).toHaveLength(1);
  expect(csv.at(-1).at(-1)).toMatch(/\[\d\] regulation-density/);
  const wet = many((i) => source("drop", {tonnage: 1e6, moisture: 10 + i / 100}));
  const notes = cautionsOf(rowsOf(wet));
  expect(notes).toHaveLength(11);
  expect(notes.at(-1).values).toMatchObject({about: expect.stringMatching(/and 487\smore$/), input: "moisture"});
});

test("the workbook withholds an interval that covers little of its total", async () => {
  const project = await imported("caution-and-interval");
  const [, , , , low, high, , note] = workbookSheets(project, rowsOf(project)).Totals.find((row) => row[1] === "pm10");
  expect([low, high, note]).toEqual([undefined, undefined, expect.stringMatching(/no range is given/i)]);
});
