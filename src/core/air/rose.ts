// How often the wind comes from each direction, and how strong it is.
import {range} from "d3-array";
import type {Hours} from "./hours.js";

export const COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ");

export const SECTOR = 360 / COMPASS.length;

/** The lowest speed of each class, in m/s. */
export const ROSE_SPEEDS = [0, 3, 6, 9];

/**
 * For each compass point and class of speed, the % of the hours that have weather. A direction is shared between the
 * points that its rounding covers, because steps of 10° do not fit evenly into them.
 */
export function roseOf({hours, spread}: Hours): number[][] {
  const known = hours.filter((hour) => hour !== undefined);
  const shares = COMPASS.map(() => ROSE_SPEEDS.map(() => 0));
  for (const {wind, direction} of known) {
    if (wind === 0) continue;
    const speed = ROSE_SPEEDS.findLastIndex((lowest) => wind >= lowest);
    // Angles are counted in sectors here, from the western edge of the northern one.
    const from = (direction - spread / 2) / SECTOR + 0.5;
    const to = from + spread / SECTOR;
    for (const sector of range(Math.floor(from), Math.ceil(to))) {
      const overlap = (Math.min(to, sector + 1) - Math.max(from, sector)) / (to - from);
      shares.at(sector % COMPASS.length)![speed]! += (100 * overlap) / known.length;
    }
  }
  return shares;
}
