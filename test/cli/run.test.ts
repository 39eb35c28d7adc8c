import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {readAssignments} from "../../src/cli/assignments.js";
import {manifest} from "../../src/cli/manifest.js";
import {describeModel} from "../../src/cli/model-help.js";
import {describeRun} from "../../src/cli/run-report.js";
import {MODELS} from "../../src/core/methods/registry.js";
import {explain, run} from "../../src/core/run.js";
import {coalscope, startCoalscope} from "../support/command.js";

// AP-42 13.2.4, equation 1, for PM10: kg/t, and so t for a thousand t.
const DROP_PM10 = 0.35 * 0.0016 * (4 / 2.2) ** 1.3 * (4.5 / 2) ** -1.4 * 1000;
const DROP = ["run", "drop", "wind=4", "moisture=4,5", "tonnage=1e6", "drops=1"];

test("--json prints the result and nothing else", async () => {
  const {stdout, stderr, code} = await coalscope([...DROP, "--json"]);
  const result = JSON.parse(stdout);
  expect([code, stderr]).toEqual([0, ""]);
  expect(Object.keys(result)).toEqual(["model", "inputs", "outputs", "units", "notes"]);
  expect(result).toMatchObject({model: "drop", inputs: {moisture: 4.5}, units: {pm10: "t"}});
  expect(result.outputs.pm10).toBeCloseTo(DROP_PM10, 8);
});

test("--steps shows the working, as text and as JSON", async () => {
  const {stdout} = await coalscope([...DROP, "--steps"]);
  expect(stdout).toMatch(/pm10 +391\skg/);
  expect(stdout).toMatch(/Steps:[^]*= .*4\sm\/s/);
  const {steps} = JSON.parse((await coalscope([...DROP, "--steps", "--json"])).stdout);
  expect(steps.map(({value}) => value)).toContainEqual(expect.closeTo(DROP_PM10, 8));
});

test("run alone lists the models", async () => {
  const {stdout, code} = await coalscope(["run"]);
  expect(code).toBe(0);
  for (const {id, title} of MODELS) expect(stdout.replace(/ +/g, " ")).toContain(`${id} ${title}`);
});

test("a model's help gives units, defaults and limits", async () => {
  const {stdout} = await coalscope(["run", "pile", "--help"]);
  expect(stdout).toMatch(/abatement +Abatement \[%\][^[]*default is 0\. It accepts 0 to 100/);
});

test.each(MODELS)("the help and the report of $id name every input and output", (model) => {
  for (const text of [describeModel(model), describeRun(model, run(model.id), explain(model.id))]) {
    for (const name of Object.keys({...model.inputs, ...model.outputs})) expect(text).toContain(`\n  ${name} `);
    expect(text).not.toMatch(/NaN|undefined|null|\[object/);
  }
});

test("--help lists the commands and --version the version", async () => {
  const {stdout} = await coalscope(["--help"]);
  for (const name of ["serve", "build", "data", "run", "national"]) expect(stdout).toContain(`\n  ${name} `);
  expect((await coalscope(["--version"])).stdout).toBe(`${manifest.version}\n`);
});

test("a closed pipe is quiet", async () => {
  const {child, done} = startCoalscope(["run", "pile", "--steps"]);
  child.stdout.destroy();
  expect(await done).toMatchObject({code: 0, stderr: ""});
});

describe("refuses by name, with no stack trace", () => {
  test.each([
    ["run heap", /“heap” is not a model/],
    ["run drop moisture=0", /^moisture must be/],
    ["run drop wind=-1 tonnage=lots", /^wind must be.*\ntonnage must be/],
    ["run drop speed=3", /“speed” is not an input/],
    ["run drop wind=1 wind=2", /“wind” is given more than once/],
    ["run drop wind 3", /“wind” is not of the form name=value/],
    ["run drop --wind=3", /unknown option '--wind=3'/],
    ["run methane capture=50 flared=60 used=60", /flared.*used/],
    ["serve --port 70000", /--port.*whole number/],
    ["launch", /unknown command 'launch'/],
  ])("%s", async (line, message) => {
    const {stdout, stderr, code} = await coalscope(line.split(" "));
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test("any names and values come through the arguments unchanged", () => {
  const name = fc.oneof(fc.stringMatching(/^[^=]+$/), fc.constantFrom("__proto__", "constructor"));
  const pairs = fc.uniqueArray(fc.tuple(name, fc.string()), {selector: ([name]) => name});
  fc.assert(
    fc.property(pairs, (given) => {
      const read = readAssignments(given.map((pair) => pair.join("=")));
      expect(new Map(Object.entries(read))).toEqual(new Map(given));
    }),
    {seed: 1},
  );
});
