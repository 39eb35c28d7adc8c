import {extent, zoomIdentity, type GeoProjection, type ZoomTransform} from "d3";
import {evidenceOf, type Evidence} from "../../core/mines/evidence.js";
import type {MineRow} from "../../core/mines/rows.js";
import {isKey} from "../../core/model/value.js";

export const OPACITY = 0.7;

/** A wide map spans about 1,000 km at the zoom of a region, and 80 km at that of a basin. */
const REGION = 40;
const BASIN = 500;

/** A mine at its place on the unzoomed map. `size` is its radius beside the largest mine's. */
export interface Dot {
  readonly mine: MineRow;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly kind: Evidence;
}

/** The mines that have a place, in their own order, so that small dots are drawn over large ones. */
export function dotsOf(mines: readonly MineRow[], projection: GeoProjection): Dot[] {
  const most = mines.reduce((kt, {ch4_kt}) => Math.max(kt, Number(ch4_kt) || 0), 0) || 1;
  return mines.flatMap((mine) => {
    const {latitude, longitude, ch4_kt: kt} = mine;
    if (isKey(latitude) || isKey(longitude)) return [];
    const [x, y] = projection([longitude, latitude])!;
    return {mine, x, y, kind: evidenceOf(mine), size: isKey(kt) ? 0.2 : Math.sqrt(kt / most)};
  });
}

/** In pixels. Dots grow a little as the map is zoomed. */
export const radiusOf = ({size}: Dot, zoom: number) =>
  Math.max(Math.min(1 + zoom / 8, 3), size * Math.min(16, 7 * zoom ** 0.3));

/** The zoom that shows all these dots, with some of the land around them unless they lie in one basin. */
export function framing(dots: readonly Dot[], width: number, height: number): ZoomTransform {
  if (!dots.length) return zoomIdentity;
  const [left, right] = extent(dots, ({x}) => x) as [number, number];
  const [top, bottom] = extent(dots, ({y}) => y) as [number, number];
  const fits = Math.min((width * 0.85) / (right - left), (height - 70) / (bottom - top));
  const spread = Math.max(right - left, bottom - top);
  const isOneBasin = spread > 0 && spread < width / 200;
  const zoom = Math.max(1, Math.min(fits, isOneBasin ? BASIN : REGION));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(zoom)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

/** The zoom at which a dot stands clear of its nearest neighbours. */
export function zoomAround({x, y}: Dot, dots: readonly Dot[]): number {
  const distances = Float64Array.from(dots, (dot) => Math.hypot(dot.x - x, dot.y - y)).sort();
  const fourthNearest = distances[4] ?? Infinity;
  return Math.max(REGION, Math.min(BASIN, 90 / fourthNearest));
}
