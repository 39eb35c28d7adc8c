// Turner's stability classes from the sun, the cloud and the wind, as in the US EPA's program PCRAMMET.
import type {Stability} from "../methods/screen3/stability.js";

/** One hour's conditions. */
export interface Sky {
  /** The sun's height, in degrees. */
  readonly elevation: number;
  /** Opaque cloud, in whole tenths. */
  readonly cloud: number;
  /** The height of the cloud ceiling in m, or Infinity where there is none. */
  readonly ceiling: number;
  /** At 10 m, in m/s. */
  readonly wind: number;
}

const KNOT = 1852 / 3600;
const FOOT = 0.3048;

/** For each radiation index, the class in a wind of 1 to 12 knots. */
const CLASS_BY_KNOTS: Readonly<Record<number, string>> = {
  4: "aaaaabbbbccc",
  3: "abbbbbbccccd",
  2: "bbbccccccddd",
  1: "cccddddddddd",
  0: "dddddddddddd",
  [-1]: "fffeeedddddd",
  [-2]: "gggfffeeeedd",
};

const ORDER = "abcdefg";

function sunshine(elevation: number): number {
  if (elevation > 60) return 4;
  if (elevation > 35) return 3;
  return elevation > 15 ? 2 : 1;
}

/** From 4, in strong sunshine, to −2, on a clear night. */
function radiationIndex({elevation, cloud, ceiling}: Sky): number {
  const hundredsOfFeet = Math.round(ceiling / FOOT / 100);
  const isLow = hundredsOfFeet < 70;
  const isMiddle = hundredsOfFeet < 160;
  const isOvercast = cloud === 10;
  if (isOvercast && isLow) return 0;
  if (elevation <= 0) return cloud <= 4 ? -2 : -1;
  if (cloud <= 5) return sunshine(elevation);
  const shade = isLow ? 2 : Number(isMiddle) + Number(isOvercast);
  return Math.max(1, sunshine(elevation) - shade);
}

function levelOf(sky: Sky): number {
  const knots = Math.min(12, Math.max(1, Math.round(sky.wind / KNOT)));
  return ORDER.indexOf(CLASS_BY_KNOTS[radiationIndex(sky)]!.charAt(knots - 1));
}

/** Gives a function to call for each hour in turn, with nothing for a gap. A class moves at most one step in an hour. */
export function stabilityTracker(): (sky: Sky | undefined) => Stability | undefined {
  let last: number | undefined;
  return (sky) => {
    if (!sky) {
      last = undefined;
      return undefined;
    }
    const level = levelOf(sky);
    last = last === undefined ? level : Math.min(last + 1, Math.max(last - 1, level));
    // The plume has no curves for class G, so it counts as F.
    return ORDER.charAt(Math.min(last, 5)) as Stability;
  };
}
