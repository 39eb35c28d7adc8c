import {Command} from "commander";
import {mineTable} from "../core/mines/rows.js";
import {rowsOf} from "../core/mines/survey.js";
import {describeMatched, describeUntraced, mineNotes} from "../core/mines/wording.js";
import {noteLine} from "../core/model/notes.js";
import {aligned, countryOption, producersIn} from "./statistics-table.js";
import {formatOf} from "./output-format.js";

interface Options {
  country?: string[];
  mothballed?: boolean;
  csv?: boolean;
  json?: boolean;
}

/** The columns that fit a terminal. */
const SHOWN = [
  "id",
  "country",
  "type",
  "depth_m",
  "output_mt",
  "ch4_kt",
  "ch4_low_kt",
  "ch4_high_kt",
  "ch4_basis",
  "abatable_kt",
  "name",
] as const;

export const minesCommand = new Command("mines")
  .description("print the methane of each operating mine, largest first (NE means not estimated)")
  .addOption(countryOption())
  .option("--mothballed", "also list mothballed mines, which are closed for now but may reopen")
  .option("--csv", "print every column as CSV, unrounded")
  .option("--json", "print every column as JSON, unrounded")
  .action(async ({country, mothballed, csv, json}: Options) => {
    const format = formatOf({csv, json});
    const dataset = await (await import("../../data-loaders/dataset.js")).loadDataset();
    const {survey, summary} = dataset;
    const codes = await producersIn(dataset, country);
    const wanted = (each: {country: string}) => codes?.includes(each.country) ?? true;
    const rows = rowsOf(survey, mothballed).filter(wanted);
    const matched = summary.kind === "full" ? survey.matched.filter(wanted).map(describeMatched) : [];
    const listed = rows.length
      ? `The list of mines is from ${survey.edition}. Estimates are for ${survey.year}, and ch4_year gives the year of each report.`
      : "The data list no mine in these countries.";
    const untraced = Object.entries(survey.totals)
      .filter(([code, total]) => wanted({country: code}) && total.untraced > 0)
      .map(([code, total]) => `${code}: ${describeUntraced(total.untraced, total.kt)}`);
    console.error(
      [dataset.description, listed, ...matched, ...untraced, ...mineNotes(rows, survey).map(noteLine)].join("\n"),
    );
    if (format === "csv") {
      const {writeCsv} = await import("../io/csv.js");
      const table = mineTable(rows, Object.keys(dataset.mineRows[0] ?? {}));
      process.stdout.write(writeCsv([table.columns, ...table.rows]));
    } else {
      console.log(format === "json" ? JSON.stringify(rows, null, 2) : aligned(rows, SHOWN));
    }
  });
