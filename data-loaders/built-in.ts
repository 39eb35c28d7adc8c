// The figures that a copy without the statistics quotes, rounded, for twelve large producers.
//
// A year is quoted only where it is needed to keep every year's coal and best estimate within 10 % of the full
// statistics, and a plan's cost within 15 % from the usual base years and any since 2018.
// test/data-loaders/built-in.test.ts checks that against the published files.
// Every country has the coal of 1992, 1995, 2000, 2005, 2010, 2015, 2021 and 2023, which released links rely on, and
// any reports for 2005, 2010, 2015 and 2020, from which targets count. A report needs its own year's coal, or its
// methane per tonne is false.
import {range} from "d3-array";
import {piecewiseLinear} from "../src/core/model/interpolate.js";
import type {Country, Figure, Production, Report} from "../src/core/national/country.js";
import {normalised} from "../src/core/national/mix.js";
import {countryName} from "./country-codes.js";
import {RECENT} from "./origins.js";

type Shares = readonly [low: number, average: number, high: number];
type ByYear = Readonly<Record<number, number>>;

interface Quoted {
  /** In Mt. US EIA, International Energy Statistics. */
  readonly coal: ByYear;
  /** Methane in kt. Reports to the UNFCCC, from an unofficial export of October 2025. */
  readonly reported: ByYear;
  /** The latest report that has parts, in kt. UNFCCC data interface, March 2025, scaled to that year's total above. */
  readonly split?: Omit<Report, "kt">;
  /** Methane from steam and coking coal, in kt. IEA, Global Methane Tracker. */
  readonly iea: ByYear;
  /** Shares of output in %. Global Energy Monitor, Global Coal Mine Tracker, April 2024. */
  readonly underground: Shares;
  readonly surface: Shares;
}

