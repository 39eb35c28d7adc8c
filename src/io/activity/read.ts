import {
  likelyType,
  MOST_SOURCES,
  nameKey,
  SOURCE_MODELS,
  type Facility,
  type Source,
} from "../../core/inventory/project.js";
import {keyOf, type Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {FileError} from "../table/file-error.js";
import type {Mapping} from "../table/mapping.js";
import {readTable} from "../table/read.js";
import {columnLetter, type Table} from "./mapping/columns.js";
import {entriesOf, type Entry} from "./rows/entries.js";
import {markOf, withUnits} from "./rows/questions.js";
import {readRow, type Reading} from "./rows/row.js";
import {tablesOf, type ActivityChoices} from "./mapping/sheets.js";
import {INVENTORY_BYTES, tooManySources} from "./limits.js";
import * as say from "./words/remarks.js";

/** Room for a row of production beside each source's. */
const ACTIVITY_LIMITS = {bytes: INVENTORY_BYTES, rows: 2 * MOST_SOURCES};

export interface BadCell {
  /** "row 7, column D (wind)", after the sheet's name in a workbook of several. */
  readonly place: string;
  readonly message: string;
}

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

/** Over twice what the largest mines give, in t a year. */
const MOST_MINED = 2.5e8;
/** Under this many t a year, a multiplier has more likely been lost. */
const LEAST_MINED = 1e4;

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

/** A facility as far as its rows have been read. */
interface Draft {
  readonly name: string;
  type?: Facility["type"];
  readonly production: Record<string, number>;
  readonly sources: Source[];
}

/** What the rows of all tables have given so far. */
class Tally {
  readonly facilities = new Map<string, Draft>();
  /** With a column for each year, one bad cell serves several entries, so these are keyed to list it once. */
  readonly bad = new Map<string, BadCell>();
  readonly tiny = new Set<string>();
  /** The row that gave each figure of a company's table. */
  private readonly seen = new Map<string, string>();

  /** Adds an entry to its facility, or else lists its bad cells. */
  add(entry: Entry, reading: Reading, where: string, width: number): void {
    const {row, columns} = entry;
    const faults: BadCell[] = [];
    const complain = (name: string, message: string) => {
      const fault = {place: placeOf(where, columns.get(name)), message};
      faults.push(fault);
      this.bad.set(fault.place + message, fault);
    };
    if (row.cells.slice(width).some((cell) => cell !== "")) return complain("", TOO_MANY_CELLS);
    const read = readRow(entry, reading, complain);
    if (faults.length || !read) return;

    const name = read.facility!;
    const year = read.year!;
    const {type, production} = read;
    const source = "source" in read ? read.source : undefined;
    const facility: Draft = this.facilities.get(nameKey(name)) ?? {name, production: {}, sources: []};
    const stated = facility.production[year];
    const changesType = !!facility.type && type !== facility.type;
    if (reading.template) {
      if (type && changesType) complain("type", `An earlier row says that this facility is ${facility.type!}.`);
      if (production !== undefined && stated !== undefined && stated !== production)
        complain("production", `An earlier row gives ${stated} t for this facility and year.`);
    } else {
      const key = [nameKey(name), year, type, source?.model, source?.name].join();
      const earlier = this.seen.get(key);
      if (earlier) complain("production", `${quote(facility.name)} already has a figure for ${year}, from ${earlier}.`);
      else this.seen.set(key, where);
      if (production! > MOST_MINED) reading.remark(say.tooLarge({facility: facility.name}));
    }
    if (faults.length) return;

    const mined = Number(source?.inputs.underground ?? 0) + Number(source?.inputs.surface ?? 0);
    if (mined > 0 && mined < LEAST_MINED) this.tiny.add(facility.name);
    this.facilities.set(nameKey(name), facility);
    // A company lists the pit and the shafts of one site apart. Rows for several methods describe the same coal.
    const adds = !reading.template && (changesType || !columns.has("model"));
    facility.type ??= type;
    if (production !== undefined) facility.production[year] = production + (adds ? (stated ?? 0) : 0);
    if (source) facility.sources.push(source);
  }
}

const TOO_MANY_CELLS =
  "The row has more cells than there are headings. If your numbers have decimal commas, separate the cells with semicolons.";

function placeOf(row: string, column?: {index: number; heading: string}): string {
  if (!column) return row;
  const heading = column.heading && ` (${column.heading})`;
  return `${row}, column ${columnLetter(column.index)}${heading}`;
}

/** Reads a table of facilities and years. It lists every bad cell, and throws only for the file as a whole. */
export async function readActivity(bytes: Uint8Array, options: ActivityOptions = {}): Promise<Activity> {
  const sheets = await readTable(bytes, ACTIVITY_LIMITS);
  const sheetNames = sheets.map(({name}) => name);
  const remarks = sheets.flatMap((sheet) => sheet.remarks);
  const show = ({columns, rows}: Table) =>
    options.onMapping?.({columns, sample: rows.slice(0, 5).map(({cells}) => cells)}, sheetNames);
  const tables = tablesOf(sheets, options, remarks, show);
  if (sheetNames.includes("About")) remarks.push(say.settingsUnread());

  const tally = new Tally();
  const ofRows: Note[] = [];
  const remark = (note: Note) => void ofRows.push(note);
  let count = 0;
  for (const open of tables) {
    const mark = markOf(open, options.decimal);
    const table = withUnits(open, mark, remarks);
    if (open === tables[0]) show(table);
    const entries = entriesOf(table, mark, remarks);
    const template = table.template && table.columns.some(({role}) => role === "model");
    if (template && options.model) remark(say.ownMethods());
    count += entries.filter(({row, columns}) => !template || row.cells[columns.get("model")!.index]).length;
    if (count > MOST_SOURCES) throw tooManySources();

    const reading = {mark, template, model: options.model, type: options.type, remark};
    const sheet = tables.length > 1 ? `${table.sheet}, ` : "";
    for (const [i, entry] of entries.entries()) {
      if (i % 500 === 499) await options.pause?.(i / entries.length);
      tally.add(entry, reading, `${sheet}row ${entry.row.number}`, table.columns.length);
    }
  }

  const drafts = [...tally.facilities.values()];
  if (!drafts.length && !tally.bad.size) throw new FileError("there is nothing under the headings.");
  const [tiny] = tally.tiny;
  if (tiny) remarks.push(say.tooSmall({facility: tiny, others: tally.tiny.size - 1}));
  if (drafts.some(({type}) => !type)) remarks.push(say.typeGuessed());
  const facilities = drafts.map(({name, type, production, sources}) => ({
    name,
    type: type ?? likelyType(sources),
    production,
    sources,
  }));
  const defaults = defaultRemarks(facilities.flatMap(({sources}) => sources));
  return {facilities, bad: [...tally.bad.values()], remarks: eachOnce([...remarks, ...ofRows, ...defaults])};
}

/** Many rows and sheets give the same remark. */
function eachOnce(remarks: readonly Note[]): Note[] {
  return [...new Map(remarks.map((note) => [keyOf(note), note])).values()];
}
