import {piecewiseLinear} from "../src/core/model/interpolate.js";
import type {Country} from "../src/core/national/country.js";
import {normalised} from "../src/core/national/mix.js";
import {countryName} from "./country-codes.js";
import {RECENT} from "./origins.js";

type Shares = readonly [low: number, average: number, high: number];

interface Figures {
  /** Production in each of `YEARS` (US EIA). */
  readonly mt: readonly number[];
  /** Production in the year of a report, where that is another, so that the implied factor is the true one. */
  readonly also?: Readonly<Record<number, number>>;
  /** Shares of output in % (Global Coal Mine Tracker, April 2024). */
  readonly underground: Shares;
  readonly surface: Shares;
  /** Methane in kt by year (UNFCCC, as of October 2025): the latest, and 2020, which pledges count from. */
  readonly reported: Readonly<Record<number, number>>;
}

const YEARS = [1992, 1995, 2000, 2005, 2010, 2015, 2021, 2023];

const FIGURES: Readonly<Record<string, Figures>> = {
  CHN: {
    mt: [1114.6, 1292.2, 1384.2, 2365.1, 3428.4, 3746.5, 4126.0, 4362.1],
    underground: [2.9, 5.7, 68.5],
    surface: [0, 3.4, 19.4],
    reported: {2010: 22870, 2020: 24863, 2021: 25030},
    also: {2020: 3901.6},
  },
  IND: {
    mt: [248.9, 284.4, 329.1, 429.3, 524.5, 631.7, 766.5, 968.8],
    underground: [1.4, 4.0, 0.2],
    surface: [0, 64.0, 30.4],
    reported: {2020: 796},
    also: {2020: 719.8},
  },
  IDN: {
    mt: [22.5, 43.1, 85.0, 180.6, 360.5, 461.6, 614.0, 781.3],
    underground: [2.8, 0, 0.3],
    surface: [0, 80.6, 16.2],
    reported: {2020: 151, 2022: 151},
    also: {2020: 563.7, 2022: 693.4},
  },
  USA: {
    mt: [905.0, 937.1, 974.0, 1026.5, 983.7, 813.7, 523.8, 524.0],
    underground: [5.8, 30.8, 1.1],
    surface: [0, 16.8, 45.5],
    reported: {2020: 1880, 2022: 1783},
    also: {2020: 485.7, 2022: 538.5},
  },
  RUS: {
    mt: [316.4, 245.7, 240.3, 282.9, 298.7, 371.7, 435.3, 479.9],
    underground: [0, 1.0, 24.2],
    surface: [0, 28.2, 46.6],
    reported: {2020: 1568, 2021: 1682, 2023: 1535},
    also: {2020: 401.4},
  },
  AUS: {
    mt: [229.2, 242.8, 307.5, 373.5, 441.2, 520.9, 467.1, 442.9],
    underground: [4.2, 7.4, 7.9],
    surface: [0, 12.9, 67.7],
    reported: {2020: 1034, 2023: 888},
    also: {2020: 499.8},
  },
  ZAF: {
    mt: [171.2, 200.2, 224.9, 245.0, 254.7, 256.1, 235.7, 238.0],
    underground: [28.8, 1.7, 0],
    surface: [0, 15.0, 54.5],
    reported: {2020: 138, 2022: 60},
    also: {2020: 247.1, 2022: 244.3},
  },
  KAZ: {
    mt: [126.5, 80.8, 74.9, 82.8, 110.9, 107.3, 83.8, 117.7],
    underground: [0, 0, 5.1],
    surface: [0, 27.6, 67.3],
    reported: {2020: 330, 2021: 307, 2022: 341},
    also: {2020: 96.1, 2022: 114.9},
  },
  DEU: {
    mt: [314.0, 251.6, 205.1, 205.9, 183.5, 184.7, 126.3, 102.3],
    underground: [0, 0, 0],
    surface: [0, 14.4, 85.6],
    reported: {2020: 3.69, 2023: 3.2},
    also: {2020: 107.4},
  },
  POL: {
    mt: [198.2, 199.7, 161.7, 158.7, 132.7, 135.3, 107.4, 88.7],
    underground: [0, 0, 44.9],
    surface: [0, 54.0, 1.1],
    reported: {2020: 576, 2023: 508},
    also: {2020: 100.4},
  },
  TUR: {
    mt: [51.4, 55.1, 63.3, 58.3, 73.4, 58.4, 85.6, 78.5],
    underground: [21.4, 0, 10.2],
    surface: [0, 68.4, 0],
    reported: {2020: 243, 2023: 141},
    also: {2020: 74.7},
  },
  UKR: {
    mt: [123.4, 76.3, 62.4, 60.4, 57.7, 34.5, 24.9, 16.4],
    underground: [0, 0.1, 99.9],
    surface: [0, 0, 0],
    reported: {2020: 429, 2021: 438},
    also: {2020: 24.4},
  },
};

const byClass = ([low, average, high]: Shares) => ({low, average, high});

/** Twelve large producers from their headline figures, with the years between interpolated. */
export function builtInCountries(): Country[] {
  const years = Array.from({length: YEARS.at(-1)! - YEARS[0]! + 1}, (_, i) => YEARS[0]! + i);
  return Object.entries(FIGURES).map(([code, {mt, underground, surface, reported, also}]) => ({
    code,
    name: countryName(code),
    mix: normalised({underground: byClass(underground), surface: byClass(surface)})!,
    mixAssumed: false,
    vintage: RECENT,
    production: years.map((year) => ({
      year,
      mt: also?.[year] ?? piecewiseLinear(YEARS, mt, year),
      interpolated: !YEARS.includes(year) && !also?.[year],
    })),
    reports: Object.entries(reported).map(([year, kt]) => ({
      year: Number(year),
      kt,
      underground: "NE",
      surface: "NE",
      closed: "NE",
    })),
    iea: [],
    pm10: [],
  }));
}
