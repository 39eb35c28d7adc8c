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

  test("gas after mining is not estimated until stored coal is entered, and does not occur only without coal", () => {
    const mined = kz({mine: "kuzembaev", coal: 1e6, miningCo2Factor: 1});
    expect(mined.outputs).toMatchObject({undergroundPost: "NE", storageCo2: "NE"});
    expect(codes(mined)).toContain("not-estimated");
    expect(kz({coal: 0}).outputs).toMatchObject({undergroundMining: "NO", undergroundPost: "NO"});
  });

  test("recovering over 75 % of the 33,440 thousand m³ gets a caution", () => {
    for (const inputs of [{flaredVolume: 33_440}, {flaredVolume: 13_000, usedVolume: 13_000}])
      expect(codes(kz(inputs))).toContain("outside-validity");
    expect(codes(kz({flaredVolume: 25_000}))).not.toContain("outside-validity");
  });

  test("equation 7 takes 0.72 kg/m³, and no more can be flared than is released", () => {
    const {ch4, co2} = kz({flaredVolume: 1000, usedVolume: 2000}).outputs;
    expectClose(co2, 1940.4);
    expectClose(ch4, 23976.48 - 2151 + 14.4);
    expect(() => kz({flaredVolume: 40_000})).toThrow(/flaredVolume and usedVolume/);
  });
});
