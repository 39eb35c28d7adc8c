import {expect, test} from "vitest";
import {exposureOf} from "../../../src/core/downwind/exposure.js";
import {SITE_FORM} from "../../../src/core/downwind/site.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {codes, expectClose} from "../../support/numbers.js";

const exposure = (raw) => exposureOf(requireScenario(SITE_FORM, raw));

test("the limit is exceeded as far as the concentration reaches it", () => {
  // SCREEN3 gives 26.72 µg/m³ for each g/s at 1 km.
  expectClose(exposure({rate: 45 / 0.4 / 26.72}).reach, 1000, 0.005);
  expect([exposure({rate: 0.001}).reach, exposure({background: 50}).reach]).toEqual([0, Infinity]);
});

test("a year's handling becomes g/s over its working hours", () => {
  // 0.3914 t in 2,000 hours.
  expectClose(exposure({source: "drop", wind: 4, hours: 2000}).values.rate, 0.05436, 1e-3);
  expect(codes(exposure({source: "drop", scenario: "moisture=9"}))).toContain("outside-validity");
});

test("a pile is at its worst in a strong wind, and a fixed rate in the lightest", () => {
  const pile = exposure({source: "pile", stability: "worst", wind: 5, scenario: "fenced=true"});
  expect(pile.weather.wind).toBe(5);
  expect(exposure({stability: "worst"}).weather).toEqual({stability: "f", wind: 1});
});

test("a pile's hour has the mean rate of the dust that its own page gives", () => {
  // 4.2 t in 3 months of a 12-month year.
  expectClose(exposure({source: "pile"}).values.rate, (4 * 4.23e6) / (8760 * 3600), 0.005);
});

test("allowing a stronger wind never makes the worst weather milder", () => {
  const worst = [5, 6.5, 7.1, 7.5, 10, 20].map(
    (wind) => exposure({source: "pile", stability: "worst", wind}).results.mean,
  );
  for (const [i, mean] of worst.entries()) expect(mean).toBeGreaterThanOrEqual(worst[i - 1] ?? 0);
});

test("a pile gives no more in its 3 months than its layer's 8.5 t of dust", () =>
  expectClose((exposure({source: "pile", wind: 20}).values.rate * 8760 * 3600) / 4, 8.5e6));

test("a source that cannot be read is refused by name", () => {
  expect(() => exposure({source: "pile", scenario: "wind=-1"})).toThrow(/In the source, wind must be/);
  expect(() => exposure({source: "pile", limit: "who-pm25-day"})).toThrow(/does not estimate/);
});

test("a day or a year is judged only with the reader's own averaging factor", () => {
  const cases = [{}, {limit: "who-pm10-year"}, {conversion: 0.4}, {limit: "russia-pm10-peak"}];
  expect(cases.map((raw) => exposure(raw).judged)).toEqual([false, false, true, true]);
});

test("the hour that reaches the limit allows for the background", () =>
  expectClose(exposure({background: 25, conversion: 0.5}).hourAtLimit, (45 - 25) / 0.5));

test("a day or a year from a fixed share carries a caution, and a short peak does not", () => {
  expect(codes(exposure({limit: "who-pm10-year"}))).toContain("fixed-share");
  expect(codes(exposure({limit: "russia-pm10-peak"}))).not.toContain("fixed-share");
});
