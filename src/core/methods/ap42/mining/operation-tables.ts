import {factorGrid, factorList, type Factor, type FactorTable} from "../../../model/factor.js";
import {DUST_SIZES, POLLUTANTS} from "../../../model/model.js";
import {SOURCES} from "../../../model/sources.js";
import {EMEP_TIER2} from "../../emep/coal-tables.js";

const heading = {source: SOURCES.ap42Mining, grade: "unchecked"} as const;
const grade = "secondary";
const row = (tsp: number, pm15: number, pm10: number, pm25: number) => ({tsp, pm15, pm10, pm25});

/** The first two columns are the equations' coefficients. The last two scale the equations' results. */
export const COEFFICIENTS = factorGrid(
  {
    ...heading,
    id: "mine-operations",
    title: "Mine operations",
    columns: {
      tsp: "TSP coefficient",
      pm15: "coefficient for dust up to 15 µm",
      pm10: "PM10 fraction",
      pm25: "PM2.5 fraction",
    },
  },
  {
    drilling: {label: "drilling overburden", grade, cells: {tsp: 0.59, pm15: "NE", pm10: "NE", pm25: "NE"}},
    blasting: {
      label: "blasting",
      cells: {tsp: 0.00022, pm15: "NE", pm10: {value: 0.52, grade}, pm25: {value: 0.03, grade}},
    },
    dragline: {label: "dragline", cells: row(0.0046, 0.0029, 0.75, 0.017)},
    overburdenDozer: {label: "bulldozer on overburden", grade, cells: row(2.6, 0.45, 0.75, 0.105)},
    loading: {label: "loading coal into trucks", cells: row(0.58, 0.0596, 0.75, 0.019)},
    coalDozer: {label: "bulldozer on coal", cells: row(35.6, 8.44, 0.75, 0.022)},
    grader: {label: "road grader", grade, cells: row(0.0034, 0.0056, 0.6, 0.031)},
    pile: {label: "coal pile in use", cells: {tsp: 1.8, pm15: "NE", pm10: "NE", pm25: "NE"}},
  },
);

export const TYPICAL = factorList(
  {...heading, id: "mine-typical", title: "Typical conditions", where: "Table 11.9-3", unit: "%"},
  {
    blastArea: {label: "area of a blast", value: 1590, unit: "m²"},
    dropHeight: {label: "dragline drop height", value: 8.6, unit: "m"},
    draglineMoisture: {label: "moisture, dragline", value: 3.2},
    overburdenSilt: {label: "silt, bulldozer on overburden", value: 6.9},
    overburdenMoisture: {label: "moisture, bulldozer on overburden", value: 7.9},
    loadingMoisture: {label: "moisture, loading coal", value: 17.8},
    coalSilt: {label: "silt, bulldozer on coal", value: 8.6},
    coalMoisture: {label: "moisture, bulldozer on coal", value: 10.4},
    speed: {label: "grader speed", value: 11.4, unit: "km/h"},
  },
);

export const DRILLING: FactorTable = {
  id: "mine-drilling",
  title: "Dust from drilling, from the EMEP/EEA guidebook",
  columns: DUST_SIZES.map((size) => POLLUTANTS[size]),
  rows: [{label: "drilling", cells: DUST_SIZES.map((size) => EMEP_TIER2.of.underground[size])}],
};

export type Operation = keyof typeof COEFFICIENTS.of;
export type Condition = "silt" | "moisture" | "blastArea" | "dropHeight" | "speed" | "wind";
export type Activity = "holes" | "blasts" | "volume" | "tonnage" | "distance" | "pileArea" | "hours";

/** A condition in an operation's equations: its power for TSP and for dust up to 15 µm, and its typical value. */
type Power = readonly [condition: Condition, tsp: number, pm15: number, typical?: Factor];

interface Equation {
  readonly unit: string;
  /** The inputs whose product the factor multiplies. */
  readonly activity: readonly Activity[];
  readonly powers: readonly Power[];
}

const typical = TYPICAL.of;

/**
 * Every equation of AP-42 11.9 is a coefficient times powers of the conditions. A negative power is printed as a
 * divisor, so the dragline's row stands for 0.0046 d^1.1 / M^0.3 (TSP) and 0.0029 d^0.7 / M^0.3 (up to 15 µm).
 */
export const EQUATIONS: Record<Operation, Equation> = {
  drilling: {unit: "kg/hole", activity: ["holes"], powers: []},
  blasting: {unit: "kg/blast", activity: ["blasts"], powers: [["blastArea", 1.5, 0, typical.blastArea]]},
  dragline: {
    unit: "kg/m³",
    activity: ["volume"],
    powers: [
      ["dropHeight", 1.1, 0.7, typical.dropHeight],
      ["moisture", -0.3, -0.3, typical.draglineMoisture],
    ],
  },
  overburdenDozer: {
    unit: "kg/h",
    activity: ["hours"],
    powers: [
      ["silt", 1.2, 1.5, typical.overburdenSilt],
      ["moisture", -1.3, -1.4, typical.overburdenMoisture],
    ],
  },
  loading: {unit: "kg/t", activity: ["tonnage"], powers: [["moisture", -1.2, -0.9, typical.loadingMoisture]]},
  coalDozer: {
    unit: "kg/h",
    activity: ["hours"],
    powers: [
      ["silt", 1.2, 1.5, typical.coalSilt],
      ["moisture", -1.3, -1.4, typical.coalMoisture],
    ],
  },
  grader: {unit: "kg/km", activity: ["distance"], powers: [["speed", 2.5, 2, typical.speed]]},
  pile: {unit: "kg/(ha·h)", activity: ["pileArea", "hours"], powers: [["wind", 1, 0]]},
};
