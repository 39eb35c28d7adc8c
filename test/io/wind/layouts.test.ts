// Each kind of layout, in several spellings. Unless a test says otherwise, the means are 4 and 6 m/s and the gusts are 9.
import {utils, write} from "@e965/xlsx";
import {describe, expect, test} from "vitest";
import {FileError} from "../../../src/io/table/file-error.js";
import {question, read} from "../../support/wind.js";

const T1 = "2024-01-13 01:00";
const T2 = "2024-01-13 02:00";
const lines = (...all) => all.flat().join("\n");
const codesOf = ({remarks}) => remarks.map(({code}) => code);
const hourOf = (i) => new Date(Date.UTC(2024, 0, 13, i)).toISOString().slice(0, 16);
const hours = (count, cells) => Array.from({length: count}, (_, i) => `${hourOf(i)},${cells(i)}`);
const pair = (before, after) => [`${T1},${before}4${after}`, `${T2},${before}6${after}`];

async function expectUsual(content, answers?) {
  const found = await read(content, answers);
  expect([...found.record.speeds, ...found.record.gusts]).toEqual([4, 6, 9, 9]);
  return found;
}

function workbook(sheets, hidden: string[] = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries<string[]>(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => row.split(","))), name);
  for (const name of hidden) utils.book_set_sheet_visibility(book, name, 1);
  return write(book, {type: "buffer", bookType: "xlsx"});
}

describe("headings on several lines", () => {
  test.each(
    Object.entries({
      "a group over its parts": lines(",Temp,,Wind speed (m/s),", "Date,Mean,Max,Mean,Max", pair("1,2,", ",9")),
      "the date in the upper line": lines("Date,Wind speed (m/s),,Rain", ",Avg,Max,", pair("", ",9,0")),
      "the date above, and another group first": lines(
        "Date,Temperature,,Wind (m/s),,",
        ",Max,Min,Dir.,Int.,Gust",
        pair("9,2,NW,", ",9"),
      ),
      "the parts of the date above": lines(
        "Year,Month,Day,Temperature,,Wind m/s,",
        ",,,Max,Min,Mean,Gust",
        "2024,1,13,9,2,4,9",
        "2024,1,14,9,2,6,9",
      ),
      "a repeated group": lines("Date,Wind,Wind,Wind", ",Dir,Speed,Gust", ",deg,m/s,m/s", pair("200,", ",9")),
      "three lines": lines(",Wind,,", ",Speed,,Dir", "Time,Mean m/s,Max m/s,deg", pair("", ",9,200")),
      "a maximum named only above": lines(",Mean,Hi", "Time,Wind (m/s),Speed (m/s)", pair("", ",9")),
      Russian: lines("Дата,Скорость ветра м/с,,Осадки", ",средняя,максимальная,мм", pair("", ",9,0")),
      "a title in the second cell": lines(",Wind at the north mast", "Time,Speed m/s,Gust,RH", pair("", ",9,80")),
      "a rule under them": lines("time,wind m/s,gust", "----,----,----", pair("", ",9")),
      "a number among the units": lines(
        "# YYMMDDHHMI STN  WD   WS GST  GST  GST",
        "#        KST  ID  16  m/s  WD   WS   TM",
        "202401130100 900  25  4.0  27  9.0   12",
        "202401130200 900  25  6.0  27  9.0  112",
      ),
      "words lined up over their columns": lines(
        "Report for the north mast",
        "                   Air    Wind      Hi",
        "Date        Time  temp   speed   speed",
        "                     C     m/s     m/s",
        "2024-01-13  1:00   1.5     4.0     9.0",
        "2024-01-13  2:00   1.5     6.0     9.0",
      ),
      "headings of several words, over an empty column": lines(
        "Time               Snow depth   Wind speed (m/s)   Wind gust (m/s)",
        "2024-01-13 01:00                             4.0               9.0",
        "2024-01-13 02:00                             6.0               9.0",
      ),
      "an empty cell between spaces": lines(
        "Time               Rain   Wind(m/s)   Gust",
        "2024-01-13 01:00    0.2         4.0    9.0",
        "2024-01-13 02:00                6.0    9.0",
      ),
      "the time of a gust after its speed": lines(
        "             WIND    MAX",
        "DATE          m/s    m/s    TIME",
        "2024-01-13    4.0    9.0   13:10",
        "2024-01-14    6.0    9.0    2:40",
      ),
      "a.m. as one letter": lines(
        "                   Wind     Hi",
        "  Date     Time   m/s      m/s",
        "1/13/24   1:00a   4.0      9.0",
        "1/13/24   2:00a   6.0      9.0",
      ),
    }),
  )("%s", (_, text) => expectUsual(text));

  test("the choices of a question differ, whatever the headings", async () => {
    const stations = lines(",North,North,South,South", "Time,Wind m/s,Dir,Wind m/s,Dir", pair("", ",10,3,20"));
    expect((await question(stations)).options).toEqual({2: "North Wind m/s", 4: "South Wind m/s"});
    expect((await question(lines("Time,Wind,Wind", pair("", ",3")))).options).toEqual({
      2: "Wind (column 2): 4; 6 …",
      3: "Wind (column 3): 3; 3 …",
    });
  });

  test("headings that come again at each page start no other table", async () => {
    const head = [",Mean,Hi", "Time,Speed m/s,Speed m/s"];
    await expectUsual(lines(head, `${T1},4,9`, head, `${T2},6,9`));
  });
});

