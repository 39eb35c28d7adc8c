import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

const site = {wind: 5, moisture: 10, area: 10_000};
const dust = (interval) => run("pile-year", {...site, interval}).outputs.dustMass;

test("a year is the sum of its periods", () => {
  expectPrinted(dust(12), "6.568");
  expectPrinted(dust(24), "6.568");
  expectPrinted(dust(1) / 12, "3.024");
  // A fresh pile gives 5.18 t of dust a month. Two periods of 5 months and one of 2 count as this many fresh months:
  expectClose(dust(5), 5.18 * (2 * (0.668 + 0.05 * 5) + 0.834 * (1 - 0.09)));
  expectClose(dust(0.1), 5.18 * 120 * 0.834 * (1 - 0.3 ** 0.1));
});

test("the surface layer is renewed with each re-forming", () => {
  expect(codes(run("pile-year", {...site, interval: 1}))).toEqual([]);
  expect(codes(run("pile-year", {...site, wind: 7, interval: 1}))).toEqual(["exceeds-surface-layer"]);
});

test("equation 3.3: the flux through the plume", () => {
  const {outputs} = run("pile-plume", {concentration: 2, width: 100, height: 10, wind: 5, hours: 100});
  expectClose(outputs.dustRate, 10);
  expectClose(outputs.dustMass, 3.6);
});

test("equations 3.5 and 3.7: the fines that the layer has lost", () => {
  const {outputs} = run("pile-fines", {area: 10_000, layer: 0.05, density: 0.8, finesBefore: 15, finesAfter: 10});
  expectClose(outputs.erodedMass, 20);
  expectClose(outputs.dustMass, 2);
  expect(() => run("pile-fines", {finesBefore: 5, finesAfter: 6})).toThrow(/^finesAfter/);
});
