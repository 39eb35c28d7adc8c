import {least, pairs, range} from "d3";
import type {Point, Series} from "./series.js";

/** A label's box, in px. */
const WIDTH = 44;
const HEIGHT = 15;
const GAP = 6;

/** A ring is a datum, so hiding it is worse than crossing a line. */
const RING_WEIGHT = 10;

const CORNERS = [
  [-1, 1],
  [1, 1],
  [1, -1],
  [-1, -1],
] as const;

/** Points at most a gap apart along a line, so that a long straight stretch counts as in the way too. */
const along = (line: readonly Point[]) =>
  pairs(line).flatMap(([[x1, y1], [x2, y2]]): Point[] => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    // A line breaks at a missing value, and at zero on a log scale.
    if (!Number.isFinite(length)) return [];
    const steps = Math.min(200, Math.ceil(length / GAP));
    return range(steps).map((i) => [x1 + ((x2 - x1) * i) / steps, y1 + ((y2 - y1) * i) / steps]);
  });

/**
 * Puts the label of each series' current point in the corner that the fewest lines cross, and drops one that has no
 * room. `place` gives a point's position in px from the lower left of a frame `width` wide.
 */
export function pointLabels(series: readonly Series[], place: (point: Point) => Point, width: number) {
  if (!series.some(({current}) => current)) return [];
  const lines = series.flatMap(({points, mark}) => (mark === "ring" ? [] : along(points.map(place))));
  const rings = series.flatMap(({points, mark}) => (mark === "ring" ? points.map(place) : []));
  const dots = series.flatMap(({current}) => (current ? [current] : []));
  const taken: Point[] = [];
  return series.flatMap(({current: point}) => {
    if (!point) return [];
    const [x, y] = place(point);
    const near =
      ([cx, cy]: Point, reach: number) =>
      (other: Point) =>
        Math.abs(other[0] - cx) < WIDTH * reach && Math.abs(other[1] - cy) < HEIGHT * reach;
    const free = CORNERS.map(([right, up]) => {
      const centre: Point = [x + right * (GAP + WIDTH / 2), y + up * (GAP / 2 + HEIGHT / 2)];
      return {right, up, centre};
    }).filter(({centre}) => {
      const inside = centre[0] > WIDTH / 2 && centre[0] < width - WIDTH / 2 && centre[1] > HEIGHT / 2;
      // A label beside another series' dot would be read as that one's.
      const others = dots.filter((dot) => dot !== point).map(place);
      return inside && !taken.some(near(centre, 1)) && !others.some(near(centre, 0.8));
    });
    const best = least(
      free,
      ({centre}) => lines.filter(near(centre, 0.5)).length + RING_WEIGHT * rings.filter(near(centre, 0.7)).length,
    );
    if (!best) return [];
    taken.push(best.centre);
    const textAnchor = best.right > 0 ? ("start" as const) : ("end" as const);
    return {point, textAnchor, dx: best.right * GAP, dy: -best.up * (GAP / 2 + HEIGHT / 2)};
  });
}
