// Finds the times and speeds in any table with headings, and asks where it cannot tell.
import {quote} from "../../core/model/input.js";
import {readingsOf} from "../../core/model/number-text.js";
import {Ambiguity} from "../table/ambiguity.js";
import {parseClock, parseStamp, stampOfNumber, type Stamp} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import type {Cell, Row} from "../table/read.js";
import {DATE_PARTS, heightIn, inTenths, isGust, isHour, isTime, speedScore, unitIn} from "./headings.js";
import {SPEED_UNITS, stampFrom, type Answers, type Layout} from "./layout.js";

/** How far down the first reading may be, and how many rows show what a column holds. */
const [MOST_PREAMBLE, SAMPLE] = [100, 500];

type Times = Pick<Layout, "stamp" | "timeColumn"> & {used: number[]};

function timesIn(headings: readonly string[], cells: readonly Cell[], next: readonly Cell[] = []): Times | undefined {
  const parts = DATE_PARTS.map((name) => headings.findIndex((heading) => name.test(heading)));
  // In "YY MM DD hh mm" the second "mm" is the minute.
  if (parts[3]! >= 0 && headings[parts[3]! + 1]?.toLowerCase() === "mm") parts[4] = parts[3]! + 1;
  const fromParts = stampFrom(parts.map((index) => (index < 0 ? undefined : index)));
  const inParts = parts.slice(0, 3).every((index) => index >= 0) && fromParts(cells) !== undefined;
  if (inParts && parts[3]! >= 0) return {stamp: fromParts, timeColumn: parts[0]!, used: parts};

  // Without an hour, the parts give the date alone, unless some column has it whole.
  const partial = inParts && !cells.some((cell) => parseStamp(String(cell))) ? parts[0] : -1;
  const read = (row: readonly Cell[], i: number): Stamp | undefined => {
    if (i === partial) return fromParts(row);
    const text = String(row[i] ?? "");
    return parseStamp(text) ?? (isTime(headings[i] ?? "") ? stampOfNumber(readingsOf(text)[0] ?? NaN) : undefined);
  };
  const date = cells.findIndex((_, i) => read(cells, i));
  if (date < 0) return undefined;
  const clockOf = (cell: Cell = "") =>
    typeof cell === "number" && cell < 1
      ? Math.round(cell * 86_400) * 1000
      : parseClock(String(cell).replace(/^(\d\d?)(\d\d)$/, "$1:$2"));
  // The first reading may be at midnight, so the second also says whether the date holds its own time.
  const clock =
    read(cells, date)!.clock || read(next, date)?.clock
      ? -1
      : cells.findIndex(
          (cell, i) =>
            i !== date && (String(cell).includes(":") || isHour(headings[i] ?? "")) && clockOf(cell) !== undefined,
        );
  const stamp = (row: readonly Cell[]) => {
    const [day, time] = [read(row, date), clock < 0 ? undefined : clockOf(row[clock])];
    return clock < 0 ? day : day && time !== undefined ? {...day, clock: time} : undefined;
  };
  return {stamp, timeColumn: date, used: [date, clock, ...parts]};
}

/** The first row that holds a time and something else, with the headings above it. Units may have a row of their own. */
function findStart(rows: readonly Row[]) {
  const texts = (i: number) => rows[i]?.cells.map(String) ?? [];
  const filled = (i: number) => texts(i).filter(Boolean).length;
  const starts = rows.slice(0, MOST_PREAMBLE).flatMap(({cells}, i) => {
    const namesWind = (row: number) => texts(row).some((text) => speedScore(text) === 2);
    const isUnits = filled(i - 2) > 1 && namesWind(i - 2) && !namesWind(i - 1) && !texts(i - 1).some(parseStamp);
    const above = isUnits
      ? texts(i - 2).map((text, j) => `${text} ${unitIn(texts(i - 1)[j] ?? "") ?? ""}`.trim())
      : texts(i - 1);
    const headings = above.filter(Boolean).length > 1 && !above.some(parseStamp) ? above : [];
    const times = filled(i) > 1 || headings.length ? timesIn(headings, cells, rows[i + 1]?.cells) : undefined;
    return times ? {first: i, headings, ...times} : [];
  });
  // A title or a line of metadata can hold a date too, but no reading follows it.
  return starts.find(({first, stamp}) => !rows[first + 1] || stamp(rows[first + 1]!.cells)) ?? starts[0];
}

export const hasTimes = (rows: readonly Row[]) => findStart(rows) !== undefined;