describe("around the table", () => {
  test.each([
    ["Notes:", "8888: not measured", "9999 = no data"],
    ["1) Checked on 3 May", "2024 was a leap year"],
    ["Mean,5,9", "Max,6,9"],
    ["Flags", "0,good", "1,suspect"],
    ["2024-02-01: the sensor was replaced"],
    [",,Source: our own mast"],
    ["Maintenance log", "2024-01-13 01:30,Sensor cleaned", "2024-02-01,Battery changed"],
  ])("a legend that starts with “%s” is left out", async (...legend) =>
    expect(codesOf(await expectUsual(lines("time,wind m/s,gust", pair("", ",9"), legend)))).toEqual([
      "rows-without-time",
    ]),
  );

  test("a legend below gives the meanings, the unit and the missing code", async () => {
    const legend = ["A: mean wind (m/s)", "B: gust", "55 = no data"];
    const found = await read(lines("time,A,B", pair("", ",9"), "2024-01-13 03:00,55,55", legend));
    expect(found).toMatchObject({records: 2, meanSpeed: 5, gustRecords: 2});
  });

  test.each([0, 1, 10, 39])("a reading with no time at place %i is left out and listed", async (place) => {
    const rows = hours(40, () => 5).with(place, ",20");
    const found = await read(lines("time,wind m/s", rows));
    expect(found).toMatchObject({records: 39, meanSpeed: 5});
    expect(found.remarks).toMatchObject([{code: "untimed-readings", values: {count: 1, rows: `row ${place + 2}`}}]);
  });

  test("the first reading may lack only its time of day", async () => {
    const rows = hours(40, () => 5).map((row) => row.replace("T", ","));
    const found = await read(lines("date,time,wind m/s", rows.with(0, "2024-01-13,,20")));
    expect(found).toMatchObject({records: 39, meanSpeed: 5, start: "2024-01-13 01:00"});
  });

  test("a time that cannot be read is left out only on request, and many never are", async () => {
    const text = lines("time,wind m/s", hours(40, () => 5).with(7, "2024-01-13 77:00,20"));
    await expect(read(text)).rejects.toMatchObject({row: 9, question: {name: "skip-bad"}});
    expect(await read(text, {skipBad: true})).toMatchObject({records: 39, meanSpeed: 5});
    const many = hours(40, () => 5).map((row, i) => (i % 4 === 3 ? ",20" : row));
    await expect(read(lines("time,wind m/s", many))).rejects.toThrow(/row 5: the time is empty.*10 such rows/);
  });

  test("a date given once a day holds for that day, and daily means are no readings", async () => {
    const day = (date) => [`${date},00:00,4`, ",06:00,6", ",12:00,4", ",18:00,6", "Mean,,50"];
    const found = await read(lines("date,time,wind m/s", day("2024-01-13"), day("2024-01-14")));
    expect(found).toMatchObject({records: 8, meanSpeed: 5, end: "2024-01-14 18:00", coverage: 100});
  });
});

