// Where a home can stand around a source, whose length runs from north to south.
import {receptorAt} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {formatExact, formatQuantity} from "../model/format.js";

/** In m from the source's centre. The calculation has no lid on the plume, which would matter further out. */
export const FARTHEST_HOME = 10_000;

/** The plume's equations start this far from a source, in m. */
const NEAREST_HOME = 1;

/** How far the source's edge is from its centre along a bearing, in m. */
export function edgeAlong({length, width}: Footprint, bearing: number): number {
  const {east, north} = receptorAt(bearing, 1);
  const reach = (side: number, share: number) => (Math.abs(share) < 1e-9 ? Infinity : side / 2 / Math.abs(share));
  return Math.min(reach(width, east), reach(length, north));
}

/** Why no result can be given at `distance` m from the centre, where that is so. */
export function faultOfPlace(source: Footprint, bearing: number, distance: number): string | undefined {
  const edge = edgeAlong(source, bearing);
  const place = `A home ${formatExact(Math.round(distance), "m")} from the centre`;
  if (distance < edge + NEAREST_HOME)
    return `${place} is inside the source, whose edge is ${formatQuantity(edge, "m")} away in that direction. Choose a place outside it.`;
  if (distance > FARTHEST_HOME)
    return `${place} is too far away. The calculation holds up to ${FARTHEST_HOME / 1000} km, so choose a nearer place.`;
  return undefined;
}
