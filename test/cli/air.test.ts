import {join} from "node:path";
import {expect, test} from "vitest";
import {air, InputError} from "../../src/library/node.js";
import {coalscope} from "../support/command.js";
import {codes, expectClose} from "../support/numbers.js";
import {WIND} from "../support/real-files.js";

async function printed(...args: string[]) {
  const {stdout, stderr, code} = await coalscope(["air", ...args, "--json"]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("without a file it makes up a year, keeps the homes' order, and prints what the library gives", async () => {
  const result = await printed("rate=2", "--at", "90:800", "0:500", "wind=4", "--at", "10:600");
  expect(result.receptors.map(({bearing}) => bearing)).toEqual([90, 0, 10]);
  expectClose(result.receptors[1].mean, 2 * 5.5, 0.1);
  expect(codes(result)).toContain("made-up-year");
  expect(await air(undefined, {rate: 2, wind: 4, at: ["90:800", {bearing: 0, distance: 500}, "10:600"]})).toStrictEqual(
    result,
  );
});

test.skipIf(!WIND)("a typical year brings its own place", async () => {
  const {receptors, weather} = await printed(join(WIND, "tmy3-723170.csv"), "timing=wind", "--at", "0:500");
  expect(weather).toMatchObject({madeUp: false, days: 365, years: 1});
  expectClose(receptors[0].mean, 2.759, 0.01);
  expectClose(receptors[0].highestDay, 82.5, 0.01);
});

test.each([
  [{at: "45:60"}, /inside the source/],
  [{at: "0:10001"}, /up to 10 km/],
  [{at: "north"}, /such as 90:500/],
  [{at: "400:500"}, /0 to 360/],
  [{limit: "russia-pm10-peak"}, /daily limit in µg\/m³, or one of/],
  [{timing: "night"}, /steady, wind/],
])("%j is refused with its cause", async (inputs, message) => {
  const error = await air(undefined, inputs).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
