// A weather record as whole hours of local standard time, each with its stability class.
import {DAY, HOUR} from "../model/time.js";
import {windAt10m} from "../methods/ap42/erosion-potential.js";
import type {Stability} from "../methods/screen3/stability.js";
import {readingsIn, type WindRecord} from "../wind/record.js";
import {sunElevation, type Place} from "./sun.js";
import {stabilityTracker} from "./turner.js";

/** A reading stands for at most this many hours. */
export const LONGEST_HOLD = 3;

export interface Hour {
  /** At 10 m, in m/s. Zero is a calm. */
  readonly wind: number;
  /** Where the wind comes from, in degrees clockwise from north. A calm may have none, which is NaN. */
  readonly direction: number;
  readonly stability: Stability;
}

export interface Hours {
  /** The midnight at which the first day begins, in ms since 1970 on the local clock. */
  readonly start: number;
  /** Every hour of every day in turn, with nothing for a gap. */
  readonly hours: readonly (Hour | undefined)[];
  /** The angle over which each direction is spread, in degrees, because stations round it. */
  readonly spread: number;
  /** The directions of a made-up year mean nothing, so its results are averaged around the compass. */
  readonly isMadeUp: boolean;
  /** The share of the hours whose cloud is not known, and is taken as a clear sky. */
  readonly clearSkyShare: number;
}

/** An hour before it has a class. The cloud is in tenths and the ceiling in m, and either may be NaN. */
export interface Observed extends Omit<Hour, "stability"> {
  readonly cloud: number;
  readonly ceiling: number;
}

const RADIAN = Math.PI / 180;

function dayOfYear(time: number): number {
  const newYear = Date.UTC(new Date(time).getUTCFullYear(), 0, 1);
  return 1 + Math.floor((time - newYear) / DAY);
}

/** `firstClock` is the time of day at which each day's first hour was observed. */
export function classified(
  start: number,
  observed: readonly (Observed | undefined)[],
  place: Place,
  firstClock = 1,
): Hours["hours"] {
  const classOf = stabilityTracker();
  return observed.map((hour, i) => {
    const stability = classOf(
      hour && {
        elevation: sunElevation(place, dayOfYear(start + i * HOUR), (i % 24) + firstClock),
        cloud: Math.round(hour.cloud) || 0,
        ceiling: Number.isNaN(hour.ceiling) ? Infinity : hour.ceiling,
        wind: hour.wind,
      },
    );
    return hour && {wind: hour.wind, direction: hour.direction, stability: stability!};
  });
}

/** Several readings in one hour give their mean speed and mean direction, and the last sky that is known. */
function merged(readings: readonly Observed[]): Observed {
  if (readings.length === 1) return readings[0]!;
  const blowing = readings.filter(({wind, direction}) => wind > 0 && direction >= 0);
  const sum = (part: (angle: number) => number) =>
    blowing.reduce((total, {direction}) => total + part(direction * RADIAN), 0);
  const angle = Math.atan2(sum(Math.sin), sum(Math.cos)) / RADIAN;
  const last = (key: "cloud" | "ceiling") => readings.findLast((each) => each[key] >= 0)?.[key] ?? NaN;
  return {
    wind: readings.reduce((total, {wind}) => total + wind, 0) / readings.length,
    direction: blowing.length ? (Math.round(angle) + 360) % 360 : NaN,
    cloud: last("cloud"),
    ceiling: last("ceiling"),
  };
}

/** `sensorHeight` is that of the wind sensor, in m. */
export function hoursOf(record: WindRecord, place: Place, sensorHeight: number): Hours {
  const {times, lengths} = readingsIn(record);
  const rows = [...record.speeds.keys()].filter((row) => !Number.isNaN(record.speeds[row]));
  const shift = (place.utcOffset - (record.clockOffset ?? place.utcOffset) + (record.readingLag ?? 0)) * HOUR;
  // A logger's clock may run a little late, so a reading up to five minutes past the hour still ends that hour.
  const fullHour = (time: number) => Math.ceil((time + shift - HOUR / 12) / HOUR) * HOUR;
  // A day runs from 01:00 to 24:00, as in the US EPA's programs, unless the record itself begins at midnight.
  const firstClock = fullHour(record.times[0]!) % DAY === 0 ? 0 : 1;
  const hourStart = (time: number) => fullHour(time) - firstClock * HOUR;
  const start = Math.floor(hourStart(times[0]!) / DAY) * DAY;
  const scale = windAt10m(1, sensorHeight);
  const slots: (Observed[] | undefined)[] = [];
  for (const [i, row] of rows.entries()) {
    const reading = {
      wind: scale * record.speeds[row]!,
      direction: record.directions?.[row] ?? NaN,
      cloud: record.cloud?.[row] ?? NaN,
      ceiling: record.ceilings?.[row] ?? NaN,
    };
    const first = (hourStart(times[i]!) - start) / HOUR;
    const held = Math.min(LONGEST_HOLD, Math.max(1, Math.round(lengths[i]! / HOUR)));
    for (let slot = first; slot < first + held; slot++) {
      slots[slot] ??= [];
      slots[slot]!.push(reading);
    }
  }
  const observed = Array.from({length: 24 * Math.ceil(slots.length / 24)}, (_, slot) => {
    const hour = slots[slot] && merged(slots[slot]);
    return hour && (hour.wind === 0 || hour.direction >= 0) ? hour : undefined;
  });
  const known = observed.filter((hour) => hour !== undefined);
  return {
    start,
    hours: classified(start, observed, place, firstClock),
    spread: Math.max(10, record.directionStep ?? 10),
    isMadeUp: false,
    clearSkyShare: known.filter(({cloud}) => Number.isNaN(cloud)).length / known.length,
  };
}
