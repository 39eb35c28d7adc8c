import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";

const national = (...args) => coalscope(["national", ...args]);
const unwrapped = (text) => text.replace(/\s+/g, " ");

test("the CSV has the released columns, and says apart from them which data it is", async () => {
  const {stdout, stderr} = await national("--country", "kaz", "--year", "2021", "--csv");
  const [header, row, ...rest] = stdout.trim().split("\n");
  expect(header).toMatch(
    /^country,year,production_mt,ch4_kt,ch4_calibrated_kt,ch4_reported_kt,nmvoc_kt,tsp_kt,pm10_kt,pm25_kt,/,
  );
  expect(row).toMatch(/^KAZ,2021,83.8,18[67]\.\d+,307,307,67.04,/);
  expect(rest).toEqual([]);
  expect(stderr).toContain("Built-in");
});

test("an unknown country is refused by name", async () => {
  expect(await national("--country", "QQQ")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("QQQ"),
  });
});

test("an interpolated year is marked as that, and the notes say why", async () => {
  const {stdout, stderr} = await national("--country", "RUS", "--year", "2003", "--json");
  expect(JSON.parse(stdout)).toMatchObject([
    {production_basis: "interpolated", ch4_best_basis: "interpolated", ch4_reported_kt: "NE", ch4_reported_vintage: ""},
  ]);
  expect(unwrapped(stderr)).toContain("quote only some of each country’s reports");
});

test("the sources are those of the rows that are printed", async () => {
  const sourcesIn = async (year) => unwrapped((await national("--year", year)).stderr).split("Sources:")[1];
  expect(await sourcesIn("2003")).toMatch(/unofficial export of October 2025. [^-]*Used for ch4_best_kt/);
  expect(await sourcesIn("2003")).not.toContain("International Energy Agency");
  expect(await sourcesIn("2023")).toContain("International Energy Agency");
});

test("all producers together come with the caution that China and the rest cancel", async () => {
  // China: 25,030 kt × 4,362.1 ÷ 4,126 Mt = 26,462 kt, less the IEA's 19,370
  expect(unwrapped((await national("--year", "2023")).stderr)).toContain("China is 7.1 Mt above");
});
