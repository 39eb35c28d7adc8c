import {expect, test} from "vitest";
import {analyse, type Findings} from "../../../src/core/analysis/findings.js";
import {analyseInStages} from "../../../src/core/analysis/provisional.js";
import {readStudy} from "../../../src/core/analysis/study.js";
import {finish} from "../../../src/core/analysis/task.js";
import {drop} from "../../../src/core/methods/ap42/drop.js";

const {study} = readStudy(drop, {wind: "lognormal:4:1.3", moisture: "2..6", tonnage: "1e5..1e6"});

function staged(slow: boolean) {
  const [rough, shares]: [Findings[], number[]] = [[], []];
  const task = analyseInStages(
    study,
    () => slow,
    (findings) => rough.push(findings),
  );
  return {rough, shares, final: finish(task, (share) => shares.push(share))};
}

test("a slow study is shown from ever larger samples, and ends exactly as it would unwatched", () => {
  const {rough, shares, final} = staged(true);
  expect(final).toEqual(finish(analyse(study)));
  const sizes = [...rough, final].map(({sobolEvaluations}) => sobolEvaluations);
  expect(sizes.length).toBeGreaterThan(2);
  expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => a - b));
  expect(rough[0].monteCarlo.draws + sizes[0]).toBeLessThan(5000);
  expect(rough[0].monteCarlo.median / final.monteCarlo.median).toBeCloseTo(1, 1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test("a quick study shows nothing provisional", () => {
  expect(staged(false).rough).toEqual([]);
});
