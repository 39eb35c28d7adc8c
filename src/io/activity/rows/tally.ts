// Gathers the rows of all tables into facilities, and lists the cells that cannot be read.
import {amountInputs} from "../../../core/inventory/edits.js";
import {likelyType, nameKey, SOURCE_MODELS, type Facility, type Source} from "../../../core/inventory/project.js";
import type {Note} from "../../../core/model/caution.js";
import {quote} from "../../../core/model/input.js";
import {firstFew} from "../../../core/model/prose.js";
import {columnLetter} from "../mapping/columns.js";
import * as say from "../words/remarks.js";
import type {Entry, Placed} from "./entry.js";
import {RowCells} from "./row-cells.js";
import {readRow, type Reading} from "./row.js";
import {facilityType} from "./source.js";

export interface BadCell {
  /** The kind of fault. */
  readonly code: string;
  /** "row 7, column D (wind)", after the sheet's name in a workbook of several. */
  readonly place: string;
  readonly message: string;
  /** Empty where only one table is read. */
  readonly sheet: string;
  readonly row: number;
}

/** Over twice what the largest mines give, in t a year. */
const MOST_MINED = 2.5e8;
/** Under this many t a year, a multiplier has more likely been lost. */
const LEAST_MINED = 1e4;

const TOO_MANY_CELLS =
  "The row has more cells than there are headings. If your numbers have decimal commas, separate the cells with semicolons.";

const REPEAT_ADVICE =
  "If they are parts of one figure, add them up (--repeats add). If they are two mines, give them different names, or choose a column that tells them apart (--map COLUMN=identifier).";

/** One source with the amounts of both. Its other inputs are the first one's. */
function added(first: Source, second: Source): Source {
  const amounts = amountInputs(SOURCE_MODELS.get(first.model)!).filter((name) => name in second.inputs);
  const sums = amounts.map((name) => [name, Number(first.inputs[name] ?? 0) + Number(second.inputs[name])] as const);
  return {...first, inputs: {...first.inputs, ...Object.fromEntries(sums)}};
}

const minedBy = ({inputs}: Source) => Number(inputs.underground ?? 0) + Number(inputs.surface ?? 0);

function placeOf(row: string, column?: Placed): string {
  if (!column) return row;
  const heading = column.heading && ` (${column.heading})`;
  return `${row}, column ${columnLetter(column.index)}${heading}`;
}

/** A facility as far as its rows have been read. */
interface Draft {
  readonly name: string;
  type?: Facility["type"];
  readonly production: Record<string, number>;
  readonly sources: Source[];
}

export class Tally {
  private readonly drafts = new Map<string, Draft>();
  /** With a column for each year, one bad cell serves several entries, so these are keyed to list it once. */
  private readonly faults = new Map<string, BadCell>();
  /** The row that gave each figure of a company's table, and where its source is among the facility's. */
  private readonly seen = new Map<string, {where: string; at: number}>();
  /** The mines and years whose rows are added up. */
  private readonly summed = new Set<string>();

  /** Adds an entry to its facility, or else lists its bad cells. `width` is the number of headings. */
  add(entry: Entry, reading: Reading, sheet: string, width: number): void {
    const {row, columns} = entry;
    const where = `${sheet && `${sheet}, `}row ${row.number}`;
    const faults: BadCell[] = [];
    const complain = (role: string, message: string, code = `bad-${role}`) => {
      const fault = {code, place: placeOf(where, columns.get(role)), message, sheet, row: row.number};
      faults.push(fault);
      this.faults.set(fault.place + message, fault);
    };
    if (row.cells.slice(width).some((cell) => cell !== "")) return complain("", TOO_MANY_CELLS, "too-many-cells");
    const read = readRow(new RowCells(entry, reading, complain), reading);
    if (faults.length || !read) return;

    const name = read.facility!;
    const year = read.year!;
    const {production, source} = read;
    const type = facilityType(read.mining);
    const facility: Draft = this.drafts.get(nameKey(name)) ?? {name, production: {}, sources: []};
    const stated = facility.production[year];
    const changesType = !!facility.type && type !== facility.type;
    const key = [nameKey(name), year, read.mining, source?.model, source?.name].join();
    const earlier = this.seen.get(key);
    if (reading.template) {
      if (type && changesType) complain("type", `An earlier row says that this facility is ${facility.type!}.`);
      if (production !== undefined && stated !== undefined && stated !== production)
        complain("production", `An earlier row gives ${stated} t for this facility and year.`);
    } else {
      if (!earlier) this.seen.set(key, {where, at: facility.sources.length});
      else if (earlier.where !== where) {
        // Two figures from one row are in columns that the user has chosen to add up.
        const fault = `${quote(facility.name)} already has a figure for ${year}, from ${earlier.where}.`;
        if (reading.addsRows) this.summed.add(`${quote(facility.name)} in ${year}`);
        else complain("production", `${fault} ${REPEAT_ADVICE}`, "repeated");
      }
      if (production! > MOST_MINED) reading.remark(say.tooLarge({facility: facility.name}));
    }
    if (faults.length) return;

    this.drafts.set(nameKey(name), facility);
    // A company lists the pit and the shafts of one site apart. Rows for several methods describe the same coal.
    const adds = !reading.template && (changesType || !!earlier || !columns.has("model"));
    facility.type ??= type;
    if (production !== undefined) facility.production[year] = production + (adds ? (stated ?? 0) : 0);
    if (!source) return;
    const at = earlier && !reading.template ? earlier.at : facility.sources.length;
    const first = facility.sources[at];
    facility.sources[at] = first ? added(first, source) : source;
  }

  get bad(): BadCell[] {
    return [...this.faults.values()];
  }

  get facilities(): Facility[] {
    return Array.from(this.drafts.values(), ({name, type, production, sources}) => ({
      name,
      type: type ?? likelyType(sources),
      production,
      sources,
    }));
  }

  get remarks(): Note[] {
    const isTiny = (source: Source) => minedBy(source) > 0 && minedBy(source) < LEAST_MINED;
    const [tiny, ...others] = [...this.drafts.values()].filter(({sources}) => sources.some(isTiny));
    const isGuessed = [...this.drafts.values()].some(({type}) => !type);
    return [
      ...(this.summed.size ? [say.rowsAdded({places: firstFew([...this.summed], 6)})] : []),
      ...(tiny ? [say.tooSmall({facility: tiny.name, others: others.length})] : []),
      ...(isGuessed ? [say.typeGuessed()] : []),
    ];
  }
}