// prettier-ignore
const QUOTED: Readonly<Record<string, Quoted>> = {
  CHN: {
    coal: {
      1992: 1114.6, 1994: 1229.5, 1995: 1292.2, 2000: 1384.2, 2002: 1550.4, 2005: 2365.1, 2010: 3428.4, 2014: 3873.9,
      2015: 3746.5, 2017: 3523.6, 2020: 3901.6, 2021: 4126.0, 2023: 4362.1,
    },
    reported: {1994: 7100, 2010: 22870, 2014: 21015, 2017: 25187, 2020: 24863, 2021: 25030},
    iea: {2022: 20228, 2023: 19370},
    underground: [2.9, 5.7, 68.5],
    surface: [0, 3.4, 19.4],
  },
  IND: {
    coal: {
      1992: 248.9, 1994: 266.1, 1995: 284.4, 2000: 329.1, 2005: 429.3, 2010: 524.5, 2015: 631.7, 2020: 719.8,
      2021: 766.5, 2023: 968.8,
    },
    reported: {1994: 650, 2000: 586, 2010: 772, 2015: 791, 2020: 796},
    iea: {2022: 2656, 2023: 2932},
    underground: [1.4, 4.0, 0.2],
    surface: [0, 64.0, 30.4],
  },
  IDN: {
    coal: {
      1992: 22.5, 1994: 32.3, 1995: 43.1, 2000: 85.0, 2004: 153.3, 2005: 180.6, 2008: 276.5, 2010: 360.5, 2011: 353.3,
      2013: 474.4, 2015: 461.6, 2017: 461.2, 2019: 616.2, 2020: 563.7, 2021: 614.0, 2022: 693.4, 2023: 781.3,
    },
    reported: {1994: 20.4, 2000: 17.2, 2019: 128, 2020: 151, 2021: 165, 2022: 151},
    iea: {2022: 3926, 2023: 1839},
    underground: [2.8, 0, 0.3],
    surface: [0, 80.6, 16.2],
  },
  USA: {
    coal: {
      1992: 905.0, 1993: 857.7, 1995: 937.1, 2000: 974.0, 2005: 1026.5, 2007: 1040.2, 2010: 983.7, 2012: 922.1,
      2015: 813.7, 2016: 660.8, 2018: 686.0, 2019: 640.8, 2020: 485.7, 2021: 523.8, 2022: 538.5, 2023: 524.0,
    },
    reported: {
      1993: 3418, 2005: 2816, 2007: 2845, 2010: 3549, 2012: 2854, 2015: 2704, 2018: 2358, 2019: 2129,
      2020: 1880, 2021: 1819, 2022: 1783,
    },
    split: {year: 2021, underground: 1570, surface: 249, closed: 227},
    iea: {2022: 1997, 2023: 1956},
    underground: [5.8, 30.8, 1.1],
    surface: [0, 16.8, 45.5],
  },
  RUS: {
    coal: {
      1992: 316.4, 1995: 245.7, 1998: 218.7, 2000: 240.3, 2005: 282.9, 2010: 298.7, 2015: 371.7, 2017: 407.9,
      2019: 437.0, 2020: 401.4, 2021: 435.3, 2023: 479.9,
    },
    reported: {1995: 2340, 2005: 1932, 2010: 1744, 2015: 1596, 2019: 1691, 2020: 1568, 2021: 1682, 2023: 1535},
    iea: {2022: 4402, 2023: 4171},
    underground: [0, 1.0, 24.2],
    surface: [0, 28.2, 46.6],
  },
  AUS: {
    coal: {
      1992: 229.2, 1995: 242.8, 2000: 307.5, 2005: 373.5, 2010: 441.2, 2014: 497.6, 2015: 520.9, 2018: 491.5,
      2019: 511.7, 2020: 499.8, 2021: 467.1, 2022: 463.6, 2023: 442.9,
    },
    reported: {
      1992: 923, 2005: 1068, 2010: 1102, 2014: 999, 2015: 1106, 2018: 1106, 2019: 1007, 2020: 1034, 2021: 932,
      2022: 861.5, 2023: 888,
    },
    split: {year: 2020, underground: 694, surface: 340, closed: 30.3},
    iea: {2022: 1666, 2023: 1661},
    underground: [4.2, 7.4, 7.9],
    surface: [0, 12.9, 67.7],
  },
  ZAF: {
    coal: {
      1992: 171.2, 1994: 190.5, 1995: 200.2, 2000: 224.9, 2005: 245.0, 2008: 252.7, 2009: 250.6, 2010: 254.7,
      2015: 256.1, 2017: 257.1, 2020: 247.1, 2021: 235.7, 2022: 244.3, 2023: 238.0,
    },
    reported: {
      1994: 317, 2000: 67.7, 2005: 74.8, 2008: 76, 2009: 90.1, 2010: 83.6, 2015: 74, 2017: 73.9, 2020: 138, 2021: 60.7,
      2022: 59.7,
    },
    iea: {2022: 1088, 2023: 1526},
    underground: [28.8, 1.7, 0],
    surface: [0, 15.0, 54.5],
  },
  KAZ: {
    coal: {
      1992: 126.5, 1994: 99.8, 1995: 80.8, 1998: 69.1, 1999: 58.0, 2000: 74.9, 2001: 76.6, 2002: 71.0, 2003: 80.8,
      2005: 82.8, 2010: 110.9, 2011: 116.4, 2015: 107.3, 2018: 100.5, 2019: 97.5, 2020: 96.1, 2021: 83.8,
      2022: 114.9, 2023: 117.7,
    },
    reported: {
      1994: 731, 1995: 472, 2000: 436, 2001: 297, 2003: 357, 2005: 327, 2010: 379, 2015: 349, 2018: 357, 2019: 347,
      2020: 330, 2021: 307, 2022: 341,
    },
    split: {year: 2021, underground: 163, surface: 145, closed: 3.84},
    iea: {2022: 754, 2023: 985},
    underground: [0, 0, 5.1],
    surface: [0, 27.6, 67.3],
  },
  DEU: {
    coal: {
      1992: 314.0, 1995: 251.6, 1998: 211.4, 2000: 205.1, 2005: 205.9, 2006: 200.1, 2009: 184.8, 2010: 183.5,
      2011: 189.5, 2012: 197.0, 2014: 186.5, 2015: 184.7, 2016: 175.6, 2017: 175.1, 2018: 169.0, 2019: 131.3,
      2020: 107.4, 2021: 126.3, 2022: 130.8, 2023: 102.3,
    },
    reported: {
      1992: 846, 2000: 662, 2005: 303, 2006: 234, 2009: 135, 2010: 135, 2011: 127, 2012: 162, 2014: 112, 2015: 123,
      2016: 99.2, 2017: 99.3, 2018: 64.5, 2019: 4.03, 2020: 3.69, 2021: 3.75, 2023: 3.2,
    },
    split: {year: 2021, underground: 2.36, surface: 1.39, closed: 2.36},
    iea: {2022: 0.165},
    underground: [0, 0, 0],
    surface: [0, 14.4, 85.6],
  },
  POL: {
    coal: {
      1992: 198.2, 1995: 199.7, 2000: 161.7, 2002: 160.9, 2005: 158.7, 2010: 132.7, 2015: 135.3, 2018: 122.0,
      2019: 112.0, 2020: 100.4, 2021: 107.4, 2023: 88.7,
    },
    reported: {
      1995: 692, 2002: 696, 2005: 718, 2010: 648, 2015: 686, 2018: 656, 2019: 580, 2020: 576, 2021: 562, 2023: 508,
    },
    split: {year: 2021, underground: 516, surface: 45.6, closed: 21.4},
    iea: {2022: 622, 2023: 625},
    underground: [0, 0, 44.9],
    surface: [0, 54.0, 1.1],
  },
  TUR: {
    coal: {
      1992: 51.4, 1995: 55.1, 1997: 59.9, 2000: 63.3, 2004: 46.4, 2005: 58.3, 2006: 64.3, 2007: 75.4, 2010: 73.4,
      2013: 66.1, 2014: 65.2, 2015: 58.4, 2016: 73.0, 2017: 74.1, 2019: 87.1, 2020: 74.7, 2021: 85.6, 2022: 84.0,
      2023: 78.5,
    },
    reported: {
      1992: 139, 1997: 139, 2000: 212, 2004: 155, 2005: 172, 2006: 180, 2007: 251, 2010: 270, 2013: 276, 2014: 320,
      2015: 119, 2016: 258, 2017: 160, 2019: 297, 2020: 243, 2021: 285, 2022: 298, 2023: 141,
    },
    split: {year: 2021, underground: 215, surface: 69.7, closed: 12.1},
    iea: {},
    underground: [21.4, 0, 10.2],
    surface: [0, 68.4, 0],
  },
  UKR: {
    coal: {
      1992: 123.4, 1995: 76.3, 1996: 57.0, 2000: 62.4, 2005: 60.4, 2010: 57.7, 2013: 64.4, 2015: 34.5, 2016: 32.2,
      2017: 24.7, 2020: 24.4, 2021: 24.9, 2022: 17.0, 2023: 16.4,
    },
    reported: {
      1992: 2211, 1995: 1522, 1996: 1428, 2005: 1029, 2010: 930, 2013: 923, 2015: 566, 2017: 511, 2020: 429, 2021: 438,
    },
    split: {year: 2021, underground: 438, surface: 0.00906, closed: 4.21},
    iea: {2022: 345, 2023: 543},
    underground: [0, 0.1, 99.9],
    surface: [0, 0, 0],
  },
};

