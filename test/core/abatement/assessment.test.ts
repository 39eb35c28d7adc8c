import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {assess} from "../../../src/core/abatement/assessment.js";
import {CATALOGUE} from "../../../src/core/abatement/catalogue.js";
import {costLabel} from "../../../src/core/abatement/cost-wording.js";
import {euRule} from "../../../src/core/abatement/eu-rule.js";
import {applyMeasures, breakEven} from "../../../src/core/abatement/package.js";
import {pathway} from "../../../src/core/abatement/pathway.js";
import * as say from "../../../src/core/abatement/wording.js";
import {methaneFlows} from "../../../src/core/abatement/streams.js";
import {run} from "../../../src/core/index.js";
import {assessed, COUNTRY, form, PITS} from "../../support/abatement.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

describe("measure-cost", () => {
  const base = {baseline: 1000, efficiency: 50, capital: 1e6, running: 5e4, lifetime: 10, discountRate: 8};
  const outputs = (changes) => run("measure-cost", {...base, ...changes}).outputs;

  test("spreads capital as an annuity table does", () => expectPrinted(outputs({}).annualCost, "199,029"));
  test("a zero rate spreads it evenly", () =>
    expect(outputs({discountRate: 0})).toEqual({avoided: 500, annualCost: 150_000, costPerTonne: 300}));
  test("a cost can be negative", () => expect(outputs({discountRate: 0, running: -2e5}).costPerTonne).toBe(-200));
  test("nothing avoided has no cost per tonne", () => expect(outputs({efficiency: 0}).costPerTonne).toBe("NA"));
});

test("the IEA's table abates 61.5 % underground and 17.3 % at the surface", () => {
  const [below, above] = [{underground: 1e6}, {surface: 1e6}].map((raw) =>
    assessed({...raw, target: 100, costs: "own"}),
  );
  const abatable = (flows) => (100 * applyMeasures(below.best.measures, flows, below.prices).avoided).toFixed(1);
  expect([abatable(methaneFlows(1, 0)), abatable(methaneFlows(0, 1))]).toEqual(["61.5", "17.3"]);
  expect(say.waySentence(below)).toContain("cannot be reached");
  expect(above.measures.find(({id}) => id === "vam-use").barred).toMatch(/Only underground/);
});

test("the dust efficiencies are the published ones", () => {
  const dust = Object.values(CATALOGUE).filter(({fate}) => fate === "held");
  expect(dust.map(({efficiency}) => efficiency.value)).toEqual([50, 90, 50, 75, 50, 75, 85, 50, 70, 85, 75, 95]);
});

test("measures in series multiply, and two that overlap count once", () => {
  const [a, b] = assessed({pollutant: "dust", a: "sprays,fencing,rolling", b: "sprays,binder"}).options;
  expectClose(a.avoided, 41 * 0.875);
  expectClose(b.avoided, 41 * 0.9);
  expect(b.refused).toEqual([
    {measure: "Water sprays on piles", reason: "It does the same as “Sprinklers and binder”."},
  ]);
  // EMEP's storage factor is good to a factor of ten.
  expectClose(b.interval[1], 369, 0.1);
});

test("flaring makes CO2, used gas earns, and lean air cannot be oxidised", () => {
  const all = assessed({
    underground: 1e6,
    a: "drain-flare",
    b: "drain-use,vam-oxidise",
    concentration: 0.1,
    "drain-use.capital": 0,
    "drain-use.running": 0,
  });
  const [flare, use] = all.options;
  const gas = 12_060 * (25 / 97) * 0.75 * 0.95;
  expectClose(flare.co2, gas * 2.75);
  expectClose(flare.counted, gas * 25.25);
  expectClose(use.cost, (-gas / 0.67) * 150);
  expect(use.refused[0].reason).toMatch(/at least 0.2 %/);
  expectClose(breakEven(flare.measures, all.flows, all.prices), gas * 25.25 * 20);
  expect([costLabel(flare.measures), costLabel(use.measures)]).toEqual(["made-up example costs", "your costs"]);
});

