import {keyOf, noteAbout, type Note} from "./caution.js";
import {formatExact} from "./format.js";
import {shortened} from "./text.js";

/** How many parts a note names, and how many characters of each name it keeps. */
const MOST_NAMED = 3;
const LONGEST_NAME = 80;

function listOf(names: ReadonlySet<string>): string {
  const named: string[] = [];
  for (const name of names) {
    if (named.length === MOST_NAMED) break;
    named.push(shortened(name, LONGEST_NAME));
  }
  const others = names.size - named.length;
  return named.join("; ") + (others ? ` and ${formatExact(others, "more")}` : "");
}

/**
 * The cautions of a whole, from those of its parts, in order of first appearance. A caution that several parts share
 * comes once, after their names. One from a part with no `about` is about the whole, and names none.
 */
export function gatherNotes(parts: Iterable<{about?: string; notes: readonly Note[]}>): Note[] {
  const met = new Map<string, {note: Note; names: Set<string>}>();
  for (const {about = "", notes} of parts) {
    for (const note of notes) {
      const key = keyOf(note);
      const entry = met.get(key);
      if (entry) entry.names.add(about);
      else met.set(key, {note, names: new Set([about])});
    }
  }
  return Array.from(met.values(), ({note, names}) => (names.has("") ? note : noteAbout(listOf(names), note)));
}

/** A scenario's cautions, then those that only its pinned baseline has. */
export const notesWithBaseline = (notes: readonly Note[], baseline: readonly Note[] = []) =>
  gatherNotes([{notes}, {about: "Baseline", notes: baseline}]);

/** A caution as one line of text, for where it stands under a figure or a table. */
export const noteLine = ({message}: Note) => `Note: ${message}`;

/** Rows to follow a table's data, each as wide as the table, so that the file still parses. */
export const noteRows = (notes: readonly Note[], width: number): string[][] =>
  notes.map((note) => Array.from({length: Math.max(1, width)}, (_, i) => (i ? "" : noteLine(note))));
