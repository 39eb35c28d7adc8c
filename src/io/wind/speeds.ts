// Reads columns of speeds, and keeps count of what is not one.
import {rollup} from "d3-array";
import type {Note} from "../../core/model/caution.js";
import {formatNumber} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import {readingsOf} from "../../core/model/number-text.js";
import {Ambiguity} from "../table/ambiguity.js";
import {FileError} from "../table/file-error.js";
import {columnName, type Column} from "../table/mapping.js";
import {isErrorCell, type Row} from "../table/read.js";
import {failedCheck, flagsFor} from "./flags.js";
import {unitIn} from "./headings.js";
import {isFew} from "./limits.js";
import {ANY_TABLE, type Preset} from "./presets.js";
import {counted, flaggedReadings, listedRows, loneHighSpeed, missingCodes, skippedReadings} from "./remarks.js";
import {SPEED_UNITS} from "./roles.js";

/** In m/s. The models take no more for a mean, and no higher gust has been measured. */
const FASTEST = {mean: 75, gust: 115};
const NO_READING = /^(|[-–—?*/.×]+|#?n\/?[ad]|nan|null|none|no ?data|missing|mm?|н\/?д|нет( данных)?)$/i;
/** Codes for a missing reading in many formats. Each is one only where it cannot be a speed, so 99.0 km/h stays. */
const CODE =
  /^(-?999+([.,][09]+)?|-99([.,][09]+)?|99[.,](9+0*|0+)|-9900([.,]0+)?|-?(7777|8888)([.,]0+)?|-(6999|3276[78]))$/;
/** A speed is never negative, so these are codes even if they come only once. */
const NEGATIVE_CODE = /^[-−–](1|9+|88+|77+)([.,](0+|9+0*))?$/;
const MOST_CODES = 3;

/** The negative numbers that recur in a column, unless it has so many different ones that it holds something else. */
function recurringNegatives(rows: readonly Row[], index: number): number[] {
  const texts = rows.map(({cells}) => String(cells[index])).filter((text) => /^[-−–]\d/.test(text));
  const counts = rollup(
    texts,
    ({length}) => length,
    (text) => readingsOf(text)[0] ?? NaN,
  );
  return counts.size > MOST_CODES
    ? []
    : [...counts].filter(([value, count]) => value <= -1 && count > 1).map(([value]) => value);
}

/** Whether a cell holds a figure that is not a code for a missing reading. */
export const isFigure = (text: string) => /^-?[\d.,]*\d/.test(text) && !CODE.test(text) && !NEGATIVE_CODE.test(text);

interface Settings {
  /** The codes for a missing reading that the user or the file gives. */
  readonly missing: readonly string[];
  readonly skipBad?: boolean;
}

export function speedReader(
  rows: readonly Row[],
  columns: readonly Column[],
  preset: Preset,
  {missing, skipBad}: Settings,
  remarks: Note[],
) {
  const bad: {row: number; reason: string; index: number; value?: number}[] = [];
  const given = missing.flatMap((text) => readingsOf(text).slice(0, 1));
  let coded = 0;
  let rejected = 0;

  /** A 99 that could be a speed, but stands far above all others, may be a code that the file does not explain. */
  function checkNines(index: number, speeds: Float64Array, factor: number): void {
    const top = speeds.reduce((most, speed) => (speed > most ? speed : most), 0);
    const written = String(Number((top / factor).toFixed(2)));
    if (!/^99(\.99?)?$/.test(written) || speeds.some((speed) => speed < top && speed > top / 2)) return;
    const column = columnName(columns, index);
    if (speeds.filter((speed) => speed === top).length > 1) {
      const options = {[written]: "A missing reading", none: "A real speed"};
      const text = `What does ${written} mean in ${quote(column)}? It is at least twice as high as any other reading.`;
      throw new Ambiguity({name: "missing", text, options});
    }
    remarks.push(loneHighSpeed({value: written, column}));
  }

  /** In m/s, with NaN for a missing or an impossible reading. */
  function read(index: number): Float64Array {
    const {role, unit} = columns[index]!;
    const most = role === "gust" ? FASTEST.gust : FASTEST.mean;
    const signed = role === "u" || role === "v";
    const codes = signed ? given : [...given, ...recurringNegatives(rows, index)];
    const hasFailed = failedCheck(index, columns, preset);
    const isFlagged = preset === ANY_TABLE ? flagsFor(index, columns, rows, remarks) : undefined;
    const speeds = Float64Array.from(rows, (row) => {
      const {number, cells} = row;
      const cell = String(cells[index] ?? "");
      const text = preset.decode?.(cell) ?? cell;
      const plain = /^\d+(\.\d+)?$/.test(text);
      if (!plain && (NO_READING.test(text) || isErrorCell(text))) return NaN;
      const isCalm = !plain && /^(calm|штиль)/i.test(text);
      if (isFlagged?.(row) || (!isCalm && hasFailed(row))) {
        rejected++;
        return NaN;
      }
      if (isCalm) return 0;
      const own = plain ? undefined : unitIn(text.replace(/^[\d.,\s]+/, ""));
      const value = plain ? Number(text) : readingsOf(own ? text.replace(/\s*\p{L}.*$/u, "") : text)[0];
      const speed = inMetres(value ?? NaN, own ?? unit!);
      const size = signed ? Math.abs(speed) : speed;
      const usual = size >= 0 && size <= FASTEST.mean;
      if (codes.includes(value!) || (!usual && (CODE.test(text) || NEGATIVE_CODE.test(text)))) {
        coded++;
        return NaN;
      }
      if (size >= 0 && size <= most) return speed;
      const fault = size > 0 ? `would be ${formatNumber(speed)} m/s` : "is not a wind speed";
      bad.push({row: number, reason: `${quote(text)} in column ${index + 1} ${fault}.`, index, value});
      return NaN;
    });
    if (preset === ANY_TABLE && !missing.length) checkNines(index, speeds, SPEED_UNITS[unit!]!);
    return speeds;
  }

  /** Throws for impossible readings, unless they are few and the user has them left out. Gives their number. */
  function settle(readings: number): number {
    if (coded) remarks.push(missingCodes({count: coded}));
    if (rejected) remarks.push(flaggedReadings({count: rejected}));
    const [first] = bad.sort((a, b) => a.row - b.row);
    if (!first) return 0;
    const all = counted(bad.length, "impossible reading");
    const isTooFast = (first.value ?? 0) > 0;
    if (!isFew(bad.length, readings + bad.length)) {
      const tooMany = `${first.reason} The file has ${all}, which is too many to skip.`;
      if (first.value !== undefined && isFew(bad.filter(({value}) => value !== first.value).length, readings)) {
        const text = `${tooMany} If this number stands for a missing reading, say so.`;
        throw new Ambiguity({name: "missing", text, options: {[first.value]: "It is a missing reading"}}, first.row);
      }
      const column = first.index + 1;
      const otherUnit = `--map ${column}=${columns[first.index]!.role}:UNIT`;
      if (isTooFast) throw new FileError(`${tooMany} Choose another unit or column.`, first.row, otherUnit);
      const reason = `${tooMany} Choose another column, or empty the cells that hold no speed.`;
      throw new FileError(reason, first.row, `--map ${column}=ignore --column COLUMN`);
    }
    if (!skipBad) {
      const text = `${first.reason} ${isTooFast ? "Check the unit and correct" : "Correct"} the file, or leave this reading out.`;
      throw new Ambiguity({name: "skip-bad", text, options: {"": `Leave out ${all}`}}, first.row);
    }
    const numbers = [...new Set(bad.map(({row}) => row))];
    remarks.push(skippedReadings({count: bad.length, rows: listedRows(numbers)}));
    return bad.length;
  }

  return {read, settle};
}

/** Dividing keeps 201 tenths at exactly 20.1. */
const inMetres = (value: number, unit: string) =>
  unit.startsWith("0.1 ") ? (value / 10) * SPEED_UNITS[unit.slice(4)]! : value * SPEED_UNITS[unit]!;
