import {piecewiseLinear} from "../model/interpolate.js";
import {isKey, type Value} from "../model/value.js";
import type {Country, Production, Report} from "./country.js";

/**
 * How a calibrated figure came about: taken from a report, between two reports, beyond the first or last, or from the
 * reports of the states that followed a former one.
 */
export type Basis = "reported" | "interpolated" | "held" | "successors" | "none";

export interface Calibrated {
  /** In kt, closed mines included. */
  readonly total: Value;
  /** The part that does not scale with production, in kt. */
  readonly closed: Value;
  /** The implied factor of working mines, in kt per Mt. */
  readonly factor: Value;
  readonly basis: Basis;
}

/**
 * Our own bound on an implied factor, in kg/t: about ten times the highest IPCC class. A report above it cannot be
 * about the coal in the statistics (Nigeria's for 1994 implies over 5,000), so it is not carried to other years.
 */
export const PLAUSIBLE_FACTOR = 200;

/** For how many years a report's split into kinds of mine is taken to hold. Our choice. */
export const SPLIT_LASTS = 5;

/** A report that is only a total takes the closed mines' share from the last earlier one that has a split. */
function closedIn(report: Report, reports: readonly Report[]): Value {
  const hasSplit = ({underground, surface, closed}: Report) => [underground, surface, closed].some((kt) => kt !== "NE");
  if (hasSplit(report) || isKey(report.kt)) return report.closed;
  const near = reports.findLast((each) => each.year < report.year && hasSplit(each));
  if (!near || report.year - near.year > SPLIT_LASTS || isKey(near.closed) || isKey(near.kt)) return "NE";
  return near.kt && (report.kt * near.closed) / near.kt;
}

/** Straight lines through values by year, level beyond the ends. */
function lineThrough(points: ReadonlyMap<number, number>): (year: number) => Value {
  const years = [...points.keys()];
  const values = [...points.values()];
  return (year) => (years.length > 1 ? piecewiseLinear(years, values, year) : (values[0] ?? "NE"));
}

/** The part of a report, in kt, that does not scale with production. */
function fixedPart(kt: Value, closed: Value, mt: number): number {
  if (isKey(kt)) return 0;
  // Whatever is reported in a year without mining cannot scale with production, whichever line it is reported on.
  if (mt === 0) return kt;
  return isKey(closed) ? 0 : Math.min(closed, kt);
}

/** Follows a country's own reports. The function returned takes any year and tonnage, so it can also project. */
export function calibration(country: Country): (production: Pick<Production, "year" | "mt">) => Calibrated {
  const {successorsFactor} = country;
  if (successorsFactor !== undefined) {
    return ({mt}) => ({total: successorsFactor * mt, closed: "NE", factor: successorsFactor, basis: "successors"});
  }
  const mined = new Map(country.production.map(({year, mt}) => [year, mt]));
  const reports = new Map(country.reports.map((report) => [report.year, report]));
  const factors = new Map<number, number>();
  const fixedParts = new Map<number, number>();
  for (const report of country.reports) {
    const {year, kt} = report;
    const mt = mined.get(year);
    if (mt === undefined || (isKey(kt) && mt > 0)) continue;
    const fixed = fixedPart(kt, closedIn(report, country.reports), mt);
    fixedParts.set(year, fixed);
    if (!isKey(kt) && mt > 0 && kt - fixed <= PLAUSIBLE_FACTOR * mt) factors.set(year, (kt - fixed) / mt);
  }
  const factorIn = lineThrough(factors);
  const fixedIn = lineThrough(fixedParts);

  return ({year, mt}) => {
    const report = reports.get(year);
    const factor = factorIn(year);
    const fixed = fixedIn(year);
    const closed = fixed === 0 ? (report?.closed ?? "NE") : fixed;
    if (report && mt === mined.get(year) && (!isKey(report.kt) || mt === 0)) {
      return {total: report.kt, closed, factor, basis: "reported"};
    }
    const lacksFactor = isKey(factor) && (mt > 0 || fixed === 0);
    if (isKey(fixed) || lacksFactor) return {total: "NE", closed: "NE", factor, basis: "none"};
    const years = [...(mt > 0 ? factors : fixedParts).keys()];
    const basis = year >= years[0]! && year <= years.at(-1)! ? "interpolated" : "held";
    return {total: fixed + (isKey(factor) ? 0 : factor * mt), closed, factor, basis};
  };
}
