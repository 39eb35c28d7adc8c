import {expect, test} from "vitest";
import {describeMapping, parseOverride, withOverrides, type Roles} from "../../../src/io/table/mapping.js";

const roles: Roles = {mass: {label: "Mass", units: ["t", "thousand t"]}, note: {label: "Note", several: true}};
const columns = [
  {heading: "Coal", role: "mass", unit: "t"},
  {heading: "2023", role: "ignore"},
  {heading: "a=b:c", role: "note"},
];
const mapped = (...texts: string[]) =>
  withOverrides(
    columns,
    texts.map((text) => parseOverride(text, roles)),
    roles,
  ).map(({role, unit}) => [role, unit].join(" ").trim());

test("an override names a column by heading or number, and takes a single role from the column that had it", () => {
  expect(mapped("2023=Mass:thousandt")).toEqual(["ignore", "mass thousand t", "note"]);
  expect(mapped("2=note", "coal=mass")).toEqual(["mass t", "note", "note"]);
  expect(mapped("a=b:c=ignore", "1=note")).toEqual(["note", "ignore", "ignore"]);
});

test.each([
  ["Coal", "takes COLUMN=ROLE"],
  ["Coal=constructor", "Choose from mass, note, ignore"],
  ["Coal=mass:kg", "one of t, thousand t"],
  ["Coal=note:t", "no unit"],
  ["4=note", "no column"],
])("%s is refused", (text, message) => expect(() => mapped(text)).toThrow(message));

test("a description lists the columns in use", () => {
  expect(describeMapping(columns, roles).map(([number, , role]) => [number, role])).toEqual([
    ["1", "mass:t"],
    ["3", "note"],
  ]);
});
