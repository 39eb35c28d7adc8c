import {readFileSync} from "node:fs";
import {utils, write} from "@e965/xlsx";
import {gzipSync, zipSync} from "fflate";
import {expect, test} from "vitest";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {readingsIn} from "../../../src/core/wind/record.js";
import {prepareReadings, simulate} from "../../../src/core/wind/simulation.js";
import {SITE_INPUTS} from "../../../src/core/wind/site.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {question, read} from "../../support/wind.js";

const fixture = (name) => readFileSync(new URL(`../../fixtures/weather/${name}`, import.meta.url));

test.each([
  ["iowa-direction.csv", {}, 24, "8.360", "16.46", {gustRecords: 5}, "0.058"],
  ["gust-of-99.csv", {}, 24, "6.997", "13.78", {gustRecords: 24}, "0.155"],
  ["lcd-gust.csv", {}, 24, "7.264", "14.31", {gustRecords: 9}, "0.181"],
  ["knmi-tenths.txt", {}, 24, "3.917", "7", {start: "2023-04-14 00:00"}],
  ["mast-height.csv", {unit: "m/s"}, 24, "8.125", "16", {height: 40, gustRecords: 24}],
  ["typical-year.csv", {}, 24, "8.125", "16", {gaps: 0, height: 10}],
  ["ghcnh-flags.psv", {}, 24, "8.125", "16", {gustRecords: 9}],
  ["ndbc-missing.txt", {}, 23, "8.261", "16", {}],
  ["toa5.dat", {}, 24, "8.125", "16", {gustRecords: 24, column: "WS_ms_Avg"}],
  ["aermet.sfc", {}, 23, "8.261", "16", {height: 7.9, start: "2023-04-14 00:00"}],
  ["isd-global-hourly.csv", {}, 23, "8.261", "16", {}],
  ["era5-components.csv", {}, 24, "8.125", "16.00", {height: 10}],
  ["power-day-of-year.csv", {}, 23, "4.130", "8", {height: 2, start: "2023-04-10 00:00"}],
  ["one-spike.csv", {skipBad: true}, 23, "7.386", "14.31", {skipped: 1}],
  ["late-column.csv", {unit: "mph"}, 24, "3.632", "7.153", {}],
  ["no-cell-addresses.xlsx", {}, 720, "5.003", "7.778", {}],
  ["ghcnh-spike-S.psv", {}, 23, "4.000", "4.000", {}],
  ["twice-daily-columns.csv", {}, 60, "4.375", "9.444", {gustRecords: 30, start: "2023-03-13 09:00"}],
  ["two-line-headings.txt", {unit: "km/h"}, 48, "4.398", "9.389", {gustRecords: 48, column: "Wind Speed"}],
  ["jma-hourly.csv", {}, 48, "4.733", "10", {record: {directionStep: 22.5}}],
  ["ffm-empty-2m.csv", {}, 30, "4.567", "10.6", {gustRecords: 30, height: 10}],
  ["gust-clock-time.csv", {}, 48, "5.380", "10.29", {gustRecords: 48}],
  ["minus-nine-gusts.csv", {unit: "m/s"}, 48, "5.231", "10", {skipped: 0}],
  ["legend-below.xlsx", {}, 30, "4.9", "9", {gustRecords: 30}],
  ["date-with-spaces.csv", {}, 48, "4.513", "13.1", {}],
  ["headless-ymd.csv", {column: "10", unit: "m/s"}, 30, "4.567", "10.6", {start: "2023-03-13 00:00"}],
  ["knmi-hour-H.txt", {}, 24, "6.15", "7.3", {start: "2020-01-01 00:00"}],
])("%s", async (name, answers, records, mean, most, also, erosion?) => {
  const found = await read(fixture(name), answers);
  expect(found).toMatchObject({records, ...also});
  expectPrinted(found.meanSpeed, mean);
  expectPrinted(found.maxSpeed, most);
  if (!erosion) return;
  const site = requireScenario({inputs: SITE_INPUTS}, {});
  expectPrinted(simulate(prepareReadings(readingsIn(found.record)), found.height, site).dust.erosion.pm10, erosion);
});

test("a unit that the file leaves open is asked, and a maximum is never the mean", async () => {
  for (const name of ["mast-height.csv", "late-column.csv"]) expect((await question(fixture(name))).name).toBe("unit");
  await expect(read(fixture("daily-maximum-only.csv"))).rejects.toThrow("has no mean wind speed");
});

const isd = (time, wind, more = "") =>
  `0123999900999992024011${time}4+50000+073000FM-12+050099999V020${wind}9999999N999999999+00811+00011101001${more}`;
const dly = (element, ...days) =>
  `XXW00000001202401${element}${Array.from({length: 31}, (_, i) => days[i - 12] ?? "-9999   ").join("")}`;
const op = (day, mean, gust) =>
  `999900 99999  202401${day}  36.0 24  32.7 24  1004.7 24  1003.5 24  6.2  6  ${mean} 24  29.1  ${gust}  36.9*`;
const bom = "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local";
const rp5 = utils.book_new();
utils.book_append_sheet(
  rp5,
  utils.aoa_to_sheet([
    ["# Метеостанция Нигде, выборка с 13.01.2024 по 14.01.2024"],
    ["Местное время в Нигде", "T", "Po", "U", "DD", "Ff", "ff10", "ff3"],
    ["14.01.2024 00:00", -3, 740, 90, "Ветер, дующий с юга", 20, null, 30],
    ["13.01.2024 21:00", -3, 740, 90, "Ветер, дующий с юга", 10],
  ]),
);
const KNOT = 1852 / 3600;
const MPH = 0.44704;
const KMH = 1 / 3.6;

