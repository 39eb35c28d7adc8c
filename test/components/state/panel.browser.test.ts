import {expect, test} from "vitest";
import {drawn} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

test.each(["sensitivity.html", "accuracy.html"])("%s is drawn soundly at any width, and recovers", async (path) => {
  const page = await openPage(path);
  const widths = () =>
    page.locator(".chart .body > svg").evaluateAll((all) => all.map((svg) => svg.getAttribute("width")));
  const resize = async (width: number) => {
    await page.setViewportSize({width, height: 768});
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await drawn(page);
  };
  await resize(1366);
  const before = await widths();
  expect(before).not.toEqual([]);
  for (const width of [1, 70, 150, 320]) {
    await resize(width);
    expect(await page.locator("svg [width^='-']").count()).toBe(0);
  }
  await resize(1366);
  expect(await widths()).toEqual(before);
});
