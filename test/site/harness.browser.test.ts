import {expect, test} from "vitest";
import {chartFile, chartNamed, copiedLink, keepScenario, tick, type, valueOf} from "../support/browser/controls.js";
import {faultsShown, follow, openPage, takeFaults} from "../support/browser/page.js";

test("the site's links and search work under a sub-path", async () => {
  const page = await openPage("");
  const site = new URL(".", page.url()).href;
  const links = await page.locator("nav a").evaluateAll((all) => all.map((link) => link.href));
  expect(links).toContain(`${site}pile.html`);
  for (const link of links) expect((await page.request.get(link)).status(), link).toBe(200);
  await page.locator("#observablehq-search input").fill("methane");
  await follow(page, page.locator('#observablehq-search-results a[href*="/methane.html"]').first());
  expect(page.url()).toContain(`${site}methane.html`);
});

test("the harness notices a console error, NaN in the text and a request outside the sub-path", async () => {
  const page = await openPage("glossary.html");
  await page.evaluate(async () => {
    console.error("broken");
    document.body.append("NaN t");
    await fetch("/data.json");
  });
  const faults = await takeFaults(page);
  expect(faults).toEqual(expect.arrayContaining(["console: broken", "NaN t", expect.stringMatching(/^outside/)]));
});

test("the harness can look for faults while a page is navigating", async () => {
  const page = await openPage("glossary.html");
  await page.evaluate(() => setTimeout(() => location.assign("?next"), 30));
  while (!page.url().endsWith("?next")) expect(await faultsShown(page)).toEqual([]);
});

test("the harness reads a notebook only once its cells have run", async () => {
  const page = await openPage("pile.html?age=1");
  // The method's worked example. A fence halves it.
  expect(await valueOf(page, "dustMass")).toBeCloseTo(3.02, 2);
  await keepScenario(page);
  await tick(page, "fenced");
  await type(page, "area", "40000");
  expect(await valueOf(page, "dustMass")).toBeCloseTo(6.05, 1);
  expect((await copiedLink(page)).searchParams.get("area")).toBe("40000");
  expect(String(await chartFile(chartNamed(page, "age"), "SVG"))).toContain("<svg");
});
