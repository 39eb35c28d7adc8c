// Chooses the weather to run: the user's record where it will do, and else a made-up year.
import {mean, rollups, sum} from "d3-array";
import {DAY, HOUR} from "../model/time.js";
import {windAt10m} from "../methods/ap42/erosion-potential.js";
import type {Note} from "../model/caution.js";
import {InputError} from "../model/scenario.js";
import {readingsIn, type WindRecord} from "../wind/record.js";
import * as cautions from "./cautions.js";
import {hoursOf, LONGEST_HOLD, type Hours} from "./hours.js";
import {AIR_INPUTS, USUAL_WIND, type AirValues} from "./inputs.js";
import {madeUpYear} from "./made-up-year.js";
import type {Place} from "./sun.js";

export interface AirWeather extends Hours {
  /** The days that have weather, and the years that they stand for, which is 0 for part of a year. */
  readonly days: number;
  readonly years: number;
  /** At 10 m, in m/s. */
  readonly meanWind: number;
  /** In % of the hours that have weather. */
  readonly calmShare: number;
  readonly notes: readonly Note[];
}

type Settings = Pick<AirValues, "wind" | "latitude" | "longitude" | "utcOffset" | "sensorHeight">;

export const PLACE_NAMES = ["latitude", "longitude", "utcOffset"] as const;
const SHORTEST_MONTH = 28;
const HALF_A_DAY = 12;

/** A record stands for a year if it has this many days, and three quarters of a year's hours. */
const DAYS_OF_A_YEAR = 350;
const HOURS_OF_A_YEAR = 0.75 * 8760;

/** The days that hold at least half of their hours. */
function daysIn({hours}: Hours): number {
  let days = 0;
  for (let first = 0; first < hours.length; first += 24) {
    if (hours.slice(first, first + 24).filter(Boolean).length >= HALF_A_DAY) days++;
  }
  return days;
}

function yearsOf(days: number, hours: number): number {
  if (days < DAYS_OF_A_YEAR || hours < HOURS_OF_A_YEAR) return 0;
  const years = days / 365.25;
  const whole = Math.round(years);
  return Math.abs(years - whole) < 0.05 ? whole : years;
}

function described(weather: Hours, notes: readonly Note[]): AirWeather {
  const known = weather.hours.filter((hour) => hour !== undefined);
  const days = daysIn(weather);
  const calmShare = (100 * known.filter(({wind}) => wind === 0).length) / known.length;
  return {
    ...weather,
    days,
    years: yearsOf(days, known.length),
    meanWind: mean(known, ({wind}) => wind)!,
    calmShare,
    notes,
  };
}

function madeUp(wind: number, reasons: readonly Note[] = []): AirWeather {
  return {...described(madeUpYear(wind), [...reasons, cautions.madeUp({wind})]), meanWind: wind};
}

/** Why a record cannot be run, where that is so. */
export function flawOf(record: WindRecord): Note | undefined {
  const {directions, speeds} = record;
  const {step, times, lengths} = readingsIn(record);
  if (step > LONGEST_HOLD * HOUR) return cautions.tooCoarse({hours: Math.round(step / HOUR)});
  if (!directions?.some((direction, i) => direction >= 0 && speeds[i]! > 0)) return cautions.noDirections();
  const rows = [...speeds.keys()].filter((row) => !Number.isNaN(speeds[row]));
  const usable = [...rows.keys()].filter((i) => speeds[rows[i]!] === 0 || directions[rows[i]!]! >= 0);
  const hoursIn = (readings: readonly number[]) => sum(readings, (i) => Math.min(lengths[i]! / HOUR, LONGEST_HOLD));
  const days = hoursIn(usable) / 24;
  if (days < SHORTEST_MONTH) return cautions.tooShort({days});
  const byDay = rollups(usable, hoursIn, (i) => Math.floor(times[i]! / DAY));
  const fullDays = byDay.filter(([, hours]) => hours >= HALF_A_DAY).length;
  return fullDays < SHORTEST_MONTH ? cautions.tooSparse({days: fullDays}) : undefined;
}

/** The inputs that the user must still give, because the file does not say where its station is. */
export const missingPlace = (record: WindRecord, settings: Settings) =>
  PLACE_NAMES.filter((name) => (settings[name] ?? record.station?.[name]) === undefined);

function placeOf(record: WindRecord, settings: Settings): Place {
  const missing = missingPlace(record, settings);
  if (missing.length) {
    const wanted = missing.map((name) => `${name}=… (${AIR_INPUTS[name].help!})`);
    const message = `The stability of the air depends on the sun, and this file does not say enough about where it was measured. Give ${wanted.join(", ")}`;
    throw new InputError([{inputs: missing, message}]);
  }
  const given = (name: keyof Place) => settings[name] ?? record.station![name]!;
  return {latitude: given("latitude"), longitude: given("longitude"), utcOffset: given("utcOffset")};
}

function notesOn({hours, days, years, clearSkyShare}: AirWeather, place: Place): Note[] {
  const period = hours.slice(hours.findIndex(Boolean), hours.findLastIndex(Boolean) + 1);
  const missing = (100 * period.filter((hour) => !hour).length) / period.length;
  const hoursFromSun = Math.abs(((place.utcOffset - place.longitude / 15 + 36) % 24) - 12);
  return [
    ...(years === 0 ? [cautions.partOfYear({days, isPatchy: days >= DAYS_OF_A_YEAR})] : []),
    ...(years > 1 ? [cautions.severalYears({years})] : []),
    ...(missing >= 1 ? [cautions.gaps({percent: missing})] : []),
    ...(clearSkyShare >= 0.05 ? [cautions.clearSky({percent: 100 * clearSkyShare})] : []),
    ...(hoursFromSun > 3.5 ? [cautions.oddClock({utcOffset: place.utcOffset, longitude: place.longitude})] : []),
  ];
}

/** Throws an `InputError` where a usable record needs its station's place. */
export function weatherFor(record: WindRecord | undefined, settings: Settings): AirWeather {
  if (!record) return madeUp(settings.wind ?? USUAL_WIND);
  const sensorHeight = settings.sensorHeight ?? record.height ?? 10;
  const flaw = flawOf(record);
  if (flaw) {
    const [least, most] = AIR_INPUTS.wind.limits;
    const filesMean = windAt10m(mean(record.speeds)!, sensorHeight);
    return madeUp(settings.wind ?? Math.min(most, Math.max(least, filesMean)), [flaw]);
  }
  const place = placeOf(record, settings);
  const weather = described(hoursOf(record, place, sensorHeight), []);
  return {...weather, notes: notesOn(weather, place)};
}

/** The cautions of any result in this weather. */
export function airNotes(
  weather: AirWeather,
  {isSteady, limit, isBackgroundOver}: {isSteady: boolean; limit: string; isBackgroundOver: boolean},
): Note[] {
  return [
    ...weather.notes,
    ...(weather.calmShare > 0 ? [cautions.calms({percent: weather.calmShare, isSteady})] : []),
    ...(isBackgroundOver ? [cautions.backgroundOver()] : []),
    cautions.screening(),
    ...(limit.startsWith("russia") ? [cautions.russianPermit()] : []),
  ];
}
