import type {Mine} from "../src/core/national/mix.js";
import {readTable} from "../src/io/table/read.js";
import {requireCountry} from "./country-codes.js";
import {amount, name, oneOf, optional, readRecords} from "./schema.js";

/** The tracker's marks of a missing value. A range such as "0.15-0.18" is no single value either. */
const MISSING = /^(|[-*＊]|[\d.]+-[\d.]+)$/;

const STATUSES = {Operating: true, Proposed: false, Shelved: false, Cancelled: false, Mothballed: false, Closed: false};
const TYPES = {Underground: "underground", Surface: "surface", "Underground & Surface": "mixed"} as const;

const SCHEMA = {
  country: ["Country", name],
  name: ["Mine Name", name],
  operating: ["Status", oneOf(STATUSES)],
  capacity: ["Capacity (Mtpa)", optional(MISSING, amount(1000))],
  production: ["Production (Mtpa)", optional(MISSING, amount(1000))],
  type: ["Mine Type", optional(MISSING, oneOf(TYPES))],
  depth: ["Mine Depth (m)", optional(MISSING, amount(5000))],
  exact: ["Depth Accuracy", optional(MISSING, oneOf({Exact: true, Estimate: false}))],
} as const;

/** The operating mines of the Global Coal Mine Tracker. */
export async function readMines(bytes: Uint8Array): Promise<Mine[]> {
  return readRecords(await readTable(bytes), SCHEMA)
    .filter(({operating}) => operating)
    .map(({country, name, type, depth, exact, production, capacity, row}) => ({
      country: requireCountry(country, row),
      name,
      type: type ?? "unknown",
      depth,
      depthEstimated: !exact,
      output: production ?? capacity,
      outputIsCapacity: production === null,
    }));
}
