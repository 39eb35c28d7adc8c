import {expect, test} from "vitest";
import {caution, keyOf, kindOf, noteAbout} from "../../../src/core/model/caution.js";
import {gatherNotes, noteRows, notesWithBaseline} from "../../../src/core/model/notes.js";

const wet = caution("outside-validity", () => "Too wet.", "wet")();
const windy = caution("outside-validity", () => "Too windy.", "windy")();
const strong = caution("outside-validity", ({wind}) => `The wind is ${wind} m/s.`);
const messages = (notes) => notes.map(({message}) => message);

test("a shared caution comes once, after the names of its parts", () => {
  const parts = [
    {about: "North", notes: [wet, wet]},
    {about: "South", notes: [windy, wet]},
  ];
  expect(messages(gatherNotes(parts))).toEqual(["North; South: Too wet.", "South: Too windy."]);
});

test("a caution stays short for 100,000 parts", () => {
  const parts = Array.from({length: 100_000}, (_, i) => ({about: `Pit ${i}`, notes: [wet]}));
  expect(messages(gatherNotes(parts))).toEqual(["Pit 0; Pit 1; Pit 2 and 99,997\u00a0more: Too wet."]);
});

test.each([
  ["JSON", (note) => JSON.parse(JSON.stringify(note))],
  ["a worker's message", (note) => structuredClone(note)],
  ["spreading", (note) => ({...note})],
])("a caution keeps its code, values and sentence through %s", (_, copy) => {
  const note = noteAbout("North", strong({input: "wind", wind: 9}));
  expect(copy(note)).toStrictEqual({
    code: "outside-validity",
    values: {input: "wind", wind: 9, about: "North"},
    message: "North: The wind is 9 m/s.",
  });
  expect(keyOf(copy(note))).toBe(keyOf(note));
});

test("cautions are told apart by their code and values, whatever their sentences say", () => {
  const reworded = caution("outside-validity", () => "It is too windy.");
  expect(keyOf(reworded({wind: 9}))).toBe(keyOf(strong({wind: 9})));
  expect(keyOf(strong({wind: 8}))).not.toBe(keyOf(strong({wind: 9})));
  expect(kindOf(strong({wind: 8}))).toBe(kindOf(strong({wind: 9})));
  expect(kindOf(wet)).not.toBe(kindOf(windy));
});

test("a baseline adds only its own cautions", () => {
  expect(messages(notesWithBaseline([wet], [wet, windy]))).toEqual(["Too wet.", "Baseline: Too windy."]);
});

test("rows of notes are as wide as their table", () => {
  expect(noteRows([wet], 3)).toEqual([["Note: Too wet.", "", ""]]);
});
