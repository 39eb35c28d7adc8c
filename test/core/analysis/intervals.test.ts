import fc from "fast-check";
import {expect, test} from "vitest";
import {intervalsOf, modelIntervals} from "../../../src/core/analysis/intervals.js";
import {EMEP_TIER2} from "../../../src/core/methods/emep/coal-tables.js";
import {TIER1} from "../../../src/core/methods/ipcc/gas.js";
import {methane} from "../../../src/core/methods/ipcc/methane.js";
import {MODELS} from "../../../src/core/methods/registry.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {expectClose} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";

const uncertainIn = (tables) =>
  tables.flatMap(({rows}) => rows.flatMap(({cells}) => cells.filter((cell) => cell.interval && cell.value)));
const ofMine = (raw) => modelIntervals(methane, requireScenario(methane, raw), ({ch4}) => [ch4])[0];
const ofSum = (terms) => intervalsOf((read) => [terms.reduce((sum, [factor, by]) => sum + by * read(factor), 0)])[0];
const expectEnds = (range, ends, within) => ends.forEach((end, i) => expectClose(range[i], end, within));

// The expected ends are percentiles of 8 million lognormal draws in NumPy.
test.each([
  [{underground: 13.5e6, depth: 520}, [146_431, 500_777]],
  [{surface: 4.2e6}, [1416, 10_467]],
  [{underground: 13.5e6, depth: 520, surface: 4.2e6}, [150_614, 505_155]],
  [{}, [19_347, 58_463]],
])("the interval of methane from %o", (raw, ends) => expectEnds(ofMine(raw), ends, 0.03));

test("the interval of two equal sources of dust, each within a factor of ten", () => {
  const [first, second] = uncertainIn([EMEP_TIER2]).filter(({id}) => id.endsWith(".pm10"));
  expectEnds(ofSum([first, second].map((factor) => [factor, 1000 / factor.value])), [473, 15_884], 0.05);
});

test("one factor gives back its published interval", () => {
  expectEnds(ofSum([[TIER1.of.undergroundMining.high, 1]]), [12.5, 50], 0.001);
});

test("no bound of a sum is below a part's, whatever the factors and their order", () => {
  const term = fc.tuple(
    fc.constantFrom(...uncertainIn(MODELS.flatMap(({tables}) => tables))),
    fc.constantFrom(1e-3, 1, 1e3),
  );
  const part = fc.array(term, {minLength: 1, maxLength: 3});
  const check = (a, b) => {
    const total = ofSum([...a, ...b]);
    for (const range of [ofSum(a), ofSum(b)])
      for (const end of [0, 1]) expect(total[end]).toBeGreaterThanOrEqual(range[end]);
  };
  fc.assert(fc.property(part, part, check), SEEDED);
});

test("a mine and a pit together reach at least as high as either", () => {
  const coal = fc.integer({min: 1, max: 5e7});
  const depth = fc.integer({min: 0, max: 800});
  const check = (underground, surface, depth, overburden) => {
    const [, high] = ofMine({underground, surface, depth, overburden});
    expect(high).toBeGreaterThanOrEqual(ofMine({underground, depth})[1]);
    expect(high).toBeGreaterThanOrEqual(ofMine({surface, overburden})[1]);
  };
  fc.assert(fc.property(coal, coal, depth, depth, check), {...SEEDED, numRuns: 50});
});
