import {describe, expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {ventedGas} from "../../../../src/core/methods/russia/vented-gas.js";
import {evaluate} from "../../../../src/core/model/model.js";
import {requireScenario} from "../../../../src/core/model/scenario.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

describe("the Russian equations", () => {
  const stream = {volume: 100_000, ch4Share: 0.5, co2Share: 0.1};

  test.each([
    [0, "358.5", "197.68"],
    [15, "339.85", "187.38"],
    [20, "334.0", "183.9"],
  ])("equation 1 at %d °C", (temperature, ch4, co2) => {
    const {outputs} = run("vented-gas", {...stream, temperature});
    expectPrinted(outputs.ch4, ch4);
    expectPrinted(outputs.co2, co2);
  });

  test("equation 1 adds streams, scales other temperatures, and refuses a gas of over 100 %", () => {
    expectClose(run("vented-gas", {...stream, drainedVolume: 1000, drainedCh4Share: 40}).outputs.ch4, 334 + 267.2);
    expectPrinted(run("vented-gas", {...stream, temperature: 25}).outputs.ch4, "328.4");
    expect(run("vented-gas", {volume: 1000}).outputs.co2).toBe("NE");
    expect(() => run("vented-gas", {ch4Share: 70, co2Share: 40})).toThrow(/ch4Share and co2Share/);
  });

  test("equations 2 and 3 with the Kuzbass factors or one's own", () => {
    const {outputs} = run("ru-methane", {underground: 1e6, surface: 1e6});
    expectClose(outputs.undergroundMining, 10_117);
    expectClose(outputs.undergroundPost, 2010);
    expectClose(outputs.surfaceMining, 3685);
    const own = run("ru-methane", {underground: 1e6, measured: true, postFactor: 2}).outputs;
    expect(own).toMatchObject({undergroundMining: "IE", surfaceMining: "NO"});
    expectClose(own.ch4, 1340);
  });

  test("equation 3 picks the factor by overburden, and without one says that it takes the basin's mean", () => {
    const pit = (inputs) => run("ru-methane", {surface: 4e6, ...inputs});
    for (const [overburden, ch4] of [
      [0, 804],
      [24, 804],
      [25, 3216],
      [50, 3216],
      [51, 5360],
    ])
      expectClose(pit({overburden}).outputs.ch4, ch4);
    expectClose(pit({overburden: 40, surfaceFactor: 1}).outputs.ch4, 2680);
    expect(codes(pit({}))).toContain("basin-mean");
    expect(codes(pit({overburden: 40}))).not.toContain("basin-mean");
  });

  test("fewer readings are never surer", () => {
    const upper = (monitoring) =>
      evaluate(ventedGas, requireScenario(ventedGas, {monitoring})).factors.find(({interval}) => interval).interval[1];
    expect(["means", "fortnightly", "quarterly", "spot"].map(upper)).toEqual([1.05, 1.1, 1.3, 1.6]);
    expect(codes(run("vented-gas", {monitoring: "spot"}))).toContain("rare-readings");
  });

  test("equation 4 adds the fuels", () => {
    expectClose(run("transport-fuel", {diesel: 1000, petrol: 100, lpg: 10}).outputs.co2, 3149 + 302.6 + 29.03);
  });

  test.each(
    Object.entries({
      diesel: 3149,
      petrol: 3026,
      lpg: 2903,
      oil: 3111,
      kuznetsk: 2330,
      karaganda: 2006,
      ekibastuz: 1741,
      gas: 1800,
    }),
  )("stationary combustion of %s", (fuel, co2) => {
    expectClose(run("stationary-combustion", {fuel, amount: 1000}).outputs.co2, co2);
    expectClose(run("stationary-combustion", {fuel, amount: 1000, oxidised: 98}).outputs.co2, co2 * 0.98);
  });
});
