// The same plume for a wind from any direction, at any place on the ground around the source.
import {erf, ROOT_2PI, type Footprint} from "./plume.js";
import {sigmaY, sigmaZ, type Stability} from "./stability.js";

/** In m from the centre of the source, whose length runs from north to south. */
export interface Receptor {
  readonly east: number;
  readonly north: number;
}

/** A receptor as seen from one point of the source: `x` m downwind of it, and `y` m to the side. */
interface Offset {
  readonly x: number;
  readonly y: number;
}

/** The vertical term V for a vertical spread σz in m. */
export type Vertical = (spread: number) => number;

const RADIAN = Math.PI / 180;
const MICROGRAMS = 1e6;

/** SCREEN3 leaves out what is nearer to the receptor than this, in m. */
const NEAREST = 1;

/** A line is taken as a rectangle of this width, in m. */
const THINNEST = 0.1;

/** This many σy off its axis, a plume has less than a millionth of its strength. */
const REACH = 5.5;

/** In ln x. Close to a large source, one span would be too coarse for its nodes. */
const LONGEST_SPAN = 1;

/** The 12 nodes of Gauss–Legendre quadrature from −1 to 1, each with its weight. */
const NODES = [
  {at: 0.125233408511, weight: 0.249147045813},
  {at: 0.367831498998, weight: 0.233492536538},
  {at: 0.587317954287, weight: 0.203167426723},
  {at: 0.769902674194, weight: 0.160078328543},
  {at: 0.90411725637, weight: 0.106939325995},
  {at: 0.981560634247, weight: 0.047175336387},
].flatMap(({at, weight}) => [
  {at, weight},
  {at: -at, weight},
]);

const normalCdf = (z: number) => (1 + erf(z / Math.SQRT2)) / 2;

export const receptorAt = (bearing: number, distance: number): Receptor => ({
  east: distance * Math.sin(bearing * RADIAN),
  north: distance * Math.cos(bearing * RADIAN),
});

/** The plume and its reflection in the ground, with no lid above. */
export const openSky =
  (height: number): Vertical =>
  (spread) =>
    2 * Math.exp(-(height ** 2) / (2 * spread ** 2));

/** C·u = V · exp(−y²/2σy²) / (2π σy σz) */
function fromPoint({x, y}: Offset, stability: Stability, vertical: Vertical): number {
  if (x < NEAREST) return 0;
  const across = sigmaY(stability, x);
  const up = sigmaZ(stability, x);
  return (vertical(up) * Math.exp(-(y ** 2) / (2 * across ** 2))) / (2 * Math.PI * across * up);
}

/** Φ(y₂/σy) − Φ(y₁/σy), where y₁ to y₂ is the cut through the area at `x` m upwind of the receptor. */
function shareOfCut(corners: readonly Offset[], x: number, across: number): number {
  let y1 = Infinity;
  let y2 = -Infinity;
  let a = corners[3]!;
  for (const b of corners) {
    if (a.x < x !== b.x < x) {
      const y = a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x);
      y1 = Math.min(y1, y);
      y2 = Math.max(y2, y);
    }
    a = b;
  }
  return y2 > y1 ? normalCdf(y2 / across) - normalCdf(y1 / across) : 0;
}

function passesBy(corners: readonly Offset[], stability: Stability): boolean {
  let farthest = 0;
  let left = Infinity;
  let right = -Infinity;
  for (const {x, y} of corners) {
    farthest = Math.max(farthest, x);
    left = Math.min(left, y);
    right = Math.max(right, y);
  }
  return farthest <= NEAREST || Math.max(left, -right) > REACH * sigmaY(stability, farthest);
}

/** The distances at which the cut's share changes abruptly: at each corner, and where a side crosses the axis. */
function bendsOf(corners: readonly Offset[]): number[] {
  const bends = corners.map(({x}) => x);
  let a = corners[3]!;
  for (const b of corners) {
    if (a.y * b.y < 0) bends.push(a.x + ((b.x - a.x) * a.y) / (a.y - b.y));
    a = b;
  }
  return bends.sort((near, far) => near - far);
}

/** The ends of the spans to sum over, in ln x. They run from bend to bend, in steps of at most `LONGEST_SPAN`. */
function spanEnds(corners: readonly Offset[]): number[] {
  const ends: number[] = [];
  for (const bend of bendsOf(corners)) {
    const next = Math.log(Math.max(NEAREST, bend));
    const last = ends.at(-1) ?? next;
    const steps = Math.ceil((next - last) / LONGEST_SPAN);
    for (let step = 1; step < steps; step++) ends.push(last + ((next - last) * step) / steps);
    ends.push(next);
  }
  return ends;
}

/** C·u / q = ∫ V / (√(2π) σz) · [Φ(y₂/σy) − Φ(y₁/σy)] dx */
function fromArea(corners: readonly Offset[], stability: Stability, vertical: Vertical): number {
  if (passesBy(corners, stability)) return 0;
  const ends = spanEnds(corners);
  let total = 0;
  for (let span = 0; span < ends.length - 1; span++) {
    const middle = (ends[span + 1]! + ends[span]!) / 2;
    const half = (ends[span + 1]! - ends[span]!) / 2;
    if (half < 1e-12) continue;
    for (const {at, weight} of NODES) {
      const x = Math.exp(middle + half * at);
      const up = sigmaZ(stability, x);
      const strip = (vertical(up) / (ROOT_2PI * up)) * shareOfCut(corners, x, sigmaY(stability, x));
      total += weight * half * x * strip;
    }
  }
  return total;
}

/** A receptor `east` and `north` m from a point, in a wind whose direction has this sine and cosine. */
const offsetOf = (east: number, north: number, sin: number, cos: number): Offset => ({
  x: -(east * sin + north * cos),
  y: east * cos - north * sin,
});

/**
 * The concentration times the wind speed, C·u, for a source of 1 g/s: in µg/m³ × m/s. The wind comes `from` this many
 * degrees clockwise from north. The method is that of the US EPA's SCREEN3 and ISC3.
 */
export function plumeAt(
  source: Footprint,
  receptor: Receptor,
  stability: Stability,
  from: number,
  vertical: Vertical,
): number {
  const sin = Math.sin(from * RADIAN);
  const cos = Math.cos(from * RADIAN);
  const {east, north} = receptor;
  if (!source.length && !source.width)
    return MICROGRAMS * fromPoint(offsetOf(east, north, sin, cos), stability, vertical);
  const width = Math.max(THINNEST, source.width);
  const length = Math.max(THINNEST, source.length);
  const corners = [
    offsetOf(east - width / 2, north - length / 2, sin, cos),
    offsetOf(east - width / 2, north + length / 2, sin, cos),
    offsetOf(east + width / 2, north + length / 2, sin, cos),
    offsetOf(east + width / 2, north - length / 2, sin, cos),
  ];
  return (MICROGRAMS / (width * length)) * fromArea(corners, stability, vertical);
}
