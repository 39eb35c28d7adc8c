import {expect, test} from "vitest";
import {readLink, writeLink} from "../../../src/components/state/link.js";
import {methane} from "../../../src/core/methods/ipcc/methane.js";
import {pile} from "../../../src/core/methods/pile/erosion.js";

test("a link holds only what differs, and a pinned baseline", () => {
  const state = readLink(pile, "?age=3&wind=7,5&pin=1&pin.fenced=yes&utm_source=mail");
  expect(state).toMatchObject({values: {wind: 7.5}, baseline: {wind: 5, fenced: true}, problems: []});
  expect(writeLink(pile.inputs, state)).toBe("wind=7.5&pin=1&pin.fenced=true");
});

test("changing one activity keeps the other in the link", () => {
  const {values} = readLink(methane, "");
  expect(writeLink(methane.inputs, {values: {...values, surface: 1e6}})).toBe("underground=2000000&surface=1000000");
  expect(
    readLink(methane, writeLink(methane.inputs, {values: {...values, surface: 0, underground: 0}})).values.underground,
  ).toBe(0);
});

test("a bad baseline is named as the baseline's", () => {
  expect(readLink(pile, "?pin.wind=-1").problems).toEqual([
    expect.stringMatching(/^In the baseline, wind must be at least 0/),
  ]);
});
