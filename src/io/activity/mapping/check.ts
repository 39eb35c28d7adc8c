// Refuses a mapping that would lose or confuse a column, and remarks on the columns that it leaves out.
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {Ambiguity} from "../../table/ambiguity.js";
import {FileError} from "../../table/file-error.js";
import {distinctNames} from "../../table/headings.js";
import {columnIndex, IGNORE, type Column, type Override} from "../../table/mapping.js";
import {yearIn} from "../../table/years.js";
import {kindIn, plain} from "../words/phrases.js";
import {columnsUnread, columnUnread} from "../words/remarks.js";
import {ACTIVITY_ROLES, couldHold, misspelt, NAMES} from "../words/roles.js";
import {columnLetter, type Table} from "./columns.js";
import {sampleOf} from "./company-roles.js";

/** More unread columns than these share one remark. */
const MOST_NAMED = 4;

const leaveOut = (index: number) => `mark the column as not used (--map ${index + 1}=ignore)`;

function checkYears({columns, header}: Table): void {
  const yearly = columns.filter(({role}) => role === "yearly");
  const undated = columns.findIndex((column) => yearly.includes(column) && !yearIn(column.heading));
  if (undated >= 0) {
    const fault = `the heading of column ${columnLetter(undated)} does not name a single year.`;
    throw new FileError(`${fault} Write the year in that heading, or ${leaveOut(undated)}.`, header?.number);
  }
  const extra = columns.findIndex(({role}) => role === "year" || role === "production");
  if (!yearly.length || extra < 0) return;
  const fault = `the table has a column for each year, so column ${columnLetter(extra)} cannot hold the year or the production too.`;
  throw new FileError(`${fault} Remove it, or ${leaveOut(extra)}.`, header?.number);
}

/** Asks which of the columns that hold the same thing should be read. */
function checkRivals({columns, header}: Table): void {
  const key = ({heading, role}: Column) => (role === "yearly" ? [yearIn(heading), kindIn(heading)].join() : role);
  const names = distinctNames(columns.map(({heading}) => heading));
  for (const column of columns) {
    const {role, heading} = column;
    if (role === IGNORE || role === "identifier") continue;
    const rivals = columns.flatMap((other, i) => (key(other) === key(column) ? i : []));
    if (rivals.length < 2) continue;
    const isYearly = role === "yearly";
    // Several columns may be yearly, so there the answer is the one to leave out.
    const answers = rivals.map((i) =>
      isYearly ? [`${i + 1}=${IGNORE}`, `Leave out ${quote(names[i])}`] : [`${i + 1}=${role}`, names[i]!],
    );
    const text = isYearly
      ? `More than one column holds the production of ${yearIn(heading)!}. Which should be left out?`
      : `More than one column could hold ${quote(ACTIVITY_ROLES[role]!.label)}. Which should be read?`;
    const options = Object.fromEntries(answers) as Record<string, string>;
    throw new Ambiguity({name: "map", text, options}, header?.number);
  }
}

function checkSpelling({columns, header, template, rows}: Table, index: number): void {
  const {heading} = columns[index]!;
  const meant = misspelt(heading);
  if (!meant || meant === NAMES.get(plain(heading))) return;
  // A company's table has many headings of its own.
  if (!template && (columns.some(({role}) => role === meant) || !couldHold(meant, sampleOf(rows, index)))) return;
  throw new FileError(
    `column ${columnLetter(index)} has the heading ${quote(heading)}. If that means “${meant}”, correct the spelling. If not, ${leaveOut(index)}.`,
    header?.number,
  );
}

export function checkColumns(table: Table, overrides: readonly Override[]): Note[] {
  const {columns, template} = table;
  const chosen = new Set(overrides.map(({column}) => columnIndex(columns, column)));
  const unread = columns.flatMap(({role, heading}, i) => (role === IGNORE && heading && !chosen.has(i) ? i : []));
  checkYears(table);
  checkRivals(table);
  for (const index of unread) checkSpelling(table, index);
  if (template || unread.length <= MOST_NAMED)
    return unread.map((i) => columnUnread({letter: columnLetter(i), heading: columns[i]!.heading, template}));
  const headings = unread.map((i) => quote(columns[i]!.heading));
  return [columnsUnread({headings: firstFew(headings, MOST_NAMED)})];
}
