import {expect, test} from "vitest";
import {coalscope} from "../support/command.js";
import {expectClose} from "../support/numbers.js";

test("abatement prints a country's exact cut, and a mine against the EU's limits", async () => {
  const country = JSON.parse((await coalscope(["abatement", "country=POL", "--json"])).stdout);
  expectClose(country.baseline, 508_000);
  expectClose(country.avoided, 152_400);
  const {stdout} = await coalscope(["abatement", "depth=500", "shown=b"]);
  expect(stdout).toMatch(/vents\s6\.27\st/);
  expect(stdout).toMatch(/US\sEPA/);
  expect(await coalscope(["abatement", "country=QQQ"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("“QQQ”"),
  });
});
