// What the library takes and gives. These types import from no other package.
import type {Assessment, Standard} from "../core/air/standard.js";
import type {RunInputs} from "../core/run.js";
import type {Note} from "../core/model/model.js";
import type {Value} from "../core/model/value.js";
import type {Dust, Outcome, WindMethod} from "../core/wind/outcome.js";
import type {WindSummary} from "../core/wind/record.js";
import type {WindFile} from "../io/wind/read.js";

export type {AbatementResult} from "../core/abatement/summary.js";
export type {Findings as SensitivityResult} from "../core/analysis/findings.js";

/** A file's content. */
export type Bytes = Uint8Array | ArrayBuffer;

/** The flags of `coalscope sensitivity`. */
export interface SensitivityOptions {
  readonly output?: string;
  readonly published?: boolean;
  readonly exceed?: number | string;
  readonly draws?: number | string;
  readonly seed?: number | string;
  /** The weather file, for the models `pile-record` and `drop-record`. */
  readonly weather?: Bytes;
}

/** The flags that say how to read a weather file. */
export interface WeatherFlags {
  readonly column?: string | number;
  readonly unit?: string;
  readonly dates?: "dmy" | "mdy";
  readonly sheet?: string;
  /** Each is `COLUMN=ROLE[:UNIT]`. */
  readonly map?: readonly string[];
  readonly missing?: string | number;
  readonly skipBad?: boolean;
}

/** The inputs of `coalscope wind`, and its flags. */
export interface WindInputs extends WeatherFlags {
  readonly [input: string]: RunInputs[string] | readonly string[];
}

/** Degrees clockwise from north, and metres from the source's centre. */
export interface Home {
  readonly bearing: number;
  readonly distance: number;
}

/** The inputs of `coalscope air`, and its flags. A home may be written `BEARING:DISTANCE`. */
export interface AirInputs extends WeatherFlags {
  readonly at?: string | readonly (string | Home)[];
  readonly [input: string]: RunInputs[string] | readonly (string | Home)[];
}

export interface AirResult {
  readonly inputs: RunInputs;
  /** `years` is 0 for part of a year. The wind is in m/s at 10 m, and the calms are in % of the hours. */
  readonly weather: {madeUp: boolean; days: number; years: number; meanWind: number; calmShare: number};
  readonly limit: Pick<Standard, "label" | "period" | "value" | "allowedDays">;
  readonly receptors: (Home & Assessment)[];
  readonly notes: Note[];
}

export interface WindResult
  extends
    WindSummary,
    Omit<WindFile, "record" | "remarks">,
    Pick<Outcome, "designWind" | "maxErosionRate" | "equivalentWind" | "emep" | "layer"> {
  readonly inputs: RunInputs;
  readonly dust: Record<WindMethod, Omit<Dust, "bySpeed">>;
  /** What the reader left out or assumed, as sentences. */
  readonly remarks: readonly string[];
  readonly notes: Note[];
}

/** The flags of `coalscope inventory`. */
export interface InventoryOptions {
  readonly year?: number | string;
  readonly gwp?: number | string;
  readonly model?: string;
  /** Each is `COLUMN=ROLE[:UNIT]`. */
  readonly map?: readonly string[];
  readonly sheet?: string;
  readonly unit?: string;
  readonly type?: string;
  readonly decimal?: "point" | "comma";
  /** The year of the rows that give none. */
  readonly assumeYear?: number | string;
  /** What to do with rows that equal the sum of other rows. */
  readonly sums?: "omit" | "keep";
  /** How to count a mine that is listed with the same output for each of its owners. */
  readonly joint?: "once" | "each";
  /** What to do with several rows for one mine and year, such as quarters. */
  readonly repeats?: "add" | "first";
  /** What to do with several columns of production for one year, such as grades of coal. */
  readonly parts?: "add" | "one";
  /** Leaves out the rows that have a bad cell. `onRemark` gets their count and their list. */
  readonly skipBad?: boolean;
  /** Is called with each sentence on what the reader left out or assumed. The command prints these to stderr. */
  readonly onRemark?: (remark: string) => void;
}

/** Amounts are in t, by pollutant. */
export interface InventoryResult {
  readonly totals: Record<string, Value>;
  readonly before: Record<string, Value>;
  readonly intervals: Record<string, readonly [number, number] | null>;
  readonly intervalName: string;
  readonly intervalCovers: Record<string, number | null>;
  readonly gwp: number;
  readonly notes: Note[];
  readonly rows: Record<string, string | number | null>[];
}
