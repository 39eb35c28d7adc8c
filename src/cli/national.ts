import {Command} from "commander";
import type {Dataset} from "../../data-loaders/dataset.js";
import {quote} from "../core/model/input.js";
import {inWords} from "../core/model/prose.js";
import {SOURCES, type SourceName} from "../core/model/sources.js";
import {isKey} from "../core/model/value.js";
import {cancellationIn, cancellationNotes} from "../core/national/cancellation.js";
import {caveatNotes} from "../core/national/caveats.js";
import {coalSources, rowsSources} from "../core/national/citation.js";
import {EMEP_NOTE, estimateNote, reportNotes} from "../core/national/estimate-notes.js";
import {ESTIMATES, type Estimate} from "../core/national/estimates.js";
import {yearsOf} from "../core/national/headline.js";
import {bullets} from "./layout.js";
import {nationalTable, type NationalRow} from "../core/national/series.js";
import {aligned, countryOption, producersIn} from "./statistics-table.js";
import {formatOf} from "./output-format.js";
import {withProductionFlags} from "./production-option.js";

interface Options {
  country?: string[];
  year?: string;
  csv?: boolean;
  json?: boolean;
}

/** The columns that fit a terminal. */
const SHOWN = [
  "country",
  "year",
  "production_mt",
  "ch4_best_kt",
  "ch4_best_basis",
  "ch4_best_report_year",
  "ch4_fitted_kt",
  "ch4_kt",
  "ch4_calibrated_kt",
  "ch4_reported_kt",
  "ch4_iea_kt",
  "nmvoc_kt",
  "tsp_kt",
  "pm10_kt",
  "pm25_kt",
  "production_basis",
  "ch4_calibrated_basis",
] as const;

/** The latest of these years in which the total of all producers is near the IEA's by cancellation. */
function latestCancellation(rows: readonly NationalRow[]) {
  const inYear = (year: number) => rows.filter((row) => row.year === year);
  return yearsOf(rows)
    .map((year) => cancellationIn(inYear(year)))
    .findLast(Boolean);
}

function notesOn(dataset: Dataset, shown: readonly NationalRow[], codes?: readonly (string | undefined)[]): string[] {
  const {summary, countries, rows} = dataset;
  const named = countries.filter(({code}) => codes?.includes(code));
  const caveats = named.flatMap((own) =>
    caveatNotes(
      own,
      rows.filter(({country}) => country === own.code),
    ),
  );
  const cancels = codes ? [] : cancellationNotes(latestCancellation(shown));
  return [
    ...(["best", "fitted", "tier1"] as const).map(
      (name) => `${ESTIMATES[name].column}: ${estimateNote(name, summary.spreads).message}`,
    ),
    ...[...reportNotes(summary), ...cancels, EMEP_NOTE, ...caveats].map(({message}) => message),
  ];
}

/** The references for these rows, each with the columns that use it. */
function sourcesOf({countries}: Dataset, rows: readonly NationalRow[], isWhole: boolean): string[] {
  const hasReportedDust = isWhole && rows.some((row) => !isKey(row.pm10_reported_kt));
  const uses: [column: string, sources: readonly SourceName[]][] = [
    ["production_mt", rows.flatMap(coalSources)],
    ...(Object.keys(ESTIMATES) as Estimate[]).map((name): [string, SourceName[]] => [
      ESTIMATES[name].column,
      rowsSources(name, countries, rows),
    ]),
    ["the other pollutants", ["eia", "emepCoal"]],
    ["pm10_reported_kt", hasReportedDust ? ["emepReports"] : []],
  ];
  const names = [...new Set(uses.flatMap(([, sources]) => sources))];
  return names.map((name) => {
    const columns = uses.filter(([, sources]) => sources.includes(name)).map(([column]) => column);
    return `${SOURCES[name].citation} Used for ${inWords(columns)}.`;
  });
}

export const nationalCommand = new Command("national")
  .description("print coal production and emissions by country and year (NE means not estimated)")
  .addOption(countryOption())
  .option("--year <year>", "show only this year")
  .option("--csv", "print every column as CSV, unrounded")
  .option("--json", "print every column as JSON, unrounded")
  .action(async ({country, year, csv, json}: Options) => {
    const format = formatOf({csv, json});
    const {loadDataset} = await import("../../data-loaders/dataset.js");
    const dataset = await loadDataset();
    const codes = await producersIn(dataset, country);
    const rows = dataset.rows.filter(
      (row) => (codes?.includes(row.country) ?? true) && (year === undefined || String(row.year) === year.trim()),
    );
    if (!rows.length) throw new Error(`year ${quote(year)} has no figures here. ${dataset.description}`);
    if (format === "csv") process.stdout.write((await import("../io/csv.js")).writeCsv(nationalTable(rows)));
    else console.log(json ? JSON.stringify(rows, null, 2) : aligned(rows, SHOWN));
    console.error(`\n${dataset.description}\n\nNotes:\n${bullets(notesOn(dataset, rows, codes))}`);
    console.error(`\nSources:\n${bullets(sourcesOf(dataset, rows, Boolean(csv ?? json)))}`);
  });

withProductionFlags(nationalCommand);
