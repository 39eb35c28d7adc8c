import fc from "fast-check";
import {expect, test} from "vitest";
import {checksOf} from "../../../src/core/inventory/checks.js";
import {inputsToStore} from "../../../src/core/inventory/edits.js";
import {EXAMPLE} from "../../../src/core/inventory/example.js";
import {measuresFor, ownMeasure} from "../../../src/core/inventory/measures.js";
import {partsOf} from "../../../src/core/inventory/parts.js";
import {SOURCE_MODELS} from "../../../src/core/inventory/project.js";
import {crfTable} from "../../../src/core/inventory/gas-tables.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {rowSteps} from "../../../src/core/inventory/steps.js";
import {readProject, writeProject} from "../../../src/io/inventory/project-file.js";
import {fixture, imported, site, source} from "../../support/inventory.js";
import {expectClose} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

const result = (model, inputs, measure?) => rowsOf(site([{...source(model, inputs), measure}]))[0].result;
const offered = (model, inputs, type = "underground") => measuresFor(result(model, inputs), type);
const withMeasure = (model, inputs, id) => site([{...source(model, inputs), measure: offered(model, inputs).get(id)}]);
const after = (...given) => rowsOf(withMeasure(...given))[0].result.after;
const checks = (project) => checksOf(project, rowsOf(project)).map(({code, values}) => ({code, ...values}));
const YARD = {uncontrolledArea: 6, handled: 6.7e6};

test("sprays halve the rail yard's 24.6 t from piles, and leave its 20.1 t from handling", () => {
  const row = rowsOf(EXAMPLE).at(-1);
  expectClose(row.result.after.pm10, 32.4);
  expectClose(rowSteps(row, EXAMPLE).find(({title}) => title.startsWith("PM10 after")).result.value, 32.4);
  expectClose(after("emep-coal-tier2", {...YARD, controlledArea: 10}, "binder").pm10, 2.46 + 20.1 + 4.1);
});

test("a measure on a whole mine does what the mine's own control of that part does", () => {
  const bare = {coal: 4e6, overburden: 2e7, pileArea: 4, roadControl: 0, coalHandlingControl: 0, pileControl: 0};
  const controls = {watering: {roadControl: 75}, "cover-full": {coalHandlingControl: 85}, binder: {pileControl: 90}};
  for (const [id, control] of Object.entries(controls))
    expectClose(after("surface-mine", bare, id).tsp, result("surface-mine", {...bare, ...control}).after.tsp);
});

test("a methane measure takes its own stream", () => {
  // 16,750 t from mining, of which the IEA's shares make 60/97 ventilation air, and 2,680 t after it.
  const deep = {underground: 1e6, depth: 500};
  expectClose(after("methane", deep, "vam-oxidise").ch4, 19_430 - 16_750 * (60 / 97) * 0.7 * 0.95);
  const table = crfTable(rowsOf(withMeasure("methane", deep, "post")));
  expectClose(table[6][5], 16.75);
  expectClose(table[7][5], 2.68 * (1 - 0.25 * 0.6));
  // Measured streams need no shares: 334 t in the air and 2,004 t drained.
  const measured = {volume: 1e5, ch4Share: 0.5, drainedVolume: 1e4, drainedCh4Share: 30};
  expectClose(after("vented-gas", measured, "drain-use").ch4, 334 + 2004 * (1 - 0.75 * 0.95));
});

test.each([
  ["emep-coal-tier1", {coal: 1e6}, ""],
  ["emep-coal-tier2", {controlledArea: 5, surface: 1e6}, ""],
  ["emep-coal-tier2", {uncontrolledArea: 5, measure: "sprays"}, "fencing screen rolling"],
  ["pile-year", {area: 1e4, fenced: true}, "sprays binder rolling"],
  ["haul-road", {distance: 1e4}, "watering watering-heavy"],
  ["mine-operations", {operation: "blasting", blasts: 10}, ""],
  ["closed-mine", {flow: 1e6}, ""],
  ["methane", {surface: 1e6}, "drain-flare drain-use burn-better leaks post outcrops"],
  ["methane", {surface: 0}, "drain-flare drain-use burn-better leaks post outcrops"],
  ["ru-methane", {underground: 1e6, measured: true}, "post"],
])("%s with %j is offered “%s”", (model, inputs, ids) =>
  expect([...offered(model, inputs, "pit").keys()].join(" ")).toBe(ids),
);

test.each([...SOURCE_MODELS])("the parts of %s never add up to more than the whole", (id, model) => {
  for (const values of fc.sample(scenarios(model), {...SEEDED, numRuns: 20})) {
    const own = result(id, inputsToStore(model, values));
    const parts = Object.values(partsOf(model, own.values, own.results, ({value}) => value));
    const pollutant = ["ch4", "pm10"].find((name) => name in own.before);
    const total = parts.reduce((sum, part) => sum + part[pollutant], 0);
    if (pollutant === "ch4") expectClose(total, Number(own.before.ch4) || 0);
    else expect(total).toBeLessThanOrEqual((Number(own.results.pm10 ?? own.before.pm10) || 0) * (1 + 1e-9));
  }
});

test("a measure with no part keeps its numbers, and gets a check", async () => {
  const {records} = JSON.parse(fixture("../contract/0.1.0/indexeddb.json"));
  const stored = readProject(Object.values(records)[0].text);
  expectClose(rowsOf(stored).at(-1).result.after.pm10, 22.35);
  expect(checks(stored)).toMatchObject([
    {code: "misplaced-measure", about: "North mine, 2024, Mine gas", topic: "wrong-part", meant: "drainage"},
    {about: "Rail yard, 2023, Piles and loading", topic: "all-dust", parts: "piles, handling"},
    {about: "Rail yard, 2024, Piles and loading", topic: "all-dust"},
  ]);
  expect(checks(await imported("measures-out-of-place"))).toMatchObject([{topic: "tier1"}, {topic: "controlled"}]);
  expect(ownMeasure(result("emep-coal-tier1", {coal: 1}), "pit")).toBeUndefined();
});

test("a measure on a part that is not there cuts nothing, and says so", () => {
  const measure = {name: "", kind: "dust", efficiency: 75, part: "roads"};
  expectClose(result("emep-coal-tier2", YARD, measure).after.pm10, 44.7);
  expect(checks(site([{...source("emep-coal-tier2", YARD), measure}]))).toMatchObject([
    {topic: "absent", part: "roads"},
  ]);
});

test("a version 2 project file opens whole", () => {
  const text = String(fixture("project-v2.json"));
  const project = readProject(text);
  expect(JSON.parse(writeProject(project))).toEqual(JSON.parse(text));
  expectClose(rowsOf(project)[1].result.after.pm10, 24.6 + 20.1 * 0.15);
  expect(checks(project)).toEqual([]);
  expect(() => readProject(text.replace('"handling"', '"post"'))).toThrow(/measure.part does not suit/);
});
