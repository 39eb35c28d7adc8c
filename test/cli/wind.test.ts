import {join} from "node:path";
import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";
import {WIND} from "../support/real-files.js";

test.skipIf(!WIND).each(["3", "3.05"])("the ISD-Lite year has four formings at an interval of %s", async (interval) => {
  const file = join(WIND, "isd-lite-725755-2014");
  const {dust, layer} = JSON.parse((await coalscope(["wind", file, `interval=${interval}`, "--json"])).stdout);
  // 0.259 × 6.99 g/s at the mean of 4.316 m/s × (4 × 0.668 + 0.05 × 12.17 months), less 0.5 % of gaps.
  expect(dust.pile.atMeanWind).toBeCloseTo(5.9, 1);
  expect(dust.pile.pm10).toBeCloseTo(34, 6);
  expect(layer).toMatchObject({formings: 4, limited: 4});
});
