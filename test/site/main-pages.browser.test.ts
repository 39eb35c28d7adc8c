import {expect, test} from "vitest";
import {drawn} from "../support/browser/controls.js";
import {DESKTOP, openPage, readPage} from "../support/browser/page.js";
import {expectAccessible, expectCalm, expectChartsToDownload, expectToFitSmallPhone} from "./checks.js";
import {expectAllInSightOnPhone, expectCalmDesktop} from "./first-screen.js";
import {MAIN_PAGES, repeatsLayout} from "./pages.js";

const EXPLORERS = ["pile.html", "dust.html", "methane.html"];

/** Between them, these have each kind of chart. */
const DOWNLOADED = ["pile.html", "countries.html", "mines.html", "sensitivity.html"];

/** An explorer is a few small files, with no Arrow, map or spreadsheet code. */
async function expectLight(page) {
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  expect.soft(loaded.length, "files").toBeLessThan(25);
  const code = await Promise.all(loaded.map(async (url) => (await fetch(url)).text()));
  expect.soft(code.join().match(/ARROW1|SheetJS|MissingQuotes/)?.[0], "heavy code").toBeUndefined();
}

test.each(Object.entries(MAIN_PAGES))("%s leads with a picture, and anyone can use it", async (path, control) => {
  const page = await readPage(path);
  await drawn(page);
  if (EXPLORERS.includes(path)) await expectLight(page);
  await expectCalm(page);
  await expectCalmDesktop(page);
  await expectAllInSightOnPhone(page, control);
  await page.setViewportSize(DESKTOP);
  if (!repeatsLayout(path)) await expectAccessible(page);
  await expectToFitSmallPhone(page);
  if (DOWNLOADED.includes(path)) await expectChartsToDownload(page);
});

test("the keyboard alone reaches the Share menu and a slider", async () => {
  const page = await openPage("");
  async function tabTo(selector) {
    const isFocused = () => page.evaluate((selector) => document.activeElement.matches(selector), selector);
    for (let presses = 0; presses < 60 && !(await isFocused()); presses++) await page.keyboard.press("Tab");
    expect(await isFocused(), selector).toBe(true);
  }
  await tabTo(".toolbar summary");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("button", {name: "Copy link"}).isVisible()).toBe(true);
  await page.keyboard.press("Escape");
  await tabTo("[data-input=wind] input[type=range]");
  const numbers = () => page.locator("main [data-output]").evaluateAll((all) => all.map(({dataset}) => dataset.value));
  const before = await numbers();
  await page.keyboard.press("ArrowRight");
  await expect.poll(numbers).not.toEqual(before);
});
