// Reads a mapped table into a record of wind.
import {greatest} from "d3-array";
import {DAY} from "../../core/model/time.js";
import {keyOf, type Note} from "../../core/model/caution.js";
import {formatTime} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import {inWords} from "../../core/model/prose.js";
import type {WindRecord} from "../../core/wind/record.js";
import {FileError} from "../table/file-error.js";
import {columnName, type Column} from "../table/mapping.js";
import type {Row} from "../table/read.js";
import {slotsOf} from "./hours-across.js";
import {statedMissing} from "./preamble.js";
import type {Preset} from "./presets.js";
import type {Proposal} from "./propose.js";
import {checkBorrowedUnit, gustRatio} from "./questions.js";
import {heightVaries, hoursAcross, repeatedTimes, unlikelyGusts} from "./remarks.js";
import {givesMean, type Answers} from "./roles.js";
import {directionOf, skyOf} from "./sky/read.js";
import {speedReader} from "./speeds.js";
import type {Table} from "./table.js";
import {timedRows} from "./times.js";

const having = (columns: readonly Column[], role: string) =>
  [...columns.keys()].filter((i) => columns[i]!.role === role);

/** The indices of the readings in order of time, one for each time. `sameStation` excuses a repeat with another speed. */
function inOrder(
  rowOf: (reading: number) => Row,
  times: ArrayLike<number>,
  speeds: Float64Array,
  sameStation: (a: Row, b: Row) => boolean,
  remarks: Note[],
) {
  const sorted = [...speeds.keys()].sort(
    (a, b) => times[a]! - times[b]! || Number(Number.isNaN(speeds[a])) - Number(Number.isNaN(speeds[b])),
  );
  const repeats = (k: number) => k > 0 && times[sorted[k]!] === times[sorted[k - 1]!];
  const clashes = sorted.filter(
    (i, k) =>
      repeats(k) &&
      speeds[i]! >= 0 &&
      speeds[i] !== speeds[sorted[k - 1]!] &&
      !sameStation(rowOf(i), rowOf(sorted[k - 1]!)),
  );
  // Clocks go back once a year. More than that means several stations, or dates without their hours.
  if (clashes.length > Math.max(1, 0.01 * speeds.length)) {
    throw new FileError(
      `${formatTime(times[clashes[0]!]!)} appears again with another speed, and so do ${clashes.length - 1} other times. If a column holds the time of day or the minute, mark it. If the file has several stations, keep only one.`,
      rowOf(clashes[0]!).number,
      "--map COLUMN=hour",
    );
  }
  const kept = sorted.filter((_, k) => !repeats(k));
  if (kept.length < speeds.length) remarks.push(repeatedTimes({count: speeds.length - kept.length}));
  return kept;
}

/** The commonest height in a column of them. */
function heightAt(rows: readonly Row[], index: number | undefined, remarks: Note[]): number | undefined {
  if (index === undefined) return undefined;
  const counts = new Map<number, number>();
  for (const {cells} of rows) {
    const height = Number(String(cells[index]).replace(",", "."));
    if (height > 0.1 && height <= 300) counts.set(height, (counts.get(height) ?? 0) + 1);
  }
  const height = greatest(counts, ([, count]) => count)?.[0];
  if (counts.size > 1) remarks.push(heightVaries({height: height!}));
  return height;
}

/** Of several gusts for one reading, the highest counts. */
function raise(gusts: Float64Array, at: number, gust: number): void {
  if (gust > gusts[at]! || Number.isNaN(gusts[at])) gusts[at] = gust;
}

/** The arrays end to end. One that is absent has NaN in its place. */
function chained(parts: readonly (ArrayLike<number> | undefined)[], length: number): Float64Array | undefined {
  if (!parts.some(Boolean)) return undefined;
  const all = new Float64Array(parts.length * length).fill(NaN);
  parts.forEach((part, i) => all.set(part ?? [], i * length));
  return all;
}

