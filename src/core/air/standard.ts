// An air quality limit, and how a receptor stands against it.
import {LIMITS} from "../methods/screen3/limits.js";
import {factorList, published, type Factor} from "../model/factor.js";
import {formatExact} from "../model/format.js";
import type {DustSize} from "../model/model.js";
import {SOURCES} from "../model/sources.js";
import type {Value} from "../model/value.js";
import type {Added} from "./dispersion.js";

/** By the name of the limit. Where we could cite no allowance, as for Russia, no day may be over. */
const ALLOWED_DAYS = factorList(
  {
    id: "allowed-days",
    title: "Days over the limit that are allowed",
    source: SOURCES.airLimits,
    grade: "secondary",
    unit: "days a year",
  },
  {
    "who-pm10-day": {label: "WHO 2021, PM10 (the 99th percentile)", value: 3},
    "who-pm25-day": {label: "WHO 2021, PM2.5 (the 99th percentile)", value: 3},
    "eu-pm10-day": {label: "EU until 2029, PM10", value: 35},
    "eu2030-pm10-day": {label: "EU from 2030, PM10", value: 18},
    "eu2030-pm25-day": {label: "EU from 2030, PM2.5", value: 18},
    "us-pm10-day": {label: "US, PM10 (on average over three years)", value: 1},
    "us-pm25-day": {label: "US, PM2.5 (the 98th percentile)", value: 7, grade: "derived"},
  },
);

/** The limits for a day or a year. A short peak belongs to the one-hour model. */
export const AIR_LIMITS = Object.fromEntries(Object.entries(LIMITS).filter(([, {period}]) => period !== "peak"));

export interface Standard {
  readonly label: string;
  readonly size: DustSize;
  readonly period: "day" | "year";
  /** In µg/m³. */
  readonly value: number;
  /** The days in a year that may be over a daily limit. */
  readonly allowedDays: number;
  readonly factors: readonly Factor[];
}

/** `limit` is the name of a published limit, or a daily limit of the user's own in µg/m³. */
export function standardOf(limit: string): Standard {
  const named = AIR_LIMITS[limit];
  if (!named) {
    const value = Number(limit);
    return {
      label: `A daily limit of ${formatExact(value, "µg/m³")}`,
      size: "pm10",
      period: "day",
      value,
      allowedDays: 0,
      factors: [],
    };
  }
  const allowed = (ALLOWED_DAYS.of as Partial<Record<string, Factor>>)[limit];
  return {
    label: named.label,
    size: named.size,
    period: named.period === "year" ? "year" : "day",
    value: published(named.factor),
    allowedDays: allowed ? published(allowed) : 0,
    factors: allowed ? [named.factor, allowed] : [named.factor],
  };
}

/** What a limit is set against: the mean, or the highest day once this many higher ones are left out. */
export type Statistic = "mean" | number;

export function statisticOf({period, allowedDays}: Standard, years: number): Statistic {
  return period === "year" ? "mean" : Math.floor(allowedDays * Math.max(1, years));
}

export function figureOf({mean, ranked}: Added, statistic: Statistic): number {
  return statistic === "mean" ? mean : (ranked[statistic] ?? 0);
}

export interface Assessment {
  /** What the source adds on average and on the worst day, in µg/m³, without the background. */
  readonly mean: number;
  readonly highestDay: number;
  /** The days on which the source and the background together pass a daily limit. Over several years, it is for one year. */
  readonly daysOver: Value;
  /** Part of a year can show that a daily limit is broken, but never that a limit is met. */
  readonly verdict: "met" | "broken" | "unknown";
  /** The share of the dust, in %, that must go for the limit to be met. NA where the background alone breaks it. */
  readonly neededAbatement: Value;
}

export interface Conditions {
  /** The source's mean rate in g/s, and the background in µg/m³. */
  readonly rate: number;
  readonly background: number;
  readonly standard: Standard;
  /** The whole years that the weather stands for, which is 0 for part of a year. */
  readonly years: number;
}

function verdictOf(isOver: boolean, {standard, years}: Conditions): Assessment["verdict"] {
  if (years > 0) return isOver ? "broken" : "met";
  return isOver && standard.period === "day" ? "broken" : "unknown";
}

function neededAbatement(figure: number, room: number, years: number): Value {
  if (room < 0) return "NA";
  if (years === 0) return "NE";
  return figure > room ? 100 * (1 - room / figure) : 0;
}

export function assess(added: Added, conditions: Conditions): Assessment {
  const {rate, background, standard, years} = conditions;
  const room = standard.value - background;
  const figure = rate * figureOf(added, statisticOf(standard, years));
  const over = added.ranked.filter((day) => rate * day > room).length;
  return {
    mean: rate * added.mean,
    highestDay: rate * added.ranked[0]!,
    daysOver: standard.period === "day" ? over / Math.max(1, years) : "NA",
    verdict: room < 0 ? "broken" : verdictOf(figure > room, conditions),
    neededAbatement: neededAbatement(figure, room, years),
  };
}

/** An abatement in %, rounded up so that it does meet the limit. */
export function enough(percent: number): number {
  const steps = [1, 10, 100, 1000].find((each) => Math.ceil(percent * each) < 100 * each) ?? 1;
  return Math.ceil(percent * steps) / steps;
}
