import {
  likelyType,
  MOST_SOURCES,
  nameKey,
  SOURCE_MODELS,
  type Facility,
  type Source,
} from "../../core/inventory/project.js";
import {decimalMark} from "../table/decimal-mark.js";
import {FileError} from "../table/file-error.js";
import {readTable} from "../table/read.js";
import {columnLetter, findTables, OWN_COLUMNS, plain} from "./activity-columns.js";
import {readRow} from "./activity-row.js";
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

/** Reads a table with a row for each source and year. It lists every bad cell, and throws only for the file as a whole. */
export async function readActivity(bytes: Uint8Array): Promise<Activity> {
  const [remarks, bad]: [string[], BadCell[]] = [[], []];
  const sheets = await readTable(bytes, ACTIVITY_LIMITS);
  const tables = findTables(sheets, remarks);
  if (sheets.some(({name}) => name === "About"))
    remarks.push("Only activity is imported. A workbook's GWP and overrides are not: the project file carries those.");
  const found = new Map<
    string,
    {name: string; type?: Facility["type"]; production: Record<string, number>; sources: Source[]}
  >();
  let count = 0;
  for (const {sheet, header, columns: list, rows} of tables) {
    const columns = new Map(list.map((column) => [column.name, column]));
    const numeric = list.filter(
      ({name}) => name === "production" || name === "measure_efficiency" || !OWN_COLUMNS.includes(name),
    );
    const mark = decimalMark(rows.flatMap(({cells}) => numeric.map(({index}) => cells[index] ?? "")));
    const body = rows.filter(
      ({cells}) => plain(cells[columns.get("model")!.index] ?? "") !== plain(columns.get("model")!.heading),
    );
    if ((count += body.filter(({cells}) => cells[columns.get("model")!.index]).length) > MOST_SOURCES)
      throw tooManySources();
    for (const row of body) {
      const before = bad.length;
      const complain = (name: string, message: string) => {
        const column = columns.get(name);
        const place = `${tables.length > 1 ? `${sheet}, ` : ""}row ${row.number}${column ? `, column ${columnLetter(column.index)} (${column.heading})` : ""}`;
        bad.push({place, message});
      };
      if (row.cells.slice(header.cells.length).some((cell) => cell !== "")) {
        complain(
          "",
          "The row has more cells than there are headings. With decimal commas, separate cells by semicolons.",
        );
        continue;
      }
      const read = readRow(row, columns, mark, complain);
      const facility = found.get(nameKey(read.facility ?? "")) ?? {
        name: read.facility!,
        type: undefined,
        production: {},
        sources: [] as Source[],
      };
      const stated = facility.production[read.year ?? ""];
      if (read.type && facility.type && read.type !== facility.type)
        complain("type", `An earlier row says that this facility is ${facility.type}.`);
      if (read.production !== undefined && stated !== undefined && stated !== read.production)
        complain("production", `An earlier row gives ${stated} t for this facility and year.`);
      if (bad.length > before) continue;
      found.set(nameKey(facility.name), facility);
      facility.type ??= read.type;
      if (read.production !== undefined) facility.production[read.year!] = read.production;
      if ("source" in read) facility.sources.push(read.source);
    }
  }
  if (!found.size && !bad.length) throw new FileError("there is nothing under the headings.");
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
    remarks: [...new Set(remarks), ...defaultRemarks(facilities.flatMap(({sources}) => sources))],
  };
}
