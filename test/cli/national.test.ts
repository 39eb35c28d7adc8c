import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";

const national = (...args) => coalscope(["national", ...args]);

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
