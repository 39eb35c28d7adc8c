import {tonnes} from "../../model/input.js";
import {defineModel, emissions, POLLUTANTS} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {EMEP_COAL_KEYS, EMEP_POLLUTANTS, EMEP_TIER1} from "./coal-tables.js";
import {activityStep, activityTimesFactor} from "./equation.js";

export const emepCoalTier1 = defineModel({
  id: "emep-coal-tier1",
  title: "EMEP Tier 1: coal mining and handling",
  summary: "NMVOC and dust from nothing more than the tonnes of coal mined. It takes no abatement.",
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
});
