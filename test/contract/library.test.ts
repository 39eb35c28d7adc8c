import {describe, expect, test} from "vitest";
import {CATALOGUE} from "../../src/core/abatement/catalogue.js";
import {abatementForm} from "../../src/core/abatement/inputs.js";
import {COMPARISON_INPUTS} from "../../src/core/teaching/comparison.js";
import * as library from "../../src/core/index.js";
import {FACTORS} from "../../src/core/inventory/reference.js";
import {findModel} from "../../src/core/methods/registry.js";
import {SITE_INPUTS} from "../../src/core/wind/site.js";
import {expectSameInputs, expectSameValue, fieldsOf, pinned} from "./pins.js";

const released = pinned("library");

test("the library keeps its exports, and the fields that they return", () => {
  for (const name of released.exports) expect(library[name], name).toBeTypeOf("function");
  const returned = {run: library.run("pile"), explain: library.explain("pile"), models: library.models()};
  expect(fieldsOf(returned)).toEqual(expect.arrayContaining(released.fields));
  expect(() => library.run("drop", {moisture: 0})).toThrow(
    expect.objectContaining({name: "InputError", problems: [{inputs: ["moisture"], message: expect.any(String)}]}),
  );
});

describe.each(Object.entries(pinned("models")))("%s", (id, {inputs, outputs}) => {
  test("keeps its inputs and their defaults", () => expectSameInputs(findModel(id).inputs, inputs));

  test("keeps its outputs, their units, and their values on the defaults", () => {
    const result = library.run(id);
    for (const [name, {unit, value}] of Object.entries(outputs)) {
      expect(result.units[name], name).toBe(unit);
      expectSameValue(result.outputs[name], value, name);
    }
  });
});

test.each([
  ["abatement", abatementForm([]).inputs],
  ["compare", COMPARISON_INPUTS],
  ["wind", SITE_INPUTS],
])("%s keeps its inputs and their defaults", (name, inputs) => expectSameInputs(inputs, pinned("forms")[name]));

test("the factors that a project can override keep their ids and units", () => {
  expect(Object.fromEntries([...FACTORS].map(([id, {unit}]) => [id, unit]))).toMatchObject(released.factors);
});

test("measures keep their ids", () =>
  expect(Object.keys(CATALOGUE)).toEqual(expect.arrayContaining(released.measures)));