describe("several readings a day", () => {
  const days = (headings, cells) => lines(headings, `2024-01-13,${cells}`, `2024-01-14,${cells}`);
  const clocksOf = ({record}) => [...record.times].map((time) => (time - Date.UTC(2024, 0, 13)) / 3.6e6);

  test.each([
    ["Date,WindSpeed9am,WindSpeed3pm", [9, 15]],
    ["Date,Wind 07:00,Wind 19:30", [7, 19.5]],
    ["Date,wind speed 0900,wind speed 1500", [9, 15]],
    ["Date,Wind speed at 9am,3pm wind speed", [9, 15]],
    ["Date,Wind midnight,Wind noon", [0, 12]],
    ["Date,ws_06,ws_18", [6, 18]],
    ["Date,Wind 00 UTC,Wind 12 UTC", [0, 12]],
    ["Дата,Ветер в 9 ч,Ветер в 21 ч", [9, 21]],
    ["Date,Morning wind,Evening wind", [9, 21]],
    ["Date,Wind speed,\n,9am,3pm", [9, 15]],
    [",9am,3pm\nDate,Wind speed,Wind speed", [9, 15]],
    ["Wind speed\nDate,06:00,18:00", [6, 18]],
  ])("%j", async (headings, [first, second]) => {
    const found = await read(days(headings, "4,6"), {unit: "m/s"});
    expect([...found.record.speeds]).toEqual([4, 6, 4, 6]);
    expect(clocksOf(found)).toEqual([first, second, first + 24, second + 24]);
  });

  test.each([(hour) => hour, (hour) => `H${hour}`, (hour) => `ws${hour}`])(
    "a column for every hour (%#)",
    async (name) => {
      const all = Array.from({length: 24}, (_, i) => i + 1);
      const found = await read(lines("Wind speed in m/s", days(`Date,${all.map(name).join()}`, all.join())));
      expect(found).toMatchObject({records: 48, meanSpeed: 12.5, start: "2024-01-13 01:00", coverage: 100});
    },
  );

  test.each(["Date,wind 1,wind 2,wind 3", "Date,ws_2,ws_10,ws_20", "Date,ws_01,ws_02,ws_03"])(
    "%s are sensors, and are asked about",
    async (headings) => expect((await question(days(headings, "4,5,6"))).name).toBe("column"),
  );

  test("each has its own direction and gust, and a day's gust goes with its windiest reading", async () => {
    const headings = "Date,Dir 9am,Wind 9am (m/s),Dir 3pm,Wind 3pm (km/h)";
    const own = await read(days(`${headings},Gust 9am (m/s),Gust 3pm (m/s)`, "N,4,E,36,7,15"));
    expect([...own.record.speeds, ...own.record.gusts]).toEqual([4, 10, 4, 10, 7, 15, 7, 15]);
    expect([...own.record.directions].map((direction) => direction % 360)).toEqual([0, 90, 0, 90]);
    const daily = await read(days(`${headings},Max gust (m/s)`, "N,4,E,36,15"));
    expect([...daily.record.gusts]).toEqual([NaN, 15, NaN, 15]);
  });

  test.each([
    ["Wind 9am,Wind 3pm", "4,6", "15:00"],
    ["Wind 07:00,Wind 13:00,Wind 19:00", "4,5,6", "19:00"],
  ])("%s cover whole days, with no gap at night", async (headings, cells, lastClock) => {
    const found = await read(days(`Date,${headings}`, cells), {unit: "m/s"});
    expect(found).toMatchObject({coverage: 100, gaps: 0, meanSpeed: 5, end: expect.stringContaining(lastClock)});
  });

  test("a mean for the whole day is read in their place", async () => {
    const found = await read(days("Date,Wind 9am,Wind 3pm,Daily mean wind", "4,6,3"), {unit: "m/s"});
    expect([...found.record.speeds]).toEqual([3, 3]);
  });

  test("the user can still choose one of them", async () =>
    expect(await read(days("Date,Wind 9am m/s,Wind 3pm m/s", "4,6"), {column: "3"})).toMatchObject({
      records: 2,
      meanSpeed: 6,
    }));
});

