import {FARTHEST_HOME} from "./place.js";
import {WIND_INPUTS} from "../methods/ap42/wind-erosion-inputs.js";
import {DOWNWIND_INPUTS} from "../methods/screen3/inputs.js";
import {choice, optionalNumber, parseValue, quote, Refusal, text, type ValuesOf} from "../model/input.js";
import {readingsOf} from "../model/number-text.js";
import {AIR_LIMITS} from "./standard.js";

const {rate, length, width, height, background} = DOWNWIND_INPUTS;

/** The mean wind of a made-up year when nothing else gives one, in m/s. */
export const USUAL_WIND = 4;

const SIDE = {limits: [0, FARTHEST_HOME] as const};

const fromFile = (label: string, help: string, unit: string, limits: readonly [number, number]) =>
  optionalNumber({label, help, unit, default: null, whenEmpty: "from the file", limits, slider: limits, step: 0.5});

function limitOf(given: string): string {
  const name = given.trim().toLowerCase();
  if (Object.hasOwn(AIR_LIMITS, name)) return name;
  if (readingsOf(given).length) return String(parseValue({...background, limits: [0.001, 1e6]}, given));
  const names = Object.keys(AIR_LIMITS).join(", ");
  throw new Refusal(`must be a daily limit in µg/m³, or one of ${names}, not ${quote(given)}`);
}

export const AIR_INPUTS = {
  rate: {
    ...rate,
    label: "Mean dust rate",
    help: "The dust that leaves the source each second, on average over the year.",
  },
  timing: choice({
    label: "When the dust is raised",
    help: "Wind erosion follows the cube of the wind speed. The total for the year stays the same.",
    options: {steady: "At a steady rate", wind: "Mostly in strong wind"},
    default: "steady",
  }),
  length: {
    ...length,
    ...SIDE,
    help: "The size of the source from north to south. For a point, enter 0 as the length and the width.",
  },
  width: {...width, ...SIDE, help: "The size of the source from west to east."},
  height,
  background: {
    ...background,
    help: "The dust that is already in the air without this source. We take it to be the same every day.",
  },
  limit: {...text({label: "Air quality limit", example: "eu-pm10-day", normalise: limitOf}), default: "who-pm10-day"},
  wind: optionalNumber({
    label: "Mean wind speed",
    help: `The mean wind of the made-up year, at a height of 10 m. If it is empty, we use the mean of a file that could not be run, or else ${USUAL_WIND} m/s.`,
    unit: "m/s",
    default: null,
    whenEmpty: `${USUAL_WIND} m/s`,
    limits: [0.5, 20],
    slider: [1, 10],
    step: 0.1,
  }),
  latitude: fromFile("Latitude", "The station's latitude. South is negative.", "°", [-90, 90]),
  longitude: fromFile("Longitude", "The station's longitude. West is negative.", "°", [-180, 180]),
  utcOffset: fromFile("Time zone", "The hours by which the station's standard time is ahead of UTC.", "h", [-12, 14]),
  sensorHeight: fromFile(
    "Height of the wind sensor",
    "We convert the wind speeds to a height of 10 m.",
    "m",
    WIND_INPUTS.height.limits,
  ),
};

export type AirValues = ValuesOf<typeof AIR_INPUTS>;
