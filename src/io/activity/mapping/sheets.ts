// Stage 2, propose a mapping: which of a file's tables are activity tables, and what their columns hold.
import {greatest} from "d3-array";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {Ambiguity} from "../../table/ambiguity.js";
import {FileError} from "../../table/file-error.js";
import {IGNORE, type Override} from "../../table/mapping.js";
import {datingTitle, type Layout} from "../finding/layout.js";
import type {Answers} from "../words/answers.js";
import {isNumeric, type Mining} from "../words/phrases.js";
import * as say from "../words/remarks.js";
import {AMOUNTS, knownRole, OWN_COLUMNS} from "../words/roles.js";
import {checkColumns} from "./check.js";
import {mapColumns, titleUnit, type Table} from "./columns.js";
import {sampleOf} from "./company-roles.js";
import type {MARKS} from "./questions.js";

/** What the user says of a table. Each is a flag of the command. */
export interface ActivityChoices extends Answers {
  readonly map?: readonly Override[];
  readonly sheet?: string;
  /** The rest hold where the table itself is silent. */
  readonly model?: string;
  readonly type?: Mining;
  readonly unit?: string;
  readonly assumeYear?: number;
  readonly decimal?: keyof typeof MARKS;
}

/** The first role that a table needs and lacks. */
function lacking(table: Table, {assumeYear}: ActivityChoices): string | undefined {
  const has = (...roles: string[]) => table.columns.some(({role}) => roles.includes(role));
  if (!has("facility")) return "facility";
  if (!has("year", "yearly") && !datingTitle(table) && !assumeYear) return "year";
  const hasInput = table.columns.some(({role}) => role !== IGNORE && !OWN_COLUMNS.includes(role));
  return has("model", ...AMOUNTS) || hasInput ? undefined : "production";
}

const NOTES_OR_TOTALS =
  /^(notes?|read ?me|about|contents?|index|cover|info(rmation)?|metadata|legend|definitions|summary|totals?|свод\p{L}*|итог\p{L}*|примечания|содержание)(?!\p{L})/iu;

/** Notes that describe the columns use the words of headings, and a summary would count the mines' coal again. */
function isAside({sheet, template, columns, rows}: Table): boolean {
  if (template || columns.some(({heading}) => knownRole(heading) === "facility")) return false;
  const amounts = columns.flatMap(({role}, i) => (AMOUNTS.includes(role) ? sampleOf(rows, i) : []));
  return NOTES_OR_TOTALS.test(sheet) || (amounts.length > 0 && !amounts.some(isNumeric));
}

function refusal(table: Table, role: string, isOneOfSeveral: boolean): FileError {
  const where = isOneOfSeveral ? ` of the sheet ${quote(table.sheet)}` : "";
  const advice = [
    `Choose the column that holds it (--map COLUMN=${role}).`,
    role === "year" ? "If there is none, choose a year for all rows (--assume-year YEAR)." : "",
    isOneOfSeveral ? "If the table is on another sheet, choose that sheet (--sheet NAME)." : "",
  ];
  const reason = `no column${where} is known to hold the ${role}. ${advice.filter(Boolean).join(" ")}`;
  return new FileError(reason, table.header?.number);
}

/** The user's answers are about the first table, so a fault in a table with other headings is met by reading it alone. */
function checkOther(table: Table): Note[] {
  try {
    return checkColumns(table, [], {});
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const fault = error instanceof Ambiguity ? "more than one column holds the same thing." : error.reason;
    const sheet = quote(table.sheet);
    throw new FileError(`on the sheet ${sheet}, ${fault} Choose one sheet at a time (--sheet NAME).`, error.row);
  }
}

function remarksOnLayout(table: Table): Note[] {
  const unit = titleUnit(table);
  const isFromTitle = unit && unit !== "t" && table.columns.some((column) => column.unit === unit);
  const [legend] = table.legend;
  return [
    ...(table.turned ? [say.tableTurned()] : []),
    ...(isFromTitle ? [say.unitFromTitle({unit})] : []),
    ...(legend ? [say.legendUnread({row: legend.number})] : []),
  ];
}

/** The user's changes are to the first table, and to any other with the same headings. `show` gets that table. */
export function tablesOf(
  layouts: readonly Layout[],
  choices: ActivityChoices,
  remarks: Note[],
  show: (table: Table) => void,
): Table[] {
  const proposals = layouts.map((layout) => mapColumns(layout, choices, []));
  const isWhole = (table: Table) => !!table.header && !lacking(table, choices);
  // A sheet of notes may come first. Where no sheet has all that we need, the one with most of it is shown.
  const understood = ({columns}: Table) => columns.filter(({role}) => role !== IGNORE).length;
  const hasAmounts = ({columns, template}: Table) => template || columns.some(({role}) => AMOUNTS.includes(role));
  const main = proposals.filter((table) => hasAmounts(table) && !isAside(table));
  const candidates = main.length ? main : proposals;
  const first = candidates.find(isWhole) ?? greatest(candidates, understood)!;
  const changes = choices.map ?? [];
  const isLikeFirst = ({headings}: Table) => headings.join() === first.headings.join();
  const changed = (table: Table) =>
    changes.length && isLikeFirst(table) ? mapColumns(layouts[proposals.indexOf(table)]!, choices, changes) : table;

  const shown = changed(first);
  show(shown);
  const missing = lacking(shown, choices);
  if (missing) throw refusal(shown, missing, layouts.length > 1);
  const tables = [shown];
  for (const table of proposals.filter((each) => each !== first).map(changed)) {
    if (!isWhole(table)) remarks.push(say.sheetUnread({sheet: table.sheet}));
    else if (isAside(table) && !isLikeFirst(table)) remarks.push(say.sheetAside({sheet: table.sheet}));
    else tables.push(table);
  }
  for (const table of tables) {
    remarks.push(
      ...(isLikeFirst(table) ? checkColumns(table, changes, choices) : checkOther(table)),
      ...remarksOnLayout(table),
    );
  }
  return tables;
}
