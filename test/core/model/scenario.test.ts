import {expect, test} from "vitest";
import {InputError, run} from "../../../src/core/index.js";
import {methane} from "../../../src/core/methods/ipcc/methane.js";
import {number, optionalNumber} from "../../../src/core/model/input.js";
import {readingsOf} from "../../../src/core/model/number-text.js";
import {defaultsOf, readScenario, requireScenario} from "../../../src/core/model/scenario.js";
import {sum} from "../../../src/core/model/value.js";
import {RECORD_MODELS} from "../../../src/core/wind/record-inputs.js";

test.each([
  ["7,5", [7.5]],
  [" 7.5 ", [7.5]],
  ["0,125", [0.125]],
  ["1 000 000", [1e6]],
  ["1\u00a0234,5", [1234.5]],
  ["1,000,000", [1e6]],
  ["1,234.5", [1234.5]],
  ["1.234,5", [1234.5]],
  ["1.000.000", [1e6]],
  ["2,5e6", [2.5e6]],
  ["−3", [-3]],
  ["1,500", [1.5, 1500]],
  ...["", "abc", "0x10", "1e999", "Infinity", "1 2", "1,2,3", "5 m/s"].map((text) => [text, []]),
])("“%s” reads as %j", (text, readings) => expect(readingsOf(text)).toEqual(readings));

test("a comma before three digits is refused only where both readings are possible", () => {
  expect(() => run("pile", {area: "10,000"})).toThrow(/^area is ambiguous: “10,000” could be 10 or 10000/);
  expect(run("pile", {wind: "4,125"}).inputs.wind).toBe(4.125);
});

test("unknown models and inputs are refused by name, object built-ins included", () => {
  expect(() => run("heap")).toThrow(/“heap” is not a model/);
  expect(() => run("pile", {speed: 3})).toThrow(InputError);
  expect(() => run("pile", {constructor: 3})).toThrow(/“constructor” is not an input/);
  expect(() => run("pile", {reading: "toString"})).toThrow(/^reading must be one of corrected, printed/);
});

test("a refused value leaves the rest of the scenario", () => {
  const {values, problems} = readScenario(methane, {depth: "-5", capture: "50", flared: "80", used: "80"});
  expect(values).toMatchObject({depth: 300, capture: 50, flared: 80, used: 0});
  expect(problems.map(({inputs}) => inputs)).toEqual([["depth"], ["flared", "used"]]);
});

test("a problem names its inputs for a link, and by their labels for a page", () => {
  const {problems} = readScenario(methane, {depth: "-5", flared: "80", used: "80"});
  expect(problems).toMatchObject([
    {message: expect.stringMatching(/^depth must/), labelled: expect.stringMatching(/^“Mine depth” must/)},
    {
      message: expect.stringMatching(/^flared and used are/),
      labelled: expect.stringMatching(/^“Share flared” and “Share used as fuel” are/),
    },
  ]);
});

test("an input that is copied from another is optional only if it is declared so", () => {
  const required = number({label: "Height", unit: "m", default: 10, limits: [0, 99], slider: [0, 50], step: 1});
  const optional = optionalNumber({...required, default: null});
  const inputs = {optional, again: number({...optional, default: 10})};
  const {values, problems} = readScenario({inputs}, {optional: null, again: null});
  expect(values).toEqual({optional: null, again: 10});
  expect(problems.map(({inputs}) => inputs)).toEqual([["again"]]);
});

test.each(Object.values(RECORD_MODELS))("$id takes its own defaults back, with the sensor's height empty", (model) => {
  expect(requireScenario(model, defaultsOf(model.inputs)).height).toBeNull();
  expect(requireScenario(model, {height: ""}).height).toBeNull();
});

test("naming one activity leaves the example's others out", () => {
  expect(run("methane", {depth: 500}).inputs).toMatchObject({underground: 2e6, surface: 5e6});
  expect(run("methane", {surface: 1e6}).inputs).toMatchObject({underground: 0, surface: 1e6});
});

test("keys travel through sums and never become zero", () => {
  expect([sum(["NO", "NE"]), sum(["NA", "IE"]), sum([]), sum([2, "NE", 3]), sum([0, "NO"])]).toEqual([
    "NE",
    "IE",
    "NO",
    5,
    0,
  ]);
});
