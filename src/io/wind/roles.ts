// What a weather file's columns can hold, and what a user can say about them.
import type {DateOrder} from "../table/dates.js";
import type {Override, Roles} from "../table/mapping.js";
import {SKY_UNITS} from "./sky/cells.js";

const KNOT = 1852 / 3600;

/** In m/s. */
export const SPEED_UNITS: Readonly<Record<string, number>> = {
  "m/s": 1,
  "km/h": 1 / 3.6,
  mph: 0.44704,
  knots: KNOT,
  "0.1 m/s": 0.1,
  "0.1 km/h": 0.1 / 3.6,
  "0.1 mph": 0.044704,
  "0.1 knots": 0.1 * KNOT,
  "cm/s": 0.01,
  "ft/s": 0.3048,
  "m/min": 1 / 60,
  "ft/min": 0.3048 / 60,
};

const units = Object.keys(SPEED_UNITS);

export const WIND_ROLES = {
  speed: {label: "Mean speed", units},
  gust: {label: "Gust", units, several: true},
  u: {label: "Eastward wind", units},
  v: {label: "Northward wind", units},
  direction: {label: "Wind direction", units: Object.keys(SKY_UNITS.direction)},
  cloud: {label: "Cloud cover", units: Object.keys(SKY_UNITS.cloud), several: true},
  ceiling: {label: "Cloud ceiling", units: Object.keys(SKY_UNITS.ceiling), several: true},
  height: {label: "Height in m"},
  time: {label: "Date and time"},
  year: {label: "Year"},
  month: {label: "Month"},
  day: {label: "Day of month"},
  yearday: {label: "Day of year"},
  hour: {label: "Time of day"},
  minute: {label: "Minute"},
  ampm: {label: "AM or PM"},
} satisfies Roles;

export type WindRole = keyof typeof WIND_ROLES;

/** Whether the mean speed is read from a column of this role. */
export const givesMean = (role: string) => role === "speed" || role === "u" || role === "v";

/** The user's replies to an `Ambiguity`. They also overrule what a file says. */
export interface Answers {
  readonly sheet?: string;
  /** The column of mean speeds: a heading, or a number from 1. */
  readonly column?: string;
  /** The unit of the mean speeds. Tenths stay tenths. */
  readonly unit?: string;
  readonly dates?: DateOrder;
  readonly map?: readonly Override[];
  /** The number that stands for a missing reading, or "none". */
  readonly missing?: string;
  readonly skipBad?: boolean;
}
