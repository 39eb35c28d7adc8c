import {extent, zoomIdentity, type GeoProjection, type ZoomTransform} from "d3";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {MineRow} from "../../core/mines/rows.js";
import {isKey} from "../../core/model/value.js";

export const KINDS = [
  {label: "Surface mine, or unknown type", colour: COLOURS.coal, mark: "dot"},
  {label: "Fully or partly underground", colour: pollutantColour("ch4"), mark: "dot"},
  {label: "No figure", colour: COLOURS.neutral, mark: "ring"},
] as const;

/** A mine at its place on the unzoomed map. `size` is its radius beside the largest mine's. */
export interface Dot {
  readonly mine: MineRow;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly kind: (typeof KINDS)[number];
}

function kindOf({ch4_kt, type}: MineRow): Dot["kind"] {
  const [surface, underground, noFigure] = KINDS;
  if (isKey(ch4_kt)) return noFigure;
  return type === "underground" || type === "mixed" ? underground : surface;
}

/** The mines that have a place, in their own order, so that small dots are drawn over large ones. */
export function dotsOf(mines: readonly MineRow[], projection: GeoProjection): Dot[] {
  const most = mines.reduce((kt, {ch4_kt}) => Math.max(kt, Number(ch4_kt) || 0), 0) || 1;
  return mines.flatMap((mine) => {
    const {latitude, longitude, ch4_kt: kt} = mine;
    if (isKey(latitude) || isKey(longitude)) return [];
    const [x, y] = projection([longitude, latitude])!;
    return {mine, x, y, kind: kindOf(mine), size: isKey(kt) ? 0.25 : Math.sqrt(kt / most)};
  });
}

/** In pixels. Dots grow a little as the map is zoomed. */
export const radiusOf = ({size}: Dot, zoom: number) =>
  Math.max(Math.min(1 + zoom / 8, 3), size * Math.min(16, 7 * zoom ** 0.3));

/** The zoom that shows all these dots, but no closer than a few hundred kilometres. */
export function framing(dots: readonly Dot[], width: number, height: number): ZoomTransform {
  if (!dots.length) return zoomIdentity;
  const [left, right] = extent(dots, ({x}) => x) as [number, number];
  const [top, bottom] = extent(dots, ({y}) => y) as [number, number];
  const fits = Math.min((width - 70) / (right - left), (height - 60) / (bottom - top));
  const near = Math.max(right - left, bottom - top);
  const zoom = Math.max(1, Math.min(fits, near > 0 && near < width / 200 ? 250 : 14));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(zoom)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}
