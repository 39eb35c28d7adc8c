import {readdirSync, readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {expect, test} from "vitest";
import {downloaded, drawn} from "../support/browser/controls.js";
import {openPage} from "../support/browser/page.js";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

const PAGES = readdirSync(new URL("../../src", import.meta.url), {recursive: true})
  .filter((path) => path.endsWith(".md") && !path.startsWith("."))
  .map((path) => path.replaceAll("\\", "/").replace(/md$/, "html"));

/** Views that a page does not open on. */
const VIEWS = [
  "pile.html?climate=weibull&wind=-1",
  "dust.html?climate=file",
  "mines.html?mine=M1436&country=KAZ&mothballed=true",
  ...["curve", "measures", "eu", "brief&country=KAZ", "pathway&country=KAZ", "compare&country=KAZ&compare=POL"].map(
    (view) => `abatement.html?view=${view}`,
  ),
  ...["sources&add=drop", "import", "settings", "report"].map((view) => `inventory.html?view=${view}`),
];

test.each([...PAGES, ...VIEWS])("%s has no serious axe finding, light or dark, and fits 360 px", async (path) => {
  const page = await openPage(path);
  await drawn(page);
  await page.evaluate(AXE);
  const serious = (options) =>
    page.evaluate(async (options) => {
      const {violations} = await window.axe.run(document, {...options, resultTypes: ["violations"]});
      return violations
        .filter(({impact}) => /serious|critical/.test(impact))
        .map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 150)}`);
    }, options);
  expect(await serious({})).toEqual([]);
  // Only colours differ in the dark.
  await page.emulateMedia({colorScheme: "dark"});
  expect(await serious({runOnly: ["color-contrast", "link-in-text-block"]})).toEqual([]);
  await page.setViewportSize({width: 360, height: 740});
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.each([
  "pile.html",
  "countries.html",
  "mines.html",
  "sensitivity.html",
  "abatement.html?view=curve",
  "dust.html?climate=weibull",
])("every chart of %s downloads with its title and source, and reads as a table", async (path) => {
  const page = await openPage(path);
  await drawn(page);
  const figures = await page.locator("figure.chart:visible").all();
  expect(figures.length).toBeGreaterThan(0);
  for (const figure of figures) {
    const svg = String(await downloaded(page, figure.getByRole("button", {name: "SVG"})));
    expect(svg).toContain(`<title>${await figure.locator("h2").textContent()}</title>`);
    expect(svg).toContain("Source: ");
    expect(svg).not.toMatch(/var\(--|NaN/);
    await figure.getByRole("button", {name: "Table"}).click();
    expect(await figure.locator("tbody tr").count()).toBeGreaterThan(0);
    // Chromium drops downloads that come more than ten to the second.
    await page.waitForTimeout(100);
  }
});

test("an explorer is a few small files, with no Arrow, map or spreadsheet code", async () => {
  for (const path of ["pile.html", "dust.html", "methane.html"]) {
    const page = await openPage(path);
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
    expect(loaded.length).toBeLessThan(25);
    const code = await Promise.all(loaded.map(async (url) => (await page.request.get(url)).text()));
    expect(code.join().match(/ARROW1|SheetJS|MissingQuotes/)?.[0]).toBeUndefined();
  }
});

test("the national table is at its stable address, with a note of every column", async () => {
  const page = await openPage("downloads.html");
  const get = async (name) => (await page.request.get(new URL(`data/${name}`, page.url()).href)).text();
  const [headings, ...rows] = (await get("national.csv")).split("\n");
  expect(rows.find((row) => row.startsWith("RUS,2021,"))).toMatch(/^RUS,2021,435.3,25\d\d\./);
  expect(
    (await get("national-columns.csv"))
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split(",")[0]),
  ).toEqual(headings.split(","));
  expect(await get("national.arrow")).toMatch(/^ARROW1/);
});
