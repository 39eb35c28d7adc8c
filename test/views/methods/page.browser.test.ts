import {expect, test} from "vitest";
import {drawn, shown, textOf, type} from "../../support/browser/controls.js";
import {navigating, openPage} from "../../support/browser/page.js";

test("a method's page works through the reader's numbers, and marks an answer", async () => {
  const page = await openPage("methods/drop.html?wind=3,5&moisture=6", {width: 360});
  expect(await page.locator(".equation math").count()).toBe(2);
  await page.getByRole("link", {name: "Worked steps"}).click();
  expect(await textOf(page, "#steps .steps li")).toContain("(3.5 m/s / 2.2)1.3 / (6 % / 2)1.4");
  await type(page, "wind", "2.2");
  await drawn(page);
  expect(await textOf(page, "#steps .steps li")).toContain("(2.2 m/s / 2.2)");
  // 0.35 × 0.0016 / 3^1.4 kg/t, for a million tonnes.
  expect(await shown(page, "pm10")).toBe("120 kg");

  const exercise = page.locator(".exercises > li").first();
  await exercise.getByRole("textbox").fill("0.28");
  await exercise.getByRole("button", {name: "Check"}).click();
  expect(await textOf(page, ".verdict")).toMatch(/^Right/);
  await exercise.getByText("Show the solution").click();
  expect(await exercise.locator(".steps b").last().textContent()).toMatch(/^0\.28\s/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a released embed of the pile's page keeps its chart", async () => {
  const page = await openPage("methods/pile.html?embed=2");
  await page.locator('.embedded[data-chart="printed-loss"] .body svg').waitFor();
});

test("search finds a method's page, by a Russian term too", async () => {
  const page = await openPage("glossary.html");
  const result = page.locator('#observablehq-search-results a[href*="methods/drop"]');
  for (const query of ["drop equation", "пересыпка"]) {
    await page.locator("#observablehq-search input").fill("");
    await result.waitFor({state: "detached"});
    await page.locator("#observablehq-search input").fill(query);
    await result.waitFor();
  }
  await navigating(page, () => result.click());
  expect(await textOf(page, "h1")).toContain("dropping coal");
});
