import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {CATALOGUE} from "../../src/core/abatement/catalogue.js";
import {abatementForm} from "../../src/core/abatement/inputs.js";
import {SITE_FORM} from "../../src/core/downwind/site.js";
import {FACTORS} from "../../src/core/inventory/reference.js";
import {findModel} from "../../src/core/methods/registry.js";
import {COMPARISON_INPUTS} from "../../src/core/teaching/comparison.js";
import {STUDENT_INPUTS, TEACHER_INPUTS} from "../../src/core/teaching/worksheet.js";
import {SITE_INPUTS} from "../../src/core/wind/site.js";
import * as browserLibrary from "../../src/library/index.js";
import * as library from "../../src/library/node.js";
import {expectFields, expectSameInputs, expectSameValue, expectValues, folderOf, pinned, RELEASES} from "./pins.js";

const FORMS = {
  abatement: abatementForm([]).inputs,
  compare: COMPARISON_INPUTS,
  downwind: SITE_FORM.inputs,
  teach: TEACHER_INPUTS,
  wind: SITE_INPUTS,
  worksheet: STUDENT_INPUTS,
};

describe.each(RELEASES)("%s", (release) => {
  const released = pinned(release, "library");

  test("the library keeps its exports, and the fields that they return", () => {
    for (const name of released.exports) {
      expect(library[name], name).toBeTypeOf("function");
      expect(browserLibrary[name], name).toBeTypeOf("function");
    }
    const returned = {run: library.run("pile"), explain: library.explain("pile"), models: library.models()};
    expectFields(returned, released.fields);
  });

  describe.each(Object.entries(pinned(release, "models")))("%s", (id, {inputs, outputs}) => {
    test("keeps its inputs and their defaults", () => expectSameInputs(findModel(id).inputs, inputs));

    test("keeps its outputs, their units, and their values on the defaults", () => {
      const result = library.run(id);
      for (const [name, {unit, value}] of Object.entries(outputs)) {
        expect(result.units[name], name).toBe(unit);
        expectSameValue(result.outputs[name], value, name);
      }
    });
  });

  test.each(Object.entries(pinned(release, "forms")))("%s keeps its inputs and their defaults", (name, inputs) => {
    expectSameInputs(FORMS[name], inputs);
  });

  test("the factors that a project can override keep their ids and units", () => {
    expect(Object.fromEntries([...FACTORS].map(([id, {unit}]) => [id, unit]))).toMatchObject(released.factors);
  });

  test("measures keep their ids", () => {
    expect(Object.keys(CATALOGUE)).toEqual(expect.arrayContaining(released.measures));
  });
});

test("0.1.0: bad input throws an InputError that names the input", () => {
  expect(() => library.run("drop", {moisture: 0})).toThrow(
    expect.objectContaining({name: "InputError", problems: [{inputs: ["moisture"], message: expect.any(String)}]}),
  );
});

describe("0.2.0", () => {
  const {calls, question} = pinned("0.2.0", "library");
  const bytesOf = (file) => readFileSync(folderOf("0.2.0") + file);

  test.each(Object.entries(calls))("%s() keeps its options, fields and values", async (name, call) => {
    const args = call.args.map((arg) => (arg.file ? bytesOf(arg.file) : arg));
    const result = await library[name](...args);
    expectFields(result, call.fields);
    expectValues(result, call.values);
  });

  test("a file that leaves its unit open throws a FileError with a question", async () => {
    const error = await library.wind(bytesOf("mast.csv")).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(library.FileError);
    expect(error.question.name).toBe("unit");
    expectFields(error.question, question);
  });

  test.each(Object.entries(pinned("0.2.0", "cautions")))("%s keeps the codes of its cautions", (id, scenarios) => {
    for (const [code, inputs] of Object.entries(scenarios)) {
      expect(library.run(id, inputs).notes).toContainEqual(
        expect.objectContaining({code, message: expect.any(String)}),
      );
    }
  });
});
