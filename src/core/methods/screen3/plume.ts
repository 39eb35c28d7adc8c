// The Gaussian plume of SCREEN3 for 1 g/s: flat rural ground, a receptor on the ground, no rise and no settling.
import {CALM, CLASSES, sigmaY, sigmaZ, windAt, type Weather} from "./stability.js";

/** In m. The wind blows along the length. A point has neither length nor width. */
export interface Footprint {
  readonly height: number;
  readonly length: number;
  readonly width: number;
}

export const ROOT_2PI = Math.sqrt(2 * Math.PI);

/** The error function, to 1.5×10⁻⁷ (Abramowitz and Stegun 7.1.26), and by its series near zero. */
export function erf(x: number): number {
  if (Math.abs(x) < 0.1) return (2 / Math.sqrt(Math.PI)) * x * (1 - x ** 2 / 3 + x ** 4 / 10);
  const t = 1 / (1 + 0.3275911 * Math.abs(x));
  const series = t * (0.254829592 + t * (-0.284496736 + t * (1.421413741 + t * (-1.453152027 + t * 1.061405429))));
  return Math.sign(x) * (1 - series * Math.exp(-x * x));
}

/** The vertical term V: the plume, and its reflections in the ground and in any lid. */
export function verticalTerm({stability, wind}: Weather, height: number, spread: number): number {
  const image = (z: number) => 2 * Math.exp(-0.5 * (z / spread) ** 2);
  if (!CLASSES[stability].lid) return image(height);
  const lid = Math.max(320 * Math.max(CALM, wind), height + 1);
  if (spread >= 1.6 * lid) return (ROOT_2PI * spread) / lid;
  let total = image(height);
  for (let z = 2 * lid; z - height < 6 * spread; z += 2 * lid) total += image(z - height) + image(z + height);
  return total;
}

/** The share of a strip's plume that passes through each metre across the wind, `y` m off the axis. */
function crosswindDensity(y: number, width: number, spread: number): number {
  if (width < 1e-3 * spread) return Math.exp(-0.5 * (y / spread) ** 2) / (ROOT_2PI * spread);
  const scale = Math.SQRT2 * spread;
  return Math.max(0, erf((width / 2 - y) / scale) + erf((width / 2 + y) / scale)) / (2 * width);
}

/** SCREEN3 leaves out what is nearer to the receptor than this, in m. */
const NEAREST = 1;

/** Simpson's weights are 1, 4, 2, 4, …, 4, 1. */
function simpsonWeight(i: number, count: number): number {
  if (i === 0 || i === count) return 1;
  return i % 2 === 1 ? 4 : 2;
}

/** The strips of the source that lie upwind, each with its share of the rate: Simpson's rule in ln x. */
function stripsOf(length: number, distance: number): {x: number; share: number}[] {
  const near = Math.max(NEAREST, distance - length / 2);
  const far = distance + length / 2;
  if (length < 1e-3) return [{x: Math.max(NEAREST, distance), share: 1}];
  const span = Math.max(0, Math.log(far / near));
  const count = 2 * Math.ceil(1 + 4 * span);
  return Array.from({length: count + 1}, (_, i) => {
    const x = near * Math.exp((span * i) / count);
    return {x, share: (simpsonWeight(i, count) * x * span) / (3 * count * length)};
  });
}

/** The hour's concentration in µg/m³ for 1 g/s, `distance` m from the source's centre, as a function of m off the axis. */
export function crossSection(
  {height, length, width}: Footprint,
  weather: Weather,
  distance: number,
): (y: number) => number {
  const carried = 1e6 / (ROOT_2PI * windAt(weather, height));
  const strips = stripsOf(length, distance).map(({x, share}) => {
    const depth = sigmaZ(weather.stability, x);
    return {
      spread: sigmaY(weather.stability, x),
      weight: (carried * share * verticalTerm(weather, height, depth)) / depth,
    };
  });
  return (y) => strips.reduce((total, {spread, weight}) => total + weight * crosswindDensity(y, width, spread), 0);
}
