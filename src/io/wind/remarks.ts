// What the weather reader tells its user about the things that it left out or assumed.
import {caution} from "../../core/model/caution.js";
import {formatNumber} from "../../core/model/format.js";
import {quote} from "../../core/model/input.js";
import {firstFew} from "../../core/model/prose.js";

export const counted = (count: number, what: string) => `${formatNumber(count, 9)} ${what}${count === 1 ? "" : "s"}`;

export const listedRows = (numbers: readonly number[]) =>
  `${numbers.length > 1 ? "rows" : "row"} ${firstFew(numbers, 10)}`;

export const otherTable = caution<{row: number}>(
  "other-table",
  ({row}) => `The file has another table, whose readings start in row ${row}. That table is not read.`,
);

export const headingsUnused = caution(
  "headings-unused",
  () => "The headings are not used. The cells are separated by spaces, and there are more headings than columns.",
);

export const shortRow = caution<{row: number}>(
  "short-row",
  ({row}) =>
    `Row ${row} has fewer cells than headings. The cells are separated by spaces, so values after an empty cell may be read in the wrong column.`,
);

export const modelledWind = caution<{publisher: string; height: number}>(
  "modelled-wind",
  ({publisher, height}) => `The wind in ${publisher} files comes from a weather model, for a height of ${height} m.`,
);

export const gustAsMean = caution<{column: string}>(
  "gust-as-mean",
  ({column}) => `${quote(column)} is read as the mean wind speed, but its heading names a gust or a maximum.`,
);

export const speedsUnread = caution<{column: string}>(
  "speeds-unread",
  ({column}) =>
    `${quote(column)} holds speeds, but it is not read. If they are gusts, mark the column as gusts, because gusts cause most of the erosion.`,
);

export const gustsElsewhere = caution<{column: string}>(
  "gusts-elsewhere",
  ({column}) =>
    `${quote(column)} is not read, because it was measured at another height than the mean speed. To use it all the same, mark the column as gusts.`,
);

export const meanByUnit = caution<{column: string}>(
  "mean-by-unit",
  ({column}) =>
    `${quote(column)} is read as the mean wind speed only because it has a unit of speed. Check that it does not hold gusts or maximum speeds.`,
);

export const unknownFlags = caution<{column: string; flags: string}>(
  "unknown-flags",
  ({column, flags}) =>
    `${quote(column)} has quality flags that are not understood: ${flags}. The readings with these flags are used, so remove any bad ones from the file.`,
);

export const repeatedTimes = caution<{count: number}>(
  "repeated-times",
  ({count}) =>
    `Some times appear more than once. The first reading for each time is kept, which leaves out ${counted(count, "row")}.`,
);

export const heightVaries = caution<{height: number}>(
  "height-varies",
  ({height}) => `The height of the wind sensor varies. The most common height, ${height} m, is used for all readings.`,
);

export const unlikelyGusts = caution<{ratio: number}>(
  "unlikely-gusts",
  ({ratio}) =>
    `The gusts are ${ratio.toFixed(1)} times the mean speed, which is unlikely. Check the units of both columns.`,
);

export const loneHighSpeed = caution<{value: string; column: string}>(
  "lone-high-speed",
  ({value, column}) =>
    `The value ${value} in ${quote(column)} is read as a real speed, although it is at least twice as high as any other.`,
);

export const missingCodes = caution<{count: number}>(
  "missing-codes",
  ({count}) => `A code for a missing reading was found in ${counted(count, "cell")}. Each one is treated as a gap.`,
);

export const flaggedReadings = caution<{count: number}>(
  "flagged-readings",
  ({count}) => `The publisher marked ${counted(count, "reading")} as doubtful or wrong. Such readings are left out.`,
);

export const skippedReadings = caution<{count: number; rows: string}>(
  "skipped-readings",
  ({count, rows}) => `We left out ${counted(count, "impossible reading")}, in ${rows}.`,
);

export const dottedDates = caution("dotted-dates", () => "Dates written with dots are read as day.month.year.");

export const shortYears = caution<{year: number}>(
  "short-years",
  ({year}) =>
    `The years have only two digits, and the first one is read as ${year}. If that is wrong, write them with four digits.`,
);

export const typicalYear = caution<{year: number}>(
  "typical-year",
  ({year}) =>
    `This file describes a typical year, whose months come from different years. It is shown as the year ${year}.`,
);

export const rowsWithoutTime = caution<{count: number}>(
  "rows-without-time",
  ({count}) => `${counted(count, "row")} of text without a time ${count === 1 ? "is" : "are"} left out.`,
);

export const untimedReadings = caution<{count: number; rows: string}>(
  "untimed-readings",
  ({count, rows}) => `We left out ${counted(count, "reading")} with no time that can be read, in ${rows}.`,
);

export const hoursAcross = caution<{times: string}>(
  "hours-across",
  ({times}) =>
    `Each row is read as a day with readings at ${times}. A gust for the whole day goes with the windiest of them.`,
);

export const skyUnitOpen = caution<{column: string; number: number; role: string}>(
  "sky-unit-open",
  ({column, number, role}) =>
    `${quote(column)} is not read as the ${role}, because its unit is not clear. Choose a unit for that column, or give one with --map ${number}=${role}:UNIT.`,
);

export const skyUnread = caution<{column: string; role: string; example: string}>(
  "sky-unread",
  ({column, role, example}) =>
    `${quote(column)} is not read as the ${role}, because many of its cells, such as ${quote(example)}, are not understood. Choose another column or unit, or give them with --map COLUMN=${role}:UNIT.`,
);

export const zoneFromLongitude = caution<{utcOffset: number}>(
  "zone-from-longitude",
  ({utcOffset}) =>
    `The file does not give the station's time zone. Unless you give it, the longitude sets it to UTC${utcOffset < 0 ? "−" : "+"}${Math.abs(utcOffset)}. It only decides when each day begins.`,
);
