import {
  likelyType,
  MOST_SOURCES,
  nameKey,
  SOURCE_MODELS,
  type Facility,
  type Source,
} from "../../core/inventory/project.js";
import {quote} from "../../core/model/input.js";
import {FileError} from "../table/file-error.js";
import type {Mapping} from "../table/mapping.js";
import {readTable} from "../table/read.js";
import {columnLetter, type Table} from "./activity-columns.js";
import {entriesOf} from "./activity-entries.js";
import {markOf, withUnits} from "./activity-questions.js";
import {readRow} from "./activity-row.js";
import {tablesOf, type ActivityChoices} from "./activity-sheets.js";
import {INVENTORY_BYTES, tooManySources} from "./project-file.js";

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
  readonly remarks: readonly string[];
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

function defaultRemarks(sources: readonly Source[]): string[] {
  const unsaid = new Map<string, Set<string>>();
  for (const {model, inputs} of sources) {
    for (const [name, input] of Object.entries(SOURCE_MODELS.get(model)!.inputs)) {
      const example = (input.kind === "number" && !input.activity) || input.kind === "choice";
      const matters = example && input.default && !input.advanced && !input.applies && name !== "gwp";
      const idle = (name === "depth" && !inputs.underground) || (name === "overburden" && !inputs.surface);
      if (matters && !idle && !(name in inputs))
        unsaid.set(model, (unsaid.get(model) ?? new Set<string>()).add(`${name} = ${String(input.default)}`));
    }
  }
  return [
    ...[...unsaid].map(
      ([model, names]) =>
        `Where a row of ${model} leaves them empty, these defaults are used: ${[...names].join(", ")}.`,
    ),
    ...(sources.some(({inputs}) => "gwp" in inputs)
      ? ["The gwp column is not used: one GWP holds for the whole inventory."]
      : []),
  ];
}

/** Reads a table of facilities and years. It lists every bad cell, and throws only for the file as a whole. */
export async function readActivity(bytes: Uint8Array, options: ActivityOptions = {}): Promise<Activity> {
  const sheets = await readTable(bytes, ACTIVITY_LIMITS);
  const [remarks, bad] = [sheets.flatMap((sheet) => sheet.remarks), [] as BadCell[]];
  const show = ({columns, rows}: Table) =>
    options.onMapping?.(
      {columns, sample: rows.slice(0, 5).map(({cells}) => cells)},
      sheets.map(({name}) => name),
    );
  const tables = tablesOf(sheets, options, remarks, show);
  if (sheets.some(({name}) => name === "About"))
    remarks.push("Only activity is imported. A workbook's GWP and overrides are not: the project file carries those.");
  const found = new Map<
    string,
    {name: string; type?: Facility["type"]; production: Record<string, number>; sources: Source[]}
  >();
  const [said, seen, listed] = [new Set<string>(), new Map<string, string>(), new Set<string>()];
  const tiny = new Set<string>();
  let count = 0;
  for (const open of tables) {
    const mark = markOf(open, options.decimal);
    const table = withUnits(open, mark, remarks);
    if (open === tables[0]) show(table);
    const entries = entriesOf(table, mark, remarks);
    const template = table.template && table.columns.some(({role}) => role === "model");
    const reading = {
      mark,
      template,
      model: options.model,
      type: options.type,
      remark: (text: string) => said.add(text),
    };
    if (template && options.model) said.add("The table names its own methods, so those are used.");
    count += entries.filter(({row, columns}) => !template || row.cells[columns.get("model")!.index]).length;
    if (count > MOST_SOURCES) throw tooManySources();
    for (const [i, entry] of entries.entries()) {
      if (i % 500 === 499) await options.pause?.(i / entries.length);
      const {row, columns} = entry;
      const where = `${tables.length > 1 ? `${table.sheet}, ` : ""}row ${row.number}`;
      let faults = 0;
      const complain = (name: string, message: string) => {
        const column = columns.get(name);
        const place = `${where}${column ? `, column ${columnLetter(column.index)}${column.heading && ` (${column.heading})`}` : ""}`;
        faults++;
        // With years across, one cell serves several entries.
        if (listed.size < listed.add(place + message).size) bad.push({place, message});
      };
      if (row.cells.slice(table.columns.length).some((cell) => cell !== "")) {
        complain(
          "",
          "The row has more cells than there are headings. With decimal commas, separate cells by semicolons.",
        );
        continue;
      }
      const read = readRow(entry, reading, complain);
      if (faults || !read) continue;
      const facility = found.get(nameKey(read.facility!)) ?? {
        name: read.facility!,
        type: undefined,
        production: {},
        sources: [] as Source[],
      };
      const stated = facility.production[read.year!];
      const source = "source" in read ? read.source : undefined;
      if (template) {
        if (read.type && facility.type && read.type !== facility.type)
          complain("type", `An earlier row says that this facility is ${facility.type}.`);
        if (read.production !== undefined && stated !== undefined && stated !== read.production)
          complain("production", `An earlier row gives ${stated} t for this facility and year.`);
      } else {
        const key = [nameKey(facility.name), read.year, read.type, source?.model, source?.name].join();
        if (seen.has(key))
          complain(
            "production",
            `${quote(facility.name)} already has a figure for ${read.year!}, from ${seen.get(key)!}.`,
          );
        else seen.set(key, where);
        if (read.production! > MOST_MINED)
          said.add(`${quote(facility.name)} would be far larger than any mine. Check the unit.`);
      }
      if (faults) continue;
      const mined = Number(source?.inputs.underground ?? 0) + Number(source?.inputs.surface ?? 0);
      if (mined > 0 && mined < LEAST_MINED) tiny.add(facility.name);
      found.set(nameKey(facility.name), facility);
      // A company lists the pit and the shafts of one site apart. Rows for several methods describe the same coal.
      const adds = !template && (read.type !== (facility.type ?? read.type) || !columns.has("model"));
      facility.type ??= read.type;
      if (read.production !== undefined) facility.production[read.year!] = read.production + (adds ? (stated ?? 0) : 0);
      if (source) facility.sources.push(source);
    }
  }
  if (!found.size && !bad.length) throw new FileError("there is nothing under the headings.");
  if (tiny.size)
    remarks.push(
      `${quote([...tiny][0])}${tiny.size > 1 ? ` and ${tiny.size - 1} more` : ""} would mine under 10,000 t in a year, which is very little. Check the unit.`,
    );
  if ([...found.values()].some(({type}) => !type))
    remarks.push("A facility without a type is given the one that its sources suggest.");
  const facilities = [...found.values()].map(({name, type, production, sources}) => ({
    name,
    type: type ?? likelyType(sources),
    production,
    sources,
  }));
  return {
    facilities,
    bad,
    remarks: [...new Set([...remarks, ...said]), ...defaultRemarks(facilities.flatMap(({sources}) => sources))],
  };
}
