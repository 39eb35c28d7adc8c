import {caution, keyOf, kindOf, type Note} from "../model/caution.js";
import {gatherNotes} from "../model/notes.js";
import {sourceLabel, type InventoryRow} from "./rows.js";

/** How many cautions of one kind are listed, where they differ only in their figures. */
const MOST_ALIKE = 10;

const FILLED = caution(
  "filled-year",
  () => "A year that has no data of its own is estimated from the nearest year that has data.",
)();

/** Stands for all further cautions of one kind. */
const moreLike = (example: Note) =>
  caution(
    example.code,
    () => `A caution like this one applies, with figures that the results file (CSV) gives: “${example.message}”`,
    "more-alike",
  )(example.values);

export const rowCautions = ({result, filledFrom}: InventoryRow): readonly Note[] =>
  filledFrom === undefined ? result.notes : [...result.notes, FILLED];

/** The cautions of some rows' methods, each once, after the names of the sources that it is about. */
export function cautionsOf(rows: readonly InventoryRow[]): Note[] {
  const kinds = new Map<string, {listed: Set<string>; rest: Note}>();
  function listedAs(note: Note): Note {
    const kind = kindOf(note);
    if (!kinds.has(kind)) kinds.set(kind, {listed: new Set(), rest: moreLike(note)});
    const {listed, rest} = kinds.get(kind)!;
    const key = keyOf(note);
    if (listed.size < MOST_ALIKE) listed.add(key);
    return listed.has(key) ? note : rest;
  }
  return gatherNotes(
    rows.flatMap((row) => {
      const notes = rowCautions(row);
      return notes.length ? {about: `${row.facility.name}, ${sourceLabel(row)}`, notes: notes.map(listedAs)} : [];
    }),
  );
}
