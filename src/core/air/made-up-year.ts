// A year of plausible weather for a reader who has no file. All of it is our assumption, and it is the same each time.
import {mean} from "d3-array";
import {randomLcg, randomNormal} from "d3-random";
import {erf} from "../methods/screen3/plume.js";
import {classified, type Hours} from "./hours.js";

const HOURS = 8760;
const START = Date.UTC(2001, 0, 1);
const PLACE = {latitude: 45, longitude: 0, utcOffset: 0};
const SEED = 0.6;

/** The correlation of one hour's wind with the next. */
const PERSISTENCE = 0.9;

/** The standard deviation of the change in direction from one hour to the next, in degrees. */
const WANDER = 20;

/** The wind of a Weibull distribution of shape 2 and scale 1 that is as rare as the normal score `z`. */
const weibullWind = (z: number) => Math.sqrt(-Math.log((1 - erf(z / Math.SQRT2)) / 2));

/** The wind is strongest at 14:00. */
const dailyCycle = (hour: number) => 1 + 0.2 * Math.cos((2 * Math.PI * (hour - 14)) / 24);

function windPattern(seed: number): {speed: number; direction: number}[] {
  const normal = randomNormal.source(randomLcg(seed))();
  let score = normal();
  let heading = 0;
  return Array.from({length: HOURS}, (_, i) => {
    score = PERSISTENCE * score + Math.sqrt(1 - PERSISTENCE ** 2) * normal();
    heading = (heading + WANDER * normal() + 360) % 360;
    return {speed: weibullWind(score) * dailyCycle((i % 24) + 1), direction: (10 * Math.round(heading / 10)) % 360};
  });
}

/** `meanWind` is at 10 m, in m/s. Half of the sky is always cloudy. */
export function madeUpYear(meanWind: number, seed = SEED): Hours {
  const pattern = windPattern(seed);
  const scale = meanWind / mean(pattern, ({speed}) => speed)!;
  const observed = pattern.map(({speed, direction}) => ({wind: scale * speed, direction, cloud: 5, ceiling: Infinity}));
  return {start: START, hours: classified(START, observed, PLACE), spread: 10, isMadeUp: true, clearSkyShare: 0};
}
