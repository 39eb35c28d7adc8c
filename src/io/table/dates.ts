import {DAY} from "../../core/model/time.js";
export type DateOrder = "dmy" | "mdy";

/** A date as written. Where `open`, the first two numbers could be day and month either way round. */
export interface Stamp {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly open?: "dotted" | "other";
  /** All three numbers are short, so the year may be the first of them and not the last. */
  readonly hasShortYear?: boolean;
  /** The time of day in ms, less any stated offset from UTC. Absent for a date alone. */
  readonly clock?: number;
}

const MONTHS = [
  "jan|янв",
  "feb|фев",
  "mar|мар",
  "apr|апр",
  "may|ма[йя]",
  "jun|июн",
  "jul|июл",
  "aug|авг",
  "sep|сен",
  "oct|окт",
  "nov|ноя",
  "dec|дек",
].map((names) => new RegExp(`^(${names})`, "i"));

const CLOCK =
  /^(\d{1,2})(?:[:.h](\d\d)(?::(\d\d(?:[.,]\d+)?))?)?\s*(?:([ap])(?:\.?m\.?)?)?\s*(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?(?: utc)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年년] ?| )(\d\d?)(?:[-/.月월] ?| )(\d\d?)(?!\d)[日일.]?(.*)$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T :]?(\d\d):?(\d\d)?:?(\d\d)?Z?)?(?:\.0+)?$/;
const YEAR_LAST = /^(\d\d?)([-/.] ?| (?=\d\d? (?:\d{4}|\d\d \d\d?:)))(\d\d?)\2(\d{4}|\d\d)(?!\d)(.*)$/;
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]*(\p{L}{3,})\.?,?[-/ ]*(\d{4}|\d\d)(?!\d)(.*)$/u;
const NAME_DAY = /^(\p{L}{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{4})(.*)$/u;
const YEAR_NAME = /^(\d{4})[-/ ](\p{L}{3,})\.?[-/ ](\d\d?)(?!\d)(.*)$/u;
const TIME_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (\d.{5,})$/i;
const TIME_BEFORE_YEAR = /^(\p{L}{3} \d\d?) (\d\d:\d\d:\d\d(?: [A-Z]{3,4})?) (\d{4})$/u;
/** A name such as CST stands for several zones, so its times stay on the local clock. */
const ZONE_NAME = / (?:[A-Z]{1,3}T|MSK)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

/** A time of day in ms: "14:30", "2 PM", "24:00", "14:30+03:00", or a workbook's time cell. */
export function parseClock(text: string): number | undefined {
  const [, hours, minutes = "0", seconds = "0", half, sign, offHours = "0", offMinutes = "0"] =
    CLOCK.exec(text.replace(/^(1899-12-3[01]|1904-01-01)T/, "")) ?? [];
  if (hours === undefined || +hours > (half ? 12 : 24) || +minutes > 59) return undefined;
  const afternoon = half?.toLowerCase() === "p" ? 12 : 0;
  const hour = half ? (+hours % 12) + afternoon : +hours;
  const offset = (sign === "-" ? -1 : 1) * (+offHours * 60 + +offMinutes);
  return ((hour * 60 + +minutes - offset) * 60 + Math.round(+seconds.replace(",", "."))) * 1000;
}

/** A year of two digits, read as spreadsheets read it. */
export const fullYear = (year: number) => year + (year < 50 ? 2000 : 1900);

/** The time after a date, which may be written as "14:30", "1430", "14 30" or "14時". */
function clockAfter(time: string): number | undefined {
  const plain = time.replace(ZONE_NAME, "").replace(/^(\d\d?)[時时시]$/, "$1");
  return parseClock(plain.replace(/^(\d\d)(\d\d)(?!\d)/, "$1:$2").replace(/(?<=\d) (?=\d\d(?!\d))/g, ":"));
}

function stamp(year: string, month: number, day: string, rest: string, open?: Stamp["open"]): Stamp | undefined {
  const time = rest.replace(/^(\s*г\.?)?(?:[T,_:\s]|[-–](?=\s|\d\d?:))*(at |в )?/, "");
  const clock = time ? (parseClock(time) ?? clockAfter(time)) : undefined;
  if (!month || (time && clock === undefined)) return undefined;
  return {year: year.length === 4 ? +year : fullYear(+year), month, day: +day, open, clock};
}

const monthNamed = (name: string) => MONTHS.findIndex((pattern) => pattern.test(name)) + 1;

/** Puts the time after the date, and takes out the weekday and needless spaces. */
const tidied = (text: string) =>
  text
    .replace(/\s+/g, " ")
    .replace(WEEKDAY, "")
    .replace(/(?<=\d) \/ ?(?=\d)/g, "/")
    .replace(TIME_FIRST, "$2 $1")
    .replace(TIME_BEFORE_YEAR, "$1 $3 $2");

/** Reads a date, with or without a time, as English and Russian programs and people write it. */
export function parseStamp(given: string): Stamp | undefined {
  const text = YEAR_FIRST.test(given) ? given : tidied(given);
  const iso = YEAR_FIRST.exec(text);
  if (iso) return stamp(iso[1]!, +iso[2]!, iso[3]!, iso[4]!);

  const last = YEAR_LAST.exec(text);
  if (last) {
    const found = stamp(last[4]!, +last[3]!, last[1]!, last[5]!, last[2]!.startsWith(".") ? "dotted" : "other");
    return found && last[4]!.length === 2 ? {...found, hasShortYear: true} : found;
  }

  const compact = COMPACT.exec(text);
  if (compact) return stamp(compact[1]!, +compact[2]!, compact[3]!, compact.slice(4).filter(Boolean).join(":"));

  const dayFirst = DAY_NAME.exec(text);
  if (dayFirst) return stamp(dayFirst[3]!, monthNamed(dayFirst[2]!), dayFirst[1]!, dayFirst[4]!);

  const monthFirst = NAME_DAY.exec(text);
  if (monthFirst) return stamp(monthFirst[3]!, monthNamed(monthFirst[1]!), monthFirst[2]!, monthFirst[4]!);

  const yearFirst = YEAR_NAME.exec(text);
  return yearFirst ? stamp(yearFirst[1]!, monthNamed(yearFirst[2]!), yearFirst[3]!, yearFirst[4]!) : undefined;
}

/** A date such as 24/01/13, read again with its year first. */
export const withYearFirst = ({year, month, day, clock}: Stamp): Stamp => ({
  year: fullYear(day),
  month,
  day: year % 100,
  clock,
});

/** A spreadsheet's day number, or seconds since 1970, for the years 1927–2100. */
export function stampOfNumber(value: number): Stamp | undefined {
  const at = (seconds: number) => parseStamp(new Date(Math.round(seconds) * 1000).toISOString());
  if (value > 1e4 && value < 73_051) return at(((value - 25_569) * DAY) / 1000);
  if (value > 1e8 && value < 4.1e9) return at(value);
  return undefined;
}

/** In ms since 1970, or NaN for a day that the calendar lacks. */
export function timeOf({year, month, day, open, clock = 0}: Stamp, order: DateOrder): number {
  const swapped = open && order === "mdy";
  const m = swapped ? day : month;
  const d = swapped ? month : day;
  const time = Date.UTC(year, m - 1, d);
  return m >= 1 && m <= 12 && d >= 1 && time < Date.UTC(year, m, 1) ? time + clock : NaN;
}
