// Reads columns of speeds, and keeps count of what is not one.
import type {Note} from "../../core/model/caution.js";
import {formatNumber} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import {readingsOf} from "../../core/model/number-text.js";
import {firstFew} from "../../core/model/prose.js";
import {Ambiguity} from "../table/ambiguity.js";
import {FileError} from "../table/file-error.js";
import {columnName, type Column} from "../table/mapping.js";
import {isErrorCell, type Row} from "../table/read.js";
import {failedCheck, flagsFor} from "./flags.js";
import {unitIn} from "./headings.js";
import {ANY_TABLE, type Preset} from "./presets.js";
import {counted, flaggedReadings, loneHighSpeed, missingCodes, skippedReadings} from "./remarks.js";
import {SPEED_UNITS, type Answers} from "./roles.js";

/** In m/s. The models take no more for a mean, and no higher gust has been measured. */
const FASTEST = {mean: 75, gust: 115};
const NO_READING = /^(|[-–—?*/.]+|#?n\/?[ad]|nan|null|none|missing|mm?|н\/?д|нет( данных)?)$/i;
/** Codes for a missing reading in many formats. Each is one only where it cannot be a speed, so 99.0 km/h stays. */
const CODE = /^(-?999+([.,][09]+)?|-99([.,][09]+)?|99[.,](9+0*|0+)|-9900([.,]0+)?|-(7777|8888)([.,]0+)?)$/;

export function speedReader(
  rows: readonly Row[],
  columns: readonly Column[],
  preset: Preset,
  answers: Answers,
  remarks: Note[],
) {
  const bad: {row: number; reason: string}[] = [];
  const code = readingsOf(answers.missing ?? "")[0];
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
    const {role, heading, unit} = columns[index]!;
    const most = role === "gust" ? FASTEST.gust : FASTEST.mean;
    const signed = role === "u" || role === "v";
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
      if ((code !== undefined && value === code) || (!usual && CODE.test(text))) {
        coded++;
        return NaN;
      }
      if (size >= 0 && size <= most) return speed;
      const fault = size > 0 ? `would be ${formatNumber(speed)} m/s` : "is not a wind speed";
      bad.push({row: number, reason: `${quote(text)} in column ${index + 1} ${fault}.`});
      return NaN;
    });
    if (preset === ANY_TABLE && answers.missing === undefined) checkNines(index, speeds, SPEED_UNITS[unit!]!);
    return speeds;
  }

  /** Throws for impossible readings, unless they are few and the user has them left out. Gives their number. */
  function settle(readings: number): number {
    if (coded) remarks.push(missingCodes({count: coded}));
    if (rejected) remarks.push(flaggedReadings({count: rejected}));
    const [first] = bad.sort((a, b) => a.row - b.row);
    if (!first) return 0;
    const all = counted(bad.length, "impossible reading");
    if (bad.length > Math.max(5, 0.05 * (readings + bad.length)))
      throw new FileError(
        `${first.reason} The file has ${all}, which is too many to skip. The column or its unit is probably wrong.`,
        first.row,
      );
    if (!answers.skipBad) {
      const text = `${first.reason} Check the unit and correct the file, or leave this reading out.`;
      throw new Ambiguity({name: "skip-bad", text, options: {"": `Leave out ${all}`}}, first.row);
    }
    const numbers = [...new Set(bad.map(({row}) => row))];
    const listed = `${numbers.length > 1 ? "rows" : "row"} ${firstFew(numbers, 10)}`;
    remarks.push(skippedReadings({count: bad.length, rows: listed}));
    return bad.length;
  }

  return {read, settle};
}

/** Dividing keeps 201 tenths at exactly 20.1. */
const inMetres = (value: number, unit: string) =>
  unit.startsWith("0.1 ") ? (value / 10) * SPEED_UNITS[unit.slice(4)]! : value * SPEED_UNITS[unit]!;