const byClass = ([low, average, high]: Shares) => ({low, average, high});

const figuresOf = (quoted: ByYear): Figure[] => Object.entries(quoted).map(([year, kt]) => ({year: Number(year), kt}));

function productionOf({coal}: Quoted): Production[] {
  const years = Object.keys(coal).map(Number);
  const tonnages = Object.values(coal);
  return range(years[0]!, years.at(-1)! + 1).map((year) => ({
    year,
    mt: coal[year] ?? piecewiseLinear(years, tonnages, year),
    interpolated: !years.includes(year),
  }));
}

function reportsOf({reported, split}: Quoted): Report[] {
  const unsplit = {underground: "NE", surface: "NE", closed: "NE"} as const;
  return figuresOf(reported).map((total) => ({...total, ...(total.year === split?.year ? split : unsplit)}));
}

/** The twelve producers, with the coal of the years between interpolated. */
export function builtInCountries(): Country[] {
  return Object.entries(QUOTED).map(([code, quoted]) => ({
    code,
    name: countryName(code),
    mix: normalised({underground: byClass(quoted.underground), surface: byClass(quoted.surface)})!,
    mixAssumed: false,
    vintage: RECENT,
    production: productionOf(quoted),
    reports: reportsOf(quoted),
    iea: figuresOf(quoted.iea),
    pm10: [],
  }));
}