test("each step of the cost curve acts on what the cheaper ones left", () => {
  const costs = {rolling: 100, sprays: 200, binder: 1000, fencing: 1e9, screen: 1e10};
  const raw = Object.entries(costs).flatMap(([id, cost]) => [
    [`${id}.capital`, 0],
    [`${id}.running`, cost],
  ]);
  const {curve} = assessed({pollutant: "dust", ownPiles: 100, handled: 0, distance: 0, ...Object.fromEntries(raw)});
  expect(curve.slice(0, 3).map(({measure, replaces}) => [measure.id, replaces?.id])).toEqual([
    ["rolling", undefined],
    ["sprays", undefined],
    ["binder", "sprays"],
  ]);
  [100 / 50, 200 / 25, 800 / 20].forEach((price, i) => expectClose(curve[i].costPerTonne, price));
});

test("the optimiser agrees with brute force", () => {
  const whole = (min, max) => fc.integer({min, max});
  const edits = fc.array(fc.record({efficiency: whole(0, 100), capital: whole(0, 1e6), running: whole(-5e4, 3e5)}), {
    minLength: 21,
    maxLength: 21,
  });
  const property = fc.property(
    fc.constantFrom("dust", "methane"),
    edits,
    whole(0, 100),
    whole(0, 1e6),
    (pollutant, changes, target, budget) => {
      const raw = [...Object.keys(CATALOGUE), "own1"].flatMap((id, i) =>
        Object.entries(changes[i]).map(([field, value]) => [`${id}.${field}`, value]),
      );
      const own = {
        "own1.name": "Mine",
        "own1.stream": pollutant === "dust" ? "piles" : "drainage",
        "own1.fate": "used",
      };
      const {measures, flows, total, options, targetMet} = assessed({
        pollutant,
        target,
        budget,
        ...own,
        ...Object.fromEntries(raw),
      });
      let cheapest = Infinity;
      let most = 0;
      for (let mask = 0; mask < 2 ** measures.length; mask++) {
        const set = measures.filter((_, i) => mask & (1 << i));
        if (new Set(set.map(({kind}) => kind)).size < set.length) continue;
        const left = {...flows};
        let avoided = 0;
        let cost = 0;
        for (const {stream, applicable, efficiency, yearly, fate} of set) {
          const taken = (left[stream] * applicable * efficiency.value) / 1e4;
          left[stream] -= taken;
          avoided += taken;
          cost += yearly - (fate === "used" ? (taken / 0.67) * 150 : 0);
        }
        if (avoided >= (total * target) / 100 - 1e-9) cheapest = Math.min(cheapest, cost);
        if (cost <= budget) most = Math.max(most, avoided);
      }
      expect(targetMet).toBe(cheapest < Infinity);
      if (targetMet) expectClose(options[2].cost, cheapest);
      expectClose(options[3].avoided, most);
    },
  );
  fc.assert(property, {...SEEDED, numRuns: 40});
});

test("at 500 m, a mine with every measure on its shafts still vents 6.27 t per kt, and misses the EU's limits", () => {
  const {plan, options} = assessed({depth: 500});
  const rule = euRule(plan, options[1].measures);
  expectClose(rule.released, 16.75);
  expectPrinted(rule.vented, "6.27");
  expect(rule.limits.map(({met, captureNeeded}) => [met, captureNeeded.toFixed(1)])).toEqual([
    [false, "70.1"],
    [false, "82.1"],
  ]);
});

test("a mine keeps its own post-mining gas, and only its mining gas is split", () => {
  const {flows, total} = assessed({underground: 2e6, surface: 1e6});
  // 2 Mt × 2.5 m³/t and 1 Mt × 0.1 m³/t, at 0.67 kg/m³.
  expectClose(flows.post, 3417);
  expectPrinted(flows.ventilation, "14,919.6");
  expectClose(total, 28_341);
});

test("any estimate starts a plan, and one without a figure says what stands in", () => {
  const totals = ["best", "calibrated", "fitted", "tier1", "iea"].map(
    (estimate) => assessed({country: "AAA", estimate}).total,
  );
  expect(totals.map(Math.round)).toEqual([410e3, 410e3, 412e3, 730_300, 700e3]);
  expect(assessed({country: "AAA", estimate: "fitted"}).interval.map(Math.round)).toEqual([82_400, 1_236_000]);
  expectClose(assessed({country: "BBB"}).total, 87_100);
  expect(assessed({country: "BBB", estimate: "iea"}).baseline.basis).toMatch(
    /^We apply factors fitted.*“IEA” has no figure/,
  );
});

