import {factorGrid, factorList, published, type Read} from "../../model/factor.js";
import {SOURCES} from "../../model/sources.js";

const heading = {source: SOURCES.ap42Wind, grade: "secondary"} as const;

export const WIND_EROSION = factorList(
  {...heading, id: "wind-erosion", title: "AP-42 wind erosion"},
  {
    square: {label: "coefficient of the squared term in the erosion potential", value: 58},
    linear: {label: "coefficient of the linear term in the erosion potential", value: 25},
    flat: {label: "friction velocity divided by the wind speed, on flat ground", value: 0.053},
    pile: {label: "friction velocity divided by the wind speed at the surface of a pile", value: 0.1},
    roughness: {label: "roughness height", value: 0.005, unit: "m"},
    tsp: {label: "size multiplier k, TSP", value: 1},
    pm10: {label: "size multiplier k, PM10", value: 0.5},
    pm25: {label: "size multiplier k, PM2.5", value: 0.075},
  },
);

export const THRESHOLDS = factorList(
  {...heading, id: "wind-threshold", title: "Threshold friction velocity", where: "Table 13.2.5-2", unit: "m/s"},
  {
    coal: {label: "coal pile without a crust", value: 1.12},
    overburden: {label: "overburden", value: 1.02},
    tracks: {label: "scraper tracks on a coal pile", value: 0.62, grade: "unchecked"},
    ground: {label: "coal on the ground around a pile", value: 0.55, grade: "unchecked"},
    fines: {label: "fine coal dust on concrete", value: 0.54},
  },
);

/** The wind at a part of a pile's surface, as a share of the approaching wind. */
const EXPOSURES = [
  ["sheltered", 0.2],
  ["moderate", 0.6],
  ["exposed", 0.9],
  ["peak", 1.1],
] as const;

export const PILE_SHAPES = factorGrid(
  {
    ...heading,
    id: "wind-shape",
    title: "Share of a pile's surface in each strength of wind",
    unit: "%",
    columns: {
      sheltered: "0.2 × the wind",
      moderate: "0.6 × the wind",
      exposed: "0.9 × the wind",
      peak: "1.1 × the wind",
    },
  },
  {
    a: {label: "A, cone", cells: {sheltered: 40, moderate: 48, exposed: 12, peak: 0}},
    b1: {label: "B1, oval, wind at 0–20°", cells: {sheltered: 36, moderate: 50, exposed: 14, peak: 0}},
    b2: {label: "B2, oval, wind at 20–40°", cells: {sheltered: 31, moderate: 51, exposed: 15, peak: 3}},
    b3: {label: "B3, oval, wind at 40–90°", cells: {sheltered: 28, moderate: 54, exposed: 14, peak: 4}},
  },
);

export type Shape = "flat" | keyof typeof PILE_SHAPES.of;

/** The wind at 10 m, from one measured at `height` m, by the logarithmic profile. */
export function windAt10m(wind: number, height: number, read: Read = published): number {
  const roughness = read(WIND_EROSION.of.roughness);
  return wind * (Math.log(10 / roughness) / Math.log(height / roughness));
}

/** The erosion potential in g/m², P = 58 (u* − ut*)² + 25 (u* − ut*). The friction velocity and its threshold are in m/s. */
export function erosionPotential(friction: number, threshold: number, read: Read = published): number {
  const excess = Math.max(0, friction - threshold);
  return read(WIND_EROSION.of.square) * excess ** 2 + read(WIND_EROSION.of.linear) * excess;
}

/** The parts of a surface: each one's share of the area, its wind ratio, and its friction velocity per unit of that. */
export function subareas(shape: Shape, read: Read): {share: number; ratio: number; drag: number}[] {
  if (shape === "flat") return [{share: 1, ratio: 1, drag: read(WIND_EROSION.of.flat)}];
  const drag = read(WIND_EROSION.of.pile);
  const parts = EXPOSURES.map(([name, ratio]) => ({share: read(PILE_SHAPES.of[shape][name]) / 100, ratio, drag}));
  return parts.filter(({share}) => share > 0);
}

/** One period's erosion potential in g/m², averaged over the surface, from its fastest wind at 10 m in m/s. */
export function periodPotential(fastest: number, shape: Shape, threshold: number, read: Read = published): number {
  return subareas(shape, read).reduce(
    (total, {share, ratio, drag}) => total + share * erosionPotential(drag * ratio * fastest, threshold, read),
    0,
  );
}
