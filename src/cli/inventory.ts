import {writeFile} from "node:fs/promises";
import {basename, resolve} from "node:path";
import {Command, Option} from "commander";
import {formatQuantity, formatRange} from "../core/model/format.js";
import {cautionsOf} from "../core/inventory/cautions.js";
import {checksOf} from "../core/inventory/checks.js";
import {FACILITY_TYPES, SOURCE_MODELS, type Project} from "../core/inventory/project.js";
import {crfTable, crtTable} from "../core/inventory/gas-tables.js";
import {nfrTable} from "../core/inventory/reporting.js";
import type {InventoryRow} from "../core/inventory/rows.js";
import {ALL_POLLUTANTS, gapIn, INTERVAL_NAME, intervalOf, totalOf} from "../core/inventory/totals.js";
import type {Note} from "../core/model/model.js";
import {writeCsv} from "../io/csv.js";
import {ACTIVITY_ROLES} from "../io/inventory/activity-roles.js";
import {MASS_UNITS} from "../io/inventory/activity-words.js";
import {INVENTORY_BYTES, writeProject} from "../io/inventory/project-file.js";
import {resultTable, templateSheets, workbookSheets} from "../io/inventory/tables.js";
import {describeMapping, type Mapping} from "../io/table/mapping.js";
import {inventoryResult, MOST_LISTED, openInventory} from "../library/inventory.js";
import type {InventoryOptions} from "../library/types.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";
import {formatOf} from "./output-format.js";

const LAYOUTS = {crt: crtTable, nfr: nfrTable, crf: crfTable};

interface Options extends InventoryOptions {
  layout?: keyof typeof LAYOUTS;
  xlsx?: string;
  save?: string;
  template?: boolean;
  json?: boolean;
  csv?: boolean;
}

async function open(path: string, {year, gwp, model, map = [], sheet, unit, type, decimal}: Options) {
  let mapping: Mapping | undefined;
  const remarks: string[] = [];
  const caller = {path, name: basename(path), onMapping: (found: Mapping) => (mapping = found)};
  const opened = await readUserFile(path, INVENTORY_BYTES, (bytes) =>
    openInventory(
      bytes,
      {year, gwp, model, map, sheet, unit, type, decimal, onRemark: (remark) => remarks.push(remark)},
      caller,
    ),
  ).finally(() => {
    // Headings that are the roles' own names need no telling.
    if (
      !mapping?.columns.some(({heading, role, unit}) => heading !== role || MASS_UNITS.indexOf(unit ?? "t") > 0) &&
      !map.length
    )
      return;
    const rows = describeMapping(mapping?.columns ?? [], ACTIVITY_ROLES).map((row) => row.slice(0, 3));
    if (rows.length) console.error(`Columns read (change one with --map COLUMN=ROLE[:UNIT]):\n${columns(rows)}\n`);
  });
  for (const remark of remarks) console.error(remark);
  return opened;
}

function describe({name, gwp}: Project, rows: readonly InventoryRow[]): string {
  const years = [...new Set(rows.map(({year}) => year))].sort((a, b) => a - b);
  const intervals = new Map(ALL_POLLUTANTS.map((pollutant) => [pollutant, intervalOf(rows, pollutant, gwp)]));
  const lines = ALL_POLLUTANTS.map((pollutant) => {
    const [total, interval] = [totalOf(rows, pollutant, gwp), intervals.get(pollutant)];
    const before = totalOf(rows, pollutant, gwp, "before").value;
    return [
      pollutant,
      formatQuantity(before, "t"),
      formatQuantity(total.value, "t"),
      interval?.range ? formatRange(interval.range, "t") : "",
      [gapIn(total), interval?.caveat].filter(Boolean).join("; "),
    ];
  });
  const errors = new Set(ALL_POLLUTANTS.flatMap((pollutant) => intervals.get(pollutant)?.ownErrors ?? []));
  const span = years.length > 1 ? `${years[0]!}–${years.at(-1)!} together` : years.join();
  return `${name}: ${rows.length} rows, ${span}, GWP ${gwp}\n\n${columns([["", "before measures", "after", INTERVAL_NAME], ...lines])}${[...errors].map((text) => `\n\n${paragraph(text)}`).join("")}`;
}

