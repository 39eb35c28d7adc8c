import {isKey, sum, type Value} from "../model/value.js";
import type {Figure} from "./country.js";
import type {NationalRow} from "./series.js";

/** Which data a page shows. */
export interface DatasetSummary {
  readonly kind: "built-in" | "full";
  readonly producers: number;
  readonly firstYear: number;
  /** The last year that the statistics cover for nearly all output. */
  readonly latestYear: number;
}

/** The national data in brief. Coal is in Mt and emissions are in kt. */
export interface Headline {
  readonly dataset: DatasetSummary;
  /** Over all producers in the dataset, in its latest year. */
  readonly totals: {
    readonly productionMt: number;
    /** IPCC Tier 1. Low and high put every mine in the low or the high class. */
    readonly ch4Kt: number;
    readonly ch4LowKt: number;
    readonly ch4HighKt: number;
    /** Only over the countries that have a report, with Tier 1 for the same countries. Null where none has. */
    readonly calibrated: {
      readonly ch4Kt: number;
      readonly tier1Kt: number;
      readonly countries: number;
      /** Their share of production, from 0 to 1. */
      readonly productionShare: number;
    } | null;
    /** The IEA's world total for that year, if it has one. */
    readonly ieaKt: number | null;
    readonly nmvocKt: number;
    readonly pm10Kt: number;
  };
  /** Tier 1 methane of all producers. */
  readonly series: readonly {year: number; productionMt: number; undergroundKt: number; surfaceKt: number}[];
  /** The ten largest by Tier 1 methane in the latest year. */
  readonly top: readonly {code: string; name: string; productionMt: number; ch4Kt: number; calibratedKt: Value}[];
}

type ValueColumn = {[K in keyof NationalRow]: NationalRow[K] extends Value ? K : never}[keyof NationalRow];

/** Adds a column's numbers. Ask only where some row has one. */
export function totalOf(rows: readonly NationalRow[], column: ValueColumn): number {
  const total = sum(rows.map((row) => row[column]));
  return isKey(total) ? 0 : total;
}

export const yearsOf = (rows: readonly NationalRow[]) => [...new Set(rows.map((r) => r.year))].sort((a, b) => a - b);

/** The last year that lists the producers of 95 % of the year before's coal. A few early entries make no world total. */
export function latestFullYear(rows: readonly NationalRow[]): number {
  const years = yearsOf(rows);
  let latest = years[0]!;
  for (const year of years) {
    const [before, now] = [rows.filter((r) => r.year === latest), rows.filter((r) => r.year === year)];
    const continuing = before.filter(({country}) => now.some((row) => row.country === country));
    const covered = totalOf(continuing, "production_mt") >= 0.95 * totalOf(before, "production_mt");
    // A state that splits leaves the list, but the list grows.
    if (covered || now.length >= before.length) latest = year;
  }
  return latest;
}

export function headlineOf(dataset: DatasetSummary, rows: readonly NationalRow[], iea: readonly Figure[]): Headline {
  const latest = rows.filter(({year}) => year === dataset.latestYear);
  const calibrated = latest.filter((row) => !isKey(row.ch4_calibrated_kt));
  const productionMt = totalOf(latest, "production_mt");
  const ieaKt = iea.find(({year}) => year === dataset.latestYear)?.kt;
  return {
    dataset,
    totals: {
      productionMt,
      ch4Kt: totalOf(latest, "ch4_kt"),
      ch4LowKt: totalOf(latest, "ch4_low_kt"),
      ch4HighKt: totalOf(latest, "ch4_high_kt"),
      calibrated: calibrated.length
        ? {
            ch4Kt: totalOf(calibrated, "ch4_calibrated_kt"),
            tier1Kt: totalOf(calibrated, "ch4_kt"),
            countries: calibrated.length,
            productionShare: totalOf(calibrated, "production_mt") / productionMt,
          }
        : null,
      ieaKt: typeof ieaKt === "number" ? ieaKt : null,
      nmvocKt: totalOf(latest, "nmvoc_kt"),
      pm10Kt: totalOf(latest, "pm10_kt"),
    },
    series: yearsOf(rows)
      .filter((year) => year <= dataset.latestYear)
      .map((year) => {
        const all = rows.filter((row) => row.year === year);
        const [undergroundKt, surfaceKt] = [totalOf(all, "ch4_underground_kt"), totalOf(all, "ch4_surface_kt")];
        return {year, productionMt: totalOf(all, "production_mt"), undergroundKt, surfaceKt};
      }),
    top: latest
      .toSorted((a, b) => b.ch4_kt - a.ch4_kt)
      .slice(0, 10)
      .map((row) => ({
        code: row.country,
        name: row.name,
        productionMt: row.production_mt,
        ch4Kt: row.ch4_kt,
        calibratedKt: row.ch4_calibrated_kt,
      })),
  };
}
