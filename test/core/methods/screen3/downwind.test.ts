import {max, range} from "d3-array";
import {readFileSync} from "node:fs";
import {join} from "node:path";
import fc from "fast-check";
import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {crossSection} from "../../../../src/core/methods/screen3/plume.js";
import {sigmaY, sigmaZ} from "../../../../src/core/methods/screen3/stability.js";
import {codes, expectClose} from "../../../support/numbers.js";
import {DISPERSION} from "../../../support/real-files.js";
import {SEEDED} from "../../../support/scenarios.js";
import {openSky, plumeAt, receptorAt} from "../../../../src/core/methods/screen3/any-direction.js";
import {worstAngle} from "../../../../src/core/methods/screen3/worst-direction.js";

const POINT = {length: 0, width: 0};
const outputs = (inputs) => run("downwind", inputs).outputs;

test.each([
  [POINT, 200, 468.1],
  [POINT, 1000, 29.06],
  [{}, 200, 185.0],
  [{}, 1000, 26.72],
])("SCREEN3 in class D at 5 m/s: %j at %d m gives %d µg/m³", (size, distance, expected) =>
  expectClose(outputs({...size, distance}).concentration, expected, 0.005),
);

test.skipIf(!DISPERSION)("agrees with 150 runs of SCREEN3 within 0.5 %", () => {
  const file = readFileSync(join(DISPERSION, "screen3-runs.csv"), "utf8");
  const runs = file.trim().split(/\r?\n/).slice(1);
  expect(runs).toHaveLength(150);
  for (const line of runs) {
    const [, rate, height, length, width, stability, wind, distance, ...rest] = line.split(",");
    const {concentration} = outputs({rate, height, length: length || 0, width: width || 0, stability, wind, distance});
    const expected = Number(rest.at(-1));
    expect(Math.abs(concentration - expected), line).toBeLessThan(expected < 0.001 ? 0.001 : 0.005 * expected);
  }
});

function acrossTheWind(source, weather, distance) {
  const reach = source.width / 2 + 8 * sigmaY(weather.stability, distance + source.length);
  const at = crossSection(source, weather, distance);
  const dy = reach / 500;
  return Array.from({length: 1001}, (_, i) => at((i - 500) * dy) * dy).reduce((a, b) => a + b);
}

test("the crosswind integral conserves mass", () => {
  const side = fc.integer({min: 0, max: 400});
  // Far out in class A the plume fills the 640 m under its lid, so all of 1 g/s passes at 2 m/s.
  const mixed = fc.property(side, side, (length, width) =>
    expectClose(acrossTheWind({height: 2, length, width}, {stability: "a", wind: 2}, 5000) * 640 * 2, 1e6, 1e-3),
  );
  fc.assert(mixed, {...SEEDED, numRuns: 20});
  // With no lid, a release on the ground is half a bell, whose area is its height times σz·√(π/2).
  const open = fc.property(side, fc.integer({min: 50, max: 50_000}), (width, distance) => {
    const depth = sigmaZ("f", distance) * Math.sqrt(Math.PI / 2);
    expectClose(
      acrossTheWind({height: 0, length: 0, width}, {stability: "f", wind: 3}, distance) * depth * 3,
      1e6,
      1e-3,
    );
  });
  fc.assert(open, {...SEEDED, numRuns: 20});
});

test("the largest rate, and the abatement named, just meet the limit", () => {
  const site = {...POINT, distance: 200, background: 15, rate: 2};
  const {allowedRate, neededAbatement} = outputs(site);
  expectClose(allowedRate, 0.16022, 1e-3);
  expectClose(outputs({...site, rate: allowedRate}).mean, 45);
  expectClose(outputs({...site, abatement: neededAbatement}).mean, 45);
});

test("the worst weather for a low source is a stable night with the lightest wind, near the diagonal", () => {
  const site = {height: 0, distance: 1000};
  expectClose(outputs({...site, stability: "f", wind: 1}).concentration, 492.2, 0.005);
  expect(outputs({...site, stability: "worst"}).concentration).toBeGreaterThan(492.2);
  // A published run of SCREEN3. With the wind along the source, the result is 25 % lower.
  const published = {rate: 0.0236709, length: 550, width: 540, height: 1, distance: 844, stability: "worst"};
  expectClose(outputs(published).concentration, 3.845, 0.02);
});

test("no whole degree gives more than the direction that the search finds", () => {
  const side = fc.integer({min: 1, max: 3000});
  const sources = fc.record({length: side, width: side, height: fc.integer({min: 0, max: 20})});
  fc.assert(
    fc.property(
      sources,
      fc.integer({min: 20, max: 5000}),
      fc.constantFrom("a", "d", "f"),
      (source, beyond, stability) => {
        const distance = Math.hypot(source.length, source.width) / 2 + beyond;
        const at = (angle) =>
          plumeAt(source, receptorAt(angle + 180, distance), stability, angle, openSky(source.height));
        expect(at(worstAngle(source, stability, distance))).toBeGreaterThanOrEqual(0.995 * max(range(91), at));
      },
    ),
    {...SEEDED, numRuns: 100},
  );
});

test("says where the model does not hold", () => {
  expect(codes(run("downwind", {distance: 30}))).toContain("inside-source");
  expect(codes(run("downwind", {wind: 0}))).toContain("calm");
  expect(outputs({background: 60})).toMatchObject({allowedRate: 0, neededAbatement: "NA"});
  expect(() => run("downwind", {distance: 60_000})).toThrow(/at most 50,000/);
});
