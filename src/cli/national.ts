import {Command} from "commander";
import type {Dataset} from "../../data-loaders/dataset.js";
import {quote} from "../core/model/input.js";
import {caveatNotes} from "../core/national/caveats.js";
import {EMEP_NOTE, estimateNote} from "../core/national/estimate-notes.js";
import {ESTIMATES} from "../core/national/estimates.js";
import {bullets} from "./layout.js";
import {nationalTable} from "../core/national/series.js";
import {aligned, countryOption, producersIn} from "./statistics-table.js";
import {formatOf} from "./output-format.js";
import {productionOption} from "./production-option.js";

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

function notesOn({summary, countries, rows}: Dataset, codes: readonly (string | undefined)[] = []): string[] {
  const named = countries.filter(({code}) => codes.includes(code));
  return [
    ...(["best", "fitted", "tier1"] as const).map(
      (name) => `${ESTIMATES[name].column}: ${estimateNote(name, summary.spreads).message}`,
    ),
    EMEP_NOTE.message,
    ...named.flatMap((own) =>
      caveatNotes(
        own,
        rows.filter(({country}) => country === own.code),
      ).map(({message}) => message),
    ),
  ];
}

export const nationalCommand = new Command("national")
  .description("print coal production and emissions by country and year (NE means not estimated)")
  .addOption(countryOption())
  .option("--year <year>", "show only this year")
  .option("--csv", "print every column as CSV, unrounded")
  .option("--json", "print every column as JSON, unrounded")
  .addOption(productionOption())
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
    console.error(`\n${dataset.description}\n\nNotes:\n${bullets(notesOn(dataset, codes))}`);
  });
