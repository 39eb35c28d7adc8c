// What a file says of its station's place and of its clock.
import type {Note} from "../../core/model/caution.js";
import {readingsOf} from "../../core/model/number-text.js";
import type {WindRecord} from "../../core/wind/record.js";
import type {Column} from "../table/mapping.js";
import type {Cell} from "../table/read.js";
import type {Preset} from "./presets.js";
import {zoneFromLongitude} from "./remarks.js";
import type {Table} from "./table.js";

const LATITUDE = "lat(?:itude)?|широта";
const LONGITUDE = "lon(?:g|gitude)?|долгота";

const within = (most: number, value?: number) => (Math.abs(value ?? NaN) <= most ? value : undefined);

/** A number that may end with its hemisphere, as in "105.0W". */
function signed(cell: Cell = ""): number | undefined {
  const [, digits = "", side = ""] =
    /^([-+−]?[\d.,]*\d)\s*°?\s*([NSEW]|[сювз]\.? ?[шд]\.?)?$/i.exec(String(cell)) ?? [];
  const [value] = readingsOf(digits.replace(",", "."));
  return value !== undefined && /^[SWюз]/i.test(side) ? -value : value;
}

/** The number that a name has: in its own column, under it in the lines above the table, or after it in one of them. */
function stated({preamble, headings, rows}: Table, name: string): number | undefined {
  const label = `(?:${name})(?: ?\\([^)]*\\))?`;
  const alone = new RegExp(`^${label}$`, "iu");
  const column = headings.findIndex((heading) => alone.test(heading));
  if (column >= 0) return signed(rows[0]?.cells[column]);
  const inLine = new RegExp(
    `(?<!\\p{L})${label}[\\s:=]+([-+−]?\\d+(?:[.,]\\d+)?(?:\\s*°?\\s*(?:[NSEW]\\b|[сювз]\\. ?[шд]))?)(?![\\d.,]*°? ?\\d+['′])(?![\\d°])`,
    "iu",
  );
  const found = preamble.map(({cells}, i) => {
    const under = preamble[i + 1]?.cells[cells.findIndex((cell) => alone.test(String(cell)))];
    return signed(inLine.exec(cells.join(" "))?.[1]) ?? signed(under);
  });
  return found.find((value) => value !== undefined);
}

/** The hours in "UTC", "GMT+5" or "+05:30". */
function offsetIn(text: string, pattern: RegExp): number | undefined {
  const found = pattern.exec(text);
  if (!found) return undefined;
  const [, sign, hours = "0", minutes = "0"] = found;
  return (sign === "-" ? -1 : 1) * (Number(hours) + Number(minutes) / 60);
}

const IN_HEADING = /(?<![a-z])(?:utc|gmt)(?![a-z])(?: ?([+-]) ?(\d\d?):?(\d\d)?)?/i;
const IN_TIME = /:\d\d(?:[.,]\d+)?\s*(?=z|utc|gmt|[+-]\d)(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?(?: utc)?$/i;
/** A workbook's dates are written in this way, although they have no time zone. */
const FROM_WORKBOOK = /\.000Z$/;

/** The hours by which the times that were read are ahead of UTC, and the time zone that the file names. */
function clockOf(table: Table, columns: readonly Column[], isWorkbook: boolean): {clock?: number; zone?: number} {
  const times = [...columns.keys()].filter((i) => ["time", "hour"].includes(columns[i]!.role));
  const stride = Math.ceil(table.rows.length / 100);
  const cells = table.rows.filter((_, i) => i % stride === 0).flatMap((row) => times.map((i) => String(row.cells[i])));
  const written = cells.filter((text) => !(isWorkbook && FROM_WORKBOOK.test(text)));
  const offsets = written.flatMap((text) => offsetIn(text, IN_TIME) ?? []);
  // Times with an offset are read as UTC. Summer time has the larger offset.
  if (offsets.length) return {clock: 0, zone: Math.min(...offsets) || undefined};
  if (cells.length && cells.every((text) => /^1\d{9}$/.test(text) && !text.startsWith("19"))) return {clock: 0};

  const seconds = stated(table, "utc_offset_seconds");
  const words = times.map((i) => `${columns[i]!.heading} ${table.under[i] ?? ""}`).join(" ");
  const notes = table.preamble.map((row) => row.cells.join(" ")).filter((line) => /time|dates|врем/i.test(line));
  const named = offsetIn(words, IN_HEADING);
  if (seconds !== undefined) return {clock: seconds / 3600, zone: seconds / 3600};
  if (named !== undefined || /local|местн/i.test(words)) return {clock: named, zone: named || undefined};
  const noted = stated(table, "(?<!local )time zone") ?? offsetIn(notes.join(" "), IN_HEADING);
  return {clock: noted, zone: stated(table, "local time zone") ?? (noted || undefined)};
}

/** A time zone is never further than this many hours from the sun's time. */
const FURTHEST_ZONE = 3.5;

export function stationOf(
  table: Table,
  columns: readonly Column[],
  preset: Preset,
  isWorkbook: boolean,
  remarks: Note[],
): Pick<WindRecord, "station" | "clockOffset"> {
  const [north, east, ownZone] = preset.place?.(table).map(signed) ?? [
    stated(table, LATITUDE),
    stated(table, LONGITUDE),
  ];
  const latitude = within(90, north);
  const longitude = within(180, east !== undefined && east > 180 && east <= 360 ? east - 360 : east);
  const {clock, zone} = preset.place ? {} : clockOf(table, columns, isWorkbook);
  const clockOffset = within(14, clock) ?? (preset.isUtc ? 0 : undefined);
  const isOnlyUtc = zone === 0 && Math.abs((longitude ?? 0) / 15) > FURTHEST_ZONE;
  let utcOffset = within(14, ownZone ?? (isOnlyUtc ? undefined : zone));
  // The clock and the longitude fix the sun, so the zone only decides where each day begins.
  if (utcOffset === undefined && clockOffset !== undefined && longitude !== undefined) {
    utcOffset = Math.round(longitude / 15) || 0;
    remarks.push(zoneFromLongitude({utcOffset}));
  }
  const known = Object.entries({latitude, longitude, utcOffset}).filter(([, value]) => value !== undefined);
  return {station: known.length ? Object.fromEntries(known) : undefined, clockOffset};
}
