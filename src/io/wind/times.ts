// The time of each row of a table.
import type {Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {Ambiguity} from "../table/ambiguity.js";
import {timeOf, type DateOrder, type Stamp} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import type {Column} from "../table/mapping.js";
import type {Row} from "../table/read.js";
import type {Preset} from "./presets.js";
import {dottedDates, rowsWithoutTime, typicalYear} from "./remarks.js";
import {SAMPLE, type Table} from "./table.js";
import {stampReader, type TimeColumns} from "./time-columns.js";

const HOUR = 3_600_000;

/** Whether the day or the month comes first. Only a date that fits one order alone settles it. */
function orderOf(stamps: readonly Stamp[], remarks: Note[]): DateOrder {
  const open = stamps.filter((stamp) => stamp.open);
  const decisive = open.find(({day, month}) => day > 12 || month > 12);
  if (decisive) return decisive.day > 12 ? "dmy" : "mdy";
  const example = open.find(({day, month}) => day !== month);
  if (!example) return "dmy";
  if (example.open === "dotted") {
    remarks.push(dottedDates());
    return "dmy";
  }
  const spelt = (order: DateOrder) =>
    new Date(timeOf({...example, clock: 0}, order)).toLocaleDateString("en-GB", {dateStyle: "long", timeZone: "UTC"});
  throw new Ambiguity({
    name: "dates",
    text: `Does the day or the month come first in ${example.day}/${example.month}/${example.year}?`,
    options: {dmy: `Day first: ${spelt("dmy")}`, mdy: `Month first: ${spelt("mdy")}`},
  });
}

/**
 * Puts months that come from different years into one. Unless the format is `known` for that, the calendar must run
 * once through, and go straight on from a month's end wherever the year changes.
 */
function asOneYear(stamps: readonly Stamp[], order: DateOrder, known: boolean, remarks: Note[]): readonly Stamp[] {
  const dayOf = ({open, month, day}: Stamp) => (open && order === "mdy" ? day * 100 + month : month * 100 + day);
  let mixed = false;
  for (let i = 1; i < stamps.length; i++) {
    const from = dayOf(stamps[i - 1]!);
    const to = dayOf(stamps[i]!);
    const changes = stamps[i]!.year !== stamps[i - 1]!.year;
    const runsOn = from % 100 >= 28 && to === from - (from % 100) + 101;
    if (!known && (to < from || (changes && !runsOn))) return stamps;
    mixed ||= changes && to > from;
  }
  if (!mixed) return stamps;
  const year = stamps.some((stamp) => dayOf(stamp) === 229) ? 2000 : 2001;
  remarks.push(typicalYear({year}));
  return stamps.map((stamp) => ({...stamp, year}));
}

/** The rows that hold readings. Headings may recur, and text may follow the last reading. */
function dated({rows, headings}: Table, columns: TimeColumns, at: number, remarks: Note[]) {
  const stamp = stampReader(
    columns,
    rows.slice(0, SAMPLE).map(({cells}) => cells),
  );
  const all = rows.map(({cells}) => stamp(cells));
  const width = headings.length || Infinity;
  const last = all.findLastIndex(Boolean);
  const found = {rows: [] as Row[], stamps: [] as Stamp[]};
  rows.forEach((row, i) => {
    const {number, cells} = row;
    if (all[i]) {
      if (cells.length > width && cells.slice(width).some((cell) => cell !== ""))
        throw new FileError(
          "the row has more cells than there are headings. If your numbers have decimal commas, separate the cells with semicolons.",
          number,
        );
      found.rows.push(row);
      found.stamps.push(all[i]);
      return;
    }
    const text = String(cells[at] ?? "");
    const within = i < last || (!text && i < rows.length - 5);
    const isReading = within && cells.some((cell) => /^\d/.test(String(cell))) && !String(cells[0]).startsWith("#");
    if (!/^\d/.test(text) && !isReading) return;
    const shown = quote(cells.slice(at, Math.max(at + 1, columns.hour ?? 0) + 1).join(" "));
    throw new FileError(text ? `${shown} has no date and time that can be read.` : "the time is empty.", number);
  });
  const left = rows.length - found.rows.length;
  if (left) remarks.push(rowsWithoutTime({count: left}));
  return found;
}

/** The order of day and month that a heading such as "Date (dd/mm/yyyy)" states. */
function statedOrder(heading: string): DateOrder | undefined {
  if (/mm\W?dd\W?yy/i.test(heading)) return "mdy";
  if (/dd\W?mm\W?yy|дд\W?мм/i.test(heading)) return "dmy";
  return undefined;
}

/** The rows that hold readings, and their times in ms since 1970. */
export function timedRows(
  table: Table,
  mapped: readonly Column[],
  preset: Preset,
  answer: DateOrder | undefined,
  remarks: Note[],
) {
  const columns: TimeColumns = Object.fromEntries(mapped.map(({role}, i) => [role, i]));
  const at = columns.time ?? columns.year!;
  const {rows, stamps} = dated(table, columns, at, remarks);
  const heading = `${table.headings[at] ?? ""} ${table.under[at] ?? ""}`;
  const order = answer ?? statedOrder(heading) ?? preset.order ?? orderOf(stamps, remarks);
  const times = asOneYear(stamps, order, preset.typicalYear ?? false, remarks).map((stamp, i) => {
    const time = timeOf(stamp, order);
    if (!Number.isNaN(time)) return preset.hourEnding && stamp.clock !== undefined ? time - HOUR : time;
    const shown = columns.time === undefined ? `${stamp.year}-${stamp.month}-${stamp.day}` : rows[i]!.cells[at];
    throw new FileError(`${quote(shown)} is not a date in the calendar.`, rows[i]!.number);
  });
  return {rows, times};
}
