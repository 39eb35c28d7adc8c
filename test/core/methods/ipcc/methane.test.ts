import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

const outputs = (inputs) => run("methane", inputs).outputs;

test("1 Mt at average factors gives 13,735 t underground and 871 t at the surface", () => {
  expectPrinted(outputs({underground: 1e6}).ch4, "13,735");
  expectPrinted(outputs({surface: 1e6}).ch4, "871");
});

test.each([
  [199, 10, 0.9],
  [200, 18, 2.5],
  [400, 18, 2.5],
  [401, 25, 4],
])("IPCC Tier 1 underground at %d m: %d and %d m³/t", (depth, mining, post) => {
  const result = outputs({underground: 1e6, depth});
  expectClose(result.undergroundMining, mining * 670);
  expectClose(result.undergroundPost, post * 670);
});

test.each([
  [24, 0.3, 0],
  [25, 1.2, 0.1],
  [50, 1.2, 0.1],
  [51, 2, 0.2],
])("IPCC Tier 1 surface under %d m: %d and %d m³/t", (overburden, mining, post) => {
  const result = outputs({surface: 1e6, overburden});
  expectClose(result.surfaceMining, mining * 670);
  expectClose(result.surfacePost, post * 670);
});

test("capture, flaring and use", () => {
  const result = outputs({underground: 1e6, depth: 500, capture: 50, flared: 40, used: 60});
  expectPrinted(result.ch4, "11,122");
  expectPrinted(result.co2, "9,028");
  expectClose(result.co2e, 11_122 * 28 + 9028.25);
  expectClose(result.co2FromUse, 5025 * 2.75);
});

test("captured gas that is vented is still emitted", () => {
  const result = run("methane", {underground: 1e6, capture: 60});
  expectPrinted(result.outputs.ch4, "13,735");
  expect(codes(result)).toEqual(["captured-gas-vented"]);
});

test("flared and used cannot pass 100 % together", () => {
  expect(() => run("methane", {flared: 60, used: 41})).toThrow(/^flared and used .* 101\s%/);
  expect(run("methane", {flared: 70.1, used: 29.9}).inputs.used).toBe(29.9);
});

test.each([
  ["SAR", 21],
  ["ar4", 25],
  ["AR5", 28],
  ["AR6", 29.8],
  ["AR6-20", 82.5],
  ["86", 86],
])("GWP %s is %d", (gwp, value) => expectClose(outputs({surface: 1e6, gwp}).co2e, 871 * value));

test("interpolation runs from low through average to high", () => {
  const factor = (depth) => outputs({underground: 1e6, depth, factors: "interpolated"}).undergroundMining / 670;
  [10, 10, 14, 18, 21.5, 25, 25].forEach((expected, i) => expectClose(factor(150 + 50 * i), expected));
});

test("basin factors, with the IPCC class named where it fills a gap", () => {
  expectClose(outputs({underground: 1e6, factors: "kuzbass"}).ch4, (15.1 + 3) * 670);
  expectClose(outputs({surface: 1e6, factors: "kuzbass"}).surfaceMining, 5.5 * 670);
  const karaganda = run("methane", {underground: 1e6, factors: "karaganda"});
  expectPrinted(karaganda.outputs.undergroundMining, "23,976");
  expect(codes(karaganda)).toEqual(["default-factor", "regulation-density"]);
});

test("an own factor stands for mining and post-mining gas, whatever the published set", () => {
  // 1 Mt × 29 m³/t and 2 Mt × 1.5 m³/t, at 0.67 kg/m³. The high class has 4 of its 29 m³/t after mining.
  const site = {underground: 1e6, depth: 500, surface: 2e6, ownUnderground: 29, ownSurface: 1.5};
  for (const factors of ["ipcc", "interpolated", "kuzbass", "karaganda"]) {
    const {outputs: results, notes} = run("methane", {...site, factors});
    expect([results.ch4, results.undergroundPost].map(Math.round)).toEqual([21_440, 2680]);
    expect(codes({notes})).toEqual(["own-factor"]);
  }
});
