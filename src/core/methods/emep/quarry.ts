import {factorGrid, factorList} from "../../model/factor.js";
import {choice, tonnes} from "../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {activityStep, activityTimesFactor} from "./equation.js";

const cell = (value: number, low: number, high: number) => ({value, interval: [low, high] as const});
const worstCase = {tsp: cell(102, 50, 200), pm10: cell(50, 25, 100), pm25: cell(5, 2.5, 10)};

export const QUARRY = factorGrid(
  {
    id: "emep-quarry",
    title: "EMEP quarrying",
    source: SOURCES.emepQuarry,
    grade: "source",
    unit: "g/t",
    group: "emep-quarry",
    columns: {tsp: "TSP", pm10: "PM10", pm25: "PM2.5"},
  },
  {
    default: {label: "Tier 1", where: "Table 3-1", cells: worstCase},
    low: {
      label: "Tier 2, low to medium",
      where: "Table 3-2",
      cells: {tsp: cell(51, 25, 100), pm10: cell(25, 13, 50), pm25: cell(3.8, 1.9, 7.6)},
    },
    high: {label: "Tier 2, medium to high", where: "Table 3-3", cells: worstCase},
  },
);

const QUARRY_KEYS = factorList(
  {id: "emep-quarry-keys", title: "Pollutants without a factor", source: SOURCES.emepQuarry, grade: "source"},
  {others: {label: "NOx, CO, NMVOC, SOx, NH₃, black carbon, metals and persistent organics", value: "NA"}},
);

export const emepQuarry = defineModel({
  id: "emep-quarry",
  title: "EMEP: quarrying",
  summary: "Dust from quarrying and mining minerals other than coal, per tonne produced.",
  sources: [SOURCES.emepQuarry],
  inputs: {
    mineral: tonnes({label: "Mineral produced", uncertainty: undefined}),
    level: choice({
      label: "Emission level",
      help: "Low suits a well-controlled site, high an old or poorly kept one. Tier 1 takes the worst case.",
      options: {default: "Tier 1: not known", low: "Tier 2: low to medium", high: "Tier 2: medium to high"},
      default: "default",
    }),
  },
  outputs: emissions(...DUST_SIZES),
  tables: [QUARRY, QUARRY_KEYS],
  compute({mineral, level}, read) {
    const {tsp, pm10, pm25} = QUARRY.of[level];
    return {
      tsp: activityTimesFactor(mineral, tsp, read),
      pm10: activityTimesFactor(mineral, pm10, read),
      pm25: activityTimesFactor(mineral, pm25, read),
    };
  },
  notes: ({level}) => [
    level !== "default" && {code: "superseded", message: "The guidebook's 2019 edition replaced this Tier 2 method."},
  ],
  steps: ({mineral, level}, _, read) =>
    DUST_SIZES.map((size) => activityStep(POLLUTANTS[size], mineral, QUARRY.of[level][size], read)),
});