// Each has means of 10 and 20 in its own unit, from 13 January, and a gust of 30 if its format has gusts.
test.each([
  [
    "NOAA ISD",
    0.1,
    true,
    [
      isd("32300", "2501N00101"),
      isd("40000", "2501N00201", "ADDOC100301REMOC19991"),
      isd("40000", "2501N00211"),
      isd("40100", "2501N06003"),
      isd("40200", "9999999999"),
    ].join("\n"),
  ],
  [
    "NOAA ISD",
    0.1,
    true,
    'STATION,DATE,WND,OC1\n1,2024-01-13T23:00:00,"250,1,N,0010,1","9999,9"\n1,2024-01-14T00:00:00,"250,1,N,0020,1","0030,1"',
  ],
  [
    "NOAA GSOD",
    KNOT,
    true,
    "DATE,WDSP,WDSP_ATTRIBUTES,MXSPD,GUST,MAX\n2024-01-13,10.0,24,15,999.9,50\n2024-01-14,20.0,24,25,30.0,50\n2024-01-15,999.9,0,999.9,999.9,50",
  ],
  [
    "NOAA GSOD",
    KNOT,
    true,
    ["STN--- WBAN   YEARMODA    TEMP", op(13, "10.0", "999.9"), op(14, "20.0", "30.0")].join("\n"),
  ],
  [
    "NOAA GHCN-Daily",
    0.1,
    true,
    [
      dly("TMAX", "  100  W"),
      dly("AWND", "   10  W", "   20  W", "  700 XW"),
      dly("WSF5", "-9999   ", "   30  W"),
    ].join("\n"),
  ],
  [
    "NOAA GHCN-Daily",
    0.1,
    true,
    ["13,AWND,10", "13,TMAX,99", "14,AWND,20", "14,WSF5,30"].map((row) => `XXW00000001,202401${row},,,W,`).join("\n"),
  ],
  [
    "NOAA GHCN-Daily",
    0.1,
    true,
    'DATE,AWND,AWND_ATTRIBUTES,WDF5,WSF5\n2024-01-13,   10,",,W",270,\n2024-01-14,   20,",,W",270,   30',
  ],
  [
    "NOAA GHCN-hourly",
    1,
    true,
    "DATE|wind_speed|wind_speed_Quality_Code|wind_gust\n2024-01-13T23:00:00|10|5|\n2024-01-14T00:00:00|20|5|30\n2024-01-14T01:00:00|70|3|",
  ],
  [
    "Iowa Environmental Mesonet",
    MPH,
    true,
    "station,valid,drct,sped,gust_mph\nX,2024-01-13 23:00,200,10,M\nX,2024-01-14 00:00,200,20,30",
  ],
  [
    "Bureau of Meteorology",
    KMH,
    true,
    `hm,${bom} time,${bom} standard time,Wind speed in km/h,Wind speed quality,Speed of maximum windgust in last 10 minutes in  km/h,Quality of speed of maximum windgust in last 10 minutes,#\nhm,2024,01,14,00,30,2024,01,13,23,30, 10,N,,N,#\nhm,2024,01,14,01,00,2024,01,14,00,00, 20,N, 30,N,#`,
  ],
  [
    "Deutscher Wetterdienst",
    1,
    false,
    zipSync({
      "produkt_ff.txt": Buffer.from(
        "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n3;2024011323;5;10.0;250;eor\n3;2024011400;5;20.0;990;eor\n3;2024011401;5;-999;-999;eor",
      ),
    }),
  ],
  [
    "Deutscher Wetterdienst",
    1,
    true,
    "STATIONS_ID;MESS_DATUM;QN_3;  FX;  FM;eor\n3;20240113;5;-999;10.0;eor\n3;20240114;5;30.0;20.0;eor",
  ],
  [
    "NREL NSRDB",
    1,
    false,
    "Source,Location ID,Wind Speed Units\nNSRDB,1,m/s\nYear,Month,Day,Hour,Minute,Wind Direction,Wind Speed\n2024,1,13,23,30,90,10\n2024,1,14,0,30,90,20",
  ],
  [
    "PVGIS",
    1,
    false,
    "Latitude (decimal degrees): 45.000\nmonth,year\n1,2024\ntime(UTC),T2m,WS10m,WD10m\n20240113:2300,1,10,9\n20240114:0000,1,20,9\n\nWS10m: 10-m total wind speed (m/s)\nPVGIS (c) European Union, 2001-2024",
  ],
  [
    "NREL TMY3",
    1,
    false,
    "1,NOWHERE,XX\nDate (MM/DD/YYYY),Time (HH:MM),ETRN (W/m^2),Wspd (m/s),Wspd uncert (code)\n01/13/2024,24:00,0,10,7\n01/14/2024,01:00,0,20,7\n01/14/2024,02:00,0,-9900,0",
  ],
  [
    "Open-Meteo",
    KMH,
    false,
    "time,wind_speed_10m (km/h)\n2024-01-13T23:00,10\n2024-01-14T00:00,20\n\ntime,wind_speed_10m_max (km/h)\n2024-01-13,70\n2024-01-14,70\n2024-01-15,70",
  ],
  ["Meteostat", KMH, false, "year,month,day,hour,wspd,wspd_source\n2024,1,13,23,10,dwd\n2024,1,14,0,20,dwd"],
  ["rp5.ru", 1, true, gzipSync(write(rp5, {type: "buffer", bookType: "xls"}))],
])("%s, layout %#", async (format, unit, gust, content) => {
  const found = await read(content);
  expect(found).toMatchObject({
    format,
    records: 2,
    gustRecords: Number(gust),
    start: expect.stringMatching(/^2024-01-13/),
  });
  expectClose(found.meanSpeed, 15 * unit);
  if (gust) expectClose(found.record.gusts[1], 30 * unit);
});
