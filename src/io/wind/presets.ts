// Publishers' formats, each declared as the mapping that it needs. What a preset leaves out is proposed as for any table.
import type {Note} from "../../core/model/caution.js";
import type {DateOrder} from "../table/dates.js";
import type {Cell, Row} from "../table/read.js";
import {modelledWind} from "./remarks.js";
import type {WindRole} from "./roles.js";
import type {SkyRole} from "./sky/cells.js";
import type {Table} from "./table.js";
import {fixedGsod, fixedIsd, ghcnElements, numbered} from "./unpack.js";

export interface Preset {
  readonly name: string;
  /** Knows a file that has no headings by its shape, and gives it some. */
  readonly unpack?: (rows: readonly Row[]) => Table | undefined;
  /** Knows a table by its headings: each of these matches one, whole. */
  readonly has?: readonly string[];
  readonly when?: (table: Table) => boolean;
  /** Patterns for whole headings; the docs list those of the speeds, so these are plain names. Where one column may have the role, it is the last to match the first alternative. */
  readonly columns?: Partial<Record<WindRole, string>>;
  /** The unit of every speed whose heading states none. */
  readonly unit?: string | ((heading: string, table: Table) => string | undefined);
  /** In m. */
  readonly height?: number;
  readonly order?: DateOrder;
  /** Hours run from 1 to 24, each naming its end. */
  readonly hourEnding?: boolean;
  readonly typicalYear?: boolean;
  /** The station may send several kinds of report at one time. */
  readonly reports?: boolean;
  /** The speed within a cell that holds more. */
  readonly decode?: (text: string) => string;
  /** Marks a reading that failed the publisher's checks: in its cell, or in the column named with a suffix. */
  readonly rejected?: {readonly test: (flag: string, source: number) => boolean; readonly suffix?: string};
  readonly remark?: Note;
  readonly sky?: Sky;
  readonly isUtc?: boolean;
  /** The cells that hold the latitude, the longitude and the time zone, in a format that does not name them. */
  readonly place?: (table: Table) => readonly (Cell | undefined)[];
}

/** Each role has patterns for whole headings, best first. All the columns that match one pattern are read together. */
interface Sky extends Partial<Record<SkyRole, readonly string[]>> {
  readonly units?: Partial<Record<SkyRole, string>>;
  /** The reading within a cell that holds more. */
  readonly decode?: (text: string) => string;
  /** The direction within a cell of speed. */
  readonly directionIn?: (text: string) => string;
  /** The heights are the bases of the last layers of cloud, and a thin layer is no ceiling. */
  readonly hasBases?: boolean;
}

const flagged = (pattern: RegExp, suffix?: string) => ({test: (flag: string) => pattern.test(flag), suffix});

/** GHCN-hourly has flags of its own, and keeps those of its sources, where one flag can mean different things. */
function failsGhcnCheck(flag: string, source: number): boolean {
  if (source >= 313 && source <= 346 && /^[5UC]$/.test(flag)) return false;
  if ([220, 221, 222, 223, 347, 348].includes(source) && flag === "5") return true;
  return /^[2367]$|^[LoFUDdWKCTShVwNEpH]+$/.test(flag);
}

/** A reading may have several flags, and a table that went through a data frame has 5.0 for 5. */
const failsGhcnHourly = (flags: string, source: number) =>
  flags.split(/[;,]|\.0$/).some((flag) => failsGhcnCheck(flag.trim(), source));

const firstLine = ({preamble}: Table) => preamble[0]?.cells ?? [];
const firstField = (text: string) => text.split(",")[0]!;

const cellsOf = ({headings, rows}: Table, heading: string) => {
  const at = headings.findIndex((each) => matches(heading, each));
  return rows.map(({cells}) => String(cells[at] ?? ""));
};
const allWhole = (table: Table, heading: string) => !cellsOf(table, heading).some((text) => /[.,]\d*[1-9]/.test(text));
// Each of these gives the index of the first reading, or false for a file of another format.
const firstIs = (pattern: RegExp) => (rows: readonly Row[]) => (pattern.test(rows[0]!.cells.join(" ")) ? 0 : false);
const afterAermetHeading = (rows: readonly Row[]) => (/SF_ID:.*VERSION:/.test(rows[0]!.cells.join(" ")) ? 1 : false);

function afterEpwHeadings(rows: readonly Row[]): number | false {
  const last = rows.findIndex(({cells}) => /^DATA PERIODS$/i.test(String(cells[0])));
  return last < 0 ? false : last + 1;
}

