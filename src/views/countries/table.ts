// Reads the Arrow table that data-loaders/page-table.ts writes.
import {tableFromIPC} from "@uwdata/flechette";
import {group} from "d3";
import {significant} from "../../core/model/format.js";
import type {Profile} from "../../core/national/country.js";
import {PAGE_COLUMNS, type AboutRows, type PageRow} from "../../core/national/page-rows.js";

export interface Producer extends Profile {
  readonly rows: readonly PageRow[];
}

export interface National extends Omit<AboutRows, "profiles"> {
  readonly rows: readonly PageRow[];
  /** By code, in the order of their names. */
  readonly producers: ReadonlyMap<string, Producer>;
}

/** Single precision holds this many digits. Any after them are noise. */
const DIGITS = 7;

/** Some servers have the browser unzip a .gz file, and others do not. */
async function unzipped(buffer: ArrayBuffer): Promise<ArrayBuffer> {
  const [first, second] = new Uint8Array(buffer);
  if (first !== 0x1f || second !== 0x8b) return buffer;
  return new Response(new Blob([buffer]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function readNational(buffer: ArrayBuffer): Promise<National> {
  const table = tableFromIPC(await unzipped(buffer));
  const columns = table.toColumns() as Record<string, ArrayLike<string | number | null> | undefined>;
  const records = Array.from({length: table.numRows}, (): Record<string, unknown> => ({}));
  for (const name of PAGE_COLUMNS) {
    const values = columns[name]!;
    const keys = columns[`${name}:key`];
    for (const [i, record] of records.entries()) {
      const value = values[i] ?? keys![i];
      record[name] = typeof value === "number" ? significant(value, DIGITS) : value;
    }
  }
  const rows = records as PageRow[];
  const {profiles, ...about} = JSON.parse(table.schema.metadata!.get("about")!) as AboutRows;
  const byCountry = group(rows, ({country}) => country);
  const producers = profiles
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .map((profile): Producer => ({...profile, rows: byCountry.get(profile.code) ?? []}));
  return {...about, rows, producers: new Map(producers.map((each) => [each.code, each]))};
}
