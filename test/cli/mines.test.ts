import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";

test("the CSV has its columns, and the cautions stay apart from it", async () => {
  const {stdout, stderr} = await coalscope(["mines", "--country", "usa", "--csv"]);
  const [header, first] = stdout.split("\n");
  expect(header).toMatch(
    /^id,name,country,type,depth_m,output_mt,ch4_kt,ch4_basis,reported_kt,abatable_kt,latitude,longitude,/,
  );
  expect(first).toMatch(/^M0988,Bailey,USA,underground,304,10.13,112.4,reported,112.4,69\.\d+,39.96,-80.4,NE,NE,/);
  expect(stderr).toMatch(/Built-in.*Note: A mine without a report/s);
});

test("mothballed mines come on request, and an unknown country is refused", async () => {
  expect((await coalscope(["mines", "--country", "KAZ", "--mothballed"])).stdout).toMatch(/NE +Kostenko/);
  expect(await coalscope(["mines", "--country", "QQQ"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("QQQ"),
  });
});
