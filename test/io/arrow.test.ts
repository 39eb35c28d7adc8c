import {tableFromIPC} from "apache-arrow";
import {expect, test} from "vitest";
import {rowsToArrow} from "../../src/io/arrow.js";

test("notation keys, nulls and zeros survive Arrow", () => {
  const read = (rows) =>
    tableFromIPC(rowsToArrow(rows))
      .toArray()
      .map((row) => row.toJSON());
  expect(
    read([
      {name: "a", kt: 0, depth: null, exact: true},
      {name: "b", kt: "NE", depth: 1.5, exact: false},
    ]),
  ).toEqual([
    {name: "a", kt: 0, "kt:key": null, depth: null, exact: true},
    {name: "b", kt: null, "kt:key": "NE", depth: 1.5, exact: false},
  ]);
  expect(read([])).toEqual([]);
});
