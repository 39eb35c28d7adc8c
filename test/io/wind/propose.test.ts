import {expect, test} from "vitest";
import {expectClose} from "../../support/numbers.js";
import {question, read} from "../../support/wind.js";
import {said} from "../remarks.js";

const table = (headings, ...rows) =>
  [`time;${headings}`, ...rows.map((cells, i) => `${new Date(Date.UTC(2024, 0, 13, i)).toISOString()};${cells}`)].join(
    "\n",
  );

test.each([
  ...[
    "wind_dir",
    "Vmin (m/s)",
    "WS10 Min",
    "wspd_sig",
    "WindDirection",
    "peak_wind_drct",
    "Wind Spd Flag",
    "wind_speed_qc",
    "WS_ms_Std",
    "Spd10mNSD",
    "WindSpeedMin",
  ],
  ...[
    "Wind speed quality",
    "Wind chill",
    "Wind run (km)",
    "gust_direction",
    "Time of gust",
    "Направление ветра",
    "wind_deg",
  ],
])("%s is neither a mean nor a gust, on either side of the mean or alone", async (heading) => {
  for (const text of [table(`${heading};wind m/s`, "9;4", "9;6"), table(`wind m/s;${heading}`, "4;9", "6;9")])
    expect(await read(text)).toMatchObject({meanSpeed: 5, gustRecords: 0});
  await expect(read(table(heading, 9, 9), {unit: "m/s"})).rejects.toThrow("no column holds mean");
});

test.each([
  ["Gust (miles per hour)", 20 * 0.44704],
  ["WindGustKmph", 20 / 3.6],
  ["windspeedmax", 20],
  ["Vmax (m/s)", 20],
  ["Max (kt)", (20 * 1852) / 3600],
  ["Максимальная скорость ветра, м/с", 20],
])("%s is a gust in its own unit, and never the mean", async (heading, gust) => {
  expectClose((await read(table(`${heading};wind m/s`, "20;8", "20;9"))).record.gusts[0], gust);
  await expect(read(table(heading, 9, 9))).rejects.toThrow("has no mean wind speed");
});

test.each([
  [
    "a legend",
    `FH = Hourly mean wind speed (in 0.1 m/s)\nFX = Highest gust (in 0.1 m/s)\n${table("FH;FX", "40;90", "60;90")}`,
    {gustRecords: 2},
  ],
  [
    "a title",
    `Wind speed in m/s\nAnemometer height: 6 m\nMissing value: 77\n${table("T;speed", "1;4", "1;6", "1;77")}`,
    {height: 6},
  ],
  [
    "two rows of headings",
    "\t\tWind\tWind\tHi\nDate\tTime\tSpeed m/s\tDir\tSpeed m/s\n2024-01-13\t1:00 AM\t4\tN\t9\n2024-01-13\t2:00 AM\t6\tN\t9",
    {gustRecords: 2},
  ],
  ["a preamble longer than the table", `${"Some words on the site\n".repeat(9)}${table("August wind m/s", 4, 6)}`, {}],
  ["a Russian mean and maximum", table("Vср, м/с;Vмакс, м/с", "4;8", "6;9"), {gustRecords: 2}],
  [
    "a format's headings respelt",
    table("Wind Speed Quality Code;WIND SPEED", "1;4", "1;6"),
    {format: "NOAA GHCN-hourly"},
  ],
  ["components", table("U wind (m/s);V wind (m/s)", "-3;4", "0;-5"), {column: "U wind (m/s) and V wind (m/s)"}],
  [
    "a logger's day and HHMM",
    "Year,DOY,HHMM,WS m/s\n2024,60,0,5\n2024,60,30,5\n2024,60,100,5\n2024,60,130,5",
    {start: "2024-02-29 00:00", stepMinutes: 30},
  ],
  [
    "a typical year in parts",
    "Year,Month,Day,Hour,wind m/s\n2011,3,31,23,4\n2016,4,1,0,6",
    {gaps: 0, start: "2001-03-31 23:00"},
  ],
  ["a real gap of a year", "date,wind m/s\n2022-03-10,4\n2023-04-12,6", {start: "2022-03-10 00:00"}],
  [
    "dates and times in a spaced table",
    "Date Time Wind(m/s)\n2024-01-13 01:00 4\n2024-01-13 02:00 6",
    {stepMinutes: 60},
  ],
])("%s", async (_, text, expected) => expect(await read(text)).toMatchObject({meanSpeed: 5, ...expected}));

test("the user's mapping overrules the proposal, and gusts follow the mean's height", async () => {
  const text = table("Spd10m;Spd10mMax;Spd40mS;Spd40mSMax", "4;6;36;54", "6;9;36;54");
  expect((await question(text, {column: "4"})).name).toBe("unit");
  const found = await read(text, {map: [{column: "Spd40mS", role: "speed", unit: "km/h"}]});
  expect(found).toMatchObject({height: 40, meanSpeed: 10});
  expect(found.mapping.map(({role}) => role)).toEqual(["time", "ignore", "ignore", "speed", "gust"]);
  expectClose(found.record.gusts[0], 15);
});

test("a table that nothing explains can be mapped whole", async () => {
  const map = ["year", "yearday", "hour", "speed"].map((role, i) => ({column: String(i + 1), role}));
  const found = await read("a,b,c,d\n2024,32,1,4\n2024,32,2,6", {map, unit: "m/s"});
  expect(found).toMatchObject({start: "2024-02-01 01:00", meanSpeed: 5});
});

test("a gust that cannot share the mean's unit is asked about", async () => {
  expect((await question(table("wind m/s;gust", "5;27", "6;33"))).options).toHaveProperty(["3=gust:km/h"]);
});

