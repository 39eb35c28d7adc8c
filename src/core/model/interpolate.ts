/** The index of the segment of ascending `xs` that holds `x`; the first or last segment beyond the ends. */
export function segmentOf(xs: readonly number[], x: number): number {
  let i = 0;
  while (i < xs.length - 2 && x > xs[i + 1]!) i++;
  return i;
}

/** How far along segment `i` of `xs` lies `x`, from 0 to 1. */
export function positionIn(xs: readonly number[], i: number, x: number): number {
  return Math.min(1, Math.max(0, (x - xs[i]!) / (xs[i + 1]! - xs[i]!)));
}

/** Straight lines through the points, level beyond the ends. */
export function piecewiseLinear(xs: readonly number[], ys: readonly number[], x: number): number {
  const i = segmentOf(xs, x);
  const t = positionIn(xs, i, x);
  return ys[i]! * (1 - t) + ys[i + 1]! * t;
}
