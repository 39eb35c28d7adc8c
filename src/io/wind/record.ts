// Reads a mapped table into a record of wind.
import type {Note} from "../../core/model/caution.js";
import {formatTime} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import type {WindRecord} from "../../core/wind/record.js";
import {FileError} from "../table/file-error.js";
import {columnName} from "../table/mapping.js";
import type {Row} from "../table/read.js";
import {statedMissing} from "./preamble.js";
import type {Preset} from "./presets.js";
import type {Proposal} from "./propose.js";
import {checkBorrowedUnit, gustRatio} from "./questions.js";
import {heightVaries, repeatedTimes, unlikelyGusts} from "./remarks.js";
import {givesMean, type Answers} from "./roles.js";
import {directionOf, skyOf} from "./sky/read.js";
import {speedReader} from "./speeds.js";
import type {Table} from "./table.js";
import {timedRows} from "./times.js";

/** The indices of the rows in order of time, one for each time. `sameStation` excuses a repeat with another speed. */
function inOrder(
  rows: readonly Row[],
  times: number[],
  speeds: Float64Array,
  sameStation: (a: Row, b: Row) => boolean,
  remarks: Note[],
) {
  const sorted = [...times.keys()].sort(
    (a, b) => times[a]! - times[b]! || Number(Number.isNaN(speeds[a])) - Number(Number.isNaN(speeds[b])),
  );
  const repeats = (k: number) => k > 0 && times[sorted[k]!] === times[sorted[k - 1]!];
  const clashes = sorted.filter(
    (i, k) =>
      repeats(k) &&
      speeds[i]! >= 0 &&
      speeds[i] !== speeds[sorted[k - 1]!] &&
      !sameStation(rows[i]!, rows[sorted[k - 1]!]!),
  );
  // Clocks go back once a year. More than that means several stations, or dates without their hours.
  if (clashes.length > Math.max(1, 0.01 * rows.length)) {
    throw new FileError(
      `${formatTime(times[clashes[0]!]!)} appears again with another speed, and so do ${clashes.length - 1} other times. Keep only one station in the file, and give the hour of each reading.`,
      rows[clashes[0]!]!.number,
    );
  }
  const kept = sorted.filter((_, k) => !repeats(k));
  if (kept.length < rows.length) remarks.push(repeatedTimes({count: rows.length - kept.length}));
  return kept;
}

/** The commonest height in a column of them. */
function heightAt(rows: readonly Row[], index: number, remarks: Note[]): number | undefined {
  const counts = new Map<number, number>();
  for (const {cells} of index < 0 ? [] : rows) {
    const height = Number(String(cells[index]).replace(",", "."));
    if (height > 0.1 && height <= 300) counts.set(height, (counts.get(height) ?? 0) + 1);
  }
  const height = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
  if (counts.size > 1) remarks.push(heightVaries({height: height!}));
  return height;
}

export function recordOf(table: Table, proposal: Proposal, preset: Preset, answers: Answers, remarks: Note[]) {
  const {columns, borrowed} = proposal;
  const at = (role: string) => columns.findIndex((column) => column.role === role);
  const {rows, times} = timedRows(table, columns, preset, answers.dates, remarks);
  const {read, settle} = speedReader(
    rows,
    columns,
    preset,
    {...answers, missing: answers.missing ?? statedMissing(table)},
    remarks,
  );
  const [v, u] = at("speed") < 0 ? ["v", "u"].map((role) => read(at(role))) : [];
  const speeds = u?.map((east, i) => Math.hypot(east, v![i]!)) ?? read(at("speed"));
  const gusts = new Float64Array(rows.length).fill(NaN);
  for (const [index, {role}] of columns.entries()) {
    if (role !== "gust") continue;
    const own = read(index);
    if (borrowed.includes(index)) checkBorrowedUnit(columns, index, own, speeds);
    own.forEach((gust, i) => {
      if (gust > gusts[i]! || Number.isNaN(gusts[i])) gusts[i] = gust;
    });
  }
  const ratio = gustRatio(gusts, speeds);
  if (ratio < 0.95 || ratio > 8) remarks.push(unlikelyGusts({ratio}));
  const skipped = settle(speeds.reduce((count, speed) => count + Number(speed >= 0), 0));

  const station = columns.findIndex(({heading}) => /^station(_id)?$/i.test(heading));
  const sameStation = (a: Row, b: Row) => !!preset.reports && station >= 0 && a.cells[station] === b.cells[station];
  const kept = inOrder(rows, times, speeds, sameStation, remarks);
  if (kept.filter((i) => speeds[i]! >= 0).length < 2) {
    const mean = columns.findIndex(({role}) => givesMean(role));
    throw new FileError(`${quote(columnName(columns, mean))} has fewer than two wind speeds.`);
  }
  const column = (values: ArrayLike<number>) => Float64Array.from(kept, (i) => values[i]!);
  const height = heightAt(rows, at("height"), remarks) ?? proposal.height;
  const sky = skyOf(rows, columns, preset, answers.missing);
  const directions = sky.directions ?? u?.map((east, i) => directionOf(east, v![i]!));
  const isMovedBack = preset.hourEnding && at("hour") >= 0 && at("minute") < 0;
  const record: WindRecord = {
    times: column(times),
    speeds: column(speeds),
    gusts: column(gusts),
    height,
    directions: directions && column(directions),
    directionStep: sky.directionStep,
    cloud: sky.cloud && column(sky.cloud),
    ceilings: sky.ceilings && column(sky.ceilings),
    readingLag: isMovedBack ? 1 : undefined,
  };
  return {record, skipped, airRemarks: sky.remarks};
}
