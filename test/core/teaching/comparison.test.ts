import fc from "fast-check";
import {expect, test} from "vitest";
import {compare, COMPARISON_INPUTS, extremesOf} from "../../../src/core/teaching/comparison.js";
import {follow, METHOD_CHOICE, nodesOf} from "../../../src/core/teaching/method-choice.js";
import {MODELS} from "../../../src/core/methods/registry.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {expectPrinted} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

const form = {inputs: COMPARISON_INPUTS};
const figures = (raw) => compare(requireScenario(form, raw)).map(({value}) => value);

test("one pile under three methods", () => {
  // AP-42: 12 % of a cone has d = 0.68 and 48 % has d = 0.08, so P = 6.3965 g/m², and half of it is PM10.
  figures({interval: 12}).forEach((value, i) => expectPrinted(value, ["6.568", "0.03198", "4.100"][i]));
});

test("one mine under four methods", () => {
  // Gas content: 23.1 × 500 / 839 m³/t × 1.6 × 0.67 kg/m³
  figures({subject: "mine"}).forEach((value, i) => expectPrinted(value, ["19,430", "23,976", "12,127", "14,758"][i]));
});

test("any site that the controls allow can be compared", () => {
  const property = fc.property(scenarios(form, "limits"), (values) => {
    const estimates = compare(values);
    const {lowest, highest} = extremesOf(estimates);
    expect(highest.value).toBeLessThan(Infinity);
    for (const {value, why} of estimates) {
      expect(value >= lowest.value && value <= highest.value).toBe(true);
      expect(why).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
  fc.assert(property, SEEDED);
});

test.each([
  [{facility: "yes", site: "handling"}, "drop"],
  [{facility: "no", split: "yes"}, "emep-coal-tier2"],
  [{facility: "no", split: "no", key: "yes"}, "emep-coal-tier2"],
  [{facility: "no", split: "no", key: "no"}, "emep-coal-tier1"],
])("the guidebook's choice of tier: %o", (answers, model) => {
  expect(follow({source: "dust", ...answers}).advice.models[0]).toBe(model);
});

test("the questions lead to every model that gives an emission, and to nothing else", () => {
  const advised = new Set(nodesOf(METHOD_CHOICE).flatMap((node) => node.models ?? []));
  const emitting = MODELS.filter(({outputs}) => Object.values(outputs).some(({pollutant}) => pollutant));
  expect(emitting.filter(({id}) => !advised.has(id))).toEqual([]);
  expect([...advised].filter((id) => !MODELS.some((model) => model.id === id))).toEqual([]);
});
