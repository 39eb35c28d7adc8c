import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {QUARRY} from "../../../../src/core/methods/emep/quarry.js";
import {expectClose} from "../../../support/numbers.js";

// prettier-ignore
test.each([
  ["3-1", "default", {tsp: [102, 50, 200], pm10: [50, 25, 100], pm25: [5, 2.5, 10]}],
  ["3-2", "low", {tsp: [51, 25, 100], pm10: [25, 13, 50], pm25: [3.8, 1.9, 7.6]}],
  ["3-3", "high", {tsp: [102, 50, 200], pm10: [50, 25, 100], pm25: [5, 2.5, 10]}],
])("Table %s, cell by cell, in g/t and so in t/Mt", (_, level, printed) => {
  const {outputs} = run("emep-quarry", {mineral: 1e6, level});
  for (const [size, [value, ...interval]] of Object.entries(printed)) {
    expectClose(outputs[size], value);
    expect(QUARRY.of[level][size].interval).toEqual(interval);
  }
});
