import {factorGrid, factorList, type Read} from "../../model/factor.js";
import {positionIn, segmentOf} from "../../model/interpolate.js";
import {SOURCES} from "../../model/sources.js";

/** The document has three misprints. "printed" follows it to the letter. */
export type Reading = "corrected" | "printed";

export const PILE = factorList(
  {id: "pile", title: "Pile method", source: SOURCES.pile, grade: "source"},
  {
    fenced: {label: "K1, for a pile with side walls", value: 0.5, where: "equation 3.1"},
    rolled: {label: "K2, for a rolled pile", value: 0.5, where: "equation 3.1"},
    airborne: {label: "share of the eroded coal that stays in the air", value: 0.1, where: "equations 3.4 and 3.7"},
    k3Printed: {label: "K3 at 15 % and 7 m/s, as misprinted", value: 0.5, where: "Table 2"},
    airDry: {label: "moisture of air-dry coal", value: 2, unit: "%", source: SOURCES.coalscope, grade: "assumed"},
  },
);

export const K3_TABLE = factorGrid(
  {
    id: "pile-k3",
    title: "Moisture factor K3",
    source: SOURCES.pile,
    where: "Table 2",
    grade: "source",
    columns: {"5": "5 m/s", "7": "7 m/s", "10": "10 m/s"},
  },
  {
    5: {label: "5 % moisture", cells: {5: 0.16, 7: 0.3, 10: 0.5}},
    10: {label: "10 % moisture", cells: {5: 0.04, 7: 0.1, 10: 0.35}},
    15: {label: "15 % moisture", cells: {5: 0.026, 7: {value: 0.05, grade: "derived"}, 10: 0.071}},
  },
);

export const K3_WINDS = [5, 7, 10] as const;
export const K3_MOISTURES = [5, 10, 15] as const;

/** Months after which the surface has lost its fines and erosion stays at its floor. */
export const SETTLED_AGE = 2.5;

/** Coal in t/m² in the layer that can erode: the document's top 10 mm, at an assumed 0.85 t/m³. */
export const SURFACE_LAYER = 0.0085;

/** The airborne dust in t that this layer holds, on a surface in m². */
export const layerDust = (area: number, read: Read) => area * SURFACE_LAYER * read(PILE.of.airborne);

/** A weighted geometric mean, which reads no factor that has no weight. */
function between(a: () => number, b: () => number, t: number): number {
  if (t === 0) return a();
  if (t === 1) return b();
  return a() ** (1 - t) * b() ** t;
}

/** K3 along one row of Table 2, with ln K3 linear in wind and the edge values held. */
export function moistureRow(row: (typeof K3_MOISTURES)[number], wind: number, reading: Reading, read: Read): number {
  const i = segmentOf(K3_WINDS, wind);
  const cell = (column: (typeof K3_WINDS)[number]) => () =>
    read(reading === "printed" && row === 15 && column === 7 ? PILE.of.k3Printed : K3_TABLE.of[row][column]);
  return between(cell(K3_WINDS[i]!), cell(K3_WINDS[i + 1]!), positionIn(K3_WINDS, i, wind));
}

/** K3 for wind in m/s and moisture in %: 1 for air-dry coal, then ln K3 linear in moisture, held above 15 %. */
export function moistureFactor(wind: number, moisture: number, reading: Reading, read: Read): number {
  const row = (i: number) => () => moistureRow(K3_MOISTURES[i]!, wind, reading, read);
  if (moisture >= K3_MOISTURES[0]) {
    const i = segmentOf(K3_MOISTURES, moisture);
    return between(row(i), row(i + 1), positionIn(K3_MOISTURES, i, moisture));
  }
  const dry = read(PILE.of.airDry);
  return moisture <= dry ? 1 : row(0)() ** ((moisture - dry) / (K3_MOISTURES[0] - dry));
}

/** The age in the exponent of K4. The printed 2 contradicts the document's own end values, 1 and 0.05. */
export const decayAge = (reading: Reading) => (reading === "printed" ? 2 : SETTLED_AGE);

/** The early loss in K4mean. The printed 0.092 makes the cumulative loss fall by 73 % at 2.5 months. */
export const earlyLoss = (reading: Reading) => (reading === "printed" ? 0.092 : 0.668);

/** K4 (equation 3.2): erosion at an age in months, as a share of a fresh pile's. */
export function decayFactor(age: number, reading: Reading): number {
  if (age === 0) return 1;
  if (age >= SETTLED_AGE) return 0.05;
  return Math.min(1, 0.05 * 1.75 ** (2.14 * (decayAge(reading) - age)));
}

/** K4mean (equation 3.6): the mean of K4 from a fresh surface to an age in months. */
export function meanDecayFactor(age: number, reading: Reading): number {
  if (age > SETTLED_AGE) return earlyLoss(reading) / age + 0.05;
  if (age < 1e-6) return 1;
  return Math.min(1, (0.834 * (1 - 0.3 ** age)) / age);
}
