// The flags that say how to read a weather file, which every function that takes one shares.
import {readingsOf} from "../core/model/number-text.js";
import {readWind} from "../io/wind/read.js";
import {SPEED_UNITS, WIND_ROLES} from "../io/wind/roles.js";
import {bytesOf, oneOf, overridesOf, refusal} from "./arguments.js";
import type {Bytes, WeatherFlags, WindInputs} from "./types.js";

export function splitFlags({column, unit, dates, sheet, map, missing, skipBad, ...inputs}: WindInputs) {
  return {flags: {column, unit, dates, sheet, map, missing, skipBad}, inputs};
}

export function readWeather(bytes: Bytes, {column, unit, dates, sheet, map, missing, skipBad}: WeatherFlags) {
  if (missing !== undefined && missing !== "none" && !readingsOf(String(missing)).length)
    throw refusal("missing", "must be a number, or none");
  return readWind(bytesOf(bytes), {
    column: column?.toString(),
    unit: oneOf("unit", unit, Object.keys(SPEED_UNITS)),
    dates: oneOf("dates", dates, ["dmy", "mdy"]),
    sheet: sheet?.toString(),
    map: map && overridesOf(map, WIND_ROLES),
    missing: missing?.toString(),
    skipBad: skipBad === true,
  });
}