function listed(heading: string, notes: readonly Note[]): string {
  const more = notes.length > MOST_LISTED ? ["--json lists the rest."] : [];
  return `\n${heading} (${notes.length}):\n${bullets([...notes.slice(0, MOST_LISTED).map(({message}) => message), ...more])}`;
}

export const inventoryCommand = new Command("inventory")
  .description("total a project file, a company's table of production, or a table of sources")
  .argument("[file]", "a project (.json), CSV, TSV or a workbook")
  .addOption(
    new Option("--model <id>", "the method, for a table with no model column (default: by the kind of mine)").choices([
      ...SOURCE_MODELS.keys(),
    ]),
  )
  .option(
    "--map <column=role[:unit]>",
    "what a column holds, by heading or number: facility, type, year, production, yearly, unit, ignore or an input",
    (text, earlier?: string[]) => [...(earlier ?? []), text],
  )
  .option("--sheet <name>", "only this sheet")
  .addOption(new Option("--unit <unit>", "of amounts whose heading gives none").choices(MASS_UNITS))
  .addOption(
    new Option("--type <kind>", "of facilities whose kind the table does not give").choices(
      Object.keys(FACILITY_TYPES),
    ),
  )
  .addOption(
    new Option("--decimal <mark>", "the decimal mark, where “1,200” leaves it open").choices(["point", "comma"]),
  )
  .option("--year <year>", "only this year")
  .option("--gwp <value>", "the GWP of methane, or SAR, AR4, AR5, AR6, AR6-20 (default: the project's, else AR5)")
  .option("--json", "print totals and rows in t, unrounded, as JSON")
  .option("--csv", "print the rows as CSV")
  .addOption(
    new Option("--layout <table>", "print one year as CSV, in the layout of a reporting table")
      .choices(Object.keys(LAYOUTS))
      .conflicts("json"),
  )
  .option("--xlsx <file>", "write a workbook with every table")
  .option("--save <file>", "write a project file, which the site opens")
  .option("--template", "print an activity table to start from")
  .action(async (path: string | undefined, options: Options) => {
    const format = formatOf(options);
    if (options.template) return void process.stdout.write(writeCsv(templateSheets().Activity!));
    if (path === undefined) throw new Error("Name a file. “coalscope inventory --template” prints one to start from.");
    if ([options.xlsx, options.save].some((out) => out !== undefined && resolve(out) === resolve(path)))
      throw new Error(`${path} is the input, so it is not overwritten.`);
    const opened = await open(path, options);
    const {project, all, rows} = opened;
    if (options.layout && rows.some(({year}) => year !== rows[0]!.year))
      throw new Error("--layout is for one year. Choose it with --year.");
    if (options.save !== undefined) await writeFile(options.save, writeProject(project));
    if (options.xlsx !== undefined) {
      const workbook = await (await import("../io/workbook.js")).writeWorkbook(workbookSheets(project, all));
      await writeFile(options.xlsx, new Uint8Array(await workbook.arrayBuffer()));
    }

    if (format === "json") return console.log(JSON.stringify(inventoryResult(opened), null, 2));
    const [cautions, checks] = [cautionsOf(rows), checksOf(project, all)];
    if (options.layout) process.stdout.write(writeCsv(LAYOUTS[options.layout](rows)));
    else if (format === "csv") process.stdout.write(writeCsv(resultTable(project, rows)));
    else console.log(describe(project, rows));
    // Cautions belong with the totals, even in a file, but must stay out of a CSV table.
    if (cautions.length) console[options.layout || format === "csv" ? "error" : "log"](listed("Cautions", cautions));
    if (checks.length) console.error(listed("To check", checks));
  });
