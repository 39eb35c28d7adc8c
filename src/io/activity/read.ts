// Reads a table of facilities and years in three stages, with a folder for each: finding/ finds the table, mapping/
// proposes what its columns hold, and rows/ reads its rows. words/ has the vocabulary that they share.
import {MOST_SOURCES, SOURCE_MODELS, type Facility, type Source} from "../../core/inventory/project.js";
import {keyOf, type Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {firstFew} from "../../core/model/prose.js";
import {FileError} from "../table/file-error.js";
import type {Mapping} from "../table/mapping.js";
import {readTable, type Sheet} from "../table/read.js";
import {layoutsOf, notesIn} from "./finding/layout.js";
import {withYearsAcross} from "./finding/turn.js";
import {INVENTORY_BYTES, tooManySources} from "./limits.js";
import type {Table} from "./mapping/columns.js";
import {markOf, withUnits} from "./mapping/questions.js";
import {tablesOf, type ActivityChoices} from "./mapping/sheets.js";
import {withShortTons} from "./mapping/short-tons.js";
import {entriesOf} from "./rows/entries.js";
import {cellOf} from "./rows/entry.js";
import {tellApart} from "./rows/names.js";
import {Tally, type BadCell} from "./rows/tally.js";
import * as say from "./words/remarks.js";

/** Room for a row of production beside each source's. */
const ACTIVITY_LIMITS = {bytes: INVENTORY_BYTES, rows: 2 * MOST_SOURCES};

export interface Activity {
  /** From the rows that have no bad cell. */
  readonly facilities: readonly Facility[];
  readonly bad: readonly BadCell[];
  readonly remarks: readonly Note[];
}

export interface ActivityOptions extends ActivityChoices {
  /** Is given the first table's mapping, even where its rows then cannot be read, and the sheets to choose from. */
  readonly onMapping?: (mapping: Mapping, sheets: readonly string[]) => void;
  /** Is awaited now and then with the share of a table done. It may throw to stop the reading. */
  readonly pause?: (share: number) => Promise<void>;
}

function defaultRemarks(sources: readonly Source[]): Note[] {
  const unsaid = new Map<string, Set<string>>();
  for (const {model, inputs} of sources) {
    for (const [name, input] of Object.entries(SOURCE_MODELS.get(model)!.inputs)) {
      const example = (input.kind === "number" && !input.activity) || input.kind === "choice";
      const matters = example && input.default && !input.advanced && !input.applies && name !== "gwp";
      const idle = (name === "depth" && !inputs.underground) || (name === "overburden" && !inputs.surface);
      if (!matters || idle || name in inputs) continue;
      if (!unsaid.has(model)) unsaid.set(model, new Set());
      unsaid.get(model)!.add(name);
    }
  }
  const remarks = [...unsaid].map(([model, names]) => say.defaultsUsed({model, inputs: [...names].join(" ")}));
  if (sources.some(({inputs}) => "gwp" in inputs)) remarks.push(say.gwpUnused());
  return remarks;
}

function chosenSheets(all: readonly Sheet[], wanted?: string): readonly Sheet[] {
  if (wanted === undefined) return all;
  const chosen = all.find(({name, rows}) => name.toLowerCase() === wanted.toLowerCase() && rows.length);
  if (chosen) return [chosen];
  const names = all.filter(({name}) => name).map(({name}) => quote(name));
  const advice = names.length ? `Choose one of ${names.join(", ")}.` : "This file has no sheets, so name none.";
  throw new FileError(`there is no sheet ${quote(wanted)}, or it is empty. ${advice}`);
}

/** Reads the rows of all tables together, since one mine may be on several sheets. */
async function readRows(tables: readonly Table[], options: ActivityOptions, remarks: Note[]): Promise<Tally> {
  const parts = tables.map((table) => {
    const template = table.template && table.columns.some(({role}) => role === "model");
    return {table, template, entries: entriesOf(table, options, remarks)};
  });
  const sources = parts.flatMap(({entries, template}) => entries.filter((each) => !template || cellOf(each, "model")));
  if (sources.length > MOST_SOURCES) throw tooManySources();
  const withOwnName = tellApart(
    parts.flatMap(({entries}) => entries),
    remarks,
  );

  const {model, type, assumeYear} = options;
  const addsRows = options.repeats === "add";
  const tally = new Tally();
  const ofRows: Note[] = [];
  const empty: string[] = [];
  const remark = (note: Note) => void ofRows.push(note);
  const noFigure = (place: string) => void empty.push(place);
  for (const {table, template, entries} of parts) {
    if (template && model) remark(say.ownMethods());
    const reading = {mark: table.mark, template, model, type, assumeYear, addsRows, remark, noFigure};
    const sheet = tables.length > 1 ? table.sheet : "";
    for (const [i, entry] of entries.entries()) {
      if (i % 500 === 499) await options.pause?.(i / entries.length);
      tally.add(withOwnName(entry), reading, sheet, table.columns.length);
    }
  }
  if (empty.length) remarks.push(say.noFigure({places: firstFew(empty, 6)}));
  remarks.push(...tally.remarks, ...eachOnce(ofRows));
  return tally;
}

/** Lists every bad cell, and throws only for the file as a whole. */
export async function readActivity(bytes: Uint8Array, options: ActivityOptions = {}): Promise<Activity> {
  const sheets = await readTable(bytes, ACTIVITY_LIMITS, options.sheet);
  const sheetNames = sheets.map(({name}) => name);
  const remarks = sheets.flatMap((sheet) => sheet.remarks);
  const show = ({columns, rows}: Table) =>
    options.onMapping?.({columns, sample: rows.slice(0, 5).map(({cells}) => cells)}, sheetNames);

  const layouts = layoutsOf(chosenSheets(sheets, options.sheet)).map(withYearsAcross);
  if (sheetNames.includes("About") && layouts[0]!.template) remarks.push(say.settingsUnread());

  const notes = notesIn(sheets);
  const tables = tablesOf(layouts, options, remarks, show)
    .map((table) => ({...table, mark: markOf(table, options.decimal)}))
    .map((table) => withUnits(withShortTons(table, notes, remarks), remarks));
  show(tables[0]!);

  const {facilities, bad} = await readRows(tables, options, remarks);
  if (!facilities.length && !bad.length) {
    const advice = "Fill in the amounts, or choose the column that holds them (--map COLUMN=production).";
    throw new FileError(`there is nothing under the headings that gives a figure. ${advice}`);
  }
  const defaults = defaultRemarks(facilities.flatMap(({sources}) => sources));
  return {facilities, bad, remarks: eachOnce([...remarks, ...defaults])};
}

/** Many rows and sheets give the same remark. */
function eachOnce(remarks: readonly Note[]): Note[] {
  return [...new Map(remarks.map((note) => [keyOf(note), note])).values()];
}
