import {DAY, HOUR, MINUTE} from "../model/time.js";
import {formatTime} from "../model/format.js";
import {percentiles} from "../analysis/percentiles.js";

/** Wind readings in order of time, no two at one time. */
export interface WindRecord {
  /** In ms since 1970, on the file's own clock. */
  readonly times: Float64Array;
  /** In m/s as recorded. NaN marks a missing reading, which is not a calm. */
  readonly speeds: Float64Array;
  readonly gusts: Float64Array;
  /** The anemometer's height in m, where the file or its format gives it. */
  readonly height: number | null;
  /** Where the wind comes from, in degrees clockwise from north, from 0 to 360. NaN is missing or variable. */
  readonly directions?: Float64Array;
  /** The step to which the directions were rounded, in degrees: 22.5 for 16 compass points. */
  readonly directionStep?: number;
  /** Opaque cloud, or else total cloud, in tenths of the sky. NaN is missing. */
  readonly cloud?: Float64Array;
  /** The cloud ceiling in m. Infinity is no ceiling, and NaN is missing. */
  readonly ceilings?: Float64Array;
  /** What the file says of its station: degrees north and east, and the hours by which its standard time is ahead of UTC. */
  readonly station?: {readonly latitude?: number; readonly longitude?: number; readonly utcOffset?: number};
  /** The hours by which `times` are ahead of UTC, where the file says. Otherwise they are the station's standard time. */
  readonly clockOffset?: number;
  /** The hours by which each reading was taken after its time. It is 1 where the reader moved a format's hours 1–24 back. */
  readonly readingLag?: number;
}

/** The commonest time between readings, in ms; the shortest of equals. Rows without a speed do not count. */
function stepOf({times, speeds}: WindRecord): number {
  const counts = new Map<number, number>();
  let last = NaN;
  let step = HOUR;
  let most = 0;
  times.forEach((time, i) => {
    if (Number.isNaN(speeds[i])) return;
    // A logger's clock drifts by seconds, which would make every interval rare.
    const exact = time - last;
    const gap = exact >= MINUTE ? Math.round(exact / MINUTE) * MINUTE : exact;
    last = time;
    if (!(gap > 0)) return;
    const count = (counts.get(gap) ?? 0) + 1;
    counts.set(gap, count);
    if (count > most || (count === most && gap < step)) {
      step = gap;
      most = count;
    }
  });
  return step;
}

/** The readings that have a speed. Each lasts until the next, unless that is over a step and a half away and is no regular interval. */
export interface Readings {
  readonly times: Float64Array;
  readonly speeds: Float64Array;
  readonly gusts: Float64Array;
  /** In ms. */
  readonly lengths: Float64Array;
  readonly step: number;
  /** The record's period, missing readings included, and the time within it that readings cover. */
  readonly start: number;
  readonly end: number;
  readonly covered: number;
  /** The time of the last row, as the file gives it. */
  readonly last: number;
}

const MOST_DAILY_READINGS = 4;

/**
 * A station that is read at 9 am and 3 pm has no gap each night: the readings stand for equal parts of the day. So they
 * are moved to even intervals. A longer run of daytime hours says nothing of the night, and is left as it is.
 */
function evenedOut(record: WindRecord): WindRecord {
  const clockOf = (time: number) => time - Math.floor(time / DAY) * DAY;
  const found = new Set<number>();
  for (const time of record.times) {
    found.add(clockOf(time));
    if (found.size > MOST_DAILY_READINGS) return record;
  }
  const clocks = [...found].sort((a, b) => a - b);
  const first = clocks[0]!;
  const intervals = clocks.map((clock, i) => (clocks[i + 1] ?? first + DAY) - clock);
  const isUneven = Math.max(...intervals) > 1.5 * Math.min(...intervals);
  const isSchedule = Math.min(...intervals) >= 3 * HOUR && record.times.length >= 2 * clocks.length;
  if (!isUneven || !isSchedule) return record;
  const evenClock = (time: number) => first + (clocks.indexOf(clockOf(time)) * DAY) / clocks.length;
  return {...record, times: record.times.map((time) => time - clockOf(time) + evenClock(time))};
}

