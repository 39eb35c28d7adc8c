import {readFileSync} from "node:fs";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import {describe, expect, test} from "vitest";
import writeXlsx from "write-excel-file/node";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {WIND} from "../../support/real-files.js";
import {question, read} from "../../support/wind.js";

describe.skipIf(!WIND)("publishers' files", () => {
  test.each([
    ["rp5-minusinsk-2020-cp1251.csv", 1986, "1.527", 12, 180],
    ["rp5-minusinsk-2020-utf8.csv.gz", 1986, "1.527", 12, 180],
    ["isd-lite-725755-2014", 8705, "4.316", 20.1, 60],
    ["tmy3-723170.csv", 8760, "3.054", 15.4, 60],
    ["open-meteo-berlin.csv", 24, "2.475", 3.5, 60],
  ])("%s", async (name, records, mean, most, stepMinutes) => {
    const found = await read(readFileSync(join(WIND, name)));
    expect(found).toMatchObject({records, stepMinutes});
    expectPrinted(found.meanSpeed, mean);
    expectClose(found.maxSpeed, most);
  });
});

const epwRow = (year, month, day, hour, wind) =>
  [year, month, day, hour, 60, "?9?9", ...Array(15).fill(0), wind, 0, 0].join();
const cp1251 = (text) =>
  [...text].map((letter) => (letter > "z" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0)));

// Each holds 2.5 m/s at 23:00 on 13 January and 5 m/s an hour later.
test.each(
  Object.entries({
    "ISO dates": "time,speed (m/s)\n2024-01-13T23:00,2.5\n2024-01-14T00:00,5",
    "newest first, under a title": "Yard mast,2024-02-01\n\nTIME,WIND KM/H\n2024-01-14 00:00,18\n2024-01-13 23:00,9",
    "Russian, in cp1251": cp1251(
      "Дата;Время;Скорость ветра, м/с;Направление ветра\n13.01.2024;23:00;2,5;90\n13.01.2024;24:00;5;180",
    ),
    "UTF-16 with tabs": Buffer.from("\ufeffDate\tWind_ms\n1/13/2024 11:00 PM\t2.5\n1/14/24 12:00 AM\t5", "utf16le"),
    "named months, and units in the cells": "when;wind\n13 Jan 2024 23:00;2.5 m/s\n14 января 2024 0:00;18 км/ч",
    "a row of units, and a footer": "time,wind,gust\n,m/s,m/s\n2024-01-13 23:00,2.5,4\n2024-01-14 00:00,5,\nMean,3.75,",
    "parts of the date": "Year,Month,Day,Hour,WS10M (m/s)\n2024,1,13,23,2.5\n2024,1,14,0,5",
    "offsets from UTC": "time,speed m/s\n2024-01-14T02:00+03:00,2.5\n2024-01-14T00:00Z,5",
    "spreadsheet day numbers": "date;speed m/s\n45304,9583333333;2,5\n45305;5",
    spaces: "time  wind (m/s)\n2024-01-13 23:00  2.5\n2024-01-14 00:00  5",
    "Meteostat, bulk": gzipSync("2024-01-13,23,1,1,90,0,,200,9,,1010,,2\n2024-01-14,00,1,1,90,0,,200,18,30,1010,,2"),
    "Meteostat, with headings": "time,temp,wdir,wspd,wpgt\n2024-01-13 23:00:00,1,200,9,\n2024-01-14 00:00:00,1,200,18,",
    EPW: `LOCATION,Made up\nDATA PERIODS,1,1,Data,Sunday\n${epwRow(2024, 1, 13, 24, 2.5)}\n${epwRow(2024, 1, 14, 1, 5)}`,
    "Open-Meteo, with a second table":
      "time,wind_speed_100m (kn),wind_speed_10m (km/h)\n2024-01-13T23:00,30,9\n2024-01-14T00:00,30,18\n\ntime,rain\n2024-01-13,0",
  }),
)("%s", async (_, content) => {
  const found = await read(content);
  expect(found).toMatchObject({records: 2, start: "2024-01-13 23:00", end: "2024-01-14 00:00", coverage: 100});
  expectClose(found.meanSpeed, 3.75);
});

test("a workbook with date cells", async () => {
  const row = (hour, speed) => [{value: new Date(Date.UTC(2024, 0, 13, hour)), format: "yyyy-mm-dd hh:mm"}, speed];
  const found = await read(await writeXlsx([["Time", "Wind, knots"], row(1, 10), row(2, 20)]).toBuffer());
  expect(found).toMatchObject({start: "2024-01-13 01:00", stepMinutes: 60});
  expectPrinted(found.meanSpeed, "7.717");
});

