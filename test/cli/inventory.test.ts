import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {coalscope, scratch} from "../support/command.js";

test("inventory totals a table, saves it as a project, and reads that back", async () => {
  const cwd = scratch();
  writeFileSync(
    join(cwd, "a.csv"),
    "facility;year;model;underground;coal\nA;2024;methane;1 000 000;\nB;2024;emep-coal-tier1;;1e6\n",
  );
  const first = JSON.parse(
    (await coalscope(["inventory", "a.csv", "--json", "--gwp", "AR4", "--save", "a.json"], {cwd})).stdout,
  );
  expect(first.totals).toMatchObject({ch4: 13_735, co2e: 343_375, pm10: 42});
  expect(first.rows[1]).toMatchObject({facility: "B", year: 2024, ch4: "NA", nmvoc: 800});
  expect(JSON.parse((await coalscope(["inventory", "a.json", "--json"], {cwd})).stdout)).toEqual(first);
});

test("a table with bad cells gives no result, and lists them", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.csv"), "facility,year,model,coal\nA,2024,emep-coal-tier1,-1\nA,2024,emep-coal-tier1,1\n");
  const stderr = "a.csv, row 2, column D (coal): coal must be at least 0\u00a0t, not −1.\n";
  expect(await coalscope(["inventory", "a.csv", "--json"], {cwd})).toEqual({code: 1, stdout: "", stderr});
});
