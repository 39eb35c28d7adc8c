// Runs the plume through every hour of the weather, for a source whose mean rate is 1 g/s.
import {mean, range} from "d3-array";
import type {Receptor} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import type {Hour, Hours} from "./hours.js";
import {imageOf, plumeTables, type PlumeTable} from "./plume-table.js";
import {scheduleOf, type Part} from "./schedule.js";

/** What 1 g/s adds at one receptor, in µg/m³. */
export interface Added {
  readonly mean: number;
  /** Each day's mean, in order of time. A day with no weather is NaN. A made-up year has no calendar. */
  readonly calendar?: Float64Array;
  /** The means of the days that have weather, the highest first. */
  readonly ranked: Float64Array;
}

/** A made-up year is turned to face this many directions. */
const TURNS = 25;

/** Hours with the same class and direction have the same C·u, so each such kind is looked up once. */
function kindsOf({hours}: Hours): (Hour & {indices: number[]})[] {
  const kinds = new Map<string, Hour & {indices: number[]}>();
  for (const [i, hour] of hours.entries()) {
    if (!hour?.wind) continue;
    const direction = Math.round(2 * hour.direction) / 2;
    const key = `${hour.stability}${direction}`;
    if (!kinds.has(key)) kinds.set(key, {...hour, direction, indices: []});
    kinds.get(key)!.indices.push(i);
  }
  return [...kinds.values()];
}

/** The mean of the means, and for each rank of day the median. */
function aroundTheCompass(all: readonly Added[]): Added {
  const days = new Float64Array(TURNS);
  const ranked = all[0]!.ranked.map((_, rank) => {
    for (let turn = 0; turn < TURNS; turn++) days[turn] = all[turn]!.ranked[rank]!;
    return days.sort()[(TURNS - 1) / 2]!;
  });
  return {mean: mean(all, (each) => each.mean)!, ranked};
}

/** Gives what the source adds at any receptor. Pass the same `tableAt` again to reuse its work with other weather. */
export function dispersion(weather: Hours, source: Footprint, parts: readonly Part[], tableAt = plumeTables(source)) {
  const {inDay, inPeriod} = scheduleOf(weather, source.height, parts);
  const kinds = kindsOf(weather);
  const days = range(weather.hours.length / 24);
  const emptyDays = days.filter((day) => !weather.hours.slice(24 * day, 24 * day + 24).some(Boolean));

  function run(table: PlumeTable, turn: number): Added {
    const calendar = new Float64Array(days.length);
    let overall = 0;
    for (const {stability, direction, indices} of kinds) {
      const plume = table(stability, direction + turn, weather.spread);
      if (plume === 0) continue;
      for (const hour of indices) {
        calendar[Math.floor(hour / 24)]! += inDay[hour]! * plume;
        overall += inPeriod[hour]! * plume;
      }
    }
    for (const day of emptyDays) calendar[day] = NaN;
    // NaN is sorted to the end.
    const ranked = calendar
      .toSorted()
      .subarray(0, days.length - emptyDays.length)
      .reverse();
    return {mean: overall, calendar, ranked};
  }

  return (receptor: Receptor): Added => {
    if (!weather.isMadeUp) return run(tableAt(receptor), 0);
    const image = imageOf(source, receptor);
    const table = tableAt(image);
    // The turns start from the receptor's own bearing, so that every receptor meets the same days.
    const bearing = (Math.atan2(image.east, image.north) * 180) / Math.PI;
    return aroundTheCompass(range(TURNS).map((i) => run(table, bearing + (360 * i) / TURNS)));
  };
}
