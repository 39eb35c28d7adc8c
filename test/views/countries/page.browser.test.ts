import {expect, test} from "vitest";
import {drawn} from "../../support/browser/controls.js";
import {hasFullData, openPage, settled} from "../../support/browser/page.js";

const shown = (page, selector) => expect.poll(() => page.locator(selector).textContent());
const cell = (page, id) => shown(page, `[data-cell="${id}"]`);

test.skipIf(!hasFullData)("leads with the same best estimate as Home and Abatement, beside its rivals", async () => {
  const page = await openPage("countries.html", {data: "full"});
  expect(page.url()).toMatch(/year=2023&estimate=best$/);
  await cell(page, "RUS ch4_best_kt").toBe("1,535");
  await cell(page, "POL ch4_best_kt").toBe("508");
  await cell(page, "POL ch4_kt").toBe("817");
  await shown(page, ".comparison table").toMatch(/extrapolated from its report for 2022.*October 2025/s);
  await shown(page, "[data-rival=iea]").toMatch(/^38.6\sMt/);
  await shown(await openPage("", {data: "full"}), "[data-output=ch4]").toBe(
    await page.locator("[data-output=total]").textContent(),
  );
  await shown(
    await openPage("abatement.html?country=POL&estimate=best", {data: "full"}),
    "[data-output=baseline]",
  ).toBe("508 kt");
  await shown(await openPage("accuracy.html", {data: "full"}), "main").toMatch(
    /factor of 1.9.*23 of these 52 reports/s,
  );
});

test.skipIf(!hasFullData)("sets reported PM10 beside EMEP's, and copes with former states", async () => {
  const page = await openPage("countries.html?year=2010&pollutant=pm10&country=POL,SUN,AFG", {data: "full"});
  await cell(page, "POL pm10_kt").toBe("5.57");
  await cell(page, "POL pm10_reported_kt").toBe("6.66");
  await shown(page, ".comparison table").toContain("no production figure for 2010");
});

test("the built-in page follows the slider, the map and a reload, and resets", async () => {
  const page = await openPage("countries.html?estimate=tier1");
  await shown(page, ".data-notice").toMatch(/Built-in.*85 producers.*npm run data/);
  // The built-in shares are rounded, so Kazakhstan has 186 kt where the full data gives 187.
  await cell(page, "KAZ ch4_kt").toBe("186");
  await page.getByRole("button", {name: "Pin scenario"}).click();
  await page.locator("input[type=range]").press("End");
  // 117.7 Mt × (0.051 × 29 + 0.276 × 1.3 + 0.673 × 2.2) m³/t × 0.67 kg/m³
  await cell(page, "KAZ ch4_kt").toBe("262");
  await shown(page, ".comparison table").toMatch(/\+40.5\s% from 186/);
  await drawn(page);
  await page.locator("[data-country=AUS]").click();
  await page.getByRole("button", {name: "Remove China"}).click();
  await page.locator("select[name=pollutant]").selectOption("nmvoc");
  expect(page.url()).toContain("year=2023&pollutant=nmvoc&country=RUS,KAZ,POL,AUS&estimate=tier1&pin=1");
  await page.reload();
  await settled(page);
  await cell(page, "AUS nmvoc_kt").toBe("354");
  await page.getByRole("button", {name: "Reset"}).click();
  await cell(page, "KAZ ch4_kt").toBe("262");
  expect(new URL(page.url()).search).toBe("?year=2023&estimate=best");
});

test("bad values are named and the rest is kept", async () => {
  const page = await openPage("countries.html?year=1066&pollutant=pm10&country=QQQ");
  await shown(page, ".problem").toMatch(/year must be at least.*country names “QQQ”/s);
  await cell(page, "RUS pm10_kt").toBe("18.3");
  const countries = page.locator("input[name=country]");
  await countries.fill("indi");
  await countries.press("Enter");
  await cell(page, "IND pm10_kt").toBe("32.2");
  await countries.fill("Atlantis");
  await countries.press("Enter");
  await shown(page, ".multi-picker .error").toContain("“Atlantis”");
  for (let i = 0; i < 5; i++) await page.locator(".chips button").first().click();
  await shown(page, ".comparison").toContain("Choose a country");
});

test("fits a phone", async () => {
  const page = await openPage("countries.html?estimate=calibrated", {width: 360, colorScheme: "dark"});
  await shown(page, ".headline").toContain("calibrated to national reports");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