function speedColumn(
  headings: readonly string[],
  sample: readonly Row[],
  used: readonly number[],
  answer?: string,
): number {
  const width = Math.max(headings.length, ...sample.map(({cells}) => cells.length));
  const all = Array.from({length: width}, (_, i) => i).filter((i) => !used.includes(i));
  if (answer !== undefined) {
    const chosen =
      all.find((i) => headings[i]?.toLowerCase() === answer.toLowerCase()) ?? all.find((i) => String(i + 1) === answer);
    if (chosen === undefined) throw new FileError(`there is no column ${quote(answer)} besides the time.`);
    return chosen;
  }
  const best = Math.max(0, ...all.map((i) => speedScore(headings[i] ?? "")));
  const numeric = all.filter((i) => sample.some(({cells}) => /^-?[\d.,]*\d/.test(String(cells[i] ?? ""))));
  const named = best ? all.filter((i) => speedScore(headings[i] ?? "") === best) : numeric;
  const candidates = named.some((i) => numeric.includes(i)) ? named.filter((i) => numeric.includes(i)) : named;
  const standard = candidates.filter((i) => heightIn(headings[i] ?? "") === 10);
  if (standard.length === 1 && candidates.every((i) => heightIn(headings[i] ?? ""))) return standard[0]!;
  if (candidates.length === 1 && (best || !headings.length)) return candidates[0]!;
  if (!candidates.length) throw new FileError("no column holds wind speeds.");
  const options = Object.fromEntries(candidates.map((i) => [String(i + 1), headings[i] || `column ${i + 1}`]));
  throw new Ambiguity({name: "column", text: "Which column holds the mean wind speed?", options});
}

/** Services whose headings leave out the unit, the height or the order of the date. */
function serviceOf(
  headings: readonly string[],
): Partial<Pick<Layout, "format" | "height" | "order" | "typicalYear">> & Answers {
  const has = (...names: string[]) =>
    names.every((name) => headings.some((heading) => heading.toLowerCase().startsWith(name)));
  if (has("ff", "dd", "po") || has("ff", "dd", "p0")) return {format: "rp5.ru", unit: "m/s", height: 10};
  if (has("wspd", "wpgt")) return {format: "Meteostat", unit: "km/h"};
  if (has("wspd", "etrn")) return {format: "NREL TMY3", height: 10, typicalYear: true};
  return has("wind_speed_10m") || has("windspeed_10m") ? {format: "Open-Meteo"} : {};
}

export function tableLayout(all: readonly Row[], answers: Answers): Layout {
  const start = findStart(all);
  if (!start)
    throw new FileError(
      "no column holds dates. A wind record needs a time, best written as 2024-01-13 23:00, and a speed in each row.",
    );
  const {first, headings, stamp, timeColumn, used} = start;
  const rows = all.slice(first);
  const sample = rows.slice(0, SAMPLE);
  const index = speedColumn(headings, sample, used, answers.column);
  const label = headings[index] || `column ${index + 1}`;
  const {format = "Table", unit: usual, height = null, typicalYear} = serviceOf(headings);
  const unit =
    answers.unit ?? unitIn(label) ?? sample.map(({cells}) => unitIn(String(cells[index] ?? ""))).find(Boolean) ?? usual;
  if (!unit) {
    const options = Object.fromEntries(Object.keys(SPEED_UNITS).map((name) => [name, name]));
    throw new Ambiguity({name: "unit", text: `In which unit are the speeds in ${quote(label)}?`, options});
  }
  const dateHeading = headings[timeColumn] ?? "";
  const level = heightIn(label) ?? 10;
  const gusts = [...headings.keys()].filter(
    (i) => i !== index && isGust(headings[i]!) && (heightIn(headings[i]!) ?? level) === level,
  );
  return {
    format,
    rows,
    stamp,
    timeColumn,
    speed: {index, label, unit, scale: inTenths(label) ? 0.1 : 1},
    gusts: gusts.map((i) => ({index: i, unit: unitIn(headings[i]!) ?? unit, scale: inTenths(headings[i]!) ? 0.1 : 1})),
    height: heightIn(label) ?? height,
    order: /mm\W?dd\W?yy/i.test(dateHeading)
      ? "mdy"
      : /(dd\W?mm\W?yy|дд\W?мм)/i.test(dateHeading) || format === "rp5.ru"
        ? "dmy"
        : undefined,
    typicalYear,
    width: headings.length || undefined,
  };
}
