// What every model says to its reader: its labels, its help and its methods paragraph.
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";
import {citableOf} from "../../../src/core/model/methods-text.js";
import {evaluate} from "../../../src/core/model/model.js";
import {defaultsOf, requireScenario} from "../../../src/core/model/scenario.js";
import {describeWeather} from "../../../src/core/wind/description.js";
import {citableWind} from "../../../src/core/wind/methods-text.js";
import {SITE_INPUTS} from "../../../src/core/wind/site.js";
import {weibullYear} from "../../../src/core/wind/weibull.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

const SENTENCES = /^[\p{Lu}“].*[^.]\.$/u;
const CODE_NAMES = /\b[a-z]+[A-Z]\w*|\w_\w|\w=|\b(NE|NO|NA|IE|NaN|null|undefined|true|false|Infinity)\b/;
const GRADES = /\b(grade|secondary|unchecked|derived)\b/i;

/** The page adds about fifteen words, for the version and the link. */
function expectParagraph(sentences, fewest, most) {
  const text = sentences.join(" ").replaceAll("kPa", "");
  for (const sentence of sentences) expect(sentence).toMatch(SENTENCES);
  expect(text).not.toMatch(CODE_NAMES);
  expect(text).not.toMatch(GRADES);
  expect(text.split(/\s+/).length, text).toBeGreaterThanOrEqual(fewest);
  expect(text.split(/\s+/).length, text).toBeLessThanOrEqual(most);
}

describe.each(MODELS.map((model) => [model.id, model]))("%s", (_, model) => {
  const paragraph = (values) => citableOf(model, evaluate(model, values)).method;

  test("has short labels, and a summary and help in whole sentences", () => {
    expect(model.summary).toMatch(SENTENCES);
    for (const {label, help} of Object.values(model.inputs)) {
      expect(label.length, label).toBeLessThanOrEqual(34);
      if (help) expect(help).toMatch(SENTENCES);
    }
  });

  test("writes a methods paragraph for a paper, in its examples and in any scenario", () => {
    for (const {values} of model.presets ?? [{values: {}}])
      expectParagraph(paragraph(requireScenario(model, values)), 75, 120);
    const check = (values) => expectParagraph(paragraph(values), 50, 140);
    fc.assert(fc.property(scenarios(model), check), {...SEEDED, numRuns: 30});
  });
});

test.each(["pile", "handling"])("%s in a weather record has such a paragraph too", (subject) => {
  const site = defaultsOf(SITE_INPUTS);
  const file = {file: "mast.csv", checksum: "9f86d081884c7d65", answers: "map=2=speed:m/s,skip-bad"};
  const record = {records: 8760, start: "2023-01-01 00:00", end: "2023-12-31 23:00", coverage: 100};
  const {method} = citableWind(subject, site, describeWeather(file, record), weibullYear(4, 2, site));
  expectParagraph(method, 75, 130);
});
