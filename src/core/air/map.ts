// What a source adds all around it, on rings that follow its edge.
import {range} from "d3-array";
import type {Task} from "../analysis/task.js";
import {receptorAt, type Receptor} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {edgeAlong, FARTHEST_HOME} from "./place.js";

const BEARINGS = 72;
const RINGS = 20;

/** How far the first ring is from the edge, in m. */
export const FIRST_RING = 20;

export interface Field {
  readonly source: Footprint;
  /** For each bearing in turn, the value on each ring. */
  readonly values: Float64Array;
}

const lastRing = (source: Footprint, bearing: number) =>
  Math.max(2 * FIRST_RING, FARTHEST_HOME - edgeAlong(source, bearing));

/** `valueAt` is called once for each of the 1,440 points. */
export function* fieldAround(source: Footprint, valueAt: (receptor: Receptor) => number): Task<Field> {
  const values = new Float64Array(BEARINGS * RINGS);
  for (const ring of range(RINGS)) {
    for (const spoke of range(BEARINGS)) {
      const bearing = (360 * spoke) / BEARINGS;
      const growth = lastRing(source, bearing) / FIRST_RING;
      const fromEdge = FIRST_RING * growth ** (ring / (RINGS - 1));
      values[spoke * RINGS + ring] = valueAt(receptorAt(bearing, edgeAlong(source, bearing) + fromEdge));
    }
    yield (ring + 1) / RINGS;
  }
  return {source, values};
}

/**
 * The line outside which the field is below `level`: its distance from the centre for each bearing, in m. It lies on
 * the source's edge where no ring reaches the level, and on the last ring where all of them do.
 */
export function contourOf({source, values}: Field, level: number): {bearing: number; distance: number}[] {
  return range(BEARINGS).map((spoke) => {
    const bearing = (360 * spoke) / BEARINGS;
    const edge = edgeAlong(source, bearing);
    const along = values.subarray(spoke * RINGS, (spoke + 1) * RINGS);
    const last = along.findLastIndex((value) => value > level);
    if (last < 0) return {bearing, distance: edge};
    const inner = along[last]!;
    const outer = along[last + 1];
    // Between two rings, the field falls as a power of the distance.
    const beyond = outer ? Math.log(inner / level) / Math.log(inner / outer) : 0;
    const growth = lastRing(source, bearing) / FIRST_RING;
    return {bearing, distance: edge + FIRST_RING * growth ** ((last + beyond) / (RINGS - 1))};
  });
}