export function recordOf(table: Table, proposal: Proposal, preset: Preset, answers: Answers, remarks: Note[]) {
  const {columns, borrowed} = proposal;
  const {rows, times: rowTimes} = timedRows(table, columns, preset, answers, remarks);
  const missing = answers.missing === undefined ? statedMissing(table) : [answers.missing];
  const {read, settle} = speedReader(rows, columns, preset, {missing, skipBad: answers.skipBad}, remarks);

  function gustsIn(index: number, means: Float64Array): Float64Array {
    const gusts = read(index);
    if (borrowed.includes(index)) checkBorrowedUnit(columns, index, gusts, means);
    return gusts;
  }

  /** One reading from each row. */
  function readingsIn(own: readonly Column[]) {
    const [speed] = having(own, "speed");
    const [v, u] = speed === undefined ? ["v", "u"].map((role) => read(having(own, role)[0]!)) : [];
    const speeds = u?.map((east, i) => Math.hypot(east, v![i]!)) ?? read(speed!);
    const gusts = new Float64Array(rows.length).fill(NaN);
    for (const index of having(own, "gust")) gustsIn(index, speeds).forEach((gust, i) => raise(gusts, i, gust));
    const sky = skyOf(rows, own, preset, answers.missing);
    return {...sky, speeds, gusts, directions: sky.directions ?? u?.map((east, i) => directionOf(east, v![i]!))};
  }

  const slots = slotsOf(columns);
  const parts = (slots.length ? slots : [{columns}]).map((slot) => readingsIn(slot.columns));
  const all = (name: "speeds" | "gusts" | "directions" | "cloud" | "ceilings") =>
    chained(
      parts.map((part) => part[name]),
      rows.length,
    );
  const speeds = all("speeds")!;
  const gusts = all("gusts")!;
  const slotTimes = slots.map(({clock}) => rowTimes.map((time) => Math.floor(time / DAY) * DAY + clock));
  const times = chained(slotTimes, rows.length) ?? rowTimes;
  if (slots.length) {
    // The gust of a whole day counts once, with that day's windiest reading.
    const windiest = rows.map((_, row) => {
      const ofDay = slots.map((_, slot) => slot * rows.length + row);
      return greatest(ofDay, (i) => speeds[i]!) ?? row;
    });
    const daily = having(columns, "gust").filter((i) => slots.every((slot) => slot.columns[i]!.role !== "gust"));
    const means = Float64Array.from(windiest, (i) => speeds[i]!);
    for (const index of daily) gustsIn(index, means).forEach((gust, row) => raise(gusts, windiest[row]!, gust));
    remarks.push(hoursAcross({times: inWords(slots.map(({clock}) => formatTime(clock).slice(-5)))}));
  }
  const ratio = gustRatio(gusts, speeds);
  if (ratio < 0.95 || ratio > 8) remarks.push(unlikelyGusts({ratio}));
  const skipped = settle(speeds.reduce((count, speed) => count + Number(speed >= 0), 0));

  const station = columns.findIndex(({heading}) => /^station(_id)?$/i.test(heading));
  const sameStation = (a: Row, b: Row) => !!preset.reports && station >= 0 && a.cells[station] === b.cells[station];
  const kept = inOrder((i) => rows[i % rows.length]!, times, speeds, sameStation, remarks);
  if (kept.filter((i) => speeds[i]! >= 0).length < 2) {
    const mean = columns.findIndex(({role}) => givesMean(role));
    const reason = `${quote(columnName(columns, mean))} has fewer than two wind speeds. Mark another column as the mean speed, or download a period that has readings.`;
    throw new FileError(reason, undefined, "--column COLUMN");
  }
  const column = (values: ArrayLike<number>) => Float64Array.from(kept, (i) => values[i]!);
  const optional = (values?: Float64Array) => values && column(values);
  const isMovedBack = preset.hourEnding && having(columns, "hour").length && !having(columns, "minute").length;
  const record: WindRecord = {
    times: column(times),
    speeds: column(speeds),
    gusts: column(gusts),
    height: heightAt(rows, having(columns, "height")[0], remarks) ?? proposal.height,
    directions: optional(all("directions")),
    directionStep: parts[0]!.directionStep,
    cloud: optional(all("cloud")),
    ceilings: optional(all("ceilings")),
    readingLag: isMovedBack ? 1 : undefined,
  };
  const airRemarks = new Map(parts.flatMap((part) => part.remarks).map((note) => [keyOf(note), note]));
  return {record, skipped, airRemarks: [...airRemarks.values()]};
}