describe("columns", () => {
  test.each(
    Object.entries({
      "an empty mean": lines("time,wind 10 m (m/s),wind 2 m (m/s),gust 2 m", pair(",", ",9")),
      "a mean of nothing but codes": lines("time,wind A m/s,wind B m/s,gust", pair("-999,", ",9")),
      "an empty mean beside another with a unit": lines("time,wind,Vm (m/s),gust", pair(",", ",9")),
      "an empty mean in a known format": lines("valid,sknt,sped,gust", pair("M,", ",9")),
      "a logger's own counts": lines("time,Wind Speed,Hi Speed,Wind Samp,Wind Tx", pair("", ",9,1400,1")),
      "columns with nothing at all": lines("time,,wind m/s,,gust,", pair(",", ",,9,")),
      "Météo-France at 2 m": "AAAAMMJJ;FFM;FF2M;FXI;FXI2\n20240113;;4.0;;9.0\n20240114;;6.0;;9.0",
    }),
  )("%s", async (_, text) => {
    const {record} = await read(text, {unit: "m/s"});
    expect([...record.speeds]).toEqual([4, 6]);
    expect(record.gusts[0]).toBeGreaterThan(0);
  });

  test.each([
    ["gust_time", "117"],
    ["Max gust hour", "13"],
    ["GST_TM", "17"],
    ["GustHH", "17"],
    ["gust at", "13.05"],
    ["Heure de la rafale", "17"],
    ["horaracha", "13:05"],
    ["Время порыва", "13:05"],
    ["Time max wind", "13:05"],
    ["Peak wind at", "13:05"],
    ["最大瞬間風速 起時", "17"],
  ])("“%s” is neither a gust nor the time of the row", async (heading, cell) => {
    const text = lines(`date,${heading},wind m/s,gust`, `2024-01-13,${cell},4,9`, `2024-01-14,${cell},6,9`);
    expect((await expectUsual(text)).start).toBe("2024-01-13 00:00");
  });

  test("a plain time after a day's gust is not the time of the row", async () => {
    const text = lines("Date,Wind m/s,Gust,Time", "2024-01-13,4,9,13:05", "2024-01-14,6,9,02:40");
    expect((await expectUsual(text)).start).toBe("2024-01-13 00:00");
  });

  test("gusts at another height than the only mean are left out with a remark", async () => {
    const found = await read(lines("time,wind 10 m (m/s),wind 2 m (m/s),gust 10 m", pair(",", ",9")));
    expect(found.remarks).toMatchObject([{code: "gusts-elsewhere", values: {column: "gust 10 m"}}]);
  });

  test("times as HHMM are no gusts, whatever their heading", async () => {
    const found = await read(
      lines(
        "time,wind m/s,gust,gust_t",
        hours(24, (i) => `5,9,${100 * i + 17}`),
      ),
    );
    expect(new Set(found.record.gusts)).toEqual(new Set([9]));
  });

  test.each(["-9", "-9.0", "-1", "-9.9", "-99.90", "-888", "-6999", "-32768", "-5"])(
    "%s is a missing reading",
    async (code) => {
      const found = await read(
        lines(
          "time,wind m/s,gust",
          hours(30, (i) => (i % 3 ? `5,${code}` : `${code},9`)),
        ),
      );
      expect(found).toMatchObject({records: 20, meanSpeed: 5, skipped: 0, gustRecords: 0});
    },
  );

  test("a component of −9 m/s is a wind", async () =>
    expect(
      (
        await read(
          lines(
            "time,u10,v10",
            hours(3, () => "-9,0"),
          ),
        )
      ).meanSpeed,
    ).toBe(9));

  test("AERMET writes −9 as well as 999", async () => {
    const row = (hour, speed) => `24 1 13 13 ${hour} ${"-9. ".repeat(10)}${speed} -9.0 10.0 280. 2.0`;
    const text = lines(
      "41.0N 105.0W SF_ID: 1 VERSION: 21112",
      row(1, "4.00"),
      row(2, "-9.00"),
      row(3, "999.00"),
      row(4, "6.00"),
    );
    expect(await read(text)).toMatchObject({records: 2, meanSpeed: 5, skipped: 0});
  });

  test("another number that recurs and cannot be a speed is asked about", async () => {
    const text = lines(
      "time,wind m/s",
      hours(30, (i) => (i % 3 ? 5 : 555)),
    );
    expect(await question(text)).toMatchObject({name: "missing", options: {555: expect.any(String)}});
    expect((await read(text, {missing: "555"})).records).toBe(20);
  });

  test.each([
    ...[..."LoFUDdWKCTShVwNEpH"].map((flag) => [flag, 220, 2]),
    ["5", 223, 2],
    ["5.0", 348, 2],
    ["S;K", 220, 2],
    ["3", 313, 2],
    ...[..."5UC1"].map((flag) => [flag, 343, 3]),
  ])("GHCN-hourly's flag %s from source %i leaves %i readings", async (flag, source, records) => {
    const rows = hours(3, (i) => `5,${i === 1 ? flag : 1},${source}`);
    expect((await read(lines("DATE,wind_speed,wind_speed_Quality_Code,wind_speed_Source_Code", rows))).records).toBe(
      records,
    );
  });
});

