import {expect, test} from "vitest";
import {permitTable} from "../../../src/core/inventory/permit.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {readActivity} from "../../../src/io/activity/read.js";
import {writeCsv} from "../../../src/io/csv.js";
import {readProject, writeProject} from "../../../src/io/inventory/project-file.js";
import {activityTable} from "../../../src/io/inventory/tables.js";
import {fixture, site, source} from "../../support/inventory.js";
import {expectPrinted} from "../../support/numbers.js";

const tableOf = (each, type?) => permitTable(rowsOf(site([each], type)));
const lineOf = (each, type?) => tableOf(each, type)[1].slice(2);
const PILE = {wind: 5, moisture: 10, age: 12, area: 10000};

// The maximum rate is the erosion rate without K4 = 0.05, and a tenth of it is airborne.
test.each([
  [PILE, "2.000", "6.568"],
  [{wind: 6, moisture: 7.5, age: 6, area: 10000, fenced: true, rolled: true}, "7.17", "17.98"],
  [{...PILE, abatement: 50}, "1.000", "3.284"],
])("a pile of %j gives at most %s g/s, and %s t", (inputs, rate, mass) => {
  const [code, name, ...figures] = lineOf(source("pile", inputs));
  expect([code, name]).toEqual(["3749", "Пыль каменного угля"]);
  expectPrinted(figures[0], rate);
  expectPrinted(figures[1], mass);
});

test("the peak wind sets the rate and leaves the mass, and a measure lowers both", () => {
  const measure = {name: "", kind: "dust", efficiency: 75};
  const [, , rate, mass, remark] = lineOf({...source("pile", {...PILE, wind: 4, designWind: 5}), measure});
  expectPrinted(rate, "0.5000");
  expectPrinted(mass, (lineOf(source("pile", {...PILE, wind: 4}))[3] / 4).toPrecision(4));
  expect(remark).not.toMatch(/mean wind, so it is too low/);
  expect(lineOf(source("pile", PILE))[4]).toMatch(/mean wind, so it is too low/);
});

test("no other method gives a rate, and each substance has its code as text", () => {
  // 1 Mt × (18 + 2.5) m³/t × 0.67 kg/m³
  const [code, name, rate, mass] = lineOf(source("methane", {underground: 1e6}));
  expect([code, name, rate]).toEqual(["0410", "Метан", "NE"]);
  expectPrinted(mass, "13735");
  expect(lineOf(source("drop", {tonnage: 1e6})).slice(0, 3)).toEqual(["3749", "Пыль каменного угля", "NE"]);
  expect(lineOf(source("emep-quarry", {mineral: 1e6}), "quarry")[0]).toBe("2908");
});

test("the headings are Russian, and the table says that it is not the form", () => {
  const table = tableOf(source("pile", PILE));
  expect(table[0].slice(2, 6)).toEqual(["Код ЗВ", "Наименование ЗВ", "г/с", "т/год"]);
  expect(table.flat().join(" ")).toMatch(/а не сама форма.*not the form itself/);
});

test("a source's own code is used, and comes back from a project file and from a table", async () => {
  const text = fixture("project-v3.json").toString();
  const project = readProject(text);
  expect(permitTable(rowsOf(project))[1][2]).toBe("0128");
  expect(JSON.parse(writeProject(project))).toEqual(JSON.parse(text));
  // A spreadsheet drops the leading zero.
  const saved = writeCsv(activityTable(project)).replace("0128", "128");
  expect((await readActivity(Buffer.from(saved))).facilities).toEqual(project.facilities);
});
