import {expect, test} from "vitest";
import {textOf} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

test("a file's questions are answered, and its mapping changed, on the page", async () => {
  const page = await openPage("pile.html?climate=file");
  const rows = ["time,wind,spare (km/h)", "2024-01-13 00:00,4,36", "2024-01-13 01:00,300,36", "2024-01-13 02:00,6,36"];
  const file = {name: "mast.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("\n"))};
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("button", {name: "m/s", exact: true}).click();
  await expect.poll(() => textOf(page, ".file-box")).toContain("mast.csv, row 3");
  await page.getByRole("button", {name: "Leave out 1 impossible reading"}).click();
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean 5\sm\/s.*Skipped 1/s);
  await page.getByLabel("What spare (km/h) holds").selectOption("speed");
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean 10\sm\/s/);
  expect(await page.getByLabel("What wind holds").inputValue()).toBe("ignore");
});
