import {factorGrid, factorList, withinFactorOf, type Range} from "../../model/factor.js";
import {SOURCES} from "../../model/sources.js";

export const EMEP_POLLUTANTS = ["nmvoc", "tsp", "pm10", "pm25"] as const;
export type EmepPollutant = (typeof EMEP_POLLUTANTS)[number];

const heading = {
  source: SOURCES.emepCoal,
  grade: "source",
  columns: {nmvoc: "NMVOC", tsp: "TSP", pm10: "PM10", pm25: "PM2.5"},
} as const;

const cell = (value: number, interval: Range) => ({value, interval});
const nmvoc = (value: number, high: number, group: string) => ({...cell(value, [0, high]), unit: "kg/t", group});

/** Every Tier 2 dust interval is a factor of ten either way. */
const dust = (tsp: number, pm10: number, pm25: number) => ({
  tsp: withinFactorOf(10, tsp),
  pm10: withinFactorOf(10, pm10),
  pm25: withinFactorOf(10, pm25),
});

export const EMEP_TIER1 = factorGrid(
  {...heading, id: "emep-tier1", title: "EMEP Tier 1", where: "Table 3-1", unit: "kg/t", group: "emep-tier1"},
  {
    coal: {
      label: "coal mining and handling",
      cells: {
        nmvoc: nmvoc(0.8, 6.4, "emep-tier1-nmvoc"),
        tsp: cell(0.089, [0.0091, 0.91]),
        pm10: cell(0.042, [0.0044, 0.44]),
        pm25: cell(0.005, [0.0007, 0.07]),
      },
    },
  },
);

const technology = (label: string, table: string, unit: string) => ({
  label,
  where: `Table ${table}`,
  unit,
  group: `emep-${table}`,
});

export const EMEP_TIER2 = factorGrid(
  {...heading, id: "emep-tier2", title: "EMEP Tier 2"},
  {
    surface: {
      ...technology("surface mining", "3-2", "kg/t"),
      cells: {nmvoc: nmvoc(0.2, 0.5, "emep-3-2-nmvoc"), ...dust(0.082, 0.039, 0.006)},
    },
    underground: {
      ...technology("underground mining", "3-3", "kg/hole"),
      cells: {nmvoc: nmvoc(3, 6.4, "emep-3-3-nmvoc"), ...dust(0.59, 0.28, 0.04)},
    },
    uncontrolled: {
      ...technology("uncontrolled storage", "3-4", "t/(ha·yr)"),
      cells: {nmvoc: "NE", ...dust(10.25, 4.1, 0.41)},
    },
    controlled: {
      ...technology("controlled storage", "3-5", "t/(ha·yr)"),
      cells: {nmvoc: "NE", ...dust(1.025, 0.41, 0.041)},
    },
    handling: {...technology("handling", "3-6", "g/t"), cells: {nmvoc: "NE", ...dust(7.5, 3, 0.3)}},
  },
);

export const EMEP_ABATEMENT = factorList(
  {
    id: "emep-abatement",
    title: "Abatement of PM10 from storage",
    source: SOURCES.emepCoal,
    where: "Table 3-7",
    grade: "source",
    unit: "%",
  },
  {
    sprays: {label: "water sprays", value: 50, interval: [40, 55]},
    binder: {label: "sprinklers with a binding agent", value: 90, interval: [80, 95]},
  },
);

/** The pollutants that the tables list without a factor. Tables 3-5 and 3-6 do not mention black carbon. */
export const EMEP_COAL_KEYS = factorList(
  {id: "emep-coal-keys", title: "Pollutants without a factor", source: SOURCES.emepCoal, grade: "source"},
  {
    gases: {label: "NOx, CO, SOx, NH₃", value: "NA"},
    organics: {label: "Persistent organic pollutants, such as dioxins", value: "NA"},
    metals: {label: "Pb, Cd, Hg, As, Cr, Cu, Ni, Se, Zn", value: "NE"},
    blackCarbon: {label: "black carbon", value: "NE"},
  },
);