test("another column of times does not replace the date's own", async () => {
  const found = await read("time,wind m/s,sunrise\n2024-01-13 00:00,1,08:12\n2024-01-13 01:00,2,08:12");
  expect(found).toMatchObject({records: 2, start: "2024-01-13 00:00", stepMinutes: 60});
});

test("a gap is not a calm", async () => {
  const rows = ["4", "-9999", "", "calm", "8", "6"].map((speed, hour) => `2024-01-13 0${hour}:00,${speed}`);
  const found = await read(["time,wind mph", ...rows, "2024-01-13 09:00,2"].join("\n"));
  expect(found).toMatchObject({records: 5, gaps: 2, longestGapHours: 3, coverage: 50, height: null});
  expectClose(found.meanSpeed, 4 * 0.44704);
});

test("what a file leaves open is asked, and the answer is used", async () => {
  const text = "time,mast A wind,mast B wind\n01/02/2024 00:00,1,36\n01/02/2024 01:00,2,72";
  expect(await question(text)).toMatchObject({name: "column", options: {2: "mast A wind", 3: "mast B wind"}});
  await expect(read(text, {column: "3"})).rejects.toMatchObject({question: {name: "unit"}});
  await expect(read(text, {column: "3", unit: "km/h"})).rejects.toMatchObject({question: {name: "dates"}});
  const found = await read(text, {column: "MAST B WIND", unit: "km/h", dates: "mdy"});
  expect(found.start).toBe("2024-01-02 00:00");
  expectClose(found.meanSpeed, 15);
});

test.each([
  ["2024-01-13 02:00,brisk", /^row 4: “brisk” in column 2 is not a wind speed/],
  ["2024-01-13 02:00,-3", /^row 4: “-3”/],
  ["2024-01-13 02:00,300", /^row 4: “300” in column 2 would be 300 m\/s/],
  ["2024-02-30 02:00,3", /^row 4: .* is not a date in the calendar/],
  ["2024-01-13 27:00,3", /^row 4: .* has no date and time/],
  ["2024-01-13 02:00,3,5", /^row 4: the row has more cells/],
  ["2024-01-13 00:00,7\n2024-01-13 01:00,7", /^row 4: 2024-01-13 00:00 appears again/],
])("%s is refused by its row", async (row, message) => {
  await expect(read(`time,wind m/s\n2024-01-13 00:00,1\n2024-01-13 01:00,2\n${row}`)).rejects.toThrow(message);
});

test("thirty years of hours are read, and a file past a limit is refused", async () => {
  const rows = Array.from({length: 262_992}, (_, i) => `${new Date(Date.UTC(1991, 0, 1, i)).toISOString()},${i % 12}`);
  expect(await read(["time,wind m/s", ...rows].join("\n"))).toMatchObject({records: 262_992, meanSpeed: 5.5, gaps: 0});
  await expect(read(gzipSync(Buffer.alloc(151e6, "1"), {level: 1}))).rejects.toThrow(/150 MB, counted after unzipping/);
  await expect(read("1\n".repeat(1.7e6))).rejects.toThrow(/1,600,000 rows/);
});

test.each([
  ["Wind speed 10 min avg (m/s),Peak wind (m/s)", "5,9", {meanSpeed: 5, gustRecords: 2, height: null}],
  ["wind at 2 metres (0.1 m/s),time of gust", "50,00:25", {meanSpeed: 5, gustRecords: 0, height: 2}],
  ["wind (m/s),gust 10 m (m/s)", "5,20", {gustRecords: 2}],
  ["wind (m/s),GST", "5,99.0", {gustRecords: 0}],
])("the headings %s", async (headings, cells, expected) => {
  expect(await read(`time,${headings}\n2024-01-13 01:00,${cells}\n2024-01-13 02:00,${cells}`)).toMatchObject(expected);
});

test("a date in parts takes its hour from a column of times, and a change of step is no gap", async () => {
  const rows = ["0000", "0300", "0600", "0900", "1000", "1100", "1200", "1300"].map((time) => `2024;1;13;${time};5`);
  const found = await read(["Год;Месяц;День;Время;Ветер, м/с", ...rows].join("\n"));
  expect(found).toMatchObject({records: 8, end: "2024-01-13 13:00", coverage: 100});
});
