import {writeFile} from "node:fs/promises";
import {basename, resolve} from "node:path";
import {Command, Option} from "commander";
import {formatQuantity, formatRange} from "../core/model/format.js";
import {cautionsOf} from "../core/inventory/cautions.js";
import {checksOf, fewOfEach} from "../core/inventory/checks.js";
import {SOURCE_MODELS, type Project} from "../core/inventory/project.js";
import {crfTable, crtTable} from "../core/inventory/gas-tables.js";
import {permitTable} from "../core/inventory/permit.js";
import {nfrTable} from "../core/inventory/reporting.js";
import type {InventoryRow} from "../core/inventory/rows.js";
import {ALL_POLLUTANTS, INTERVAL_NAME, intervalOf, totalNotes, totalOf} from "../core/inventory/totals.js";
import type {Note} from "../core/model/model.js";
import {writeCsv} from "../io/csv.js";
import {answersTo, type Answers} from "../io/activity/words/answers.js";
import {ACTIVITY_ROLES} from "../io/activity/words/roles.js";
import {MINING_KINDS} from "../io/activity/words/phrases.js";
import {MASS_UNITS} from "../io/table/mass-units.js";
import {INVENTORY_BYTES} from "../io/activity/limits.js";
import {writeProject} from "../io/inventory/project-file.js";
import {resultTable, templateSheets, workbookSheets} from "../io/inventory/tables.js";
import {describeMapping, type Mapping} from "../io/table/mapping.js";
import {inventoryResult, MOST_LISTED, openInventory} from "../library/inventory.js";
import type {InventoryOptions} from "../library/types.js";
import {readUserFile} from "./files.js";
import {bullets, columns} from "./layout.js";
import {formatOf} from "./output-format.js";

const LAYOUTS = {crt: crtTable, nfr: nfrTable, crf: crfTable, permit: permitTable};

interface Options extends InventoryOptions {
  layout?: keyof typeof LAYOUTS;
  xlsx?: string;
  save?: string;
  template?: boolean;
  json?: boolean;
  csv?: boolean;
}

/** Says how the columns were read, unless the table has the template's own headings and units. */
function printMapping({columns: mapped}: Mapping, changed: boolean): void {
  const isPlain = mapped.every(({heading, role, unit}) => heading === role && MASS_UNITS.indexOf(unit ?? "t") <= 0);
  const rows = describeMapping(mapped, ACTIVITY_ROLES).map((row) => row.slice(0, 3));
  if ((isPlain && !changed) || !rows.length) return;
  console.error(`Columns read (change one with --map COLUMN=ROLE[:UNIT]):\n${columns(rows)}\n`);
}

async function open(path: string, flags: Options) {
  const {year, gwp, model, map = [], sheet, unit, type, decimal, assumeYear, skipBad} = flags;
  const {sums, joint, repeats, parts} = flags;
  let mapping: Mapping | undefined;
  const remarks: string[] = [];
  function onMapping(found: Mapping): void {
    mapping = found;
  }
  const onRemark = (text: string) => remarks.push(text);
  const caller = {path, name: basename(path), onMapping};
  const options = {year, gwp, model, map, sheet, unit, type, decimal, assumeYear, skipBad, onRemark};
  const reading = readUserFile(path, INVENTORY_BYTES, (bytes) =>
    openInventory(bytes, {...options, sums, joint, repeats, parts}, caller),
  );
  // The mapping helps most when the file is then refused.
  const opened = await reading.finally(() => mapping && printMapping(mapping, map.length > 0));
  for (const remark of remarks) console.error(remark);
  return opened;
}

function describe({name, gwp}: Project, rows: readonly InventoryRow[]): string {
  const years = [...new Set(rows.map(({year}) => year))].sort((a, b) => a - b);
  const lines = ALL_POLLUTANTS.map((pollutant) => {
    const range = intervalOf(rows, pollutant, gwp)?.range;
    return [
      pollutant,
      formatQuantity(totalOf(rows, pollutant, gwp, "before").value, "t"),
      formatQuantity(totalOf(rows, pollutant, gwp).value, "t"),
      range ? formatRange(range, "t") : "",
    ];
  });
  const span = years.length > 1 ? `${years[0]!}–${years.at(-1)!} together` : years.join();
  const notes = totalNotes(rows, gwp).map(({message}) => message);
  return [
    `${name}: ${rows.length} rows for ${span}, with a global warming potential (GWP) of ${gwp}`,
    columns([["", "before measures", "after measures", INTERVAL_NAME], ...lines]),
    ...(notes.length ? [bullets(notes)] : []),
  ].join("\n\n");
}

