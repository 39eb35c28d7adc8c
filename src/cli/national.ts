import {Command} from "commander";
import {formatNumber} from "../core/model/format.js";
import {quote} from "../core/model/input.js";
import {nationalTable, type NationalRow} from "../core/national/series.js";
import {formatOf} from "./output-format.js";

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
  "ch4_fitted_kt",
  "ch4_kt",
  "ch4_calibrated_kt",
  "ch4_reported_kt",
  "nmvoc_kt",
  "tsp_kt",
  "pm10_kt",
  "pm25_kt",
  "production_basis",
  "ch4_calibrated_basis",
] as const;

function aligned(rows: readonly NationalRow[]): string {
  const cell = (value: string | number) =>
    typeof value === "string" ? value : formatNumber(value, value >= 10_000 ? 5 : value >= 1000 ? 4 : 3);
  const lines = [SHOWN, ...rows.map((row) => SHOWN.map((name) => (name === "year" ? `${row.year}` : cell(row[name]))))];
  const widths = SHOWN.map((_, i) => Math.max(...lines.map((line) => line[i]!.length)));
  return lines.map((line) => line.map((text, i) => text.padStart(widths[i]!)).join("  ")).join("\n");
}

export const nationalCommand = new Command("national")
  .description("print coal production and emissions by country and year (NE means not estimated)")
  .option(
    "--country <ISO3>",
    "only these countries, such as RUS,KAZ",
    (codes: string, earlier: string[] | undefined) => [...(earlier ?? []), ...codes.split(",")],
  )
  .option("--year <year>", "only this year")
  .option("--csv", "every column, unrounded, as CSV")
  .option("--json", "every column, unrounded, as JSON")
  .action(async ({country, year, csv, json}: Options) => {
    const format = formatOf({csv, json});
    const {loadDataset} = await import("../../data-loaders/dataset.js");
    const {countryCode} = await import("../../data-loaders/country-codes.js");
    const dataset = await loadDataset();
    const codes = country?.map((given) => {
      const code = countryCode(given);
      if (dataset.countries.some((producer) => producer.code === code)) return code;
      const fault = code
        ? `is not a producer in this data. ${dataset.description}`
        : "is not an ISO3 code such as POL.";
      throw new Error(`country ${quote(given)} ${fault}`);
    });
    const rows = dataset.rows.filter(
      (row) => (codes?.includes(row.country) ?? true) && (year === undefined || String(row.year) === year.trim()),
    );
    if (!rows.length) throw new Error(`year ${quote(year)} has no figures here. ${dataset.description}`);
    console.error(dataset.description);
    if (format === "csv") process.stdout.write((await import("../io/csv.js")).writeCsv(nationalTable(rows)));
    else console.log(json ? JSON.stringify(rows, null, 2) : aligned(rows));
  });
