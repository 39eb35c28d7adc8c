import {quantileSorted, randomLcg, randomLogNormal} from "d3";
import {afterEach, expect, test, vi} from "vitest";
import {experimentOf, resultAt} from "../../../src/core/analysis/experiment.js";
import {sample} from "../../../src/core/analysis/monte-carlo.js";
import {percentiles} from "../../../src/core/analysis/percentiles.js";
import {seeded, sobolSequence} from "../../../src/core/analysis/sobol-sequence.js";
import {readStudy, suggestStudy} from "../../../src/core/analysis/study.js";
import {finish} from "../../../src/core/analysis/task.js";
import {drop} from "../../../src/core/methods/ap42/drop.js";
import {MODELS} from "../../../src/core/methods/registry.js";
import {defaultsOf} from "../../../src/core/model/scenario.js";

afterEach(() => vi.unstubAllGlobals());

const random = randomLcg(0.3);
const skewed = randomLogNormal.source(random)(0, 4);

test.each<[string, (i: number) => number]>([
  ["even", () => random() - 0.5],
  ["skewed", () => skewed()],
  ["tied", () => Math.floor(random() * 3)],
  ["constant", () => 7],
  ["nearly all zero", (i) => (i % 997 === 5 ? random() : 0)],
  ["falling", (i) => 0.5 - i],
])("percentiles of many %s values are those of the sorted values", (_, value) => {
  const levels = [0, 0.0025, 0.025, 0.5, 0.5, 0.975, 0.9999, 1];
  for (const length of [2049, 20_000]) {
    const values = Float64Array.from({length}, (_, i) => value(i));
    const sorted = values.toSorted();
    expect(percentiles(values, levels)).toEqual(levels.map((level) => quantileSorted(sorted, level)));
  }
});

test.each(MODELS.map((model) => [model.id, model] as const))(
  "%s gives the same draws by columns as point by point",
  (_, model) => {
    const experiment = experimentOf(suggestStudy(model, defaultsOf(model.inputs)));
    const next = sobolSequence(experiment.variables.length, seeded(3));
    const expected = Float64Array.from({length: 1100}, () => resultAt(experiment, next()));
    expect(finish(sample(experiment, 1100, 3))).toEqual(expected);
  },
);

test("a host that forbids compiling gets the same draws", () => {
  const {study} = readStudy(drop, {wind: "normal:1:1", drops: "triangular:1:2:5", output: "tsp"});
  const draw = () => finish(sample(experimentOf(study), 200, 1));
  const forbidden = vi.fn(function () {
    throw new EvalError("Refused");
  });
  vi.stubGlobal("Function", forbidden);
  const plain = draw();
  vi.unstubAllGlobals();
  expect(forbidden).toHaveBeenCalled();
  expect(plain).toEqual(draw());
});

test("any other fault in compiling is not hidden", () => {
  const {study} = readStudy(drop, {moisture: "2..3", output: "pm25"});
  vi.stubGlobal("Function", function () {
    throw new SyntaxError("Broken");
  });
  try {
    expect(() => finish(sample(experimentOf(study), 200, 1))).toThrow("Broken");
  } finally {
    vi.unstubAllGlobals();
  }
});
