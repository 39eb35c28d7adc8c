import {factorList, type Factor} from "../../model/factor.js";
import type {DustSize} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";

export const PERIODS = {
  peak: {label: "short peak", mean: "Peak"},
  day: {label: "daily mean", mean: "Daily mean"},
  year: {label: "yearly mean", mean: "Yearly mean"},
};

type Period = keyof typeof PERIODS;

const SIZES = {pm10: "PM10", pm25: "PM2.5", tsp: "coal dust"};

/** Whose limits they are, the dust, and the limits in µg/m³. */
const STANDARDS: readonly (readonly [
  id: string,
  name: string,
  size: DustSize,
  limits: Partial<Record<Period, number>>,
])[] = [
  ["who", "WHO 2021", "pm10", {day: 45, year: 15}],
  ["who", "WHO 2021", "pm25", {day: 15, year: 5}],
  ["eu", "EU until 2029", "pm10", {day: 50, year: 40}],
  ["eu", "EU until 2029", "pm25", {year: 25}],
  ["eu2030", "EU from 2030", "pm10", {day: 45, year: 20}],
  ["eu2030", "EU from 2030", "pm25", {day: 25, year: 10}],
  ["us", "US", "pm10", {day: 150}],
  ["us", "US", "pm25", {day: 35, year: 9}],
  ["russia", "Russia", "pm10", {peak: 300, day: 60, year: 40}],
  ["russia", "Russia", "pm25", {peak: 160, day: 35, year: 25}],
  ["russia", "Russia", "tsp", {peak: 300, day: 100}],
];

const listed = STANDARDS.flatMap(([id, name, size, limits]) =>
  (Object.keys(limits) as Period[]).map((period) => ({
    id: `${id}-${size}-${period}`,
    label: `${name}, ${SIZES[size]}, ${PERIODS[period].label}`,
    value: limits[period]!,
    grade: id === "us" ? ("source" as const) : ("secondary" as const),
    size,
    period,
  })),
);

export const LIMIT_TABLE = factorList(
  {id: "air-limit", title: "Air quality limit", source: SOURCES.airLimits, grade: "secondary", unit: "µg/m³"},
  Object.fromEntries(listed.map(({id, label, value, grade}) => [id, {label, value, grade}])),
);

/** By the names that links use. */
export const LIMITS: Readonly<Record<string, {label: string; size: DustSize; period: Period; factor: Factor}>> =
  Object.fromEntries(
    listed.map(({id, label, size, period}) => [id, {label, size, period, factor: LIMIT_TABLE.of[id]!}]),
  );

export const AVERAGING = factorList(
  {id: "averaging", title: "Averaging factor", source: SOURCES.screen3, grade: "unchecked"},
  {
    peak: {label: "from one hour to a short peak", value: 1, source: SOURCES.coalscope, grade: "assumed"},
    day: {label: "from one hour to a daily mean", value: 0.4},
    year: {label: "from one hour to a yearly mean", value: 0.08},
  },
);
