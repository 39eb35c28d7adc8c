import {expect, test} from "vitest";
import {distinctNames, headingRow, joinHeadings} from "../../../src/io/table/headings.js";

const rows = (...lines) => lines.map((line, i) => ({number: i + 1, cells: line.split(",")}));

test("an upper heading continues over the columns that divide it, and a merged one is said once", () => {
  expect(joinHeadings(rows("Mine,Output,,Depth", "Mine,2023,2024,", ",kt,kt,m"))).toEqual([
    "Mine",
    "Output 2023 kt",
    "Output 2024 kt",
    "Depth m",
  ]);
});

test("the headings are the first row with the best score", () => {
  const lines = rows("Title", "a,b", "c,d");
  expect(headingRow(lines, ({cells}) => cells.length)).toBe(1);
  expect(headingRow(lines, () => 0)).toBe(-1);
});

test("no two columns have one name", () =>
  expect(distinctNames(["a", "b", "a", ""])).toEqual(["a (column 1)", "b", "a (column 3)", "column 4"]));
