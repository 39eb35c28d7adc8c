import {sum} from "d3-array";
import fc from "fast-check";
import {expect, test} from "vitest";
import {describeLevel, roundedLevel} from "../../../src/core/abatement/amounts.js";
import {answerOf} from "../../../src/core/abatement/answer.js";
import {
  briefTitle,
  costParagraph,
  outlookParagraph,
  reliabilityLines,
} from "../../../src/core/abatement/brief-wording.js";
import {comparisonRows, comparisonSentences} from "../../../src/core/abatement/comparison.js";
import {headlineText} from "../../../src/core/abatement/headline.js";
import {linesOf} from "../../../src/core/abatement/lines.js";
import {euRule} from "../../../src/core/abatement/eu-rule.js";
import {euSentence} from "../../../src/core/abatement/wording.js";
import {assessed, form} from "../../support/abatement.js";
import {expectClose} from "../../support/numbers.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

// The priced measures avoid 183,825 of Aland's 410,000 t, which is 44.835 %.
test.each([
  [45, "44.8"],
  [44.84, "44.8"],
  [44.836, "44.8"],
])("a cut that falls just short of %d per cent never reads as the target", (target, reached) => {
  const all = assessed({country: "AAA", target});
  expect(headlineText(all)).toContain(`${reached}\u00a0% below`);
  expect(answerOf(all)[1]).toContain(`${reached}\u00a0% below`);
  expect(roundedLevel(all, all.shown.remaining)).toBeGreaterThan(roundedLevel(all, all.goal.level));
  expect(describeLevel(all, all.shown.remaining)).not.toBe(describeLevel(all, all.goal.level));
});

test("a mine just over the EU's limit does not read as at the limit", () => {
  // 18 of every 20.5 t is mining gas, so this mine vents 5.003 t for every 1,000 t of coal.
  const all = assessed({underground: 1e6, emitted: (5003 * 20.5) / 18, shown: "a", a: ""});
  expect(euSentence(all, euRule(all.plan, []))).toMatch(/vents 5\.003\st .* misses the EU's 2027 limit of 5\st/);
});

test("a measure's break-even cost counts only the dust that the others leave", () => {
  // Of 41 t, the binder stops 90 % and the fence half of the rest. A tonne is worth $2,000.
  const [binder, fence] = linesOf(assessed({pollutant: "dust", shown: "a", a: "binder,fencing"}));
  expectClose(binder.breakEven, 73_800);
  expectClose(fence.breakEven, 4100);
});

test("the rounded cuts and what remains add up to today's rounded emission", () => {
  const plans = fc.record({
    country: fc.constantFrom("", "AAA", "BBB"),
    target: fc.double({min: 1, max: 70, noNaN: true}),
    shown: fc.constantFrom("target", "a", "b"),
  });
  const property = fc.property(plans, (plan) => {
    const all = assessed(plan);
    const cut = sum(linesOf(all), ({rounded}) => rounded);
    expectClose(cut + roundedLevel(all, all.shown.remaining), roundedLevel(all, all.total), 1e-3);
  });
  fc.assert(property, {...SEEDED, numRuns: 40});
});

test("any two plans give a brief with no broken number", () => {
  const plans = fc.oneof(scenarios(form), scenarios(form, "limits"));
  const property = fc.property(plans, plans, (first, second) => {
    const all = assessed(first);
    const other = assessed(second);
    const pair = [assessed({country: "AAA", target: first.target}), assessed({country: "BBB", target: first.target})];
    const texts = [
      briefTitle(all, []),
      headlineText(all),
      costParagraph(all),
      outlookParagraph(all),
      comparisonRows([all, other]),
      comparisonSentences(pair),
      reliabilityLines(all, [{name: "Kept", view: other}]),
    ];
    expect(texts.join()).not.toMatch(/NaN|undefined|Infinity/);
  });
  fc.assert(property, {...SEEDED, numRuns: 30});
});
