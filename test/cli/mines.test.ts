import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";

test("the CSV has its columns, and the cautions stay apart from it", async () => {
  const {stdout, stderr} = await coalscope(["mines", "--country", "usa", "--csv"]);
  const [header, first] = stdout.split("\n");
  expect(header).toMatch(
    /^id,name,country,type,depth_m,output_mt,ch4_kt,ch4_basis,reported_kt,abatable_kt,latitude,longitude,/,
  );
  expect(header).toMatch(/,other_names,gas_rating,plume_seen,ch4_year\r?$/);
  expect(first).toMatch(/^M0988,Bailey,USA,underground,304,7.94,111.2,reported,111.2,68\.\d+,39.96,-80.4,NE,NE,/);
  expect(stderr).toMatch(/Built-in.*USA: We cannot trace.*Note: A mine without a report/s);
});

test("mothballed mines come on request, and an unknown country is refused", async () => {
  expect((await coalscope(["mines", "--country", "TUR", "--mothballed"])).stdout).toMatch(/NE +Karadon/);
  expect(await coalscope(["mines", "--country", "QQQ"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("QQQ"),
  });
});
