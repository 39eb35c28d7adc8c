import * as Plot from "@observablehq/plot";
import {extent} from "d3";
import type {Range} from "../../core/model/factor.js";

type Cell = readonly [x: number, y: number, value: number, ...unknown[]];

/** How far labels keep from the frame and from each other, as shares of the frame. */
const EDGE = 0.08;
const ACROSS = 0.2;
const UP = 0.08;

/** Writes each level on its own line, where there is room beside any `dot`. `cells` is a grid in rows of `columns`. */
export function contourLabels(
  cells: readonly Cell[],
  columns: number,
  levels: readonly number[],
  text: (level: number) => string,
  dot?: readonly [x: number, y: number],
) {
  const xs = extent(cells, ([x]) => x) as Range;
  const ys = extent(cells, ([, y]) => y) as Range;
  const share = (value: number, [low, high]: Range) => (value - low) / (high - low);
  const placed: {x: number; y: number; u: number; v: number; level: number}[] = [];
  const dots = dot ? [{u: share(dot[0], xs), v: share(dot[1], ys)}] : [];
  for (const level of levels) {
    const crossings = cells.flatMap(([x, y, value], i) =>
      [(i + 1) % columns ? cells[i + 1] : undefined, cells[i + columns]].flatMap((next) => {
        const t = next ? (level - value) / (next[2] - value) : NaN;
        if (!next || !(t >= 0 && t < 1)) return [];
        const at = {x: x + t * (next[0] - x), y: y + t * (next[1] - y)};
        return {...at, u: share(at.x, xs), v: share(at.y, ys), level};
      }),
    );
    const free = crossings.filter(
      ({u, v}) =>
        Math.min(u, v, 1 - u, 1 - v) > EDGE &&
        [...dots, ...placed].every((other) => Math.abs(other.u - u) > ACROSS || Math.abs(other.v - v) > UP),
    );
    if (free.length) placed.push(free[Math.floor(free.length / 4)]!);
  }
  const label = ({level}: (typeof placed)[number]) => text(level);
  return Plot.text(placed, {x: "x", y: "y", text: label, fill: "#000", stroke: "#fff", strokeWidth: 3, fontSize: 11});
}
