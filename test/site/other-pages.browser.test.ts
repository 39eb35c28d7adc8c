import {expect, inject, test} from "vitest";
import {drawn} from "../support/browser/controls.js";
import {readPage} from "../support/browser/page.js";
import {expectAccessible, expectCalm, expectChartsToDownload, expectToFitSmallPhone} from "./checks.js";
import {OTHER_PAGES, repeatsLayout, VIEWS} from "./pages.js";

/** These have kinds of chart that no page opens on. */
const DOWNLOADED = ["abatement.html?view=curve", "dust.html?climate=weibull"];

test.each([...OTHER_PAGES, ...VIEWS])("%s is calm, and anyone can use it", async (path) => {
  const page = await readPage(path);
  await drawn(page);
  await expectCalm(page);
  if (!repeatsLayout(path)) await expectAccessible(page);
  await expectToFitSmallPhone(page);
});

test.each(DOWNLOADED)("every chart of %s downloads, and reads as a table", async (path) => {
  await expectChartsToDownload(await readPage(path));
});

test("the national table is at its stable address, with a note of every column", async () => {
  const get = async (name) => (await fetch(`${inject("sites").builtIn}data/${name}`)).text();
  const [headings, ...rows] = (await get("national.csv")).split("\n");
  expect(rows.find((row) => row.startsWith("RUS,2021,"))).toMatch(/^RUS,2021,435.3,25\d\d\./);
  const notes = (await get("national-columns.csv")).trim().split("\n").slice(1);
  expect(notes.map((row) => row.split(",")[0])).toEqual(headings.split(","));
  expect(await get("national.arrow")).toMatch(/^ARROW1/);
});