test("own costs that were typed for another place are scaled by their stream", () => {
  const own = {costsFor: "AAA", "drain-use.capital": 9e6, "drain-use.running": 9e4, "vam-use.running": 1};
  const [there, here] = ["AAA", "BBB"].map((country) => assessed({...own, country, estimate: "best"}).measures[1]);
  expect([there.capital, there.running]).toEqual([9e6, 9e4]);
  // Drainage gas: 25 % of 300 kt and 15 % of 100 kt there, and 15 % of 94 kt here.
  expectClose(here.capital, 1.41e6);
  expectClose(here.running, 14_100);
});

describe("a country's pathway", () => {
  const path = (raw) => {
    const {plan, options} = assessed({country: "AAA", a: "vam-oxidise", ...raw});
    return pathway(plan, COUNTRY, options[0].measures);
  };
  const inYear = ({years}, wanted) => years.find(({year}) => year === wanted);

  test("rolls a measure out, against a target from any year", () => {
    const found = path({since: 2020, target: 40});
    expectClose(inYear(found, 2026).total, 410e3);
    expectClose(inYear(found, 2028).total, 410e3 - (300e3 * 0.399) / 2);
    expect(found.target).toMatchObject({since: 2020, level: 300e3, metIn: 2030});
  });

  test("follows production, the underground share and depth", () => {
    expectClose(inYear(path({trend: 1}), 2033).unabated, 400e3 * 1.01 ** 10 + 10e3);
    expectClose(inYear(path({undergroundShare: 100}), 2050).unabated, 610e3);
    expectClose(inYear(path({deepening: 10}), 2040).changes.depth, 300e3 * (29 / 20.5 - 1));
    expectClose(path({estimate: "tier1"}).start, 50 * (13_735 + 871));
  });

  test("takes the fitted factor for a way of mining that has none of its own", () => {
    const {plan} = assessed({country: "BBB", estimate: "best", undergroundShare: 100});
    expectClose(inYear(pathway(plan, PITS, []), 2050).unabated, 730e3);
  });

  test("mines that close keep emitting, unless they flood", () => {
    expectClose(inYear(path({trend: -10, flooded: 0}), 2024).changes.closures, 30e3 * (18 / 20.5) * 2.86 ** -0.42);
    expect(inYear(path({trend: -10, flooded: 100}), 2040).closed).toBe(10e3);
  });
});

test("any plan gives sensible figures and sentences, and a pathway whose parts add up", () => {
  const property = fc.property(fc.oneof(scenarios(form), scenarios(form, "limits")), (plan) => {
    const all = assess(plan, [COUNTRY, PITS]);
    for (const {avoided, remaining} of all.options)
      expect(Math.abs(avoided + remaining - all.total)).toBeLessThanOrEqual(1e-9 * all.total + 1e-300);
    const texts = [say.baselineSentence, say.waySentence, say.budgetSentence, say.curveSentence, say.assumptions].map(
      (each) => each(all),
    );
    if (plan.pollutant === "methane") {
      const path = pathway(plan, COUNTRY, all.shown.measures);
      const {changes, wedges, total} = path.target.at;
      expectClose(
        [...Object.values(changes), ...wedges.map((wedge) => -wedge)].reduce((a, b) => a + b, path.start) + 1,
        total + 1,
        1e-6,
      );
      texts.push(say.pathwaySentence(all, path), say.euSentence(all, euRule(plan, all.shown.measures)));
    }
    expect(texts.join()).not.toMatch(/NaN|undefined|Infinity/);
  });
  fc.assert(property, {...SEEDED, numRuns: 60});
});

test("a cut just short of the target is never rounded up to it", () => {
  // Sprinklers and binder stop 29.7 % of the only source, and no other measure does anything.
  const idle = Object.fromEntries(["sprays", "fencing", "screen", "rolling"].map((id) => [`${id}.efficiency`, 0]));
  const all = assessed({pollutant: "dust", distance: 0, handled: 0, target: 30, "binder.efficiency": 29.7, ...idle});
  expect(all.targetMet).toBe(false);
  expect(say.waySentence(all)).toMatch(/30\s%.*29\.7\s%/);
});
