import {least} from "d3-array";
import type {Range} from "../model/factor.js";
import type {SourceName} from "../model/sources.js";
import {isKey} from "../model/value.js";
import {calibration} from "./calibration.js";
import type {Country} from "./country.js";
import {fitFactors, type Split} from "./fitted.js";
import {contentFactor, type Mine} from "./mix.js";
import {reportSource} from "./reports.js";
import {scoreOf} from "./scores.js";
import type {NationalRow} from "./series.js";

/** The estimates that can be set against a report without having seen it. */
export const SCORED = {
  earlier: "Earlier reports",
  fitted: "Fitted factors",
  tier1: "IPCC Tier 1",
  gasContent: "Gas content",
  iea: "IEA",
};

export type Scored = keyof typeof SCORED;

/** A country's latest report, in kt, from a year in which it mined at least 1 Mt. The split is of its coal, in Mt. */
export interface Trial extends Split {
  readonly code: string;
  readonly name: string;
  readonly year: number;
  readonly reported: number;
  readonly reportSource: SourceName;
  readonly withinTier1Interval: boolean;
  readonly estimates: Partial<Record<Scored, number>>;
}

/** The latest report is predicted from reports that are at least this many years older. */
export const FORESIGHT = 3;

function trialOf(country: Country, rows: readonly NationalRow[], mines: readonly Mine[]): Trial | [] {
  const row = rows.findLast((each) => each.production_mt >= 1 && Number(each.ch4_reported_kt) > 0);
  if (!row) return [];
  const {year, production_mt: mt} = row;
  const reported = row.ch4_reported_kt as number;
  const reports = country.reports.filter((report) => report.year <= year - FORESIGHT);
  const earlier = calibration({...country, reports})({year, mt}).total;
  // The IEA has few years, so its nearest one is scaled by production.
  const iea = least(
    rows.filter(
      (each) => Number(each.ch4_iea_kt) > 0 && each.production_mt > 0 && Math.abs(each.year - year) <= FORESIGHT,
    ),
    (each) => Math.abs(each.year - year),
  );
  const content = contentFactor(mines.filter((mine) => mine.country === country.code));
  return {
    code: country.code,
    name: country.name,
    year,
    reported,
    reportSource: reportSource(country),
    underground: row.underground_mt,
    surface: row.surface_mt,
    withinTier1Interval: reported >= row.ch4_lower95_kt && reported <= row.ch4_upper95_kt,
    estimates: {
      tier1: row.ch4_kt,
      ...(content && {gasContent: content * mt}),
      ...(!isKey(earlier) && earlier > 0 && {earlier}),
      ...(iea && {iea: ((iea.ch4_iea_kt as number) * mt) / iea.production_mt}),
    },
  };
}

/** Each country's fitted estimate comes from a fit to the others. */
export function trialsOf(
  countries: readonly Country[],
  rows: readonly NationalRow[],
  mines: readonly Mine[] = [],
): Trial[] {
  const trials = countries.flatMap((country) =>
    trialOf(
      country,
      rows.filter((row) => row.country === country.code),
      mines,
    ),
  );
  return trials.map((trial) => {
    const factors = fitFactors(trials.filter((other) => other !== trial));
    if (!factors) return trial;
    const fitted = trial.underground * factors.underground + trial.surface * factors.surface;
    return {...trial, estimates: {...trial.estimates, fitted}};
  });
}

export const scoreFor = (trials: readonly Trial[], name: Scored) =>
  scoreOf(
    trials.flatMap(({estimates: {[name]: estimate}, reported, underground, surface}) =>
      estimate ? {estimate, reported, coal: underground + surface} : [],
    ),
  );

/** The multiples of an estimate within which 80 % of `count` countries' reports lie. */
export interface Spreads extends Readonly<Record<"fitted" | "tier1", Range>> {
  readonly count: number;
}

/** Measured on the full statistics, for data with too few reports to measure its own. A test measures them again. */
export const KNOWN_SPREADS: Spreads = {count: 52, fitted: [0.16, 2.8], tier1: [0.08, 1.8]};

const FEWEST_REPORTS = 30;

export function spreadsOf(trials: readonly Trial[]): Spreads {
  const fitted = scoreFor(trials, "fitted");
  const tier1 = scoreFor(trials, "tier1");
  if (!fitted || !tier1 || fitted.count < FEWEST_REPORTS) return KNOWN_SPREADS;
  return {count: fitted.count, fitted: fitted.spread, tier1: tier1.spread};
}
