import {describe, expect, test} from "vitest";
import {run} from "../../../../src/core/index.js";
import {expectClose, expectPrinted} from "../../../support/numbers.js";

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
