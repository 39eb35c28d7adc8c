import {dispersion} from "../core/air/dispersion.js";
import {AIR_INPUTS} from "../core/air/inputs.js";
import {edgeAlong, faultOfPlace} from "../core/air/place.js";
import {assess, standardOf} from "../core/air/standard.js";
import {airNotes, weatherFor} from "../core/air/weather.js";
import {receptorAt} from "../core/methods/screen3/any-direction.js";
import type {Footprint} from "../core/methods/screen3/plume.js";
import {quote} from "../core/model/input.js";
import {readingsOf} from "../core/model/number-text.js";
import {InputError, requireScenario} from "../core/model/scenario.js";
import {refusal} from "./arguments.js";
import type {AirInputs, AirResult, Bytes, Home} from "./types.js";
import {readWeather, splitFlags} from "./weather-file.js";

const MOST_HOMES = 5000;

/** With no home named, there are eight around the compass, this many m from the source's edge. */
const USUAL_DISTANCE = 500;

const usualHomes = (source: Footprint): Home[] =>
  [0, 45, 90, 135, 180, 225, 270, 315].map((bearing) => ({
    bearing,
    distance: Math.round(edgeAlong(source, bearing) + USUAL_DISTANCE),
  }));

function numbersIn(given: unknown): unknown[] {
  if (typeof given === "string")
    return given.split(":").map((part) => (readingsOf(part).length === 1 ? readingsOf(part)[0] : NaN));
  const {bearing, distance} = (given ?? {}) as Partial<Home>;
  return [bearing, distance];
}

function homeOf(given: unknown, source: Footprint): Home {
  const numbers = numbersIn(given);
  if (numbers.length !== 2 || !numbers.every(Number.isFinite))
    throw refusal("at", `must be a bearing in degrees and a distance in m, such as 90:500, not ${quote(given)}`);
  const [bearing, distance] = numbers as [number, number];
  if (bearing < 0 || bearing > 360) throw refusal("at", `must have a bearing from 0 to 360 degrees, not ${bearing}`);
  if (distance < 0) throw refusal("at", `must have a distance above 0 m, not ${distance}`);
  const fault = faultOfPlace(source, bearing, distance);
  if (fault) throw new InputError([{inputs: ["at"], message: `at ${bearing}:${distance}: ${fault}`}]);
  return {bearing, distance};
}

function homesOf(at: AirInputs["at"], source: Footprint): Home[] {
  const given = [at ?? []].flat();
  if (given.length > MOST_HOMES) throw refusal("at", `can name at most ${MOST_HOMES} places`);
  return given.length ? given.map((each) => homeOf(each, source)) : usualHomes(source);
}

/** Runs a source through a weather file, or through a made-up year. */
export async function runAir(bytes: Bytes | null | undefined, {at, ...rest}: AirInputs): Promise<AirResult> {
  const {flags, inputs} = splitFlags(rest as Parameters<typeof splitFlags>[0]);
  const limit = typeof inputs.limit === "number" ? String(inputs.limit) : inputs.limit;
  const values = requireScenario({inputs: AIR_INPUTS}, {...inputs, limit});
  const homes = homesOf(at, values);
  const file = bytes == null ? undefined : await readWeather(bytes, flags);
  const weather = weatherFor(file?.record, values);
  const standard = standardOf(values.limit);
  const addedAt = dispersion(weather, values, [{timing: values.timing, share: 1}]);
  const conditions = {...values, standard, years: weather.years};
  const {days, years, meanWind, calmShare, isMadeUp} = weather;
  const {label, period, value, allowedDays} = standard;
  const notes = airNotes(weather, {
    isSteady: values.timing === "steady",
    limit: values.limit,
    isBackgroundOver: values.background > value,
  });
  return {
    inputs: values,
    weather: {madeUp: isMadeUp, days, years, meanWind, calmShare},
    limit: {label, period, value, allowedDays},
    receptors: homes.map((home) => ({
      ...home,
      ...assess(addedAt(receptorAt(home.bearing, home.distance)), conditions),
    })),
    notes: [...notes, ...(file?.remarks ?? []), ...(file?.airRemarks ?? [])],
  };
}
