import type {Note} from "../model/model.js";
import {gatherNotes} from "../model/notes.js";
import {sourceLabel, type InventoryRow} from "./rows.js";

/** How many wordings of one caution are kept, where they differ only in their figures. */
const MOST_ALIKE = 10;

const FILLED: Note = {
  code: "filled-year",
  message: "A year without data of its own is extrapolated from the nearest year that has some.",
};

export const rowCautions = ({result, filledFrom}: InventoryRow): readonly Note[] =>
  filledFrom === undefined ? result.notes : [...result.notes, FILLED];

/** The cautions of some rows' methods, each once, after the names of the sources that it is about. */
export function cautionsOf(rows: readonly InventoryRow[]): Note[] {
  const [shown, kinds] = [new Map<string, Note>(), new Map<string, {count: number; rest: Note}>()];
  function worded(note: Note): Note {
    const {code, message} = note;
    if (shown.has(message)) return note;
    const key = message.replace(/\d[\d.,]*/g, "");
    const kind = kinds.get(key) ?? {
      count: 0,
      rest: {code, message: `The same caution with other figures, which the results CSV gives: “${message}”`},
    };
    kinds.set(key, kind);
    if (++kind.count > MOST_ALIKE) return kind.rest;
    shown.set(message, note);
    return note;
  }
  return gatherNotes(
    rows.flatMap((row) => {
      const notes = rowCautions(row);
      return notes.length ? {about: `${row.facility.name}, ${sourceLabel(row)}`, notes: notes.map(worded)} : [];
    }),
  );
}
