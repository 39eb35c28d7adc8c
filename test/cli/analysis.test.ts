import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {coalscope, scratch} from "../support/command.js";

test("sensitivity prints indices, and writes its samples", async () => {
  const samples = join(scratch(), "samples.csv");
  const ranges = ["tonnage=0..2e6", "drops=0..2", "--output", "tsp", "--draws", "200"];
  const {stdout} = await coalscope(["sensitivity", "drop", ...ranges, "--samples", samples, "--json"]);
  // For a product of two uniforms from zero, the indices are 3/7 and 4/7.
  const {first, total} = JSON.parse(stdout).sobol.tonnage;
  expect(Math.abs(first - 3 / 7) + Math.abs(total - 4 / 7)).toBeLessThan(0.01);
  const lines = readFileSync(samples, "utf8").trim().split("\n");
  expect([lines[0], lines.length]).toEqual(["tonnage (t),drops (drops),tsp (t)", 201]);
});

test("wind asks for what it cannot tell, and names a file that it cannot open", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "mast.csv"), "time,wind\n2024-01-13 00:00,18\n2024-01-13 01:00,36\n");
  const asked = await coalscope(["wind", "mast.csv"], {cwd});
  expect(asked).toMatchObject({code: 1, stderr: expect.stringContaining("--unit km/h")});
  const {stdout} = await coalscope(["wind", "mast.csv", "--unit", "km/h", "--json"], {cwd});
  expect(JSON.parse(stdout)).toMatchObject({records: 2, meanSpeed: 7.5, maxSpeed: 10});
  const text = (await coalscope(["wind", "mast.csv", "--unit", "km/h", "area=25000"], {cwd})).stdout;
  expect(text).toMatch(/A pile with 25,000\sm²[^]*Handling 1,000,000\st/);
  expect((await coalscope(["wind", "none.csv"], {cwd})).stderr).toBe("none.csv: there is no such file.\n");
});
