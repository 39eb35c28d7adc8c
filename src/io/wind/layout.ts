import type {DateOrder, Stamp} from "../table/dates.js";
import type {Cell, Row} from "../table/read.js";

/** In m/s. */
export const SPEED_UNITS = {"m/s": 1, "km/h": 1 / 3.6, mph: 0.44704, knots: 1852 / 3600};

export type SpeedUnit = keyof typeof SPEED_UNITS;

/** The user's replies to an `Ambiguity`. They also overrule what a file says. */
export interface Answers {
  readonly sheet?: string;
  /** A heading, or a column's number from 1. */
  readonly column?: string;
  readonly unit?: SpeedUnit;
  readonly dates?: DateOrder;
}

/** Where a file keeps its times and speeds. */
export interface Layout {
  readonly format: string;
  readonly rows: readonly Row[];
  readonly stamp: (cells: readonly Cell[]) => Stamp | undefined;
  /** The column that a message about a bad time quotes. */
  readonly timeColumn: number;
  readonly speed: {readonly index: number; readonly label: string; readonly unit: SpeedUnit; readonly scale?: number};
  readonly gusts: readonly {readonly index: number; readonly unit: SpeedUnit; readonly scale?: number}[];
  readonly height: number | null;
  readonly order?: DateOrder;
  /** Hours run from 1 to 24, and months may come from different years. */
  readonly typicalYear?: boolean;
  /** The number of headings. A row with more cells has been split in the wrong place. */
  readonly width?: number;
}

/** A time from columns that hold the year, month, day, hour and perhaps the minute. */
export const stampFrom =
  ([year, month, day, hour, minute]: readonly (number | undefined)[]) =>
  (cells: readonly Cell[]): Stamp | undefined => {
    const at = (index?: number) => (index === undefined ? 0 : cells[index] === "" ? NaN : Number(cells[index]));
    const parts = {year: at(year), month: at(month), day: at(day), clock: (at(hour) * 60 + at(minute)) * 60_000};
    return parts.year > 1000 && Number.isInteger(parts.month + parts.day) && parts.clock >= 0 && at(hour) <= 24
      ? parts
      : undefined;
  };
