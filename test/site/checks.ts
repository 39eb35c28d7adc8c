// Checks that hold for any page. They are soft, so that one load of a page reports all that is wrong with it.
import {readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {expect} from "vitest";
import {chartAction, chartFile, drawn, unfold} from "../support/browser/controls.js";
import {DESKTOP} from "../support/browser/page.js";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Runs in the page. It looks for animation by a stylesheet, by SVG, and by a script. */
async function isMoving() {
  const markup = () => [...document.querySelectorAll("main svg.drawing")].map((each) => each.outerHTML).join();
  const before = markup();
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const endless = document.getAnimations().some(({effect}) => effect.getTiming().iterations === Infinity);
  return endless || /<animate/.test(before) || markup() !== before;
}

export async function expectCalm(page) {
  expect.soft(await page.locator("figure.chart:visible").count(), "open charts").toBeLessThanOrEqual(4);
  expect.soft(await page.evaluate(isMoving), "movement where motion is reduced").toBe(false);
}

export async function expectToFitSmallPhone(page) {
  await page.setViewportSize({width: 360, height: 740});
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}

/** Runs in the page. */
async function seriousFindings(options) {
  const {violations} = await window.axe.run(document, {...options, resultTypes: ["violations"]});
  const serious = violations.filter(({impact}) => /serious|critical/.test(impact));
  return serious.map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}

/** It opens "How reliable is this?", and leaves the page dark. */
export async function expectAccessible(page) {
  await page.locator("details.reliability").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  await page.evaluate(AXE);
  expect.soft(await page.evaluate(seriousFindings, {}), "axe, in the light").toEqual([]);
  // Only colours differ in the dark.
  await page.emulateMedia({colorScheme: "dark"});
  const colours = {runOnly: ["color-contrast", "link-in-text-block"]};
  expect.soft(await page.evaluate(seriousFindings, colours), "axe, in the dark").toEqual([]);
}

/** Every chart, folded or not, downloads with its title and source, and reads as a table. */
export async function expectChartsToDownload(page) {
  await page.setViewportSize(DESKTOP);
  await unfold(page);
  await drawn(page);
  const charts = await page.locator("figure.chart:visible").all();
  expect(charts.length).toBeGreaterThan(0);
  for (const chart of charts) {
    const svg = String(await chartFile(chart, "SVG"));
    expect(svg).toContain(`<title>${await chart.locator("h2").textContent()}</title>`);
    expect(svg).toContain("Source: ");
    expect(svg).not.toMatch(/var\(--|NaN/);
    await chartAction(chart, "Show as a table");
    expect(await chart.locator("tbody tr").count()).toBeGreaterThan(0);
  }
}
