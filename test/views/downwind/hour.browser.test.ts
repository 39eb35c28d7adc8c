import {expect, test} from "vitest";
import {chartNamed, choose, share, shown, textOf, type, unfold, valueOf} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

test("a released link to a source opens its worst hour, with its cautions", async () => {
  const page = await openPage("downwind.html?source=pile&stability=worst&distance=600&scenario=moisture%3D16");
  expect(await page.locator("[data-note=outside-validity]").textContent()).toMatch(/^The source: .*16/);
  expect(await textOf(page, ".answer")).toMatch(/worst hour.* 600 m/);
  expect(await textOf(page, "[data-chart=plume] .subtitle")).toMatch(/5 m\/s and slightly stable air/);
  await choose(page, "source", "drop");
  expect(await textOf(page, ".results")).toMatch(/Spread evenly over 8,760 hours/);
  expect(page.url()).not.toContain("scenario=");
});

test("a day is judged only once the reader sets the averaging factor", async () => {
  // SCREEN3 gives 26.72 µg/m³ for each g/s at 1 km, so 4.21 g/s just meets 45 as a day's mean.
  const page = await openPage("downwind.html?rate=10&distance=1000");
  const legend = () => chartNamed(page, "plume").locator(".legend").textContent();
  expect(await valueOf(page, "concentration")).toBeCloseTo(267.2, 0);
  expect(await textOf(page, ".answer")).not.toMatch(/limit/);
  expect(await legend()).not.toMatch(/limit/);
  await share(page, "Cite");
  expect(await textOf(page, "dialog")).not.toMatch(/averaging factor/);
  await page.keyboard.press("Escape");

  await type(page, "conversion", "0.4");
  expect(await textOf(page, ".answer")).toMatch(/over the limit/);
  expect(await legend()).toMatch(/limit/);
  await unfold(page);
  const figures = await Promise.all(["mean", "allowedRate", "neededAbatement"].map((name) => shown(page, name)));
  expect(figures).toEqual(["110 µg/m³", "4.2 g/s", "58 %"]);

  await type(page, "rate", "4");
  expect(await textOf(page, ".answer")).toMatch(/within the limit/);
});
