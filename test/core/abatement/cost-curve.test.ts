import fc from "fast-check";
import {expect, test} from "vitest";
import {answerOf} from "../../../src/core/abatement/answer.js";
import {epaCurve} from "../../../src/core/abatement/published-costs.js";
import {summaryOf} from "../../../src/core/abatement/summary.js";
import {assessed, COUNTRY, PITS} from "../../support/abatement.js";
import {codes, expectClose, expectPrinted} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

const summary = (raw) => summaryOf(assessed(raw), [COUNTRY, PITS]);
const ids = ({measures}) => measures.map(({id}) => id);

test("one mine takes whole measures at the EPA's mean, and sells no gas on top", () => {
  const mine = summary({});
  expect(ids(mine)).toEqual(["vam-oxidise"]);
  expectClose(mine.avoided, 9921, 1e-4);
  [
    ["cost", "1.215"],
    ["costLow", "0.248"],
    ["costHigh", "2.98"],
  ].forEach(([name, millions]) => expectPrinted(mine[name] / 1e6, millions));
  const used = summary({costs: "india", gasPrice: 600, shown: "a", a: "drain-use"});
  expectClose(used.cost / used.avoided, -502.5);
});

// Aland has 90 kt of drainage gas and 180 kt of ventilation air. A fifth of each avoids 12,825 and 23,940 t.
test("a country climbs the fifths, and stops at its target", () => {
  const found = summary({country: "AAA"});
  expectClose(found.avoided, 123_000);
  // Four fifths of the drainage at −15.9 in all, two of the air at 2.8, and 23,820 t at 2.1.
  expectClose(found.cost, 25 * (-203_917.5 + 67_032 + 50_022));
  expect(found.costLow).toBe(found.cost);
  // The same tonnes at each measure's mean, with the drainage gas flared.
  expectClose(found.costHigh, 25 * (5.4 * 51_300 + 4.9 * 71_700));
  expect(codes(found)).toEqual(expect.arrayContaining(["published-cost", "pit-drainage"]));
  expect(found.notes[0].message).toMatch(/Costs in Aland may be quite different/);
});

test("the most expensive fifth of the drainage is flared, and no tonne is counted twice", () => {
  const found = summary({country: "AAA", target: 90});
  expect(found.measures.map(({id, avoided}) => [id, Math.round(avoided)])).toEqual([
    ["drain-flare", 12_825],
    ["drain-use", 51_300],
    ["vam-oxidise", 119_700],
  ]);
  expect(found.target.met).toBe(false);
});

test("own costs are climbed in part too", () => {
  const free = {gasPrice: 0, "drain-use.capital": 0, "drain-use.running": 0, "vam-oxidise.capital": 0};
  expectClose(summary({country: "AAA", ...free, "vam-oxidise.running": 1e7}).cost, (1e7 * 58_875) / 119_700);
});

test("the pledge counts from 2020", () => {
  // 70 % of 500 kt is 350, and 2023 has 410.
  expect(summary({country: "AAA", since: 2020})).toMatchObject({
    avoided: expect.closeTo(60_000, 3),
    target: {since: 2020, met: true},
  });
  expect(answerOf(assessed({country: "AAA", since: 2020, target: 10}))[1]).toMatch(
    /already at least 10\s% below the 2020 level/,
  );
  expect(codes(summary({country: "AAA", since: 1995}))).toContain("no-base-year");
});

test("a measure with no published cost stays out until it is priced, and is never free", () => {
  expect(ids(summary({target: 100}))).toEqual(["drain-use", "vam-oxidise"]);
  expect(ids(summary({target: 100, costs: "us", "leaks.running": 5}))).toContain("leaks");
  expect(summary({shown: "a", a: "leaks"})).toMatchObject({cost: "NE", costLow: "NE", measures: [{cost: "NE"}]});
  expect(codes(summary({shown: "b"}))).toContain("cost-not-estimated");
});

test("dust leads with tonnes and the break-even cost", () => {
  const all = assessed({pollutant: "dust", distance: 0, handled: 0, target: 80});
  // 90 % of 10 ha at 4.1 t each, at $2,000.
  expect(answerOf(all).join(" ")).toMatch(/“Sprinklers and binder”. This avoids 36.9\st.*under \$74,000 a year/);
});

test("a link that sets a price keeps its own costs, and made-up ones are marked", () => {
  for (const raw of [{gasPrice: 150}, {discountRate: 5}, {"leaks.capital": 1}]) {
    expect(answerOf(assessed(raw))[2]).toContain("made-up example costs");
    expect(codes(summary(raw))).toContain("illustrative-cost");
  }
});

test("a mine's own figure takes the place of the factors'", () => {
  const found = summary({underground: 1e6, emitted: 41_000, shown: "a", a: ""});
  expectClose(found.baseline, 41_000);
  expect(summary({emitted: 100, emittedLow: 10, emittedHigh: 300}).baselineRange.map(Math.round)).toEqual([10, 300]);
  // 18 of every 20.5 m³ is mining gas.
  expectClose(found.eu.vented, 36);
});

test("the EPA's curve is restated at our GWP", () => {
  expect(epaCurve("USA", 28)[3]).toEqual({percent: 36.5, price: 15});
  expect(epaCurve("KAZ", 28)).toEqual([]);
});

test("a country meets any target within reach exactly, within its range, and that cost buys the same cut", () => {
  const plans = fc.record({target: fc.integer({min: 1, max: 44}), costs: fc.constantFrom("us", "india", "own")});
  const property = fc.property(plans, (plan) => {
    const found = summary({country: "AAA", compare: "BBB", ...plan});
    expectClose(found.avoided, 4100 * plan.target);
    if (plan.costs !== "own") expect(found.costLow <= found.cost && found.cost <= found.costHigh).toBe(true);
    if (found.cost > 0)
      expectClose(summary({country: "AAA", ...plan, budget: found.cost, shown: "budget"}).avoided, found.avoided, 1e-6);
    expect(found.compared[0].cost).toBe(summary({country: "BBB", ...plan}).cost);
  });
  fc.assert(property, {...SEEDED, numRuns: 40});
});
