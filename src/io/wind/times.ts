// The time of each row of a table.
import {pairs} from "d3-array";
import {HOUR} from "../../core/model/time.js";
import type {Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {Ambiguity} from "../table/ambiguity.js";
import {timeOf, withYearFirst, type DateOrder, type Stamp} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import type {Column} from "../table/mapping.js";
import {datedRows} from "./dated-rows.js";
import type {Preset} from "./presets.js";
import {dottedDates, shortYears, typicalYear} from "./remarks.js";
import type {Answers} from "./roles.js";
import type {Table} from "./table.js";
import type {TimeColumns} from "./time-columns.js";

/** Loggers write a two-digit year first, and spreadsheets last. From row to row, the year changes least often. */
function withYearsPlaced(stamps: readonly Stamp[], isLast: boolean, remarks: Note[]): readonly Stamp[] {
  const short = stamps.filter(({hasShortYear}) => hasShortYear);
  if (isLast || !short.length) return stamps;
  const changes = (part: "year" | "month" | "day") => pairs(short).filter(([a, b]) => a[part] !== b[part]).length;
  const isFirst = changes("year") > Math.max(changes("day"), changes("month")) || short.every(({day}) => day > 31);
  const placed = (stamp: Stamp) => (isFirst && stamp.hasShortYear ? withYearFirst(stamp) : stamp);
  if (isFirst || !(changes("day") || changes("month"))) remarks.push(shortYears({year: placed(short[0]!).year}));
  return stamps.map(placed);
}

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
  {dates, skipBad = false}: Answers,
  remarks: Note[],
) {
  const columns: TimeColumns = Object.fromEntries(mapped.map(({role}, i) => [role, i]));
  const at = columns.time ?? columns.year!;
  const {rows, stamps: written} = datedRows(table, columns, skipBad, remarks);
  const heading = `${table.headings[at] ?? ""} ${table.under[at] ?? ""}`;
  const stated = statedOrder(heading) ?? preset.order;
  const stamps = withYearsPlaced(written, stated !== undefined, remarks);
  const order = dates ?? stated ?? orderOf(stamps, remarks);
  const times = asOneYear(stamps, order, preset.typicalYear ?? false, remarks).map((stamp, i) => {
    const time = timeOf(stamp, order);
    if (!Number.isNaN(time)) return preset.hourEnding && stamp.clock !== undefined ? time - HOUR : time;
    const shown = columns.time === undefined ? `${stamp.year}-${stamp.month}-${stamp.day}` : rows[i]!.cells[at];
    const reason = `${quote(shown)} is not a date in the calendar. Correct it, or delete its row.`;
    if (!stamp.open) throw new FileError(reason, rows[i]!.number);
    const [other, first] = order === "dmy" ? ["mdy", "month"] : ["dmy", "day"];
    const text = `${reason} If the ${first} comes first in every date, say so.`;
    throw new Ambiguity({name: "dates", text, options: {[other]: `The ${first} comes first`}}, rows[i]!.number);
  });
  return {rows, times};
}
