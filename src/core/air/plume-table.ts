// With no lid, C·u at a receptor depends only on the class and the wind's direction. So it is worked out once for each.
import {openSky, plumeAt, type Receptor} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {CLASSES, type Stability} from "../methods/screen3/stability.js";

/** The mean C·u for 1 g/s, over the wind directions within `spread` degrees around `direction`. */
export type PlumeTable = (stability: Stability, direction: number, spread: number) => number;

/** For each class, the sum of C·u over the whole degrees from north up to each direction. */
type Sums = Readonly<Record<Stability, Float64Array>>;

/** A map has about this many receptors in one quarter of it. */
const MOST_KEPT = 1000;

function sumsAt(source: Footprint, receptor: Receptor): Sums {
  const vertical = openSky(source.height);
  const sumsIn = (stability: Stability) => {
    const sums = new Float64Array(361);
    for (let degree = 0; degree < 360; degree++)
      sums[degree + 1] = sums[degree]! + plumeAt(source, receptor, stability, degree + 0.5, vertical);
    return sums;
  };
  return Object.fromEntries(Object.keys(CLASSES).map((name) => [name, sumsIn(name as Stability)])) as Sums;
}

/** The running sum at any angle, which may lie between whole degrees or beyond a full turn. */
function sumUpTo(sums: Float64Array, angle: number): number {
  const turns = Math.floor(angle / 360);
  const within = angle - 360 * turns;
  const whole = Math.min(359, Math.floor(within));
  return turns * sums[360]! + sums[whole]! + (within - whole) * (sums[whole + 1]! - sums[whole]!);
}

/** The mirror image of a receptor in the north-east quarter. A square has a mirror along its diagonal too. */
export function imageOf({length, width}: Footprint, receptor: Receptor): Receptor & {isSwapped: boolean} {
  const east = Math.abs(receptor.east);
  const north = Math.abs(receptor.north);
  const isSwapped = length === width && east > north;
  return isSwapped ? {east: north, north: east, isSwapped} : {east, north, isSwapped};
}

export const keyOfPlace = ({east, north}: Receptor) => `${east.toFixed(6)} ${north.toFixed(6)}`;

/** Gives the table of any receptor. A rectangle is symmetric, so a receptor shares its table with its mirror images. */
export function plumeTables(source: Footprint): (receptor: Receptor) => PlumeTable {
  const kept = new Map<string, Sums>();
  return ({east, north}) => {
    const image = imageOf(source, {east, north});
    const key = keyOfPlace(image);
    if (kept.size > MOST_KEPT) kept.clear();
    const sums = kept.get(key) ?? sumsAt(source, image);
    kept.set(key, sums);
    return (stability, direction, spread) => {
      const eastward = east < 0 ? -direction : direction;
      const northward = north < 0 ? 180 - eastward : eastward;
      const mirrored = image.isSwapped ? 90 - northward : northward;
      const total = sumUpTo(sums[stability], mirrored + spread / 2) - sumUpTo(sums[stability], mirrored - spread / 2);
      return Math.max(0, total) / spread;
    };
  };
}
