// Proposes which columns hold the time, and reads a row's time from the columns that do.
import {readingsOf} from "../../core/model/number-text.js";
import {fullYear, parseClock, parseStamp, stampOfNumber, type Stamp} from "../table/dates.js";
import type {Cell} from "../table/read.js";
import {isTime, kindOf, namesGust} from "./headings.js";
import {sameAtHours} from "./hours-across.js";
import type {WindRole} from "./roles.js";

type Cells = readonly Cell[];

/** The index of the column that has each role. */
export type TimeColumns = Partial<Record<WindRole, number>>;

const PARTS = {
  year: /^#? ?(year|yr|yy(yy)?|год)$|in yyyy$/i,
  month: /^(month|mon?|mm|месяц)$/i,
  day: /^(day|dy|dd|день|число)$/i,
  yearday: /^(doy|jday|yday|day[ _]?of[ _]?year|julian[ _]?day|день года)$/i,
};
const HOUR =
  /^(hours?|hr|hh(mm|24)?|hrmn|time|hora|heure|ora|uhrzeit|zeit|stunde|godzina|utc|час|время|срок)(?!\p{L}|[ _]of)/iu;
const MINUTE = /^(minutes?|min|mn|mi|mm|минут[аы])$|^mi format/i;
/** The time of a gust, of the highest temperature or of sunrise is not the time of the row. */
const OF_AN_EVENT = /gust|peak|m[aá]x|(?<!:|h ?)m[ií]n(?!ut)|sun(rise|set)|порыв|макс|мин(?!ут)|起時/i;
const HALF = /^([ap])\.? ?m\.?$/i;
const HALF_DAY = 43_200_000;
/** A workbook gives a time of day as a date in 1899 or 1904. */
const WORKBOOK_CLOCK = /^(1899-12-3[01]|1904-01-01)T/;

export const whole = (cell: Cell = "") => (/^\d+(\.0+)?$/.test(String(cell)) ? Number(cell) : NaN);

function dateOf(cell: Cell = "", numbers = true): Stamp | undefined {
  const text = String(cell);
  return parseStamp(text) ?? (numbers ? stampOfNumber(readingsOf(text)[0] ?? NaN) : undefined);
}

/** In ms. Where times are `packed` as HHMM, 30 is half past midnight. */
function clockOf(cell: Cell = "", packed = false): number | undefined {
  if (typeof cell === "number" && cell > 0 && cell < 1) return Math.round(cell * 86_400) * 1000;
  const text = String(cell).replace(/^(\d+)(\.0|\s*(utc|gmt|z|h|hrs))$/i, "$1");
  return parseClock(
    (packed && /^\d+$/.test(text) ? text.padStart(4, "0") : text).replace(/^(\d\d?) ?(\d\d)$/, "$1:$2"),
  );
}

function dateInParts({year, month, day, yearday}: TimeColumns, cells: Cells): Stamp | undefined {
  const at = (index?: number) => (index === undefined ? NaN : whole(cells[index]));
  const y = at(year) < 100 ? fullYear(at(year)) : at(year);
  if (!(y > 1000 && y < 3000)) return undefined;
  if (yearday === undefined || (month !== undefined && day !== undefined))
    return at(month) + at(day) >= 0 ? {year: y, month: at(month), day: at(day)} : undefined;
  const date = new Date(Date.UTC(y, 0, at(yearday)));
  return date.getUTCFullYear() === y ? {year: y, month: date.getUTCMonth() + 1, day: date.getUTCDate()} : undefined;
}

/** A function that gives a row's time. `sample` shows how the time of day is written. */
export function stampReader(columns: TimeColumns, sample: readonly Cells[]): (cells: Cells) => Stamp | undefined {
  const {time, hour, minute, ampm} = columns;
  const packed = hour !== undefined && sample.filter((cells) => whole(cells[hour]) >= 100).length > 1;
  const read = (cells: Cells) => {
    const date = time === undefined ? dateInParts(columns, cells) : dateOf(cells[time]);
    if (!date || hour === undefined) return date;
    const clock = clockOf(cells[hour], packed) ?? NaN;
    const minutes = minute === undefined || clock % 3_600_000 ? 0 : whole(cells[minute]);
    return Number.isNaN(clock + minutes) ? undefined : {...date, clock: clock + minutes * 60_000};
  };
  if (ampm === undefined) return read;
  return (cells) => {
    const stamp = read(cells);
    const half = HALF.exec(String(cells[ampm]))?.[1];
    if (stamp?.clock === undefined || !half) return undefined;
    return {...stamp, clock: (stamp.clock % HALF_DAY) + (/p/i.test(half) ? HALF_DAY : 0)};
  };
}

