import fc from "fast-check";
import {expect, test} from "vitest";
import {readLink, writeLink} from "../../../src/components/state/link.js";
import {methane} from "../../../src/core/methods/ipcc/methane.js";
import {pile} from "../../../src/core/methods/pile/erosion.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";

test("a link holds only what differs, and a pinned baseline", () => {
  const state = readLink(pile, "?age=3&wind=7,5&pin=1&pin.fenced=yes&utm_source=mail");
  expect(state).toMatchObject({
    values: {wind: 7.5},
    pinned: [{name: "Baseline", values: {wind: 5, fenced: true}}],
    problems: [],
  });
  expect(writeLink(pile, state)).toBe("wind=7.5&pin=1&pin.fenced=true");
});

test("changing one activity keeps the other in the link", () => {
  const {values} = readLink(methane, "");
  expect(writeLink(methane, {pinned: [], values: {...values, surface: 1e6}})).toBe(
    "underground=2000000&surface=1000000",
  );
  expect(
    readLink(methane, writeLink(methane, {pinned: [], values: {...values, surface: 0, underground: 0}})).values
      .underground,
  ).toBe(0);
});

test("a bad baseline is named as the baseline's", () => {
  expect(readLink(pile, "?pin.wind=-1").problems).toEqual([
    expect.stringMatching(/^In the baseline, wind must be at least 0/),
  ]);
});

test("up to four named scenarios come back from their link", () => {
  const name = fc.constantFrom("Baseline", "Scenario 3", "<b>=1+1</b>", "a&pin.wind=9#", "Сухой уголь");
  const state = fc.record({
    values: scenarios(methane),
    pinned: fc.array(fc.record({name, values: scenarios(methane)}), {maxLength: 4}),
  });
  fc.assert(
    fc.property(
      state,
      (given) => void expect(readLink(methane, `?${writeLink(methane, given)}`)).toEqual({...given, problems: []}),
    ),
    SEEDED,
  );
});

test("the bare address takes the opening values, and a link with parameters keeps the defaults", () => {
  const form = {...pile, opening: {wind: 8}};
  expect(["", "?embed=1", "?age=6"].map((search) => readLink(form, search).values.wind)).toEqual([8, 8, 5]);
  expect(writeLink(form, readLink(form, "?age=3"))).toBe("wind=5");
});
