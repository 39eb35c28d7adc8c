import type {SourceName} from "../model/sources.js";
import {isKey, sum, type Value} from "../model/value.js";
import type {Spreads} from "./accuracy.js";
import {cancellationIn, type Cancellation} from "./cancellation.js";
import type {Figure} from "./country.js";
import type {NationalRow} from "./series.js";

/** Which data a page shows. */
export interface DatasetSummary {
  readonly kind: "built-in" | "full";
  readonly producers: number;
  readonly firstYear: number;
  /** The last year that the statistics cover for nearly all output. */
  readonly latestYear: number;
  /** The date of the newest file of reports. */
  readonly reportsAsOf: string;
  /** Whether that file is an unofficial export. */
  readonly unofficialReports: boolean;
  /** What the files that this folder lacks would add. */
  readonly lacks: readonly string[];
  readonly spreads: Spreads;
}

/** One year's totals over all producers. Coal is in Mt and emissions are in kt. */
export interface Totals {
  readonly year: number;
  readonly productionMt: number;
  readonly best: number;
  readonly fitted: number;
  readonly tier1: number;
  /** The IEA's own world total or, for the built-in countries, none. */
  readonly iea: number | null;
  /** The countries that have a figure from the IEA, and the sum of those figures. */
  readonly ieaCountries: {readonly count: number; readonly kt: number};
  /** Set where the best estimate is near the IEA's only because the countries' differences cancel. */
  readonly cancellation: Cancellation | null;
  /** The share of the coal, from 0 to 1, whose best estimate rests on its country's reports. */
  readonly reportedShare: number;
  readonly nmvocKt: number;
  readonly tspKt: number;
  readonly pm10Kt: number;
  readonly pm25Kt: number;
}

/** One country's figure for one year. */
export interface Emitter {
  readonly code: string;
  readonly name: string;
  readonly productionMt: number;
  readonly kt: Value;
  /** How the figure and its coal were found, as in the national table. */
  readonly basis: string;
  readonly productionBasis: NationalRow["production_basis"];
}

/** The national data in brief. */
export interface Headline {
  readonly dataset: DatasetSummary;
  /** The last entry is the dataset's latest year. */
  readonly series: readonly Totals[];
  /** The largest by best estimate in the latest year. */
  readonly top: readonly NationalRow[];
  /** Every producer's best estimate in the latest year. */
  readonly emitters: readonly Emitter[];
}

/** With the sources of the best estimate: in the latest year, for the largest emitters, and in all years. */
export interface CitedHeadline extends Headline {
  readonly sources: readonly SourceName[];
  readonly topSources: readonly SourceName[];
  readonly seriesSources: readonly SourceName[];
}

type ValueColumn = {[K in keyof NationalRow]: NationalRow[K] extends Value ? K : never}[keyof NationalRow];

/** Adds a column's numbers. Ask only where some row has one. */
export function totalOf(rows: readonly NationalRow[], column: ValueColumn): number {
  const total = sum(rows.map((row) => row[column]));
  return isKey(total) ? 0 : total;
}

export const yearsOf = (rows: readonly NationalRow[]) => [...new Set(rows.map((r) => r.year))].sort((a, b) => a - b);

/** The last year that lists the producers of 95 % of the coal. A few early entries make no world total. */
export function latestFullYear(rows: readonly NationalRow[]): number {
  const years = yearsOf(rows);
  let latest = years[0]!;
  let whole = rows.filter(({year}) => year === years[0]);
  for (const year of years) {
    const now = rows.filter((row) => row.year === year);
    const missing = whole.filter(({country}) => !now.some((row) => row.country === country));
    // A state that splits leaves the list, but the list grows.
    const grown = now.length > whole.length;
    if (!grown && totalOf(missing, "production_mt") > 0.05 * totalOf(whole, "production_mt")) continue;
    // A producer that drops out still counts as missing in the years after.
    whole = grown ? now : [...now, ...missing];
    latest = year;
  }
  return latest;
}

function totalsIn(year: number, all: readonly NationalRow[], ieaWorld: readonly Figure[]): Totals {
  const rows = all.filter((row) => row.year === year);
  const productionMt = totalOf(rows, "production_mt");
  const iea = ieaWorld.find((each) => each.year === year)?.kt;
  const reporting = rows.filter((row) => row.ch4_best_basis !== "fitted");
  return {
    year,
    productionMt,
    best: totalOf(rows, "ch4_best_kt"),
    fitted: totalOf(rows, "ch4_fitted_kt"),
    tier1: totalOf(rows, "ch4_kt"),
    iea: typeof iea === "number" ? iea : null,
    ieaCountries: {count: rows.filter((row) => !isKey(row.ch4_iea_kt)).length, kt: totalOf(rows, "ch4_iea_kt")},
    cancellation: cancellationIn(rows),
    reportedShare: productionMt && totalOf(reporting, "production_mt") / productionMt,
    nmvocKt: totalOf(rows, "nmvoc_kt"),
    tspKt: totalOf(rows, "tsp_kt"),
    pm10Kt: totalOf(rows, "pm10_kt"),
    pm25Kt: totalOf(rows, "pm25_kt"),
  };
}

export function headlineOf(dataset: DatasetSummary, rows: readonly NationalRow[], iea: readonly Figure[]): Headline {
  const latest = rows.filter(({year}) => year === dataset.latestYear).sort((a, b) => b.ch4_best_kt - a.ch4_best_kt);
  return {
    dataset,
    series: yearsOf(rows)
      .filter((year) => year <= dataset.latestYear)
      .map((year) => totalsIn(year, rows, iea)),
    top: latest.slice(0, 7),
    emitters: latest.map((row) => ({
      code: row.country,
      name: row.name,
      productionMt: row.production_mt,
      kt: row.ch4_best_kt,
      basis: row.ch4_best_basis,
      productionBasis: row.production_basis,
    })),
  };
}
