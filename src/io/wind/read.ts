import {formatNumber} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import {readingsOf} from "../../core/model/number-text.js";
import {formatTime} from "../../core/model/format.js";
import type {WindRecord} from "../../core/wind/record.js";
import {Ambiguity} from "../table/ambiguity.js";
import {timeOf, type Stamp} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import {readTable, type Row, type Sheet} from "../table/read.js";
import {fixedLayout} from "./fixed-formats.js";
import {unitIn} from "./headings.js";
import {SPEED_UNITS, type Answers, type Layout, type SpeedUnit} from "./layout.js";
import {WIND_LIMITS} from "./limits.js";
import {hasTimes, tableLayout} from "./table-layout.js";
import {asOneYear, orderOf} from "./times.js";

export interface WindFile {
  readonly record: WindRecord;
  readonly format: string;
  readonly column: string;
  readonly unit: SpeedUnit;
  /** What the reader left out or took as read. */
  readonly remarks: readonly string[];
}

/** In m/s. The models take no more for a mean, and no higher gust has been measured. */
const FASTEST = {mean: 75, gust: 115};
const MISSING =
  /^(|[-–—?*/]+|#?n\/?a|nan|null|none|missing|m|н\/?д|нет( данных)?|-?999+([.,][09]+)?|-99([.,][09])?|99[.,](9+|0+))$/i;

/** In m/s, or NaN for a missing reading. */
function speedAt({number, cells}: Row, {index, unit, scale = 1}: Omit<Layout["speed"], "label">, most: number): number {
  const text = String(cells[index] ?? "");
  if (MISSING.test(text)) return NaN;
  const plain = /^\d+(\.\d+)?$/.test(text);
  if (!plain && /^(calm|штиль)/i.test(text)) return 0;
  const own = plain ? undefined : unitIn(text);
  const value = plain ? Number(text) : readingsOf(own ? text.replace(/\s*\p{L}.*$/u, "") : text)[0];
  if (value === undefined || value < 0)
    throw new FileError(`${quote(text)} in column ${index + 1} is not a wind speed.`, number);
  const speed = (value / (1 / scale)) * SPEED_UNITS[own ?? unit];
  if (speed > most)
    throw new FileError(
      `${quote(text)} in column ${index + 1} would be ${formatNumber(speed)} m/s. Check its unit, or leave a missing reading empty.`,
      number,
    );
  return speed;
}

/** The rows that hold readings. Headings may recur, and text may follow the last reading. */
function dated({rows, stamp, timeColumn, width}: Layout, remarks: string[]): {rows: Row[]; stamps: Stamp[]} {
  const found = {rows: [] as Row[], stamps: [] as Stamp[]};
  let skipped = 0;
  for (const [i, row] of rows.entries()) {
    const [when, text] = [stamp(row.cells), String(row.cells[timeColumn] ?? "")];
    if (when) {
      if (width && row.cells.length > width && row.cells.slice(width).some((cell) => cell !== "")) {
        throw new FileError(
          "the row has more cells than there are headings. With decimal commas, separate cells by semicolons.",
          row.number,
        );
      }
      found.rows.push(row);
      found.stamps.push(when);
    } else if (/^(time|date)$/i.test(text) && width && row.cells.length !== width) {
      remarks.push(`A second table starts at row ${row.number}. It is not read.`);
      break;
    } else if (
      /^\d/.test(text) ||
      (i < rows.length - 5 &&
        row.cells.some((cell) => /^\d/.test(String(cell))) &&
        !String(row.cells[0]).startsWith("#"))
    ) {
      throw new FileError(
        text
          ? `${quote(row.cells.slice(timeColumn, timeColumn + 2).join(" "))} has no date and time that can be read.`
          : "the time is empty.",
        row.number,
      );
    } else skipped++;
  }
  if (skipped)
    remarks.push(
      `${skipped} ${skipped === 1 ? "row" : "rows"} of text without a time ${skipped === 1 ? "is" : "are"} left out.`,
    );
  return found;
}

function recordOf(layout: Layout, answers: Answers, remarks: string[]): WindRecord {
  const {rows, stamps} = dated(layout, remarks);
  const order = answers.dates ?? layout.order ?? orderOf(stamps, remarks);
  const times = (layout.typicalYear ? asOneYear(stamps, order, remarks) : stamps).map((stamp, i) => {
    const time = timeOf(stamp, order);
    if (Number.isNaN(time))
      throw new FileError(`${quote(rows[i]!.cells[layout.timeColumn])} is not a day of the calendar.`, rows[i]!.number);
    return time;
  });
  const speeds = rows.map((row) => speedAt(row, layout.speed, FASTEST.mean));
  const sorted = [...times.keys()].sort(
    (a, b) => times[a]! - times[b]! || Number(Number.isNaN(speeds[a])) - Number(Number.isNaN(speeds[b])),
  );
  const repeats = sorted.filter((i, k) => k > 0 && times[i] === times[sorted[k - 1]!]);
  const clashes = sorted.filter(
    (i, k) => k > 0 && times[i] === times[sorted[k - 1]!] && speeds[i]! >= 0 && speeds[i] !== speeds[sorted[k - 1]!],
  );
  // Clocks go back once a year. More than that means several stations, or dates without their hours.
  if (clashes.length > Math.max(1, 0.01 * rows.length)) {
    throw new FileError(
      `${formatTime(times[clashes[0]!]!)} comes again with another speed, as do ${clashes.length - 1} other times. Keep one station, and give each reading its hour.`,
      rows[clashes[0]!]!.number,
    );
  }
  if (repeats.length) remarks.push(`Repeated times: ${repeats.length}. The first reading of each is kept.`);
  const kept = sorted.filter((i, k) => k === 0 || times[i] !== times[sorted[k - 1]!]);
  if (kept.filter((i) => speeds[i]! >= 0).length < 2)
    throw new FileError(`${quote(layout.speed.label)} has fewer than two wind speeds.`);
  const gustAt = (i: number) =>
    layout.gusts.reduce((most, column) => {
      const gust = speedAt(rows[i]!, column, FASTEST.gust);
      return gust > most || Number.isNaN(most) ? gust : most;
    }, NaN);
  const column = (value: (i: number) => number) => new Float64Array(kept.map(value));
  return {
    times: column((i) => times[i]!),
    speeds: column((i) => speeds[i]!),
    gusts: column(gustAt),
    height: layout.height,
  };
}

function chooseSheet(sheets: readonly Sheet[], answer?: string): Sheet {
  if (answer !== undefined) {
    const named = sheets.find(({name, rows}) => rows.length && name.toLowerCase() === answer.toLowerCase());
    if (!named) throw new FileError(`there is no sheet ${quote(answer)} with anything in it.`);
    return named;
  }
  const filled = sheets.filter(({rows}) => rows.length);
  const usable = filled.length > 1 ? filled.filter(({rows}) => hasTimes(rows)) : filled;
  if (usable.length < 2) return usable[0] ?? filled[0]!;
  const options = Object.fromEntries(usable.map(({name}) => [name, name]));
  throw new Ambiguity({name: "sheet", text: "Which sheet holds the wind record?", options});
}

/** Text whose cells are set apart by spaces alone. A date keeps its time. */
function splitAtSpaces(rows: readonly Row[]): readonly Row[] {
  if (rows.slice(0, 200).filter(({cells}) => cells.length > 1).length > Math.min(5, rows.length / 2)) return rows;
  return rows.map(({number, cells}) => ({
    number,
    cells: cells.join(",").split(/(?<!\s)\s+(?![\s(]|\d\d?:\d\d|[AP]M\b)/i),
  }));
}

/** Reads a weather file by its content. Throws an `Ambiguity` where the user must choose, and else a `FileError`. */
export async function readWind(bytes: Uint8Array, answers: Answers = {}): Promise<WindFile> {
  const rows = splitAtSpaces(chooseSheet(await readTable(bytes, WIND_LIMITS), answers.sheet).rows);
  const fixed = answers.column === undefined ? fixedLayout(rows) : undefined;
  const layout = fixed
    ? {...fixed, speed: {...fixed.speed, unit: answers.unit ?? fixed.speed.unit}}
    : tableLayout(rows, answers);
  const remarks: string[] = [];
  const {format, speed} = layout;
  return {record: recordOf(layout, answers, remarks), format, column: speed.label, unit: speed.unit, remarks};
}
