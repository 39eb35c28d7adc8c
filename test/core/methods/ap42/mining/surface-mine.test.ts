import {expect, test} from "vitest";
import {run} from "../../../../../src/core/index.js";
import {codes, expectClose} from "../../../../support/numbers.js";

/** The default mine's TSP in t before control, and each source's control input. */
const road = (281.9 * 4.9 * (8.5 / 12) ** 0.7 * (175 / 0.90718474 / 3) ** 0.45 * 285) / 365 / 1e6;
const dropped = (moisture) => (0.74 * 0.0016 * (4 / 2.2) ** 1.3) / (moisture / 2) ** 1.4 / 1000;
const potential = (excess) => 58 * excess ** 2 + 25 * excess;
const SOURCES = [
  ["drilling", "drillingControl", 15 * 0.59],
  ["blasting", "blastingControl", 0.12 * 0.00022 * 4000 ** 1.5],
  ["dragline", "draglineControl", (6000 * 0.0046 * 8 ** 1.1) / 4.5 ** 0.3],
  ["overburdenHandling", "overburdenHandlingControl", 48e6 * dropped(4.5)],
  ["overburdenHaul", "roadControl", (24e6 / 140) * 4 * road],
  ["overburdenDozer", "overburdenDozerControl", (15 * 2.6 * 7.5 ** 1.2) / 4.5 ** 1.3],
  ["loading", "loadingControl", (4000 * 0.58) / 10 ** 1.2],
  ["coalHaul", "roadControl", (4e6 / 140) * 8 * road],
  ["coalDozer", "coalDozerControl", (4 * 35.6 * 7 ** 1.2) / 10 ** 1.3],
  ["grader", "graderControl", 40 * 0.0034 * 10 ** 2.5],
  ["coalHandling", "coalHandlingControl", 16e6 * dropped(10)],
  ["piles", "pileControl", 0.48 * (0.48 * potential(0.14) + 0.12 * potential(0.77))],
  ["bareGround", "bareGroundControl", 18 * potential(0.093)],
];

test.each(SOURCES)("%s follows its method and its control", (name, control, before) => {
  expectClose(run("surface-mine", {size: "tsp", [control]: 30}).outputs[name], 0.7 * before);
});

test("the parts add up, before and after control", () => {
  const total = (of) => SOURCES.reduce((sum, source) => sum + of(source), 0);
  expectClose(
    run("surface-mine", {size: "tsp"}).outputs.uncontrolled,
    total(([, , before]) => before),
  );
  const {outputs} = run("surface-mine", {size: "pm25"});
  expectClose(
    outputs.pm25,
    total(([name]) => outputs[name]),
  );
});

test("naming one activity leaves the made-up mine out", () => {
  const result = run("surface-mine", {holes: 1000});
  expectClose(result.outputs.pm10, 0.28);
  expect(codes(result)).not.toContain("unchecked-factor");
});

test("an active pile's PM10 is not estimated, and overweight trucks are noted", () => {
  const result = run("surface-mine", {pileMethod: "active", coalMoisture: 4, payload: 400});
  expect(result.outputs.piles).toBe("NE");
  expect(codes(result)).toEqual(["not-estimated", "outside-validity", "unchecked-factor"]);
});