describe("times that no known heading names", () => {
  const parts = (count, step, write) =>
    Array.from({length: count}, (_, i) => {
      const date = new Date(Date.UTC(2024, 0, 13) + i * step * 60_000);
      return write(date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes());
    });

  test.each([
    ["Rok,Miesiac,Dzien", 1440, (m, d) => `2024,${m},${d}`],
    ["Tag,Monat,Jahr", 1440, (m, d) => `${d},${m},2024`],
    ["a,b,c,d", 60, (m, d, h) => `2024,${m},${d},${h}`],
    ["a,b,c,d,e", 10, (m, d, h, min) => `2024,${m},${d},${h},${min}`],
    ["Datum,Uur", 180, (m, d, h) => `2024-${m}-${d},${h}`],
    ["time", 60, (m, d, h) => `2024 ${m} ${d} ${h}:00`],
    ["time", 60, (m, d, h) => `2024年${m}月${d}日${h}時`],
  ])("%s, every %i minutes", async (headings, stepMinutes, write) => {
    const rows = parts(300, stepMinutes, write).map((time) => `${time},5`);
    const found = await read(lines(`${headings},wind m/s`, rows));
    expect(found).toMatchObject({records: 300, start: "2024-01-13 00:00", stepMinutes, coverage: 100});
  });

  test("the numbers of stations are not hours", async () => {
    const rows = parts(20, 1440, (m, d) => [1, 2, 14].map((station) => `2024-${m}-${d},${station},${station}`));
    await expect(read(lines("date,site,wind m/s", rows.flat()))).rejects.toThrow("appears again");
  });
});

describe("the spelling of a time", () => {
  test.each([
    "2024 01 13 14 30",
    "13 1 24 14:30",
    "13 / 01 / 2024 14:30",
    "13.01.2024 - 14:30",
    "14:30 13/01/2024",
    "2024 Jan 13 14:30",
    "13/Jan/2024 14:30",
    "Jan-13-2024 2:30 PM",
    "Sat Jan 13 14:30:00 2024",
    "2024-01-13 1430",
    "01/13/2024 14:30 MST",
  ])("%s", async (time) => {
    const found = await read(lines("time,wind m/s", `${time},4`, `${time.replace("13", "14")},6`));
    expect(found).toMatchObject({start: "2024-01-13 14:30", end: "2024-01-14 14:30"});
  });

  test.each([
    ["24-01-13", "24-01-14", ["short-years"]],
    ["24/01/13", "24/01/14", ["short-years"]],
    ["13-01-24", "14-01-24", []],
    ["01-13-24", "01-14-24", []],
  ])("in %s and %s, the year is the number that stays", async (first, second, codes) => {
    const found = await read(lines("date,wind m/s", `${first},4`, `${second},6`));
    expect(found).toMatchObject({start: "2024-01-13 00:00", end: "2024-01-14 00:00"});
    expect(codesOf(found)).toEqual(codes);
  });

  test("one day cannot show where its short year is, so a remark names the year", async () => {
    const found = await read(lines("time,wind m/s", "13-01-24 01:00,4", "13-01-24 02:00,6"));
    expect(found.remarks).toMatchObject([{code: "short-years", values: {year: 2024}}]);
  });
});

describe("hidden sheets", () => {
  const final = ["time,wind m/s,gust", ...pair("", ",9")];
  const draft = ["time,wind m/s", `${T1},1`, `${T2},1`];

  test("are not offered beside a record that is shown, but can be named", async () => {
    const file = workbook({Draft: draft, Final: final}, ["Draft"]);
    expect(codesOf(await expectUsual(file))).toEqual(["hidden-sheets"]);
    expect((await read(file, {sheet: "draft"})).meanSpeed).toBe(1);
  });

  test("are asked about where they hold the only record", async () =>
    expect((await question(workbook({Notes: ["Read me"], Data: final}, ["Data"]))).options).toEqual({
      Data: "Data (hidden)",
    }));
});

test.each([
  ["a,b\nx,1\ny,2", {}, "--map COLUMN=time"],
  [lines("time,temp", pair("", "")), {}, "--column"],
  [lines("time,wind m/s", `${T1},`, `${T2},`), {}, "--column"],
  [
    lines(
      "time,wind m/s",
      hours(9, (i) => 200 + i),
    ),
    {},
    "--map 2=speed:UNIT",
  ],
  [
    lines(
      "time,wind m/s",
      hours(9, (i) => -2 - i),
    ),
    {},
    "--map 2=ignore",
  ],
  [lines("time,wind m/s", pair("", ""), pair("1", ""), pair("2", "")), {}, "--map COLUMN=hour"],
  [lines("time,x", pair("", "")), {map: [{column: "2", role: "u"}]}, "--map COLUMN=v"],
  [lines("time,x", pair("", "")), {map: [{column: "2", role: "hourly", unit: "m/s"}]}, "--map 2=speed"],
])("refusal %# names its flag", async (text, answers, flags) => {
  const error = await read(text, answers).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FileError);
  expect(error.flags).toContain(flags);
});
