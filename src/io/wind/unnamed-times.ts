// Finds the parts of a time that no known heading names, by the way in which their numbers run.
import {pairs, sort, sum} from "d3-array";
import {DAY, HOUR} from "../../core/model/time.js";
import type {Cell} from "../table/read.js";
import {stampReader, whole, type TimeColumns} from "./time-columns.js";

type Sample = readonly (readonly Cell[])[];

/** The time of each row in ms. It is NaN where there is none. */
function timesIn(sample: Sample, columns: TimeColumns): number[] {
  return sample.map(stampReader(columns, sample)).map((stamp) => {
    if (!stamp || stamp.day < 1 || stamp.day > 31 || stamp.month < 1) return NaN;
    if (stamp.month > (stamp.open ? 31 : 12)) return NaN;
    return Date.UTC(stamp.year, stamp.month - 1, stamp.day) + (stamp.clock ?? 0);
  });
}

/** The share of the steps from row to row that pass a test. */
function shareOfSteps(times: readonly number[], test: (step: number) => boolean): number {
  const steps = pairs(times.filter(Number.isFinite), (a, b) => Math.abs(b - a));
  return steps.filter(test).length / Math.max(1, times.length - 1);
}

/** Three columns side by side that go from day to day. Only one order of them may do so. */
function dateColumns(sample: Sample): TimeColumns | undefined {
  const years = [...sample[0]!.keys()].filter((i) => whole(sample[0]![i]) >= 1850 && whole(sample[0]![i]) <= 2100);
  const orders = years.slice(0, 5).flatMap((year) => [
    {year, month: year + 1, day: year + 2},
    {year, month: year - 1, day: year - 2},
    {year, month: year - 2, day: year - 1},
  ]);
  const fitting = orders.filter((columns) => {
    const times = timesIn(sample, columns);
    return Number.isFinite(times[0]) && shareOfSteps(times, (step) => step <= DAY) > 0.6;
  });
  const moving = fitting.filter((columns) => new Set(timesIn(sample, columns)).size > 1);
  const [only, ...others] = moving.length ? moving : fitting.filter(({year, day}) => day > year);
  return others.length || sample.length < 3 ? undefined : only;
}

/** Whether times of day are spread evenly over at least half of it. */
function goesRound(clocks: readonly number[]): boolean {
  const gaps = pairs(sort(new Set(clocks)), (a, b) => b - a);
  return sum(gaps) >= 12 * HOUR && Math.max(...gaps) - Math.min(...gaps) <= 2 * HOUR;
}

/** A column that goes round the clock within each date. The numbers of a few stations do not. */
function hourColumn(sample: Sample, date: TimeColumns): number | undefined {
  const used = Object.values<number | undefined>(date);
  const days = timesIn(sample, date);
  return [...sample[0]!.keys()].slice(0, 20).find((hour) => {
    if (used.includes(hour)) return false;
    const times = timesIn(sample, {...date, hour});
    const clocks = times.map((time, i) => time - days[i]!).filter(Number.isFinite);
    const sameDay = pairs([...times.keys()]).filter(([a, b]) => days[a] === days[b]);
    const steps = sameDay.map(([a, b]) => times[b]! - times[a]!);
    const isSteady = (sign: number) => steps.filter((step) => sign * step >= 0).length >= 0.98 * steps.length;
    const isRegular = new Set(times).size >= 0.6 * new Set(clocks).size * new Set(days).size;
    return clocks.length > 0.9 * sample.length && goesRound(clocks) && isRegular && (isSteady(1) || isSteady(-1));
  });
}

const repeats = (sample: Sample, columns: TimeColumns) => shareOfSteps(timesIn(sample, columns), (step) => !step) > 0.4;

/** Adds to what the headings name: the date where they name none, and the hour and minute where times would repeat. */
export function withUnnamedTimes(named: TimeColumns | undefined, sample: Sample): TimeColumns | undefined {
  const date = named ?? dateColumns(sample);
  if (!date || date.minute !== undefined || !repeats(sample, date)) return date;
  const hour = date.hour ?? hourColumn(sample, date);
  if (hour === undefined) return date;
  const hourly = {...date, hour};
  const exact = {...hourly, minute: hour + 1};
  const minutes = [...new Set(sample.map((cells) => whole(cells[hour + 1])))].filter(Number.isFinite);
  const areMinutes = minutes.includes(30) && minutes.every((minute) => minute <= 60);
  const isEven = minutes.length > 1 && minutes.every((minute) => minute % (60 / minutes.length) === 0);
  return repeats(sample, hourly) && areMinutes && isEven && !repeats(sample, exact) ? exact : hourly;
}
