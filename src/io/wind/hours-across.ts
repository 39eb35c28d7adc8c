// Several readings a day, each in a column of its own: "9am wind speed" beside "3pm wind speed".
import {groups} from "d3-array";
import {HOUR} from "../../core/model/time.js";
import {quote} from "../../core/model/input.js";
import {parseClock} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import {columnName, IGNORE, type Column} from "../table/mapping.js";

const CLOCKS = [
  /(?:1899-12-3[01]|1904-01-01)T(\d\d:\d\d):00.000Z/,
  /(?<![\d.:])(\d\d?(?:[:.]\d\d)?[ _]?[ap]\.?m\.?|\d\d?:\d\d(?::00)?)(?![\p{L}\d])/iu,
  /(?<![\d.:])(\d\d?|\d\d[03]0)[ _]?(?:utc|gmt|ls?t|z|h|hrs?|uhr|ч(?:ас\p{L}*)?|[時时시])(?![\p{L}\d])/iu,
  /(?<!\p{L})(?:h|hr|hour|at|час|срок)[ _]?(\d\d?|\d\d[03]0)(?![\p{L}\d]|[.,]\d| (?:[mм]|ft|feet|met|метр))/iu,
];
/** A number alone may as well be a height or a sensor, so `sameAtHours` checks the whole set. */
const BARE = /(?<![\d.,/-])(\d\d?|[0-2]\d[03]0)(?:\.0)?(?![\p{L}\d]|[.,]\d| (?:[mм](?![/\p{L}])|ft|met|min))/iu;
/** The hour taken for a part of the day. */
const PARTS_OF_DAY = new Map([
  [/(?<!\p{L})(midnight|полночь)(?!\p{L})/iu, 0],
  [/(?<!\p{L})(night|ночь)(?!\p{L})/iu, 3],
  [/(?<!\p{L})(morning|a\.?m|утро)(?!\p{L})/iu, 9],
  [/(?<!\p{L})(noon|midday|полдень)(?!\p{L})/iu, 12],
  [/(?<!\p{L})(afternoon|p\.?m|день)(?!\p{L})/iu, 15],
  [/(?<!\p{L})(evening|вечер)(?!\p{L})/iu, 21],
]);

interface Timed {
  /** The time of day in ms. */
  readonly clock: number;
  /** The rest of the heading, without a unit in brackets. */
  readonly rest: string;
  readonly isBare: boolean;
}

function timeIn(heading: string): Timed | undefined {
  const words = heading.replace(/(?<=\p{Ll}|\d[ap]m)(?=\p{Lu}\p{Ll})/gu, " ");
  const restOf = (pattern: RegExp) =>
    words
      .replace(pattern, "")
      .replace(/\(.*?\)|(?<!\p{L})(at|в)(?!\p{L})|[\s_,@]/giu, "")
      .toLowerCase();
  for (const pattern of [...CLOCKS, BARE]) {
    const written = pattern.exec(words)?.[1] ?? "";
    const clock = parseClock(written.replace("_", "").replace(/^(\d\d)(\d\d)$/, "$1:$2"));
    if (clock !== undefined) return {clock, rest: restOf(pattern), isBare: pattern === BARE && written.length < 4};
  }
  for (const [pattern, hour] of PARTS_OF_DAY) {
    if (pattern.test(words)) return {clock: hour * HOUR, rest: restOf(pattern), isBare: false};
  }
  return undefined;
}

/** "07, 14, 21" and "1 to 24" are hours. "1, 2, 3" are sensors, and "2, 10, 20" are heights. */
function areHours(timed: readonly Timed[], headings: readonly string[]): boolean {
  const hours = timed.map(({clock}) => clock / HOUR);
  if (hours.length < 2 || new Set(hours).size < hours.length) return false;
  if (!timed.some(({isBare}) => isBare)) return true;
  const span = Math.max(...hours) - Math.min(...hours);
  if (hours.length >= 8) return span >= 21;
  if (hours.includes(10)) return false;
  return headings.some((heading) => /(?<!\d)0\d/.test(heading)) ? span >= 6 : hours.length > 2 && span >= 12;
}

/** The sets of columns whose headings differ only in a time of day. */
export function sameAtHours(headings: readonly string[], among: readonly number[]): number[][] {
  const timed = among.flatMap((index) => {
    const time = timeIn(headings[index] ?? "");
    return time ? {...time, index} : [];
  });
  const sets = groups(timed, ({rest}) => rest).map(([, set]) => set);
  const names = (set: typeof timed) => set.map(({index}) => headings[index]!);
  return sets.filter((set) => areHours(set, names(set))).map((set) => set.map(({index}) => index));
}

/** One of a row's readings: its time of day in ms, and the columns as if the row held no other. */
export interface Slot {
  readonly clock: number;
  readonly columns: readonly Column[];
}

/** A column with no time in its heading belongs to every slot, apart from a day's gust, which belongs to none. */
export function slotsOf(columns: readonly Column[]): Slot[] {
  const clocks = columns.map(({heading}) => timeIn(heading));
  const means = [...columns.keys()].filter((i) => columns[i]!.role === "hourly");
  const untimed = means.find((i) => !clocks[i]);
  if (untimed !== undefined) {
    const reason = `${quote(columnName(columns, untimed))} names no time of day, such as 9am or 15:00. Add one to its heading, or mark the column as the only mean speed.`;
    throw new FileError(reason, undefined, `--map ${untimed + 1}=speed`);
  }
  const hours = means.map((i) => clocks[i]!.clock);
  const isForSlot = (i: number) => hours.includes(clocks[i]?.clock ?? NaN);
  const gusts = [...columns.keys()].filter((i) => columns[i]!.role === "gust" && isForSlot(i));
  return means.map((mean) => {
    const {clock} = clocks[mean]!;
    const roleAt = ({role}: Column, i: number) => {
      if (role === "hourly") return i === mean ? "speed" : IGNORE;
      if (role === "gust" && (gusts.length < 2 || !gusts.includes(i))) return IGNORE;
      return isForSlot(i) && clocks[i]!.clock !== clock ? IGNORE : role;
    };
    return {clock, columns: columns.map((column, i) => ({...column, role: roleAt(column, i)}))};
  });
}
