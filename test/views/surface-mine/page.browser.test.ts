import {expect, test} from "vitest";
import {textOf, unfold, valueOf} from "../../support/browser/controls.js";
import {follow, openPage} from "../../support/browser/page.js";

test("the mine marks weak sources, and a source's link opens its method on the same numbers", async () => {
  const page = await openPage("surface-mine.html?holes=10000&drillingControl=50&blasts=1&pileArea=1&pileMethod=active");
  await expect.poll(() => textOf(page, "figure.chart svg")).toMatch(/Drilling\s*Blasting \*\s*Coal piles \*.*NE/s);
  await unfold(page);
  await follow(page, "Drilling");
  expect(page.url()).toContain("mine-operations");
  expect(await valueOf(page, "pm10")).toBeCloseTo(1.4, 1);
});

test("the mine's interval follows the assumed spread", async () => {
  // Only the haul road is left, and its PM10 goes as silt^0.9: 0.5^0.9 = 0.536 and 1.5^0.9 = 1.44.
  const page = await openPage("surface-mine.html?coal=1e6&drops=0&loadingControl=100&spread=50");
  const numbers = async (selector) => (await textOf(page, selector)).match(/[\d.]+/g).map(Number);
  await unfold(page);
  const central = await valueOf(page, "pm10");
  const [low, high] = await numbers("[data-interval=pm10]");
  expect(low / central).toBeCloseTo(0.536, 1);
  expect(high / central).toBeCloseTo(1.44, 1);
  await expect.poll(() => textOf(page, "figure.chart .legend")).toMatch(/silt are wrong by ±50\s%/);
});
