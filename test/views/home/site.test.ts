import {cross, range} from "d3-array";
import {expect, test} from "vitest";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {exploreSite, SITE_FORM} from "../../../src/views/home/site.js";
import {codes, expectClose} from "../../support/numbers.js";

const site = (raw) => exploreSite(requireScenario(SITE_FORM, raw));

test("handling follows the drop equation for a million tonnes", () =>
  expectClose(site({wind: 4.4, moisture: 4}).outputs.handlingDust, (1000 * 0.35 * 0.0016 * 2 ** 1.3) / 2 ** 1.4));

test("abatement cuts both kinds of dust, and leaves the pit's methane alone", () => {
  const before = site({}).outputs;
  const after = site({abatement: 50}).outputs;
  expectClose(after.pileDust, before.pileDust / 2);
  expectClose(after.handlingDust, before.handlingDust / 2);
  expect(after.pitMethane).toBe(before.pitMethane);
});

test("every step of the overburden slider adds a little methane", () => {
  for (const overburden of range(...SITE_FORM.inputs.overburden.slider)) {
    const step = site({overburden: overburden + 1}).outputs.pitMethane - site({overburden}).outputs.pitMethane;
    // A change of class adds at least 0.8 m³/t, which is 2,680 t.
    expect(step).toBeGreaterThan(0);
    expect(step).toBeLessThan(300);
  }
});

test("every value that the form takes suits all three models", () => {
  const names = Object.keys(SITE_FORM.inputs);
  const ends = Object.values(SITE_FORM.inputs).map(({limits}) => limits);
  for (const corner of cross(...ends)) {
    const {outputs} = site(Object.fromEntries(names.map((name, i) => [name, corner[i]])));
    expect(Object.values(outputs).every((value) => Number.isFinite(value) && value >= 0)).toBe(true);
  }
  expect(() => site({moisture: 0})).toThrow(/moisture/);
});

test("the models' cautions come with their numbers", () => {
  expect(codes(site({moisture: 4, wind: 2}))).toEqual([]);
  expect(codes(site({moisture: 10}))).toContain("outside-validity");
});
