// Where a home can stand around a source, whose length runs from north to south.
import {receptorAt, type Receptor} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {formatExact, formatQuantity} from "../model/format.js";

/** In m from the source's centre. The calculation has no lid on the plume, which would matter further out. */
export const FARTHEST_HOME = 10_000;

/** The plume's equations start this far from a source, in m. */
export const NEAREST_HOME = 1;

/** How far the source's edge is from its centre along a bearing, in m. */
export function edgeAlong({length, width}: Footprint, bearing: number): number {
  const {east, north} = receptorAt(bearing, 1);
  const reach = (side: number, share: number) => (Math.abs(share) < 1e-9 ? Infinity : side / 2 / Math.abs(share));
  return Math.min(reach(width, east), reach(length, north));
}

/** The shortest distance from a place to the source's edge, in m. It is negative inside the source. */
export function distanceFromEdge({length, width}: Footprint, {east, north}: Receptor): number {
  const across = Math.abs(east) - width / 2;
  const along = Math.abs(north) - length / 2;
  return across > 0 && along > 0 ? Math.hypot(across, along) : Math.max(across, along);
}

/** The point of the source that is nearest to a place. */
export function nearestOnEdge({length, width}: Footprint, {east, north}: Receptor): Receptor {
  const within = (offset: number, side: number) => Math.min(side / 2, Math.max(-side / 2, offset));
  return {east: within(east, width), north: within(north, length)};
}

/** The distance from the centre, along a bearing, of the place whose shortest distance to the edge is `fromEdge` m. */
export function distanceFromCentre(source: Footprint, bearing: number, fromEdge: number): number {
  const {length, width} = source;
  const widened = {...source, length: Math.max(0, length + 2 * fromEdge), width: Math.max(0, width + 2 * fromEdge)};
  const besideSide = edgeAlong(widened, bearing);
  const {east, north} = receptorAt(bearing, 1);
  const sin = Math.abs(east);
  const cos = Math.abs(north);
  if (besideSide * sin <= width / 2 || besideSide * cos <= length / 2) return besideSide;
  // The nearest point is a corner, so the place lies on a circle around that corner.
  const toCorner = (width * sin + length * cos) / 2;
  const offLine = (width * cos - length * sin) / 2;
  return toCorner + Math.sqrt(Math.max(0, fromEdge ** 2 - offLine ** 2));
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
