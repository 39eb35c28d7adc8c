// What a weather file's columns can hold, and what a user can say about them.
import {unitFactor} from "../../core/model/units.js";
import type {DateOrder} from "../table/dates.js";
import type {Override, Roles} from "../table/mapping.js";
import {SKY_UNITS} from "./sky/cells.js";

const COMMON_UNITS = ["m/s", "km/h", "mph", "knots"];
const sizeOf = (unit: string) => unitFactor(unit, "m/s")!;

/** In m/s. */
export const SPEED_UNITS: Readonly<Record<string, number>> = Object.fromEntries([
  ...COMMON_UNITS.map((unit) => [unit, sizeOf(unit)] as const),
  ...COMMON_UNITS.map((unit) => [`0.1 ${unit}`, sizeOf(unit) / 10] as const),
  ...["cm/s", "ft/s", "m/min", "ft/min"].map((unit) => [unit, sizeOf(unit)] as const),
]);

const units = Object.keys(SPEED_UNITS);

export const WIND_ROLES = {
  speed: {label: "Mean speed", units},
  hourly: {label: "Mean speed at the hour in its heading", units, several: true},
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
export const givesMean = (role: string) => ["speed", "hourly", "u", "v"].includes(role);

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
