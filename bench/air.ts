// A year at 720 receptors, against a loop that calls the plume for every hour and receptor.
import {cross, range} from "d3";
import {dispersion} from "../src/core/air/dispersion.js";
import {madeUpYear} from "../src/core/air/made-up-year.js";
import {openSky, plumeAt, receptorAt, type Receptor} from "../src/core/methods/screen3/any-direction.js";
import {windAt} from "../src/core/methods/screen3/stability.js";
import {race} from "./timing.js";

export const STOCKPILE = {length: 100, width: 100, height: 2};

export const RECEPTORS = cross(range(0, 360, 10), range(20), (bearing, ring) =>
  receptorAt(bearing, 100 * 1.25 ** ring),
);

/** The plain loop is timed on every 37th receptor, which takes in each ring and most bearings. */
const SAMPLE = RECEPTORS.filter((_, i) => i % 37 === 0);

/** Stations round a direction to 10°, so each hour is the mean over these offsets. */
const OFFSETS = range(-4.5, 5);

// The year is run as a station's record would be, once and in its own directions.
const YEAR = {...madeUpYear(4), isMadeUp: false};

function plainMean(receptor: Receptor): number {
  const vertical = openSky(STOCKPILE.height);
  let total = 0;
  for (const hour of YEAR.hours) {
    const {stability, direction} = hour!;
    for (const offset of OFFSETS)
      total += plumeAt(STOCKPILE, receptor, stability, direction + offset, vertical) / windAt(hour!, STOCKPILE.height);
  }
  return total / OFFSETS.length / YEAR.hours.length;
}

export function air() {
  const [tableMs, sampleMs] = race(
    () => RECEPTORS.map(dispersion(YEAR, STOCKPILE, [{timing: "steady", share: 1}])),
    () => SAMPLE.map(plainMean),
    3,
  );
  const plainMs = (sampleMs * RECEPTORS.length) / SAMPLE.length;
  return {airVsPlainLoop: tableMs / plainMs, air: {tableMs, plainMs}};
}
