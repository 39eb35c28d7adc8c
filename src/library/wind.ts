import {requireScenario} from "../core/model/scenario.js";
import {notesOf, WIND_METHODS, type WindMethod} from "../core/wind/outcome.js";
import {readingsIn, summaryOf} from "../core/wind/record.js";
import {prepareReadings, simulate} from "../core/wind/simulation.js";
import {SITE_INPUTS} from "../core/wind/site.js";
import type {Bytes, WindInputs, WindResult} from "./types.js";
import {readWeather, splitFlags} from "./weather-file.js";

/** Reads a weather file and runs a site through it. */
export async function runWind(bytes: Bytes, given: WindInputs) {
  const {flags, inputs} = splitFlags(given);
  const site = requireScenario({inputs: SITE_INPUTS}, inputs);
  const {record, ...file} = await readWeather(bytes, flags);
  const readings = readingsIn(record);
  const outcome = simulate(prepareReadings(readings), record.height, site);
  const {designWind, maxErosionRate, equivalentWind, emep, layer} = outcome;
  const dustOf = (method: WindMethod) => {
    const {pm10, atMeanWind, windiestShare} = outcome.dust[method];
    return {pm10, atMeanWind, windiestShare};
  };
  const result: WindResult = {
    ...summaryOf(readings, record.height),
    ...file,
    remarks: file.remarks.map(({message}) => message),
    inputs: site,
    designWind,
    maxErosionRate,
    equivalentWind,
    dust: {pile: dustOf("pile"), erosion: dustOf("erosion"), handling: dustOf("handling")},
    emep,
    layer,
    notes: notesOf(outcome, Object.keys(WIND_METHODS) as WindMethod[]),
  };
  return {result, site, outcome};
}
