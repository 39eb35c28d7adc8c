import {expect, test} from "vitest";
import {cancellationIn} from "../../../src/core/national/cancellation.js";

const rowsOf = (...pairs) =>
  pairs.map(([best, iea], i) => ({year: 2023, name: `Land ${i}`, ch4_best_kt: best, ch4_iea_kt: iea}));

test("the largest emitter's difference from the IEA is set against that of the others that the IEA covers", () => {
  const rows = rowsOf([10, 40], [100, 70], [5, 15], [50, "NE"]);
  expect(cancellationIn(rows)).toEqual({year: 2023, name: "Land 1", own: 30, others: -40, count: 2});
});

test.each([
  ["both have the same sign", rowsOf([100, 70], [40, 10])],
  ["one is far the larger", rowsOf([100, 70], [10, 11])],
  ["there are none", rowsOf([100, 100], [10, 10])],
  ["the IEA covers one country", rowsOf([100, 70], [10, "NE"])],
  ["the IEA covers no country", rowsOf([100, "NE"])],
])("differences do not cancel where %s", (_, rows) => {
  expect(cancellationIn(rows)).toBeNull();
});
