import {expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

test("AP-42 13.2.4 at its reference conditions gives k × 0.0016 kg/t", () => {
  const {outputs} = run("drop", {wind: 2.2, moisture: 2, tonnage: 1000});
  expectClose(outputs.tsp, 0.74 * 0.0016);
  expectClose(outputs.pm10, 0.35 * 0.0016);
  expectClose(outputs.pm25, 0.053 * 0.0016);
});

test("1 Mt dropped once at 4 m/s and 4.5 % gives 0.3914 t of PM10, in proportion to drops and abatement", () => {
  const inputs = {wind: 4, moisture: 4.5, tonnage: 1e6};
  expectPrinted(run("drop", inputs).outputs.pm10, "0.3914");
  expectPrinted(run("drop", {...inputs, drops: 4, abatement: 75}).outputs.pm10, "0.3914");
});

test("agrees with the English form, 0.0154 lb per short ton of TSP at 10 mph and 1 %", () => {
  // The metric form rounds 5 mph to 2.2 m/s, which raises it by 2 %.
  const kgPerTonne = run("drop", {wind: 4.4704, moisture: 1, tonnage: 1000}).outputs.tsp;
  expectClose(kgPerTonne * 2, 0.0154, 0.025);
});

test("wet coal and strong wind are noted, and zero moisture is refused", () => {
  expect(codes(run("drop", {moisture: 10, wind: 7}))).toEqual(["outside-validity", "outside-validity"]);
  expect(codes(run("drop", {moisture: 4.8, wind: 6.7}))).toEqual([]);
  expect(() => run("drop", {moisture: 0})).toThrow(/^moisture must be at least/);
});
