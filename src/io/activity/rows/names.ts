// Gives mines that share a name a name each, such as "No. 1 (Kentucky)".
import {group} from "d3-array";
import {nameKey} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {cutTo} from "../../../core/model/text.js";
import {isUnknown} from "../../table/blanks.js";
import {yearIn} from "../../table/years.js";
import {clueIn} from "../words/clues.js";
import {isNumeric, plain} from "../words/phrases.js";
import {namesShared} from "../words/remarks.js";
import {AMOUNTS} from "../words/roles.js";
import {cellOf, type Entry} from "./entry.js";

const LONGEST_NAME = 120;
const LONGEST_CLUE = 60;

function valueUnder({row, identifiers}: Entry, heading: string): string {
  const cell = row.cells[identifiers.find((column) => column.heading === heading)?.index ?? -1];
  return isUnknown(cell) ? "" : String(cell);
}

/** Whether two rows give a figure for the same year. */
function clash(entries: readonly Entry[]): boolean {
  const byYear = group(entries, (entry) => entry.year ?? yearIn(cellOf(entry, "year")));
  return [...byYear.values()].some((own) => own.some(({row}) => row !== own[0]!.row));
}

/**
 * Splits the entries of one name by each column in turn, and gives the words that set each entry apart. Two ids are
 * two mines, and so are two places where there are no ids. But a mine may change its owner, so any other column counts
 * only where two rows claim the same year.
 */
function cluesOf(entries: readonly Entry[], headings: readonly string[]): Map<Entry, string[]> {
  const clues = new Map(entries.map((entry) => [entry, [] as string[]]));
  const lasting = headings.some((heading) => clueIn(heading) === "id") ? "id" : "place";
  let sets = [entries];
  for (const heading of headings) {
    sets = sets.flatMap((set) => {
      const parts = group(set, (entry) => plain(valueUnder(entry, heading)));
      const stated = [...parts.keys()].filter(Boolean).length;
      const differ = (clueIn(heading) === lasting && stated > 1) || (parts.size > 1 && clash(set));
      if (!differ) return [set];
      for (const part of parts.values())
        for (const entry of part) clues.get(entry)!.push(valueUnder(part[0]!, heading));
      return [...parts.values()];
    });
  }
  return clues;
}

function renamed(entry: Entry, clues: readonly string[]): Entry {
  const words = clues.filter(Boolean).map((clue) => cutTo(clue, LONGEST_CLUE));
  if (!words.length) return entry;
  const ending = ` (${cutTo(words.join(", "), LONGEST_NAME - 20)})`;
  const name = cutTo(String(cellOf(entry, "facility")), LONGEST_NAME - ending.length) + ending;
  return {...entry, row: {...entry.row, cells: entry.row.cells.with(entry.columns.get("facility")!.index, name)}};
}

/** Gives a function that renames an entry where its name is shared. */
export function tellApart(entries: readonly Entry[], remarks: Note[]): (entry: Entry) => Entry {
  const columns = new Set(entries.map(({identifiers}) => identifiers));
  const headings = [...new Set([...columns].flat().map(({heading}) => heading))];
  if (!headings.length) return (entry) => entry;

  const isNamed = (entry: Entry) => cellOf(entry, "facility") !== "";
  const hasFigure = (entry: Entry) => AMOUNTS.some((role) => isNumeric(cellOf(entry, role)));
  const mines = entries.filter((entry) => isNamed(entry) && hasFigure(entry));
  const changes = new Map<Entry, Entry>();
  const shared: string[] = [];
  for (const namesakes of group(mines, (entry) => nameKey(String(cellOf(entry, "facility")))).values()) {
    for (const [entry, clues] of cluesOf(namesakes, headings)) changes.set(entry, renamed(entry, clues));
    const example = namesakes.find((entry) => changes.get(entry) !== entry);
    if (example) shared.push(quote(cellOf(changes.get(example)!, "facility")));
  }
  if (shared.length) remarks.push(namesShared({names: firstFew(shared, 3)}));
  return (entry) => changes.get(entry) ?? entry;
}
