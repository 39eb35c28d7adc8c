import type {ListedMine} from "../src/core/mines/mine.js";
import {readTable} from "../src/io/table/read.js";
import {requireCountry} from "./country-codes.js";
import {amount, degrees, name, oneOf, optional, readRecords, text, type RecordOf} from "./schema.js";

/** The tracker's marks of a missing value. A range such as "0.15-0.18" is no single value either. */
export const MISSING = /^(|[-*＊]|not found|[\d.,]+-[\d.,]+)$/i;

const STATUSES = {
  Operating: "operating",
  Mothballed: "mothballed",
  Proposed: null,
  Shelved: null,
  Cancelled: null,
  Closed: null,
} as const;

const TYPES = {Underground: "underground", Surface: "surface", "Underground & Surface": "mixed"} as const;

const RANKS = {
  Anthracite: "anthracite",
  Bituminous: "bituminous",
  Subbituminous: "subbituminous",
  Lignite: "subbituminous",
  "Subbituminous / Lignite": "subbituminous",
} as const;

export const words = (heading: string) => [heading, optional(MISSING, text), "if there"] as const;

export const TRACKER = {
  country: ["Country", name],
  name: ["Mine Name", name],
  status: ["Status", oneOf(STATUSES)],
  capacity: ["Capacity (Mtpa)", optional(MISSING, amount(1000))],
  production: ["Production (Mtpa)", optional(MISSING, amount(1000))],
  type: ["Mine Type", optional(MISSING, oneOf(TYPES))],
  depth: ["Mine Depth (m)", optional(MISSING, amount(5000))],
  exact: ["Depth Accuracy", optional(MISSING, oneOf({Exact: true, Estimate: false}))],
  rank: ["Coal Type", optional(MISSING, oneOf(RANKS)), "if there"],
  latitude: ["Latitude", optional(MISSING, degrees(90)), "if there"],
  longitude: ["Longitude", optional(MISSING, degrees(180)), "if there"],
  id: words("GEM Mine ID"),
  licence: words("MSHA ID"),
  aliases: words("Mine Name AKAs"),
  localName: words("Mine Name (Non-ENG)"),
  owner: words("Owners"),
  basin: words("Coalfield"),
  state: words("State, Province"),
} as const;

/** `repeated` marks a row with the US licence and the production of an earlier one: the same mine, listed twice. */
export type TrackerRow = ListedMine & {readonly repeated: boolean};

type Entry = RecordOf<typeof TRACKER>;

export function mineOf(record: Entry, id: string): ListedMine {
  const {name, rank, depth, production, latitude, longitude} = record;
  return {
    id,
    name,
    country: requireCountry(record.country, record.row),
    operating: record.status === "operating",
    type: record.type ?? "unknown",
    rank,
    depth,
    depthEstimated: !record.exact,
    output: production ?? record.capacity,
    outputIsCapacity: production === null,
    otherNames: [record.localName, record.aliases].filter(Boolean).join(", "),
    owner: record.owner ?? "",
    basin: record.basin ?? "",
    state: record.state ?? "",
    latitude,
    longitude,
  };
}

/** The operating mines and then the mothballed ones, each under an id of its own. */
export function distinctMines<E extends Entry>(
  records: readonly E[],
  toMine: (record: E, id: string) => ListedMine,
): TrackerRow[] {
  const seen = new Map<string, number>();
  const count = (key: string) => {
    const times = (seen.get(key) ?? 0) + 1;
    seen.set(key, times);
    return times;
  };
  return ["operating", "mothballed"]
    .flatMap((wanted) => records.filter(({status}) => status === wanted))
    .map((record) => {
      const id = record.id ?? `row${record.row}`;
      const nth = count(id);
      const repeated = !!record.licence && !!record.production && count(`${record.licence} ${record.production}`) > 1;
      return {...toMine(record, nth > 1 ? `${id}-${nth}` : id), repeated};
    });
}

/** The Global Coal Mine Tracker of April 2024. */
export async function readMines(bytes: Uint8Array): Promise<TrackerRow[]> {
  return distinctMines(readRecords(await readTable(bytes), TRACKER), mineOf);
}
