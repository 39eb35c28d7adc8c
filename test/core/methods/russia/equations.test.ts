import {describe, expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {codes, expectClose, expectPrinted} from "../../../support/numbers.js";

describe("order 280-ө", () => {
  const kz = (inputs) => run("kz-underground", inputs);

  test("the basin's mean on 1 Mt gives 23,976 t, at a GWP of 21", () => {
    const {ch4, co2, co2e} = kz({mine: "karaganda", coal: 1e6}).outputs;
    expectPrinted(ch4, "23,976");
    expect(co2).toBe("NE");
    expectClose(co2e, 23976.48 * 21);
  });

  test.each([
    ["karaganda", 30.41, 36.46, 33.44],
    ["kuzembaev", 20, 25, 22.5],
    ["saranskaya", 20, 25, 22.5],
    ["abayskaya", 22, 25, 23.5],
    ["shakhtinskaya", 52, 54, 53],
    ["kazakhstanskaya", 12, 13, 12.4],
    ["lenin", 38, 40, 39],
    ["tentekskaya", 33, 36, 34.8],
  ])("Tables 2 and 3: %s", (mine, ...factors) => {
    ["low", "high", "default"].forEach((level, i) => {
      const {outputs} = kz({mine, level, coal: 1000, stored: 1000});
      expectClose(outputs.undergroundMining, factors[i] * 0.717);
      if (mine === "kuzembaev") expectClose(outputs.undergroundPost, 4 * 0.717);
      else expect(outputs.undergroundPost).toBe("NE");
      expect(outputs.co2).toBe("NE");
    });
  });

  test("a user's factors fill the gaps (equations 3, 4 and 6)", () => {
    expect(codes(kz({stored: 1e6}))).toContain("not-estimated");
    const result = kz({coal: 1e6, stored: 5e5, storageFactor: 3, miningCo2Factor: 2, storageCo2Factor: 1});
    expectClose(result.outputs.ch4, 23976.48 + 1075.5);
    expectClose(result.outputs.co2, 3952 + 988);
    expect(codes(result)).not.toContain("not-estimated");
  });

  test("equation 7 takes 0.72 kg/m³, and no more can be flared than is released", () => {
    const {ch4, co2} = kz({flaredVolume: 1000, usedVolume: 2000}).outputs;
    expectClose(co2, 1940.4);
    expectClose(ch4, 23976.48 - 2151 + 14.4);
    expect(() => kz({flaredVolume: 40_000})).toThrow(/flaredVolume and usedVolume/);
  });
});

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

describe("closed mines", () => {
  test.each([
    ["bituminous", "188.6"],
    ["anthracite", "161.9"],
    ["subbituminous", "235.4"],
  ])("%s, 1.3 million m³ a year, after ten years", (rank, printed) => {
    expectPrinted(run("closed-mine", {rank, flow: 1.3e6, years: 10}).outputs.ch4, printed);
  });

  test("the curve starts at the working flow, and a flooded mine emits nothing", () => {
    expectClose(run("closed-mine", {flow: 1e6, years: 0}).outputs.ch4, 670);
    expect(run("closed-mine", {flooded: true}).outputs.ch4).toBe(0);
  });
});
