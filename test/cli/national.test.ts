import {spawnSync} from "node:child_process";
import {expect, test} from "vitest";

const national = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", "national", ...args], {encoding: "utf8"});

test("the CSV has the released columns, and says apart from them which data it is", () => {
  const {stdout, stderr} = national("--country", "kaz", "--year", "2021", "--csv");
  const [header, row, ...rest] = stdout.trim().split("\n");
  expect(header).toMatch(
    /^country,year,production_mt,ch4_kt,ch4_calibrated_kt,ch4_reported_kt,nmvoc_kt,tsp_kt,pm10_kt,pm25_kt,/,
  );
  expect(row).toMatch(/^KAZ,2021,83.8,18[67]\.\d+,308,308,67.04,/);
  expect(rest).toEqual([]);
  expect(stderr).toContain("Built-in");
});

test("an unknown country is refused by name", () => {
  expect(national("--country", "QQQ")).toMatchObject({status: 1, stdout: "", stderr: expect.stringContaining("QQQ")});
});
