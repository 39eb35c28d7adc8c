import {cautionsOf} from "../core/inventory/cautions.js";
import {checksOf} from "../core/inventory/checks.js";
import {emptyProject, FIELDS, SOURCE_MODELS} from "../core/inventory/project.js";
import {rowsOf} from "../core/inventory/rows.js";
import {ALL_POLLUTANTS, INTERVAL_NAME, intervalOf, totalNotes, totalsOf} from "../core/inventory/totals.js";
import {gwpInput} from "../core/methods/ipcc/gas.js";
import {requireScenario} from "../core/model/scenario.js";
import {cutTo} from "../core/model/text.js";
import {counted} from "../core/model/prose.js";
import {answersTo} from "../io/activity/words/answers.js";
import {MINING_KINDS} from "../io/activity/words/phrases.js";
import {ACTIVITY_ROLES} from "../io/activity/words/roles.js";
import {describeSkipped, groupedFaults, rowsAtFault} from "../io/activity/skipped.js";
import type {Activity} from "../io/activity/read.js";
import type {BadCell} from "../io/activity/rows/tally.js";
import {MASS_UNITS} from "../io/table/mass-units.js";
import {readInventoryFile} from "../io/inventory/open.js";
import {resultRecords} from "../io/inventory/tables.js";
import {FileError} from "../io/table/file-error.js";
import type {Mapping} from "../io/table/mapping.js";
import {bytesOf, oneOf, overridesOf, refusal, refuseOthers} from "./arguments.js";
import type {Bytes, InventoryOptions, InventoryResult} from "./types.js";

export const MOST_LISTED = 100;

function listCells(bad: readonly BadCell[], before = ""): string {
  const faults = groupedFaults(bad);
  const listed = faults.slice(0, MOST_LISTED).map(({place, message}) => `${before}${place}: ${message}`);
  const more = faults.length - MOST_LISTED;
  return [...listed, ...(more > 0 ? [`There are ${more} more faults.`] : [])].join("\n");
}

class BadCells extends FileError {
  constructor(
    private readonly bad: readonly BadCell[],
    private readonly advice: string,
  ) {
    super(`${listCells(bad)}\n${advice}`);
  }

  override within(file: string): string {
    return `${listCells(this.bad, `${file}, `)}\n${this.advice}`;
  }
}

/** Refuses a table with bad cells, unless the user asks to leave out their rows and something is left. */
function remarksOn({facilities, bad, remarks}: Activity, skipBad: boolean): string[] {
  const messages = remarks.map(({message}) => message);
  if (!bad.length) return messages;
  if (!facilities.length)
    throw new BadCells(bad, "No row can be read. Correct these cells, or use --map to say what their column holds.");
  const rows = counted(rowsAtFault(bad), "row");
  if (!skipBad) throw new BadCells(bad, `Correct these cells, or leave out ${rows} with --skip-bad.`);
  return [...messages, `${describeSkipped(bad)}\n${listCells(bad)}`];
}

/** What the command knows of a file, and wants to hear of it. */
interface Caller {
  readonly path?: string;
  readonly name?: string;
  readonly onMapping?: (mapping: Mapping) => void;
}

/** Reads a project or a table. `rows` are those of the year asked for, and `all` those of every year. */
export async function openInventory(bytes: Bytes, options: InventoryOptions, caller: Caller = {}) {
  const {year, gwp, model, map, sheet, unit, type, decimal, assumeYear, skipBad, onRemark, ...rest} = options;
  const {sums, joint, repeats, parts, ...others} = rest;
  refuseOthers(others);
  const given = requireScenario(
    {inputs: {year: FIELDS.year, assumeYear: FIELDS.year, gwp: gwpInput()}},
    {year, assumeYear, gwp},
  );
  const read = await readInventoryFile(bytesOf(bytes), {
    model: oneOf("model", model, [...SOURCE_MODELS.keys()]),
    map: overridesOf(map, ACTIVITY_ROLES),
    sheet: sheet?.toString(),
    unit: oneOf("unit", unit, MASS_UNITS),
    type: oneOf("type", type, MINING_KINDS),
    decimal: oneOf("decimal", decimal, ["point", "comma"]),
    assumeYear: assumeYear === undefined ? undefined : given.assumeYear,
    sums: oneOf("sums", sums, answersTo("sums")),
    joint: oneOf("joint", joint, answersTo("joint")),
    repeats: oneOf("repeats", repeats, answersTo("repeats")),
    parts: oneOf("parts", parts, answersTo("parts")),
    onMapping: caller.onMapping,
  });
  if ("activity" in read) for (const remark of remarksOn(read.activity, skipBad === true)) onRemark?.(remark);
  const name = cutTo(caller.name ?? "Inventory", 120);
  const opened = "project" in read ? read.project : {...emptyProject(name), facilities: read.activity.facilities};
  const project = {...opened, ...(gwp !== undefined && {gwp: given.gwp})};
  const all = rowsOf(project);
  const rows = year === undefined ? all : all.filter((row) => row.year === given.year);
  if (year !== undefined && !rows.length)
    throw refusal("year", `${given.year} has no sources in ${caller.path ?? "this file"}`);
  return {project, all, rows};
}

export function inventoryResult({project, all, rows}: Awaited<ReturnType<typeof openInventory>>): InventoryResult {
  const {gwp} = project;
  const found = ALL_POLLUTANTS.map((pollutant) => [pollutant, intervalOf(rows, pollutant, gwp)] as const);
  return {
    totals: totalsOf(rows, gwp),
    before: totalsOf(rows, gwp, "before"),
    intervals: Object.fromEntries(found.map(([pollutant, interval]) => [pollutant, interval?.range ?? null])),
    intervalName: INTERVAL_NAME,
    intervalCovers: Object.fromEntries(found.map(([pollutant, interval]) => [pollutant, interval?.covered ?? null])),
    gwp,
    notes: [...checksOf(project, all), ...cautionsOf(rows), ...totalNotes(rows, gwp)],
    rows: resultRecords(project, rows),
  };
}
