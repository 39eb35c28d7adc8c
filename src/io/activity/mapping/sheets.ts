// Which of a file's sheets are activity tables, and how each is mapped.
import type {Facility} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {FileError} from "../../table/file-error.js";
import {IGNORE, type Override} from "../../table/mapping.js";
import type {Sheet} from "../../table/read.js";
import {AMOUNTS, checkColumns, mapColumns, titleUnit, type Table} from "./columns.js";
import {titleYear} from "../rows/entries.js";
import {layoutsOf} from "../finding/layout.js";
import type {MARKS} from "../rows/questions.js";
import {OWN_COLUMNS} from "../words/roles.js";
import {withYearsAcross} from "../finding/turn.js";
import {sheetUnread, tableTurned, unitFromTitle} from "../words/remarks.js";

/** What the user says of a table. Each is a flag of the command. */
export interface ActivityChoices {
  readonly map?: readonly Override[];
  readonly sheet?: string;
  /** The rest hold where the table itself is silent. */
  readonly model?: string;
  readonly type?: Facility["type"];
  readonly unit?: string;
  readonly decimal?: keyof typeof MARKS;
}

function lacking(table: Table): string | undefined {
  const has = (...roles: string[]) => table.columns.some(({role}) => roles.includes(role));
  if (!has("facility")) return "the facility";
  if (!has("year", "yearly") && !titleYear(table)) return "the year";
  const hasInput = table.columns.some(({role}) => role !== IGNORE && !OWN_COLUMNS.includes(role));
  return has("model", ...AMOUNTS) || hasInput ? undefined : "the production";
}

/** The user's changes are to the first table, and to any other with the same headings. */
export function tablesOf(
  all: readonly Sheet[],
  choices: ActivityChoices,
  remarks: Note[],
  show: (table: Table) => void,
): Table[] {
  const sheets = all.filter(({name}) => name === (choices.sheet ?? name));
  if (!sheets.some(({rows}) => rows.length))
    throw new FileError(
      `there is no sheet ${quote(choices.sheet)}, or it is empty. The sheets are ${all.map(({name}) => quote(name)).join(", ")}.`,
    );
  const layouts = layoutsOf(sheets).map(withYearsAcross);
  const first = layouts.find((layout) => layout.header && !lacking(mapColumns(layout, choices, []))) ?? layouts[0]!;
  const changes = ({headings}: Pick<Table, "headings">) =>
    headings.join() === first.headings.join() ? (choices.map ?? []) : [];
  const shown = mapColumns(first, choices, changes(first));
  show(shown);
  if (lacking(shown))
    throw new FileError(
      `no column is known to hold ${lacking(shown)!}. Choose the column that holds it, or use the template.`,
      shown.header?.number,
    );
  const others = layouts
    .filter((layout) => layout !== first)
    .map((layout) => mapColumns(layout, choices, changes(layout)));
  const tables = [shown];
  for (const table of others) {
    if (table.header && !lacking(table)) tables.push(table);
    else remarks.push(sheetUnread({sheet: table.sheet}));
  }
  for (const table of tables) {
    remarks.push(...checkColumns(table, changes(table)));
    if (table.turned) remarks.push(tableTurned());
    const unit = titleUnit(table);
    if (unit && unit !== "t" && table.columns.some((column) => column.unit === unit))
      remarks.push(unitFromTitle({unit}));
    const roles = new Set(table.columns.map(({role}) => role));
    if (roles.has("yearly") && (roles.has("year") || roles.has("production")))
      throw new FileError(
        "the table has a column for each year, so no other column can hold the year or the production. Leave that column out.",
        table.header?.number,
      );
  }
  return tables;
}