function listed(heading: string, notes: readonly Note[], shown = notes): string {
  const few = shown.slice(0, MOST_LISTED);
  const more = few.length < notes.length ? ["Use --json to see them all."] : [];
  return `\n${heading} (${notes.length}):\n${bullets([...few.map(({message}) => message), ...more])}`;
}

const answerOption = (name: keyof Answers, about: string) =>
  new Option(`--${name} <answer>`, about).choices(answersTo(name));

export const inventoryCommand = new Command("inventory")
  .description("add up a company's emissions, from a project file, a table of production or a table of sources")
  .argument("[file]", "a project file (.json), a CSV or TSV file, or a workbook")
  .addOption(
    new Option(
      "--model <id>",
      "the method to use if the table names none (default: chosen by the kind of mine)",
    ).choices([...SOURCE_MODELS.keys()]),
  )
  .option(
    "--map <column=role[:unit]>",
    "say what a column holds; name it by heading or number. Roles: facility, identifier, type, year, production, yearly, unit, ignore, or an input of a method",
    (text, earlier?: string[]) => [...(earlier ?? []), text],
  )
  .option("--sheet <name>", "read only this sheet of a workbook")
  .addOption(new Option("--unit <unit>", "the unit of the amounts, if their heading gives none").choices(MASS_UNITS))
  .addOption(new Option("--type <kind>", "the kind of facility, if the table does not give it").choices(MINING_KINDS))
  .addOption(
    new Option("--decimal <mark>", "the decimal mark, if a number such as “1,200” could be read in two ways").choices([
      "point",
      "comma",
    ]),
  )
  .addOption(answerOption("sums", "what to do with rows that equal the sum of other rows"))
  .addOption(answerOption("joint", "how to count a mine that is listed with the same output for each owner"))
  .addOption(answerOption("repeats", "what to do with several rows for one mine and year, such as quarters"))
  .addOption(answerOption("parts", "what to do with several columns of production for one year, such as grades"))
  .option("--assume-year <year>", "the year of the rows that give none")
  .option("--skip-bad", "leave out the rows that cannot be read, and list them")
  .option("--year <year>", "show only this year")
  .option(
    "--gwp <value>",
    "the global warming potential of methane: a number, or SAR, AR4, AR5, AR6 or AR6-20 (default: the project's own, or else AR5)",
  )
  .option("--json", "print the totals and rows as JSON, in tonnes and unrounded")
  .option("--csv", "print the rows as CSV")
  .addOption(
    new Option(
      "--layout <table>",
      "print one year as CSV, in the layout of a reporting table; “permit” gives rows for Russia's form 2-ТП (воздух), not the form itself",
    )
      .choices(Object.keys(LAYOUTS))
      .conflicts("json"),
  )
  .option("--xlsx <file>", "write a workbook with every table")
  .option("--save <file>", "write a project file that you can open on the site")
  .option("--template", "print an example table that you can fill with your own data")
  .action(async (path: string | undefined, options: Options) => {
    const format = formatOf(options);
    if (options.template) return void process.stdout.write(writeCsv(templateSheets().Activity!));
    if (path === undefined) throw new Error("Name a file. “coalscope inventory --template” prints one to start from.");
    if ([options.xlsx, options.save].some((out) => out !== undefined && resolve(out) === resolve(path)))
      throw new Error(`${path} is the input file, so it is not overwritten. Choose another name for the output.`);
    const opened = await open(path, options);
    const {project, all, rows} = opened;
    if (options.layout && rows.some(({year}) => year !== rows[0]!.year))
      throw new Error("--layout prints one year at a time. Choose the year with --year.");
    if (options.save !== undefined) await writeFile(options.save, writeProject(project));
    if (options.xlsx !== undefined) {
      const workbook = await (await import("../io/workbook.js")).writeWorkbook(workbookSheets(project, all));
      await writeFile(options.xlsx, new Uint8Array(await workbook.arrayBuffer()));
    }

    if (format === "json") return console.log(JSON.stringify(inventoryResult(opened), null, 2));
    const cautions = cautionsOf(rows);
    const checks = checksOf(project, all);
    if (options.layout) process.stdout.write(writeCsv(LAYOUTS[options.layout](rows)));
    else if (format === "csv") process.stdout.write(writeCsv(resultTable(project, rows)));
    else console.log(describe(project, rows));
    // Cautions belong with the totals, even in a file, but must stay out of a CSV table.
    const print = options.layout || format === "csv" ? console.error : console.log;
    if (cautions.length) print(listed("Cautions", cautions));
    if (checks.length) console.error(listed("To check", checks, fewOfEach(checks)));
  });
