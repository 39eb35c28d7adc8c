import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";
import {expect, test} from "vitest";
import {run} from "../../src/core/index.js";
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
  const stderr =
    "a.csv, row 2, column D (coal): coal must be at least 0\u00a0t, not −1.\nCorrect these cells, or leave out 1\u00a0row with --skip-bad.\n";
  expect(await coalscope(["inventory", "a.csv", "--json"], {cwd})).toEqual({code: 1, stdout: "", stderr});
});

test("a source's caution comes with every format, and an interval that covers little is withheld", async () => {
  const file = fileURLToPath(new URL("../fixtures/activity/caution-and-interval.csv", import.meta.url));
  const print = (...flags) => coalscope(["inventory", file, ...flags]);
  const [json, text, csv, nfr, crf] = await Promise.all([
    print("--json"),
    print(),
    print("--csv"),
    print("--layout", "nfr"),
    print("--layout", "crf"),
  ]);
  const {notes, intervals, intervalCovers, totals} = JSON.parse(json.stdout);
  expect([intervals.pm10, totals.tsp]).toEqual([null, "NE"]);
  // Handling's 2 Mt × 3 g/t is all that has an interval.
  expect(intervalCovers.pm10).toBeCloseTo(6 / totals.pm10);
  const withheld = notes.find(({code, values}) => code === "partial-interval" && values.topic === "withheld");
  const {notes: own} = run("pile-year", {wind: 7.662, area: 1e4, moisture: 10, interval: 3});
  for (const output of [json.stdout, text.stdout, csv.stdout, nfr.stdout, crf.stderr])
    expect(output.replace(/\s+/g, " ")).toContain(own[0].message.replace(/\s+/g, " "));
  expect(text.stdout.replace(/\s+/g, " ")).toContain(withheld.message.replace(/\s+/g, " "));
});
