import fc from "fast-check";
import {expect, test} from "vitest";
import {caution} from "../../../src/core/model/caution.js";
import {quote} from "../../../src/core/model/input.js";
import {gatherNotes} from "../../../src/core/model/notes.js";
import {cutTo, shortened} from "../../../src/core/model/text.js";
import {SEEDED} from "../../support/scenarios.js";

const CHARACTERS = ["a", "ш", "и\u0306", "🏭", "🇰🇿", "👷🏽‍♀️"];

test("a text is cut after the last whole character that fits", () => {
  const characters = fc.array(fc.constantFrom(...CHARACTERS));
  const check = (all, most) => {
    const starts = [...all, ""].map((_, count) => all.slice(0, count).join(""));
    expect(cutTo(all.join(""), most)).toBe(starts.findLast(({length}) => length <= most));
  };
  fc.assert(fc.property(characters, fc.nat(30), check), SEEDED);
});

test("only a text that was cut ends in dots", () => {
  expect([shortened("Pit 🏭", 6), shortened("Pit 🏭", 5)]).toEqual(["Pit 🏭", "Pit …"]);
});

test("a message never shows half an emoji", () => {
  expect(quote(`a${"🏭".repeat(30)}`)).toBe(`“a${"🏭".repeat(19)}…”`);
  const notes = [caution("wet", () => "Too wet.")()];
  const [note] = gatherNotes([{about: `a${"🏭".repeat(50)}`, notes}]);
  expect(note.message).toBe(`a${"🏭".repeat(39)}…: Too wet.`);
});
