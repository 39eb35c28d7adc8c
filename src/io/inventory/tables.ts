// An inventory as plain tables, for CSV files and workbooks.
import {group} from "d3";
import {cautionsOf, rowCautions} from "../../core/inventory/cautions.js";
import {checksOf, doubleCounting} from "../../core/inventory/checks.js";
import {EXAMPLE} from "../../core/inventory/example.js";
import {measureFaults} from "../../core/inventory/measures.js";
import {SOURCE_MODELS, type Project} from "../../core/inventory/project.js";
import {FACTORS} from "../../core/inventory/reference.js";
import {crfTable, crtTable} from "../../core/inventory/gas-tables.js";
import {permitTable} from "../../core/inventory/permit.js";
import {nfrTable} from "../../core/inventory/reporting.js";
import {facilityYears, sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {
  ALL_POLLUTANTS,
  amountOf,
  gapIn,
  INTERVAL_NAME,
  intervalOf,
  ownErrorsOf,
  totalOf,
} from "../../core/inventory/totals.js";
import {keyOf, type Note} from "../../core/model/caution.js";
import type {Input} from "../../core/model/input.js";
import type {CsvCell} from "../csv.js";

type Table = CsvCell[][];

/** The warnings of double counting, for each row that they name. */
function doublesByRow(rows: readonly InventoryRow[]): Map<InventoryRow, Note[]> {
  const pairs = facilityYears(rows).flatMap((own) => {
    const named = doubleCounting(own).flatMap((note) => {
      const {source, first, second} = note.values;
      return Array.from(new Set([source, first, second]), (label) => ({label, note}));
    });
    const byLabel = group(named, ({label}) => label);
    // One is enough for a source that overlaps many others, since each of those has its own.
    return own.map((row) => [row, byLabel.get(sourceLabel(row))?.[0]?.note] as const);
  });
  return new Map(pairs.map(([row, note]) => [row, note ? [note] : []]));
}

/** Words a row's cautions as footnotes: in full where each first appears, and by its number and code after that. */
function footnotes(rows: readonly InventoryRow[]): (row: InventoryRow) => string | null {
  const doubles = doublesByRow(rows);
  const numbers = new Map<string, number>();
  return (row) => {
    const faults = row.source.measure ? measureFaults(row.result, row.source.measure) : [];
    const worded = [...doubles.get(row)!, ...rowCautions(row), ...faults].map((note) => {
      const key = keyOf(note);
      if (numbers.has(key)) return `[${numbers.get(key)!}] ${note.code}`;
      numbers.set(key, numbers.size + 1);
      return `[${numbers.size}] ${note.message}`;
    });
    return worded.join(" ") || null;
  };
}

/** A row for each source and year, in t. A pollutant that a method has nothing to do with is NA. */
export function resultRecords({gwp}: Project, rows: readonly InventoryRow[]) {
  const notesOf = footnotes(rows);
  return rows.map((row) => ({
    facility: row.facility.name,
    year: row.year,
    source: sourceLabel(row),
    model: row.source.model,
    ...Object.fromEntries(ALL_POLLUTANTS.map((pollutant) => [pollutant, amountOf(row, pollutant, gwp) ?? "NA"])),
    ...Object.fromEntries(
      ALL_POLLUTANTS.map((pollutant) => [`${pollutant}_before`, amountOf(row, pollutant, gwp, "before") ?? "NA"]),
    ),
    unit: "t",
    gwp,
    measure: row.source.measure?.name ?? null,
    filled_from: row.filledFrom ?? null,
    notes: notesOf(row),
  }));
}

export function resultTable(project: Project, rows: readonly InventoryRow[]): Table {
  const records = resultRecords(project, rows);
  return [Object.keys(records[0] ?? {facility: ""}), ...records.map((record) => Object.values(record))];
}

const yesOrNo = (value: boolean) => (value ? "yes" : "no");

/** The layout that `readActivity` reads, so that a project can be edited in a spreadsheet and brought back. */
export function activityTable({facilities}: Project): Table {
  const names = new Set<string>();
  for (const {sources} of facilities)
    for (const {inputs} of sources) for (const name of Object.keys(inputs)) names.add(name);
  const hasCodes = facilities.some(({sources}) => sources.some(({permitCode}) => permitCode));
  const cell = (value: unknown) => (typeof value === "boolean" ? yesOrNo(value) : (value as CsvCell));
  return [
    [
      "facility",
      "type",
      "year",
      "production",
      "source",
      "model",
      ...names,
      "measure_name",
      "measure_kind",
      "measure_efficiency",
      "measure_part",
      ...(hasCodes ? ["permit_code"] : []),
    ],
    ...facilities.flatMap(({name, type, production, sources}) => [
      ...Object.entries(production).map(([year, tonnes]) => [
        name,
        type,
        Number(year),
        tonnes,
        ...Array<null>(names.size + 6 + Number(hasCodes)).fill(null),
      ]),
      ...sources.map(({year, name: source, model, inputs, measure, permitCode}) => [
        ...[name, type, year, null, source, model],
        ...[...names].map((input) => cell(inputs[input])),
        ...[measure?.name, measure?.kind, measure?.efficiency, measure?.part],
        ...(hasCodes ? [permitCode] : []),
      ]),
    ]),
  ];
}

function allowedValues(input: Input): string {
  if (input.kind === "number") return input.limits.join(" to ");
  if (input.kind === "choice") return Object.keys(input.options).join(", ");
  return input.kind === "flag" ? "yes, no" : input.example;
}

export function templateSheets(): Record<string, Table> {
  const inputs = [...SOURCE_MODELS.values()].flatMap(({id, inputs}) =>
    Object.entries(inputs).map(([name, input]) => [
      id,
      name,
      input.label,
      input.kind === "number" ? input.unit : "",
      typeof input.default === "boolean" ? yesOrNo(input.default) : input.default,
      allowedValues(input),
    ]),
  );
  const made = {
    ...EXAMPLE,
    facilities: EXAMPLE.facilities.map((facility) => ({...facility, name: `${facility.name} (made up)`})),
  };
  return {
    Activity: activityTable(made),
    Columns: [["For the model", "Column", "Meaning", "Unit", "Default", "Allowed"], ...inputs],
  };
}

export function workbookSheets(project: Project, rows: readonly InventoryRow[]): Record<string, Table> {
  const {name, note, gwp, overrides} = project;
  const years = [...group(rows, ({year}) => year)].sort(([a], [b]) => a - b);
  const totals = years.flatMap(([year, own]) =>
    ALL_POLLUTANTS.map((pollutant) => {
      const total = totalOf(own, pollutant, gwp);
      const interval = intervalOf(own, pollutant, gwp);
      const notes = [gapIn(total), interval?.caveat, ...ownErrorsOf([interval])];
      return [
        year,
        pollutant,
        totalOf(own, pollutant, gwp, "before").value,
        total.value,
        interval?.range?.[0],
        interval?.range?.[1],
        interval && interval.covered * 100,
        notes.flatMap((note) => note?.message ?? []).join(" ") || null,
      ];
    }),
  );
  const stacked = (table: (rows: readonly InventoryRow[]) => Table) =>
    years.flatMap(([year, own]) => [["Year", year], ...table(own), []]);
  return {
    Totals: [
      [
        "year",
        "pollutant",
        "before measures (t)",
        "after measures (t)",
        `${INTERVAL_NAME}: lower (t)`,
        `${INTERVAL_NAME}: upper (t)`,
        "% of the total with a published interval",
        "note",
      ],
      ...totals,
    ],
    Notes: [
      ["code", "note"],
      ...[...cautionsOf(rows), ...checksOf(project, rows)].map(({code, message}) => [code, message]),
    ],
    // Under another heading than “model”, so that importing this workbook reads only its activity.
    Results: resultTable(project, rows).map((row, i) =>
      i ? row : row.map((heading) => (heading === "model" ? "computed by" : heading)),
    ),
    Activity: activityTable(project),
    "CRT Table1.B.1": stacked(crtTable),
    "NFR Annex I": stacked(nfrTable),
    "CRF Table1.B.1": stacked(crfTable),
    "2-ТП (воздух)": stacked(permitTable),
    About: [
      ["Project", name],
      ["Note", note],
      ["GWP of methane", gwp],
      ...Object.entries(overrides).map(([id, {value, source}]) => [
        "Overridden factor",
        FACTORS.get(id)!.label,
        value,
        `published: ${FACTORS.get(id)!.value}`,
        source,
      ]),
    ],
  };
}
