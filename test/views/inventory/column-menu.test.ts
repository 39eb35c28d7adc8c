import {expect, test} from "vitest";
import {ACTIVITY_ROLES} from "../../../src/io/activity/words/roles.js";
import {columnMenu} from "../../../src/views/inventory/column-menu.js";

const NO_TABLE = {columns: [], sample: []};

test("every role is offered, and none under its code name", () => {
  const menu = columnMenu(NO_TABLE);
  expect(Object.keys(menu).sort()).toEqual(Object.keys(ACTIVITY_ROLES).sort());
  expect(Object.entries(menu).filter(([name, {label}]) => label === name)).toEqual([]);
});

test("a company's usual columns come first, and then the inputs of the table's own method", () => {
  const names = (...args) => Object.keys(columnMenu(...args));
  const withMethod = {columns: [{heading: "model", role: "model"}], sample: [["transport-fuel"]]};
  expect(names(NO_TABLE).slice(0, 4)).toEqual(["facility", "type", "year", "production"]);
  expect(names(NO_TABLE).indexOf("diesel")).toBeGreaterThan(50);
  expect(names(NO_TABLE, "transport-fuel").indexOf("diesel")).toBeLessThan(10);
  expect(names(withMethod).indexOf("diesel")).toBeLessThan(10);
});

test("an input that two methods share has the name that the chosen method gives it", () => {
  expect(columnMenu(NO_TABLE).overburden.label).toMatch(/depth/);
  expect(columnMenu(NO_TABLE, "surface-mine").overburden.label).toMatch(/per year/);
});
