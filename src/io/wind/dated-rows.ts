// Sorts a table's rows into readings, text that is no reading, and readings whose time is absent or cannot be read.
import type {Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {Ambiguity} from "../table/ambiguity.js";
import type {Stamp} from "../table/dates.js";
import {FileError} from "../table/file-error.js";
import type {Row} from "../table/read.js";
import {isFew, SAMPLE} from "./limits.js";
import {counted, listedRows, rowsWithoutTime, untimedReadings} from "./remarks.js";
import type {Table} from "./table.js";
import {stampReader, type TimeColumns} from "./time-columns.js";

const SUMMARY = /^(#|(mean|av(g|erage)|total|sum|max|min|month|daily|сред|итог|всего|сумм|макс|мин))/i;
const LIKE_A_DATE = /^\d+([-/. ]\d+){2}|^\d{8}/;
const PHRASE = /^(?!calm|штиль).*\p{L}{2}.* \p{L}/iu;
const FIGURE = /^-?[\d.,]*\d(\s?[\p{L}/]{1,5})?$/u;

/** Some tables give the date only in the first row of each day. Here, every row gets it. */
function withDatesFilled(rows: readonly Row[], {time, year, month, day, yearday, hour}: TimeColumns): readonly Row[] {
  if (hour === undefined) return rows;
  const sample = rows.slice(0, SAMPLE).filter(({cells}) => /^\d/.test(String(cells[hour] ?? "")));
  const isSparse = (at: number) => sample.filter(({cells}) => cells[at] === "").length >= 0.45 * sample.length;
  const sparse = [time, year, month, day, yearday].filter((at) => at !== undefined).filter(isSparse);
  if (!sparse.length) return rows;
  let before = rows[0]!.cells;
  return rows.map((row) => {
    if (!/^\d/.test(String(row.cells[hour] ?? ""))) return row;
    const cells = row.cells.map((cell, i) => (cell === "" && sparse.includes(i) ? (before[i] ?? "") : cell));
    before = cells;
    return {...row, cells};
  });
}

function checkWidth({cells, number}: Row, width: number): void {
  if (!width || cells.length <= width || cells.slice(width).every((cell) => cell === "")) return;
  throw new FileError(
    "the row has more cells than there are headings. If your numbers have decimal commas, separate the cells with semicolons. Otherwise, give every column a heading.",
    number,
  );
}

/** The rows that hold readings, with their times as written. */
export function datedRows(table: Table, columns: TimeColumns, skipBad: boolean, remarks: Note[]) {
  const rows = withDatesFilled(table.rows, columns);
  const stampOf = stampReader(
    columns,
    rows.slice(0, SAMPLE).map(({cells}) => cells),
  );
  const all = rows.map(({cells}) => stampOf(cells));
  const {time, year, month, day, yearday, hour, minute} = columns;
  const parts = [time, year, month, day, yearday, hour, minute].filter((at) => at !== undefined);
  const writtenIn = ({cells}: Row) => parts.map((at) => String(cells[at] ?? ""));

  const othersIn = ({cells}: Row) => cells.filter((_, at) => !parts.includes(at)).map(String);
  const hasFigures = (row: Row) => othersIn(row).some((text) => FIGURE.test(text));
  // A log under the table has dates too, but only phrases beside them.
  const isNote = (row: Row) => !hasFigures(row) && othersIn(row).some((text) => PHRASE.test(text));
  const last = rows.findLastIndex((row, i) => all[i] && !isNote(row));

  function isReading(row: Row, index: number): boolean {
    const written = writtenIn(row);
    if (!hasFigures(row) || SUMMARY.test(String(row.cells.find((cell) => cell !== "")))) return false;
    return index < last || last < 0 || !written[0] || LIKE_A_DATE.test(written.join(" "));
  }

  const found = {rows: [] as Row[], stamps: [] as Stamp[]};
  const untimed: Row[] = [];
  for (const [i, row] of rows.entries()) {
    const stamp = all[i];
    if (stamp && (i <= last || last < 0)) {
      checkWidth(row, table.headings.length);
      found.rows.push(row);
      found.stamps.push(stamp);
    } else if (isReading(row, i)) untimed.push(row);
  }
  const texts = rows.length - found.rows.length - untimed.length;
  if (texts) remarks.push(rowsWithoutTime({count: texts}));
  if (!untimed.length) return found;

  // A time that is written but not understood may be a slip that the user would rather correct.
  const unread = untimed.find((row) => writtenIn(row).every((text) => /\d/.test(text)));
  const first = unread ?? untimed[0]!;
  const fault = unread
    ? `${quote(writtenIn(first).join(" "))} has no date and time that can be read.`
    : "the time is empty.";
  const count = counted(untimed.length, "such row");
  if (!isFew(untimed.length, rows.length) || !found.rows.length) {
    const reason = `${fault} The file has ${count}, which is too many to leave out. Mark the columns that hold the time, or write each time as 2024-01-13 23:00.`;
    throw new FileError(reason, first.number, "--map COLUMN=time");
  }
  if (unread && !skipBad) {
    const text = `${fault} Write it as 2024-01-13 23:00, or leave this row out.`;
    throw new Ambiguity({name: "skip-bad", text, options: {"": `Leave out ${count}`}}, first.number);
  }
  remarks.push(untimedReadings({count: untimed.length, rows: listedRows(untimed.map(({number}) => number))}));
  return found;
}