/** In a table with one row for each day, a plain "Time" after the gust says when that gust blew. */
function isTimeOfGust(at: number, date: TimeColumns, headings: readonly string[], sample: readonly Cells[]): boolean {
  if (!headings.slice(0, at).some((heading) => kindOf(heading) === "gust")) return false;
  const days = sample.map(stampReader(date, sample)).flatMap((stamp) => (stamp ? JSON.stringify(stamp) : []));
  return days.length > 1 && new Set(days).size === days.length;
}

/** The columns of time that the headings and the first rows suggest, or nothing where the first has no date. */
export function proposeTimes(headings: readonly string[], sample: readonly Cells[]): TimeColumns | undefined {
  const [cells = []] = sample;
  const found = (index: number) => (index < 0 ? undefined : index);
  const named = (pattern: RegExp) => found(headings.findIndex((heading) => pattern.test(heading)));
  const dated = [...cells.keys()].filter((i) => {
    const heading = headings[i] ?? "";
    if (/^(station|stn|id\b)/i.test(heading) || WORKBOOK_CLOCK.test(String(cells[i]))) return false;
    return dateOf(cells[i], isTime(heading));
  });
  const time = dated.find((i) => !OF_AN_EVENT.test(headings[i] ?? "")) ?? dated[0];
  const ampm = found(cells.findIndex((cell) => HALF.test(String(cell))));
  const half = ampm === undefined ? {} : {ampm};
  // The first reading may be at midnight, so the next few also say whether the date holds its own time.
  if (time !== undefined && sample.slice(0, 5).some((row) => dateOf(row[time])?.clock)) return {time, ...half};

  const year = named(PARTS.year);
  const month = named(PARTS.month);
  const day = named(PARTS.day);
  const yearday = named(PARTS.yearday);
  const parts = month !== undefined && day !== undefined ? {year, month, day} : {year, yearday};
  if (time === undefined && !dateInParts(parts, cells)) return undefined;
  const hours = sameAtHours(headings, [...headings.keys()]).flat();
  const date = time === undefined ? parts : {time};
  const isClock = (first: Cell, i: number) => {
    const heading = headings[i] ?? "";
    if (i === time || OF_AN_EVENT.test(heading) || namesGust(heading)) return false;
    // The first few readings may lack their time of day.
    const cell = first === "" && HOUR.test(heading) ? (sample.slice(0, 6).find((row) => row[i])?.[i] ?? "") : first;
    const canBeClock = HOUR.test(heading) ? !hours.includes(i) : String(cell).includes(":");
    return canBeClock && (clockOf(cell) ?? clockOf(cell, true)) !== undefined;
  };
  const hour = found(cells.findIndex(isClock));
  if (hour === undefined || isTimeOfGust(hour, date, headings, sample)) return date;
  const minute = MINUTE.test(headings[hour + 1] ?? "") ? hour + 1 : named(/^(minutes?|минут[аы])$/i);
  return {...date, hour, minute, ...half};
}

/** Whether each row is a whole day. */
export function isDaily(columns: TimeColumns, rows: readonly {cells: Cells}[]): boolean {
  const sample = rows.map(({cells}) => cells);
  return columns.hour === undefined && !sample.map(stampReader(columns, sample)).some((stamp) => stamp?.clock);
}

/** Whether a column's figures are times of day, as 13:05 or as 1305. No speed reaches 1200 in a usual unit. */
export function holdsClockTimes(figures: readonly string[]): boolean {
  if (!figures.length) return false;
  if (figures.every((text) => /\d:\d\d/.test(text))) return true;
  const isPacked = figures.every((text) => whole(text) <= 2400 && whole(text) % 100 < 60);
  return isPacked && new Set(figures).size >= 8 && figures.filter((text) => whole(text) >= 1200).length > 2;
}