export function readingsIn(given: WindRecord): Readings {
  const record = evenedOut(given);
  const step = stepOf(record);
  const known = (column: Float64Array) => column.filter((_, i) => !Number.isNaN(record.speeds[i]));
  const times = known(record.times);
  const end = record.times.at(-1)! + step;
  const gapAfter = (i: number) => (times[i + 1] ?? end) - times[i]!;
  // A station that reads every three hours for some years, and hourly after, has no gaps in the first.
  // So three equal intervals in a row, of up to six hours, count as a change of step.
  const isRegular = (i: number) =>
    gapAfter(i) <= 6 * HOUR &&
    [-2, -1, 0].some((from) => [0, 1, 2].every((k) => gapAfter(i + from + k) === gapAfter(i)));
  const lengths = times.map((_, i) => (gapAfter(i) <= 1.5 * step || isRegular(i) ? gapAfter(i) : step));
  const covered = lengths.reduce((total, length) => total + length, 0);
  return {
    times,
    speeds: known(record.speeds),
    gusts: known(record.gusts),
    lengths,
    step,
    start: record.times[0]!,
    end,
    covered,
    last: given.times.at(-1)!,
  };
}

/** The speed that is exceeded for a share of the covered time. */
export function speedExceeded({speeds, lengths, step, covered}: Readings, share: number): number {
  if (lengths.every((length) => length === step)) return percentiles(speeds.slice(), [1 - share])[0]!;
  const timeAt = new Map<number, number>();
  speeds.forEach((speed, i) => timeAt.set(speed, (timeAt.get(speed) ?? 0) + lengths[i]!));
  const fastestFirst = Float64Array.from(timeAt.keys()).sort().reverse();
  let above = 0;
  for (const speed of fastestFirst) {
    above += timeAt.get(speed)!;
    if (above > share * covered) return speed;
  }
  return fastestFirst.at(-1)!;
}

/** What was read, as recorded. The names are those of `coalscope wind --json`. */
export interface WindSummary {
  readonly records: number;
  readonly meanSpeed: number;
  readonly maxSpeed: number;
  readonly start: string;
  readonly end: string;
  readonly stepMinutes: number;
  /** In % of the period. */
  readonly coverage: number;
  readonly gaps: number;
  readonly longestGapHours: number;
  readonly gustRecords: number;
  readonly height: number | null;
}

export function summaryOf(readings: Readings, height: number | null): WindSummary {
  const {times, speeds, gusts, lengths, step, start, end, covered, last} = readings;
  let gaps = 0;
  let longest = 0;
  let reached = start;
  for (let i = 0; i <= times.length; i++) {
    const gap = (times[i] ?? end) - reached;
    if (gap > 0) {
      gaps++;
      longest = Math.max(longest, gap);
    }
    reached = times[i]! + lengths[i]!;
  }
  return {
    records: speeds.length,
    meanSpeed: speeds.reduce((total, speed) => total + speed, 0) / speeds.length,
    maxSpeed: speeds.reduce((most, speed) => Math.max(most, speed), 0),
    start: formatTime(start),
    end: formatTime(last),
    stepMinutes: step / MINUTE,
    coverage: (100 * covered) / (end - start),
    gaps,
    longestGapHours: longest / HOUR,
    gustRecords: gusts.reduce((count, gust) => count + Number(gust > 0), 0),
    height,
  };
}

/** At most `count` stretches of the record, each with its mean and highest speed. NaN marks one with no reading. */
export function outline({times, speeds, start, end, step}: Readings, count: number) {
  const width = Math.ceil((end - start) / step / count) * step;
  const bins = Array.from({length: Math.ceil((end - start) / width)}, () => ({total: 0, count: 0, most: NaN}));
  times.forEach((time, i) => {
    const bin = bins[Math.floor((time - start) / width)]!;
    bin.total += speeds[i]!;
    bin.count++;
    if (!(bin.most >= speeds[i]!)) bin.most = speeds[i]!;
  });
  return {width, bins: bins.map(({total, count, most}, i) => ({time: start + i * width, mean: total / count, most}))};
}
