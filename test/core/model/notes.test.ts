import {expect, test} from "vitest";
import {gatherNotes, noteRows, notesWithBaseline} from "../../../src/core/model/notes.js";

const [wet, windy] = ["Too wet.", "Too windy."].map((message) => ({code: "outside-validity", message}));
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

test("a baseline adds only its own cautions", () => {
  expect(messages(notesWithBaseline([wet], [wet, windy]))).toEqual(["Too wet.", "Baseline: Too windy."]);
});

test("rows of notes are as wide as their table", () => {
  expect(noteRows([wet], 3)).toEqual([["Note: Too wet.", "", ""]]);
});
