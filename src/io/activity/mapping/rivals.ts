// Several columns that hold the same thing: the user chooses one, or has them added up.
import {groups, range, sort} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {Ambiguity} from "../../table/ambiguity.js";
import {distinctNames} from "../../table/headings.js";
import {columnIndex, IGNORE, type Column, type Override} from "../../table/mapping.js";
import {withoutUnits} from "../../table/mass-units.js";
import {yearIn} from "../../table/years.js";
import type {Layout} from "../finding/layout.js";
import {questionOn, type Answers} from "../words/answers.js";
import {isOnlyOutput, kindIn, namesTotal, plain} from "../words/phrases.js";
import {columnsAdded} from "../words/remarks.js";
import {ACTIVITY_ROLES} from "../words/roles.js";

/** The indexes of the columns in each set of rivals. */
function rivalsIn(columns: readonly Column[]): number[][] {
  const key = ({heading, role}: Column) => (role === "yearly" ? [yearIn(heading), kindIn(heading)].join() : role);
  const read = range(columns.length).filter((i) => ![IGNORE, "identifier"].includes(columns[i]!.role));
  return groups(read, (i) => key(columns[i]!)).flatMap(([, set]) => (set.length > 1 ? [set] : []));
}

/** A year's column that the user chooses displaces its rivals, and so do the columns like it in the other years. */
export function withoutDisplaced(columns: readonly Column[], overrides: readonly Override[]): Column[] {
  const wordsAt = (i: number) => plain(withoutUnits(columns[i]!.heading)).replace(/\P{L}/gu, "");
  const chosen = overrides.flatMap(({column, role}) => (role === "yearly" ? columnIndex(columns, column) : []));
  const words = chosen.map(wordsAt);
  const displaced = rivalsIn(columns).flatMap((set) => {
    const own = set.filter((i) => chosen.includes(i));
    const kept = own.length ? own : set.filter((i) => columns[i]!.role === "yearly" && words.includes(wordsAt(i)));
    return kept.length ? set.filter((i) => !kept.includes(i)) : [];
  });
  return columns.map((column, i) => (displaced.includes(i) ? {heading: column.heading, role: IGNORE} : column));
}

/** "Coking" and "Steam" may be parts. "Output" and "Raw coal" are the whole, and so is "Total". */
const couldBeParts = (headings: readonly string[]) =>
  new Set(headings).size === headings.length &&
  !headings.some((heading) => isOnlyOutput(heading) || namesTotal(heading));

/** Asks about the first set of rivals that is not settled, and remarks on those that are added up. */
export function checkRivals(
  {columns, header, template}: Layout & {readonly columns: readonly Column[]},
  {parts}: Answers,
): Note[] {
  const names = distinctNames(columns.map(({heading}) => heading));
  const isTotal = (i: number) => namesTotal(columns[i]!.heading);
  return rivalsIn(columns).map((set) => {
    const {role, heading} = columns[set[0]!]!;
    const what = role === "yearly" ? `the production of ${yearIn(heading)!}` : quote(ACTIVITY_ROLES[role]!.label);
    const quoted = set.map((i) => quote(names[i]));
    const headings = firstFew(quoted, 6);
    const mayAdd =
      !template && ["yearly", "production"].includes(role) && couldBeParts(set.map((i) => columns[i]!.heading));
    if (mayAdd && parts === "add") return columnsAdded({headings});
    if (mayAdd && !parts) {
      const text = `More than one column could hold ${what}: ${headings}. Are they parts to be added up?`;
      throw new Ambiguity(questionOn("parts", text), header?.number);
    }
    const totalFirst = sort(set, (i) => !isTotal(i));
    const options = Object.fromEntries(totalFirst.map((i) => [`${i + 1}=${role}`, names[i]!]));
    const text = `More than one column could hold ${what}. Which should be read?`;
    throw new Ambiguity({name: "map", text, options}, header?.number);
  });
}
