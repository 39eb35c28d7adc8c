import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {keyOf} from "../../../src/core/model/caution.js";
import {published} from "../../../src/core/model/factor.js";
import {run} from "../../../src/core/index.js";
import {evaluate} from "../../../src/core/model/model.js";
import {MODELS} from "../../../src/core/methods/registry.js";
import {defaultsOf, readScenario, writeScenario} from "../../../src/core/model/scenario.js";
import {substituted} from "../../../src/core/model/steps.js";
import {isKey} from "../../../src/core/model/value.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

const forAll = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), SEEDED);
const factorsOf = (model) =>
  model.tables.flatMap(({rows}) => rows.flatMap(({cells}) => cells.filter((cell) => !isKey(cell))));

/** Redoes a step's formula as a reader would, knowing nothing of the model. */
function redo(formula) {
  const source = formula
    .map((part) => (typeof part === "string" ? part : `(${part.value})`))
    .join("")
    .replaceAll("×", "*")
    .replace(/\^−([\d.]+)/g, "^(-$1)")
    .replaceAll("−", "-")
    .replaceAll("^", "**");
  return new Function("ln", "min", "max", `return ${source}`)(Math.log, Math.min, Math.max);
}

describe.each(MODELS.map((model) => [model.id, model]))("%s", (id, model) => {
  const results = (values) => model.compute(values, published);

  test("gives every declared output as a key or a finite number, never negative", () => {
    forAll(fc.oneof(scenarios(model), scenarios(model, "limits")), (values) => {
      const evaluation = evaluate(model, values);
      expect(Object.keys(evaluation.results).sort()).toEqual(Object.keys(model.outputs).sort());
      for (const [name, value] of Object.entries(evaluation.results)) {
        const allowed = isKey(value) || (Number.isFinite(value) && (value >= 0 || model.outputs[name].signed));
        expect(allowed, `${name} = ${value}`).toBe(true);
      }
      expect(JSON.stringify(evaluation.notes)).not.toMatch(/NaN|undefined|Infinity/);
    });
  });

  test("gives cautions whose code and values settle their sentence, and that survive being copied", () => {
    const sentences = new Map();
    forAll(fc.oneof(scenarios(model), scenarios(model, "limits")), (values) => {
      const {notes} = evaluate(model, values);
      for (const note of notes) {
        expect(note.message).toBe(sentences.get(keyOf(note)) ?? note.message);
        sentences.set(keyOf(note), note.message);
      }
      const plain = notes.map(({code, values, message}) => ({code, values, message}));
      expect(structuredClone(notes)).toEqual(plain);
    });
  });

  if (model.outputs.pm25) {
    test("keeps PM2.5 ≤ PM10 ≤ TSP", () => {
      forAll(fc.oneof(scenarios(model), scenarios(model, "limits")), (values) => {
        const {pm25, pm10, tsp} = results(values);
        const sizes = [pm25, pm10, tsp].filter((value) => typeof value === "number");
        expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
      });
    });
  }

  const measures = ["abatement", "capture", "fenced", "rolled"].filter((name) => model.inputs[name]);
  test.each(measures)("emits no more with %s than without", (measure) => {
    forAll(scenarios(model), (values) => {
      const abated = results(values);
      const unabated = results({...values, [measure]: model.inputs[measure].default});
      for (const [name, {pollutant}] of Object.entries(model.outputs)) {
        // Flaring trades methane for CO2, which only the CO2e weighs.
        if (!pollutant || pollutant === "co2" || isKey(abated[name])) continue;
        expect(abated[name]).toBeLessThanOrEqual(unabated[name] * (1 + 1e-12));
      }
    });
  });

  test("shows steps whose arithmetic gives their results, and that reach every emission", () => {
    forAll(scenarios(model), (values) => {
      const computed = results(values);
      const steps = model.steps(values, computed, published);
      for (const {title, formula, result, why = ""} of steps) {
        expect(`${title} ${why} ${formula ? substituted(formula) : ""}`).not.toMatch(/NaN|undefined|Infinity/);
        if (!formula) continue;
        const size = Math.max(Math.abs(result.value), 1e-6);
        expect(Math.abs(redo(formula) - result.value) / size, `${title}: ${substituted(formula)}`).toBeLessThan(1e-6);
      }
      for (const [name, {pollutant}] of Object.entries(model.outputs)) {
        if (pollutant && computed[name] > 0)
          expect(
            steps.map(({result}) => result.value),
            name,
          ).toContain(computed[name]);
      }
    });
  });

  test("lists every factor that it uses in its tables", () => {
    const listed = new Set(factorsOf(model));
    forAll(scenarios(model), (values) => {
      expect(evaluate(model, values).factors.filter((factor) => !listed.has(factor))).toEqual([]);
    });
  });

  test("restores any scenario from its link", () => {
    forAll(scenarios(model), (values) => {
      const link = Object.fromEntries(writeScenario(model.inputs, values));
      expect(readScenario(model, link)).toEqual({values, problems: []});
    });
  });

  test("accepts its own defaults, presets and slider ends", () => {
    expect(run(id, defaultsOf(model.inputs)).inputs).toEqual(defaultsOf(model.inputs));
    for (const {values} of model.presets ?? []) expect(run(id, values).inputs).toMatchObject(values);
    for (const {kind, slider, limits} of Object.values(model.inputs)) {
      if (kind === "number")
        expect(limits[0] <= slider[0] && slider[0] < slider[1] && slider[1] <= limits[1]).toBe(true);
    }
  });

  test("refuses nonsense in any input by name", () => {
    for (const [name, input] of Object.entries(model.inputs)) {
      const bad =
        input.kind === "number"
          ? ["abc", NaN, Infinity, input.limits[0] - 1, input.limits[1] * 2 + 1, [], true]
          : ["abc", {}];
      for (const value of bad) expect(() => run(id, {[name]: value})).toThrow(new RegExp(`^${name} `));
    }
  });
});

test("a factor's id means one factor, and its interval holds its value", () => {
  const factors = [...new Set(MODELS.flatMap(factorsOf))];
  expect(new Set(factors.map(({id}) => id)).size).toBe(factors.length);
  for (const {id, value, interval = [value, value]} of factors) {
    expect(interval[0] <= value && value <= interval[1], id).toBe(true);
  }
});