test("99 stays where it can be a speed, and is asked about where it looks like a code", async () => {
  expect((await read(table("wind km/h", 60, "99.0", "99.0", 999))).records).toBe(3);
  const text = table("wind mph", 6, "99.9", "99.9", 8);
  expect(Object.keys((await question(text)).options)).toEqual(["99.9", "none"]);
  expect((await read(text, {missing: "99.9"})).records).toBe(2);
  expect((await read(text, {missing: "none"})).records).toBe(4);
});

test("a few impossible readings are skipped on request and counted, but never many", async () => {
  const few = table("wind m/s;gust m/s", "4;8", "300;8", "6;400", "#NUM!;8");
  await expect(read(few)).rejects.toMatchObject({row: 3, question: {name: "skip-bad"}});
  expect(await read(few, {skipBad: true})).toMatchObject({records: 2, gustRecords: 1, skipped: 2});
  await expect(read(table("wind m/s", 4, 5, ...Array(6).fill(200)), {skipBad: true})).rejects.toThrow(
    "too many to skip",
  );
});

test("columns in any order give the same record", async () => {
  const columns = [
    ["time", "2024-01-13 01:00", "2024-01-13 02:00"],
    ["Wind speed, km/h", 18, 36],
    ["Gust, m/s", 8, 15],
    ["Wind direction", 10, 20],
    ["QC", 1, 1],
  ];
  let seed = 13;
  for (let round = 0; round < 30; round++) {
    const keyed = columns
      .map((column) => {
        seed = (seed * 48_271) % 2_147_483_647;
        return {column, key: seed};
      })
      .sort((a, b) => a.key - b.key);
    const {record} = await read([0, 1, 2].map((row) => keyed.map(({column}) => column[row]).join(";")).join("\n"));
    expect([...record.speeds, ...record.gusts]).toEqual([5, 10, 8, 15]);
  }
});

test("between spaces, headings that outnumber the columns are not trusted", async () => {
  const text = "time  air temp  wind(m/s)  dir\n2024-01-13T01:00  1  4  20\n2024-01-13T02:00  1  6  30";
  expect((await question(text)).options).toEqual({
    2: "column 2: 1; 1 …",
    3: "column 3: 4; 6 …",
    4: "column 4: 20; 30 …",
  });
});

test("a format's gusts follow the unit that the user gives its mean", async () => {
  expect((await read(table("wspd;wpgt", "4;8", "6;9"), {unit: "m/s"})).record.gusts[0]).toBe(8);
});

test.each(["Racha", "Velocidad de racha", "Poryw wiatru", "极大风速", "Windstoten"])(
  "“%s” is a gust, never the mean",
  async (name) => {
    await expect(read(table(`${name} (km/h)`, "36", "72"))).rejects.toThrow(/no mean wind speed/);
    expectClose((await read(table(`Wind (m/s);${name} (km/h)`, "5;36", "9;72"))).record.gusts[1], 20);
  },
);

test("speeds under a heading that is not understood get a remark, read or not", async () => {
  expect(said(await read(table("Wind (m/s);Xyz (m/s)", "2;3", "4;6")))).toMatch(/Xyz.*is not read/);
  expect(said(await read(table("Xyz (m/s)", "2", "4")))).toMatch(/Xyz.*does not hold gusts/);
});

test.each([
  ["Vitesse du vent (nœuds)", 9, 4.63],
  ["Wind speed (m/min)", 300, 5],
])("“%s” is read beside a gust", async (heading, speed, expected) =>
  expectClose((await read(table(`${heading};Gust (m/s)`, `${speed};8`, `${speed};8`))).meanSpeed, expected),
);

test("flagged readings are gaps, another quantity's flag is not theirs, and unknown flags get a remark", async () => {
  const flagged = (heading, good, bad) => read(table(`Wind (m/s);${heading}`, `2;${good}`, `0;${bad}`, `4;${good}`));
  expect(await flagged("Status", "Valid", "Invalid")).toMatchObject({records: 2, meanSpeed: 3});
  expect(await flagged("Wind speed valid", "1", "0")).toMatchObject({records: 2, meanSpeed: 3});
  expect(await flagged("Temperature flag", "OK", "Bad")).toMatchObject({records: 3, remarks: []});
  expect(said(await flagged("QC", "0", "9"))).toMatch(/not understood/);
});

test.each([
  "Date,Time,AM/PM,Wind (m/s)\n2024-01-13,12:00,AM,2\n2024-01-13,1:00,AM,3\n2024-01-13,12:00,PM,4\n2024-01-13,1:00,PM,5",
  "Date,Half,Wind (m/s)\n2024-01-13 12:00,a.m.,2\n2024-01-13 1:00,a.m.,3\n2024-01-13 12:00,p.m.,4\n2024-01-13 1:00,p.m.,5",
  "Data;Hora UTC;Vento (m/s)\n2024/01/13;0000 UTC;2\n2024/01/13;0100 UTC;3\n2024/01/13;1200 UTC;4\n2024/01/13;1300 UTC;5",
])("%j is at 0, 1, 12 and 13 h", async (text) =>
  expect([...(await read(text)).record.times]).toEqual([0, 1, 12, 13].map((hour) => Date.UTC(2024, 0, 13, hour))),
);

test("a row for each parameter is read by its name and unit", async () => {
  const rows = [0, 1].flatMap((hour) =>
    ["wind_direction,270,deg", `wind_speed,${18 * (hour + 1)},km/h`, "wind_gust,14,m/s"].map(
      (cells) => `2024-01-13 0${hour}:00,${cells}`,
    ),
  );
  const found = await read(["time,parameter,value,unit", ...rows].join("\n"));
  expectClose(found.meanSpeed, 7.5);
  expect([...found.record.gusts]).toEqual([14, 14]);
});
