import {caution} from "../../model/caution.js";
import {factorGrid, factorList} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {choice, tonnes} from "../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../model/model.js";
import {emissionSentence, inWords} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {activityStep, activityTimesFactor, GUIDEBOOK} from "./equation.js";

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

const superseded = caution(
  "superseded",
  () => "This Tier 2 method is from the guidebook of 2016. The edition of 2019 replaced it with a new method.",
);

const LEVELS = {
  default: "the Tier 1 factors, which assume the worst case",
  low: "the Tier 2 factors for a low to medium emission level",
  high: "the Tier 2 factors for a medium to high emission level",
};

export const emepQuarry = defineModel({
  id: "emep-quarry",
  title: "EMEP: quarrying",
  summary: "This estimates the dust from quarrying and mining minerals other than coal, from the tonnes produced.",
  sources: [SOURCES.emepQuarry],
  inputs: {
    mineral: tonnes({label: "Mineral produced", uncertainty: undefined}),
    level: choice({
      label: "Emission level",
      help: "Choose low for a site with good dust control, and high for an old or poorly kept site. Tier 1 assumes the worst case.",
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
  notes: ({level}) => [level !== "default" && superseded()],
  steps: ({mineral, level}, _, read) =>
    DUST_SIZES.map((size) => activityStep(POLLUTANTS[size], mineral, QUARRY.of[level][size], read)),
  describe({mineral, level}, results, read) {
    const factors = DUST_SIZES.map((size) => formatExact(read(QUARRY.of[level][size])));
    return [
      `We estimated the dust from quarrying with ${GUIDEBOOK} (2016, chapter 2.A.5.a).`,
      "Its method multiplies the mass of mineral produced by an emission factor for each size of dust.",
      `We used ${LEVELS[level]}.`,
      `They were ${inWords(factors)} g/t for total suspended particles, PM10 and PM2.5, and we applied them to ${formatExact(mineral, "t")} of mineral.`,
      emissionSentence(results),
    ];
  },
});
