import {readingsOf} from "../core/model/number-text.js";
import {requireScenario} from "../core/model/scenario.js";
import {notesOf, WIND_METHODS, type WindMethod} from "../core/wind/outcome.js";
import {readingsIn, summaryOf} from "../core/wind/record.js";
import {prepareReadings, simulate} from "../core/wind/simulation.js";
import {SITE_INPUTS} from "../core/wind/site.js";
import {readWind} from "../io/wind/read.js";
import {SPEED_UNITS, WIND_ROLES} from "../io/wind/roles.js";
import {bytesOf, oneOf, overridesOf, refusal} from "./arguments.js";
import type {Bytes, WindInputs, WindResult} from "./types.js";

/** Reads a weather file and runs a site through it. */
export async function runWind(bytes: Bytes, {column, unit, dates, sheet, map, missing, skipBad, ...raw}: WindInputs) {
  const site = requireScenario({inputs: SITE_INPUTS}, raw);
  if (missing !== undefined && missing !== "none" && !readingsOf(String(missing)).length)
    throw refusal("missing", "must be a number, or none");
  const {record, ...file} = await readWind(bytesOf(bytes), {
    column: column?.toString(),
    unit: oneOf("unit", unit, Object.keys(SPEED_UNITS)),
    dates: oneOf("dates", dates, ["dmy", "mdy"]),
    sheet: sheet?.toString(),
    map: map && overridesOf(map, WIND_ROLES),
    missing: missing?.toString(),
    skipBad: skipBad === true,
  });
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
