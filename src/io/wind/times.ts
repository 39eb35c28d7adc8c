import {Ambiguity} from "../table/ambiguity.js";
import {timeOf, type DateOrder, type Stamp} from "../table/dates.js";

const HOUR = 3_600_000;

/** Whether the day or the month comes first. Only a date that fits one order alone settles it. */
export function orderOf(stamps: readonly Stamp[], notes: string[]): DateOrder {
  const open = stamps.filter((stamp) => stamp.open);
  const decisive = open.find(({day, month}) => day > 12 || month > 12);
  if (decisive) return decisive.day > 12 ? "dmy" : "mdy";
  const example = open.find(({day, month}) => day !== month);
  if (!example) return "dmy";
  if (example.open === "dotted") {
    notes.push("Dates with dots are read as day.month.year, as wherever they are written that way.");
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

/** Moves hours that run from 1 to 24 to their starts, and puts months that come from different years into one. */
export function asOneYear(stamps: readonly Stamp[], order: DateOrder, notes: string[]): Stamp[] {
  const monthOf = (stamp: Stamp) => (stamp.open && order === "mdy" ? stamp.day : stamp.month);
  const mixed = stamps.some(
    (stamp, i) => i > 0 && stamp.year !== stamps[i - 1]!.year && monthOf(stamp) > monthOf(stamps[i - 1]!),
  );
  const leap = stamps.some((stamp) => monthOf(stamp) === 2 && stamp.day + stamp.month === 31);
  const year = leap ? 2000 : 2001;
  if (mixed) notes.push(`This is a typical year, whose months come from different years. It is dated ${year} here.`);
  return stamps.map((stamp) => ({...stamp, year: mixed ? year : stamp.year, clock: (stamp.clock ?? HOUR) - HOUR}));
}
