/** A Pasquill–Gifford class over rural ground, as in SCREEN3. Distances here are in km. */
interface StabilityClass {
  readonly label: string;
  /** The exponent of the wind profile. */
  readonly p: number;
  /** The plume's half-angle is c − d·ln x, in degrees. */
  readonly c: number;
  readonly d: number;
  /** Whether a mixing height caps the plume. */
  readonly lid: boolean;
  /** The strongest wind at 10 m in which the class occurs, in m/s, as in SCREEN3's source code. */
  readonly strongest: number;
  /** σz = a·x^b, up to each distance. */
  readonly vertical: readonly (readonly [upTo: number, a: number, b: number])[];
}

export type Stability = "a" | "b" | "c" | "d" | "e" | "f";

// prettier-ignore
export const CLASSES: Record<Stability, StabilityClass> = {
  a: {label: "A, very unstable", p: 0.07 , c: 24.1667 , d: 2.5334 , lid: true, strongest: 3, vertical: [[0.1, 122.8, 0.9447], [0.15, 158.08, 1.0542], [0.2, 170.22, 1.0932], [0.25, 179.52, 1.1262], [0.3, 217.41, 1.2644], [0.4, 258.89, 1.4094], [0.5, 346.75, 1.7283], [Infinity, 453.85, 2.1166 ]]},
  b: {label: "B, unstable", p: 0.07 , c: 18.333 , d: 1.8096 , lid: true, strongest: 5, vertical: [[0.2, 90.673, 0.93198], [0.4, 98.483, 0.98332], [Infinity, 109.3, 1.0971 ]]},
  c: {label: "C, slightly unstable", p: 0.10 , c: 12.5 , d: 1.0857 , lid: true, strongest: 10, vertical: [[Infinity, 61.141, 0.91465 ]]},
  d: {label: "D, neutral", p: 0.15 , c: 8.333 , d: 0.72382 , lid: true, strongest: 20, vertical: [[0.3, 34.459, 0.86974], [1, 32.093, 0.81066], [3, 32.093, 0.64403], [10, 33.504, 0.60486], [30, 36.65, 0.56589], [Infinity, 44.053, 0.51179 ]]},
  e: {label: "E, slightly stable", p: 0.35 , c: 6.25 , d: 0.54287 , lid: false, strongest: 5, vertical: [[0.1, 24.26, 0.8366], [0.3, 23.331, 0.81956], [1, 21.628, 0.7566], [2, 21.628, 0.63077], [4, 22.534, 0.57154], [10, 24.703, 0.50527], [20, 26.97, 0.46713], [40, 35.42, 0.37615], [Infinity, 47.618, 0.29592 ]]},
  f: {label: "F, stable", p: 0.55 , c: 4.1667 , d: 0.36191 , lid: false, strongest: 4, vertical: [[0.2, 15.209, 0.81558], [0.7, 14.457, 0.78407], [1, 13.953, 0.68465], [2, 13.953, 0.63227], [3, 14.823, 0.54503], [7, 16.187, 0.4649], [15, 17.836, 0.41507], [30, 22.651, 0.32681], [60, 27.074, 0.27436], [Infinity, 34.219, 0.21716 ]]},
};

export interface Weather {
  readonly stability: Stability;
  /** At 10 m, in m/s. */
  readonly wind: number;
}

/** SCREEN3 takes no wind below this, in m/s. */
export const CALM = 1;

const WINDS = [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 8, 10, 15, 20];

/** Every class in each of the winds in which it occurs, up to `strongest`, and in that wind itself. `more` adds winds. */
export function everyWeather(strongest = Infinity, more: readonly number[] = []): Weather[] {
  const below = [...new Set([...WINDS, ...more])].filter((wind) => wind >= CALM && wind < strongest);
  const winds = [...below.sort((a, b) => a - b), Math.max(CALM, strongest)];
  return (Object.keys(CLASSES) as Stability[]).flatMap((stability) =>
    winds.filter((wind) => wind <= CLASSES[stability].strongest).map((wind) => ({stability, wind})),
  );
}

export function halfAngleTangent(stability: Stability, metres: number): number {
  const {c, d} = CLASSES[stability];
  const θ = c - d * Math.log(metres / 1000);
  return Math.tan((θ * Math.PI) / 180);
}

/** The plume's crosswind spread σy, in m. */
export function sigmaY(stability: Stability, metres: number): number {
  const x = metres / 1000;
  return 465.11628 * x * halfAngleTangent(stability, metres);
}

export const verticalLaw = (stability: Stability, metres: number) =>
  CLASSES[stability].vertical.find(([upTo]) => metres <= upTo * 1000)!;

/** The plume's vertical spread σz, in m. */
export function sigmaZ(stability: Stability, metres: number): number {
  const [, a, b] = verticalLaw(stability, metres);
  return Math.min(5000, a * (metres / 1000) ** b);
}

/** The wind at a release height in m. Up to 10 m it is the wind at 10 m. */
export const windAt = ({stability, wind}: Weather, height: number) =>
  Math.max(CALM, wind * (Math.max(10, height) / 10) ** CLASSES[stability].p);
