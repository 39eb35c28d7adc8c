// What a mapping leaves open, asked of the user.
import {quote} from "../../core/model/input.js";
import {Ambiguity} from "../table/ambiguity.js";
import {FileError} from "../table/file-error.js";
import {columnName, IGNORE, withExamples, type Column, type Mapping} from "../table/mapping.js";
import {kindOf} from "./headings.js";
import {givesMean, SPEED_UNITS} from "./roles.js";

const USUAL_UNITS = Object.keys(SPEED_UNITS).slice(0, 5);

/** Throws unless the columns give a time, and a mean speed in a known unit. */
export function requireComplete(mapping: Mapping, candidates: readonly number[]): void {
  const {columns} = mapping;
  const at = (role: string) => columns.findIndex((column) => column.role === role);
  const has = (...roles: string[]) => roles.every((role) => at(role) >= 0);
  const name = (index: number) => quote(columnName(columns, index));
  if (!has("time") && !has("year", "month", "day") && !has("year", "yearday")) {
    throw new FileError(
      "no column holds dates. Mark the column that has them, or the columns of the year, month and day. A time is best written as 2024-01-13 23:00.",
      undefined,
      "--map COLUMN=time, or --map COLUMN=year --map COLUMN=month --map COLUMN=day",
    );
  }
  if (!has("speed") && !has("hourly") && !has("u", "v")) {
    if (has("u") || has("v")) {
      const reason = "the wind needs both its components, eastward (u) and northward (v). Mark the other one too.";
      throw new FileError(reason, undefined, `--map COLUMN=${has("u") ? "v" : "u"}`);
    }
    if (candidates.length) {
      const isPlain = (i: number) => columnName(columns, i) === columns[i]!.heading;
      const label = (i: number) => (isPlain(i) ? columns[i]!.heading : withExamples(mapping, i));
      const options = Object.fromEntries(candidates.map((i) => [String(i + 1), label(i)]));
      throw new Ambiguity({name: "column", text: "Which column holds the mean wind speed?", options});
    }
    if (!has("gust")) {
      const reason =
        "no column holds mean wind speeds. Mark the column that has them, or download the data again with the wind speed.";
      throw new FileError(reason, undefined, "--column COLUMN");
    }
    const unread = columns.findIndex(({role, heading}) => role === IGNORE && heading && !kindOf(heading));
    const hint =
      unread < 0
        ? ""
        : ` If ${name(unread)} or another column holds the mean speed, mark that column as the mean speed.`;
    throw new FileError(
      `the file has no mean wind speed: ${name(at("gust"))} is a gust or a maximum. Download the data again with the mean speed, for every hour if you can.${hint}`,
      undefined,
      hint ? "--column COLUMN" : undefined,
    );
  }
  const open = columns.findIndex(({role, unit}) => givesMean(role) && !unit);
  if (open < 0) return;
  if (/bft|beaufort|балл/i.test(columns[open]!.heading))
    throw new FileError(`${name(open)} is a force on the Beaufort scale. Download the data again with wind speeds.`);
  const options = Object.fromEntries(USUAL_UNITS.map((unit) => [unit, unit]));
  throw new Ambiguity({name: "unit", text: `In which unit are the speeds in ${name(open)}?`, options});
}

/** The gusts over the means, in the rows that have both. NaN where none has. */
export function gustRatio(gusts: Float64Array, means: Float64Array): number {
  let gustSum = 0;
  let meanSum = 0;
  gusts.forEach((gust, i) => {
    if (!(gust > 0 && means[i]! > 0)) return;
    gustSum += gust;
    meanSum += means[i]!;
  });
  return gustSum / meanSum;
}

/** A gust that states no unit is given the mean's, unless it would then be below the mean or far above it. */
export function checkBorrowedUnit(
  columns: readonly Column[],
  index: number,
  gusts: Float64Array,
  means: Float64Array,
): void {
  const ratio = gustRatio(gusts, means);
  if (!(ratio < 0.95 || ratio > 3)) return;
  const options = Object.fromEntries(USUAL_UNITS.map((unit) => [`${index + 1}=gust:${unit}`, unit]));
  throw new Ambiguity({
    name: "map",
    text: `In which unit are the gusts in ${quote(columnName(columns, index))}? If they had the same unit as the mean speed, they would be ${ratio.toFixed(1)} times the mean.`,
    options: {...options, [`${index + 1}=ignore`]: "These are not gusts"},
  });
}
