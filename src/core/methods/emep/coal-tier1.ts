import {formatExact} from "../../model/format.js";
import {tonnes} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
import {emissionSentence, inWords} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {EMEP_COAL_KEYS, EMEP_POLLUTANTS, EMEP_TIER1} from "./coal-tables.js";
import {activityStep, activityTimesFactor, GUIDEBOOK} from "./equation.js";

export const emepCoalTier1 = defineModel({
  id: "emep-coal-tier1",
  title: "EMEP Tier 1: coal mining and handling",
  summary:
    "This estimates dust and non-methane volatile organic compounds (NMVOC) from the tonnes of coal mined alone. It does not allow for dust control.",
  sources: [SOURCES.emepCoal],
  inputs: {coal: tonnes({label: "Coal mined"})},
  outputs: emissions(...EMEP_POLLUTANTS),
  tables: [EMEP_TIER1, EMEP_COAL_KEYS],
  compute({coal}, read) {
    const {nmvoc, tsp, pm10, pm25} = EMEP_TIER1.of.coal;
    return {
      nmvoc: activityTimesFactor(coal, nmvoc, read),
      tsp: activityTimesFactor(coal, tsp, read),
      pm10: activityTimesFactor(coal, pm10, read),
      pm25: activityTimesFactor(coal, pm25, read),
    };
  },
  steps: ({coal}, _, read) =>
    EMEP_POLLUTANTS.map((name) => activityStep(POLLUTANTS[name], coal, EMEP_TIER1.of.coal[name], read)),
  describe({coal}, results, read) {
    const factors = EMEP_POLLUTANTS.map((name) => formatExact(read(EMEP_TIER1.of.coal[name])));
    return [
      `We estimated the emissions from coal mining and handling with the Tier 1 method of ${GUIDEBOOK} (2019, chapter 1.B.1.a).`,
      "It multiplies coal production by one default factor for each pollutant, and makes no allowance for dust control.",
      `The factors for non-methane volatile organic compounds (NMVOC), total suspended particles, PM10 and PM2.5 were ${inWords(factors)} kg/t.`,
      `We applied them to ${formatExact(coal, "t")} of coal.`,
      emissionSentence(results),
    ];
  },
});
