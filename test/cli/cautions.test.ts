// A caution travels with its number: every model, by every way out.
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {describeRun} from "../../src/cli/run-report.js";
import {describeFindings} from "../../src/cli/sensitivity.js";
import {scenarioRows} from "../../src/components/results/scenario-rows.js";
import {findingRows, sampleRows} from "../../src/core/analysis/finding-tables.js";
import {analyse} from "../../src/core/analysis/findings.js";
import {readStudy} from "../../src/core/analysis/study.js";
import {finish} from "../../src/core/analysis/task.js";
import {explain, run} from "../../src/core/index.js";
import {findModel, MODELS} from "../../src/core/methods/registry.js";
import {evaluate} from "../../src/core/model/model.js";
import {defaultsOf} from "../../src/core/model/scenario.js";
import {coalscope} from "../support/command.js";
import {scenarios, SEEDED} from "../support/scenarios.js";

const flat = (text) => [text].flat(2).join(" ").replace(/\s+/g, " ");
const messages = ({notes}) => notes.map(({message}) => message);
const studyOf = (id, raw) => readStudy(findModel(id), {draws: "256", ...raw}).study;
const findingsOf = (id, raw) => finish(analyse(studyOf(id, raw)));

function expectCarried(said: string[], ways: Record<string, unknown>) {
  for (const [way, text] of Object.entries(ways))
    for (const each of said) expect(flat(text), way).toContain(flat(each));
}

describe.each(MODELS.map((model) => [model.id, model]))("%s", (id, model) => {
  test("a run's cautions reach the library, the text, the steps and the scenario's CSV", () => {
    const check = (values) => {
      const evaluation = evaluate(model, values);
      const result = run(id, values);
      expectCarried(messages(evaluation), {
        library: messages(result),
        text: describeRun(model, result),
        steps: describeRun(model, result, explain(id, values)),
        csv: scenarioRows(model, evaluation),
        baseline: scenarioRows(model, {...evaluate(model, defaultsOf(model.inputs)), baseline: evaluation}),
      });
    };
    fc.assert(fc.property(scenarios(model, "limits"), check), {...SEEDED, numRuns: 15});
  });

  test("a study's cautions and its interval's name reach the text, the CSV and the samples", () => {
    const numbers = Object.entries(model.inputs).filter(([, {kind}]) => kind === "number");
    const stretched = numbers.find(([, {valid, limits}]) => valid && valid.range[1] < limits[1]);
    const [name, {slider, limits, valid}] = stretched ?? numbers.find(([, input]) => input.default > 0);
    const ends = valid ? [valid.range[0], Math.min(limits[1], valid.range[1] * 1.3)] : slider;
    // These two have so many factors that varying them all would take most of this file's time.
    const fixed = ["emep-coal-tier2", "surface-mine"].includes(id) && {published: "false"};
    const study = studyOf(id, {[name]: ends.join(".."), ...fixed});
    const findings = finish(analyse(study));
    expect(findings.notes.at(-1).code).toMatch(/^(inputs-only|published-interval)$/);
    expectCarried([...messages(findings), findings.intervalName], {
      text: describeFindings(findings),
      csv: findingRows(findings),
    });
    const notes = findings.notes.slice(0, -1).filter(({code}) => code !== "rough-indices");
    if (stretched) expect(notes.map(({code}) => code)).toContain("outside-validity");
    expectCarried(messages({notes}), {samples: [...sampleRows(study)]});
  });
});

test.each(["run", "run --json", "run --steps", "sensitivity", "sensitivity --json", "sensitivity --csv"])(
  "coalscope %s prints both of two cautions",
  async (line) => {
    const [command, ...flags] = line.split(" ");
    const inputs = command === "run" ? ["wind=9", "moisture=12"] : ["wind=2..8", "moisture=2..6"];
    const {stdout} = await coalscope([command, "drop", ...inputs, ...flags]);
    expectCarried(["0.6–6.7 m/s", "0.25–4.8 %"], {stdout});
  },
);

test("a study says how many samples meet a caution, even where few do", () => {
  const tooWindy = (wind) => findingsOf("drop", {wind}).notes.find(({values}) => values.input === "wind");
  // 1.3 of the 6 m/s lie above 6.7.
  const often = tooWindy("2..8");
  expect(often.values.percentOfSamples).toBeCloseTo((100 * 1.3) / 6, 0);
  expect(flat(often.message)).toMatch(/2[12] %/);
  expect(tooWindy("2..6.701").values.percentOfSamples).toBe(0);
});

test.each([
  ["drop", {wind: "2..6"}, "Range from the inputs"],
  // Only drilling has a factor with an interval.
  ["surface-mine", {wind: "3..5"}, "Range from the inputs"],
  ["methane", {depth: "250..350", published: "false"}, "Range from the inputs"],
  ["methane", {factors: "kuzbass", underground: "1e6..2e6", surface: "1e6"}, "Range from the inputs"],
  ["methane", {depth: "250..350"}, "95 % interval from inputs and factors"],
  ["methane", {}, "95 % interval from the factors"],
])("the interval of %s with %o is named %s", (id, raw, name) => {
  expect(flat(findingsOf(id, raw).intervalName)).toBe(name);
});

test("a scenario's CSV names its intervals", () => {
  const model = findModel("drop");
  const view = {...evaluate(model, defaultsOf(model.inputs)), intervals: {pm10: [1, 2]}, intervalName: "A name"};
  expect(scenarioRows(model, view)).toContainEqual(["high", "pm10", "A name", "t", 2, ""]);
});
