import {expect, test} from "vitest";
import {
  choose,
  downloaded,
  drawn,
  keepScenario,
  reveal,
  shown,
  slider,
  textOf,
  valueOf,
} from "../../support/browser/controls.js";
import {expectCalmDesktop} from "../../site/first-screen.js";
import {follow, hasFullData, openPage, reload, visit} from "../../support/browser/page.js";

const text = (page, selector) => expect.poll(() => page.locator(selector).textContent());
const cell = (page, id) => text(page, `[data-cell="${id}"]`);

test.skipIf(!hasFullData)("leads with the same best estimate as Home and Abatement, beside its rivals", async () => {
  const page = await openPage("countries.html", {data: "full"});
  expect(page.url()).toMatch(/year=2023&estimate=best$/);
  await cell(page, "RUS ch4_best_kt").toBe("1,535");
  await cell(page, "POL ch4_best_kt").toBe("508");
  await cell(page, "POL ch4_kt").toBe("817");
  await text(page, ".comparison table").toMatch(/its report for 2022, scaled.*October 2025/s);
  expect((await valueOf(page, "iea")) / 1e6).toBeCloseTo(38.6, 1);
  const total = await shown(page, "total");
  await visit(page, "index.html");
  await text(page, "main").toContain(`${total.replace(" ", "\u00a0")} of methane`);
  await text(page, "[data-note=iea-cancellation]").toMatch(/China is 7.1\sMt above.*11\sMt below/);
  await visit(page, "abatement.html?country=POL&estimate=best");
  expect((await valueOf(page, "baseline")) / 1000).toBeCloseTo(508, 0);
});

test.skipIf(!hasFullData)("Accuracy scores the default factors, with four charts open", async () => {
  const page = await openPage("accuracy.html", {data: "full"});
  await text(page, "main").toMatch(/factor of 1.9.*23 of these 52 reports/s);
  expect(await page.locator("figure.chart:visible").count()).toBe(4);
  await expectCalmDesktop(page);
});

test.skipIf(!hasFullData)("sets reported PM10 beside EMEP's, and copes with former states", async () => {
  const page = await openPage("countries.html?year=2010&pollutant=pm10&country=POL,SUN,AFG", {data: "full"});
  await cell(page, "POL pm10_kt").toBe("5.57");
  await cell(page, "POL pm10_reported_kt").toBe("6.66");
  await text(page, ".comparison table").toContain("no production figure for 2010");
});

test("the built-in page follows the slider, the map and a reload, and resets", async () => {
  const page = await openPage("countries.html?estimate=tier1");
  await text(page, ".data-notice").toMatch(/Built-in.*85 producers.*npm run data/s);
  // The built-in shares are rounded, so Kazakhstan has 186 kt where the full data gives 187.
  await cell(page, "KAZ ch4_kt").toBe("186");
  await keepScenario(page);
  await slider(page, "year").press("End");
  // 117.7 Mt × (0.051 × 29 + 0.276 × 1.3 + 0.673 × 2.2) m³/t × 0.67 kg/m³
  await cell(page, "KAZ ch4_kt").toBe("262");
  await text(page, ".scenarios table").toMatch(/Kazakhstan260\skt190\skt/);
  await drawn(page);
  await page.locator("[data-country=AUS]").click();
  await page.getByRole("button", {name: "Remove China"}).click();
  await choose(page, "pollutant", "nmvoc");
  expect(page.url()).toContain("year=2023&pollutant=nmvoc&country=RUS,KAZ,POL,AUS&estimate=tier1&pin=1");
  await reload(page);
  await cell(page, "AUS nmvoc_kt").toBe("354");
  await page.getByRole("button", {name: "Reset"}).click();
  await cell(page, "KAZ ch4_kt").toBe("262");
  expect(new URL(page.url()).search).toBe("?year=2023&estimate=best");
});

test("bad values are named and the rest is kept", async () => {
  const page = await openPage("countries.html?year=1066&pollutant=pm10&country=QQQ");
  await text(page, ".problem").toMatch(/year must be at least.*country names “QQQ”/s);
  await cell(page, "RUS pm10_kt").toBe("18.3");
  const countries = page.locator("input[name=country]");
  await countries.fill("indi");
  await countries.press("Enter");
  await cell(page, "IND pm10_kt").toBe("32.2");
  // The bar of inputs leaves the map in sight, with or without the choice of estimate.
  expect((await page.locator(".form").boundingBox()).height).toBeLessThan(130);
  await countries.fill("Atlantis");
  await countries.press("Enter");
  await text(page, ".multi-picker .error").toContain("“Atlantis”");
  for (let i = 0; i < 5; i++) await page.locator(".chips button").first().click();
  await text(page, ".comparison").toContain("Choose a country");
});

test("on a phone, the answer names a rival estimate, and the whole table can be downloaded", async () => {
  const page = await openPage("countries.html?estimate=calibrated", {width: 360, colorScheme: "dark"});
  expect(await textOf(page, ".answer")).toContain("national reports");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  // The twelve countries mined 7,596.4 Mt in 2021, and EMEP gives 0.8 kg of NMVOC and 0.042 kg of PM10 per tonne.
  expect(await valueOf(page, "nmvoc")).toBeCloseTo(7596.4 * 800, 0);
  expect(await valueOf(page, "pm10")).toBeCloseTo(7596.4 * 42, 0);
  const file = await downloaded(page, await reveal(page.locator("button", {hasText: "Download every country"})));
  expect(String(file)).toMatch(/^\ufeffcountry,year,production_mt,ch4_kt,.*\nRUS,2021,435.3,/s);
  await follow(page, "Download the tables");
  expect(page.url()).toMatch(/downloads.html$/);
});