const epw = numbered(afterEpwHeadings);
const FIRST_FOUR = {year: "field 1", month: "field 2", day: "field 3", hour: "field 4"};
const EPW: Preset = {
  name: "EnergyPlus EPW",
  unit: "m/s",
  height: 10,
  hourEnding: true,
  typicalYear: true,
  sky: {
    direction: ["field 21"],
    cloud: ["field 24", "field 23"],
    ceiling: ["field 26"],
    units: {cloud: "tenths", ceiling: "m"},
  },
  place: (table) => firstLine(table).slice(6, 9),
};
const METEOSTAT = {name: "Meteostat", unit: "km/h", isUtc: true};
const METEO_FRANCE = {name: "Météo-France", has: ["aaaammjj.*", "ffm?|ff2m?"], unit: "m/s"};
const GHCN = {
  name: "NOAA GHCN-Daily",
  columns: {time: "date", speed: "awnd", gust: "wsf5|wsfg|wsfi"},
  rejected: flagged(/^[^,]*,[A-Z]/, "_ATTRIBUTES"),
};

export const PRESETS: readonly Preset[] = [
  {
    ...EPW,
    // With several readings an hour, the minute says where in that hour each one ends.
    unpack: epw,
    when: ({preamble}) => Number(preamble.at(-1)!.cells[2]) > 1,
    columns: {...FIRST_FOUR, minute: "field 5", speed: "field 22"},
  },
  {...EPW, unpack: epw, columns: {...FIRST_FOUR, speed: "field 22"}},
  {
    name: "NOAA ISD-Lite",
    unpack: numbered(firstIs(/^(19|20)\d\d( \d\d?){3}( -?\d+){8}$/)),
    columns: {...FIRST_FOUR, speed: "field 9"},
    unit: "0.1 m/s",
    sky: {direction: ["field 8"], cloud: ["field 10"], units: {cloud: "oktas"}},
    isUtc: true,
  },
  {
    name: "AERMET surface file",
    unpack: numbered(afterAermetHeading),
    columns: {...FIRST_FOUR, hour: "field 5", speed: "field 16", height: "field 18"},
    sky: {direction: ["field 17"], cloud: ["field 25"], units: {cloud: "tenths"}},
    place: (table) => firstLine(table).join(" ").split(/\s+/).slice(0, 2),
    unit: "m/s",
    hourEnding: true,
  },
  {
    ...METEOSTAT,
    unpack: numbered((rows) => rows[0]!.cells.length === 13 && firstIs(/^\d{4}-\d\d-\d\d \d\d? /)(rows)),
    columns: {time: "field 1", hour: "field 2", speed: "field 9", gust: "field 10"},
    sky: {direction: ["field 8"]},
  },
  {
    ...METEOSTAT,
    has: ["wspd", "wpgt|wspd_source"],
    columns: {speed: "wspd", gust: "wpgt"},
    sky: {cloud: ["cldc"], units: {cloud: "oktas"}},
  },
  {
    name: "NOAA ISD",
    unpack: fixedIsd,
    has: ["date", "wnd"],
    when: ({rows}) => rows[0]!.cells.some((cell) => /^\d{3},\w,\w,\d{4},\w$/.test(String(cell))),
    columns: {time: "date", speed: "wnd", gust: "oc1"},
    unit: "0.1 m/s",
    reports: true,
    // "direction,quality,type,speed,quality", where type C is a calm; a gust is "speed,quality".
    decode: (text) => (/,C,9999,/.test(text) ? "0" : (/(?:^|,)(\d{4}),\w$/.exec(text)?.[1] ?? text)),
    rejected: flagged(/^\d{3},\w,\w,\d{4},[2367]$|^\d{4,5},[2367](,|$)/),
    sky: {
      cloud: ["gf1|ga[1-4]"],
      ceiling: ["cig"],
      units: {cloud: "oktas", ceiling: "m"},
      decode: firstField,
      directionIn: (text) => (/^\d+,[2367],/.test(text) ? "" : firstField(text)),
    },
    isUtc: true,
  },
  {
    name: "NOAA GSOD",
    unpack: fixedGsod,
    has: ["wdsp", "mxspd|gust|wdsp_attributes"],
    columns: {time: "date|yearmoda", speed: "wdsp", gust: "gust"},
    unit: "knots",
  },
  {...GHCN, unpack: ghcnElements, unit: "0.1 m/s"},
  {
    ...GHCN,
    has: ["date", "awnd|wsf[25g]"],
    // The archive's own files have whole tenths and their flags. An order has the units that its buyer chose.
    unit: (_, table) => (table.headings.includes("AWND_ATTRIBUTES") && allWhole(table, "AWND") ? "0.1 m/s" : undefined),
  },
  {
    name: "NOAA GHCN-hourly",
    has: ["wind_speed", "wind_speed_(quality|measurement|source)_code"],
    columns: {speed: "wind_speed", gust: "wind_gust"},
    unit: "m/s",
    reports: true,
    rejected: {suffix: "_Quality_Code", test: failsGhcnHourly},
    sky: {
      direction: ["wind_direction"],
      cloud: ["sky_cover_(layer_)?\\d"],
      ceiling: ["sky_cover_(layer_)?baseht_\\d"],
      units: {ceiling: "m"},
      hasBases: true,
    },
    isUtc: true,
  },
  {
    name: "NOAA Local Climatological Data",
    has: ["hourly_wind_speed"],
    columns: {speed: "hourly_wind_speed", gust: "hourly_wind_gust_speed"},
    // Version 1 has whole mph. Version 2, whose stations start with a country's letters, may be metric.
    unit: (_, table) =>
      /^(WBAN:|\w?\d)/.test(cellsOf(table, "STATION")[0] ?? "") && allWhole(table, "hourly_wind_speed")
        ? "mph"
        : undefined,
    reports: true,
    rejected: flagged(/\ds$/),
  },
  {
    name: "Iowa Environmental Mesonet",
    has: ["valid.*", "sknt|sped"],
    columns: {
      speed: "sknt|sped",
      gust: "gust|gust_mph|gust_sknt|peak_wind_gust|peak_wind_gust_mph|peak_wind_gust_sknt",
    },
    unit: (heading) => (heading.toLowerCase() === "sped" ? "mph" : "knots"),
    reports: true,
    sky: {direction: ["drct"], cloud: ["skyc\\d"], ceiling: ["skyl\\d"], units: {ceiling: "ft"}, hasBases: true},
    isUtc: true,
  },
  {
    name: "NOAA NDBC",
    has: ["#?yy(yy)?", "wspd", "gst"],
    columns: {speed: "wspd", gust: "gst"},
    unit: "m/s",
    isUtc: true,
  },
  {
    name: "Bureau of Meteorology",
    has: [".* in yyyy", "hh24"],
    // The time is given on the local clock, then in standard time, which never repeats an hour.
    columns: {year: ".* in yyyy", month: "mm", day: "dd", hour: "hh24", minute: "mi format.*"},
  },
  {
    name: "Deutscher Wetterdienst",
    has: ["stations_id", "mess_datum"],
    columns: {time: "mess_datum", speed: "f|ff|fm|ff_10", gust: "fx|fx_10|fx_911"},
    sky: {direction: ["d|dd|dd_10"], cloud: ["v_n|nm"], units: {cloud: "oktas"}},
    isUtc: true,
    unit: "m/s",
  },
  {
    name: "KNMI",
    has: ["#? stn", "yyyymmdd", "fh|fg"],
    columns: {hour: "hh?", speed: "fh|fg", gust: "fx|fxx"},
    sky: {direction: ["dd|ddvec"], cloud: ["ng?"], units: {cloud: "oktas"}},
    isUtc: true,
    unit: "0.1 m/s",
    hourEnding: true,
  },
  {
    ...METEO_FRANCE,
    when: (table) => cellsOf(table, "ffm?").some(Boolean),
    columns: {time: "aaaammjj.*", speed: "ffm|ff", gust: "fxi|fxi3s"},
    height: 10,
  },
  {...METEO_FRANCE, columns: {time: "aaaammjj.*", speed: "ff2m|ff2|ffm|ff", gust: "fxi2"}, height: 2},
  {
    name: "rp5.ru",
    has: ["ff", "dd", "p[o0]"],
    columns: {speed: "ff", gust: "ff10|ff3"},
    unit: "m/s",
    height: 10,
    order: "dmy",
    sky: {direction: ["dd"], cloud: ["n|nh", "c"], ceiling: ["h"], units: {cloud: "%", ceiling: "m"}, hasBases: true},
  },
  {
    name: "NREL TMY3",
    has: ["wspd.*", "etrn.*"],
    unit: "m/s",
    height: 10,
    hourEnding: true,
    typicalYear: true,
    place: (table) => [4, 5, 3].map((field) => firstLine(table)[field]),
  },
  {
    name: "NREL NSRDB",
    has: ["year", "wind speed"],
    when: ({preamble}) => preamble.some(({cells}) => cells[0] === "NSRDB"),
    unit: "m/s",
    height: 2,
    remark: modelledWind({publisher: "NSRDB", height: 2}),
  },
  {name: "PVGIS", has: ["time(\\(utc\\))?", "ws10m", "t2m"], unit: "m/s"},
  {
    name: "NASA POWER",
    has: ["year", "ws\\d+m.*"],
    when: ({preamble}) => /BEGIN/.test(preamble[0]?.cells.join() ?? ""),
    unit: "m/s",
  },
  {
    name: "ERA5",
    has: ["u10", "v10"],
    columns: {u: "u10", v: "v10", gust: "i10fg|fg10|10fg"},
    unit: "m/s",
    height: 10,
    sky: {units: {cloud: "fraction"}},
    isUtc: true,
  },
  {name: "Open-Meteo", has: ["time", "wind_speed_10m(?!in).*"]},
];

export const ANY_TABLE: Preset = {name: "Table"};

/** Case does not count, nor whether words are joined by a space, an underscore or nothing. */
export const matches = (pattern: string, heading: string) =>
  new RegExp(`^(${pattern.replace(/[_ ]/g, "[_ -]?")})$`, "i").test(heading);

export const presetOf = (table: Table) =>
  PRESETS.find(
    ({has, when}) =>
      has?.every((pattern) => table.headings.some((heading) => matches(pattern, heading))) && (!when || when(table)),
  ) ?? ANY_TABLE;
