import type {Spreads} from "../national/accuracy.js";
import {caveatNotes} from "../national/caveats.js";
import {partsSources, type SourceName} from "../national/citation.js";
import type {Profile} from "../national/country.js";
import type {Dated} from "../national/credit.js";
import {ESTIMATES, type Estimate} from "../national/estimates.js";
import type {DatasetSummary} from "../national/headline.js";
import type {Mix} from "../national/mix.js";
import {partsOf, type Parts} from "../national/parts.js";
import type {NationalRow} from "../national/series.js";
import {spanToIea, type Span} from "../national/span.js";
import type {Note} from "../model/caution.js";
import {isKey} from "../model/value.js";

/** One estimate in the starting year, and its totals in the years up to it. */
export interface Start extends Parts {
  readonly history: readonly (readonly [year: number, kt: number])[];
  /** The years of that history whose figure or coal is worked out from other years. */
  readonly interpolated?: readonly number[];
  readonly sources: readonly SourceName[];
}

/** What abatement needs to know of a country. Coal is in Mt, and methane in kt. */
export interface Outlook {
  readonly code: string;
  readonly name: string;
  readonly mix: Mix;
  readonly mixAssumed: boolean;
  /** The year that plans start from, and its coal. */
  readonly year: number;
  readonly mt: number;
  /** The estimates that have a figure for that year. The best one is the calibrated or the fitted one. */
  readonly starts: Partial<Record<Exclude<Estimate, "best">, Start>>;
  readonly best: "calibrated" | "fitted";
  /** The last year with a report. */
  readonly reported: number | null;
  readonly spreads: Spreads;
  /** How far the IEA's estimate lies from the reports, where there are both. */
  readonly span?: Span;
  /** The dates of its statistics. */
  readonly dataset: Dated;
  /** What is known to be doubtful in its statistics. */
  readonly caveats: readonly Note[];
}

function startOf(estimate: Estimate, profile: Profile, rows: readonly NationalRow[]): Start | undefined {
  const parts = partsOf(estimate, rows.at(-1)!, rows);
  const {column} = ESTIMATES[estimate];
  const history = rows.flatMap(({year, [column]: kt}) =>
    isKey(kt) ? [] : [[year, Number(kt.toPrecision(6))] as const],
  );
  const isInterpolated = (row: NationalRow) =>
    row.production_basis === "interpolated" || (estimate === "calibrated" && row.ch4_calibrated_basis !== "reported");
  const interpolated = estimate === "iea" ? [] : rows.filter(isInterpolated).map(({year}) => year);
  return parts
    ? {...parts, history, interpolated, sources: partsSources(estimate, profile, rows.at(-1)!, rows)}
    : undefined;
}

/** A file of later years can leave small producers this many years behind. */
const MOST_BEHIND = 5;

/** The countries that mined coal in the latest year that they have. */
export function outlooksOf(
  profiles: readonly Profile[],
  all: readonly NationalRow[],
  dataset: DatasetSummary,
): Outlook[] {
  const {latestYear: year, spreads, kind, reportsAsOf, unofficialReports} = dataset;
  return profiles.flatMap((profile) => {
    const rows = all.filter((row) => row.country === profile.code && row.year <= year);
    const last = rows.at(-1);
    if (!last?.production_mt || last.year < year - MOST_BEHIND) return [];
    const {code, name, mix, mixAssumed} = profile;
    const estimates = ["calibrated", "fitted", "tier1", "iea"] as const;
    return {
      code,
      name,
      mix,
      mixAssumed,
      year: last.year,
      mt: last.production_mt,
      starts: Object.fromEntries(estimates.map((estimate) => [estimate, startOf(estimate, profile, rows)])),
      best: last.ch4_best_basis === "fitted" ? "fitted" : "calibrated",
      reported: rows.findLast((row) => !isKey(row.ch4_reported_kt))?.year ?? null,
      spreads,
      span: spanToIea(rows, last.year),
      dataset: {kind, latestYear: year, reportsAsOf, unofficialReports},
      caveats: caveatNotes(profile, rows),
    };
  });
}
