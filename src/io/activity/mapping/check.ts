// Refuses a mapping that would lose or confuse a column, and remarks on the columns that it leaves out.
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {FileError} from "../../table/file-error.js";
import {columnIndex, IGNORE, type Override} from "../../table/mapping.js";
import {yearIn} from "../../table/years.js";
import type {Answers} from "../words/answers.js";
import {plain} from "../words/phrases.js";
import {columnsUnread, columnUnread} from "../words/remarks.js";
import {couldHold, misspelt, NAMES} from "../words/roles.js";
import {columnLetter, type Table} from "./columns.js";
import {sampleOf} from "./company-roles.js";
import {checkRivals} from "./rivals.js";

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

function remarksOnUnread({columns, template}: Table, unread: readonly number[]): Note[] {
  if (template || unread.length <= MOST_NAMED)
    return unread.map((i) => columnUnread({letter: columnLetter(i), heading: columns[i]!.heading, template}));
  const headings = unread.map((i) => quote(columns[i]!.heading));
  return [columnsUnread({headings: firstFew(headings, MOST_NAMED)})];
}

export function checkColumns(table: Table, overrides: readonly Override[], answers: Answers): Note[] {
  const {columns} = table;
  const chosen = new Set(overrides.map(({column}) => columnIndex(columns, column)));
  const unread = columns.flatMap(({role, heading}, i) => (role === IGNORE && heading && !chosen.has(i) ? i : []));
  checkYears(table);
  const added = checkRivals(table, answers);
  for (const index of unread) checkSpelling(table, index);
  return [...added, ...remarksOnUnread(table, unread)];
}
