// How much each hour counts towards its day's mean and the whole period's, for a source whose mean rate is 1 g/s.
import {sum} from "d3-array";
import {windAt} from "../methods/screen3/stability.js";
import type {Hour, Hours} from "./hours.js";

/** The power of the wind speed that each kind of dust follows. Only the timing is assumed here, and never the mass. */
const WIND_POWERS = {steady: 0, handling: 1.3, wind: 3};

export type Timing = keyof typeof WIND_POWERS;

/** A part of a source's dust. The shares of all the parts add up to 1. */
export interface Part {
  readonly timing: Timing;
  readonly share: number;
  /** The working hours in a day, which lie around 13:00. By default the work never stops. */
  readonly hoursADay?: number;
}

/** For each hour, the rate divided by the wind speed and by the number of hours in the mean. Times C·u, it gives µg/m³. */
export interface Schedule {
  readonly inDay: Float64Array;
  readonly inPeriod: Float64Array;
}

/** AERMOD's rule: a day's sum is never divided by fewer hours than this. */
const FEWEST_HOURS = 18;

const MIDDLE_OF_WORK = 13;

/** The share of the hour that begins at `clock` o'clock in which there is work. */
function worked(clock: number, hoursADay = 24): number {
  const apart = Math.abs(clock + 0.5 - MIDDLE_OF_WORK);
  const fromMiddle = Math.min(apart, 24 - apart);
  return Math.min(1, Math.max(0, hoursADay / 2 - fromMiddle + 0.5));
}

function addPart({hours}: Hours, height: number, {timing, share, hoursADay}: Part, into: Schedule): void {
  // A plume cannot describe a calm, so a steady source skips it. A source that follows the wind emits nothing in it.
  const isValid = (hour: Hour | undefined): hour is Hour =>
    hour !== undefined && (hour.wind > 0 || timing !== "steady");
  const strength = hours.map((hour, i) =>
    isValid(hour) ? hour.wind ** WIND_POWERS[timing] * worked(i % 24, hoursADay) : 0,
  );
  const valid = hours.filter(isValid).length;
  const meanStrength = sum(strength) / valid;
  for (let first = 0; first < hours.length; first += 24) {
    const validToday = hours.slice(first, first + 24).filter(isValid).length;
    for (let i = first; i < first + 24; i++) {
      if (!strength[i]) continue;
      const rate = (share * strength[i]!) / meanStrength;
      const diluted = rate / windAt(hours[i]!, height);
      into.inDay[i]! += diluted / Math.max(FEWEST_HOURS, validToday);
      into.inPeriod[i]! += diluted / valid;
    }
  }
}

/** `height` is that of the release, in m. */
export function scheduleOf(weather: Hours, height: number, parts: readonly Part[]): Schedule {
  const {length} = weather.hours;
  const schedule = {inDay: new Float64Array(length), inPeriod: new Float64Array(length)};
  for (const part of parts) addPart(weather, height, part, schedule);
  return schedule;
}
