import {expect, test} from "vitest";
import {choose, drawn, nudge, textOf, unfold, valueOf} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

const upload = (page, text) =>
  page
    .locator("input[type=file]")
    .setInputFiles({name: "<b>mast</b>.csv", mimeType: "text/csv", buffer: Buffer.from(text)});

test("a weather file is asked about, described and run, and a bad one loses nothing", async () => {
  const page = await openPage("pile.html?climate=file&interval=12");
  const rows = Array.from({length: 720}, (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()},18`);
  await upload(page, ["time,wind", ...rows].join("\n"));
  await page.getByRole("button", {name: "km/h"}).click();
  await expect.poll(() => valueOf(page, "dustMass")).toBeCloseTo(3.02, 2);
  expect(await page.locator(".file-box dl").textContent()).toMatch(/<b>mast<\/b>.csv.*720.*every 1\sh.*no gaps/);
  await upload(page, "nothing,here\n1,2");
  await expect.poll(() => textOf(page, ".file-box .problem")).toContain("dates");
  await nudge(page, "abatement", 50);
  expect(await valueOf(page, "dustMass")).toBeCloseTo(1.51, 2);
});

test("a steady wind has a named range, and a Weibull climate gives more dust than its mean", async () => {
  const page = await openPage("dust.html?spread=0");
  await unfold(page);
  // Only the tonnage's published ±2 % is left.
  expect(await textOf(page, "[data-interval=pm10]")).toBe("380–400 kg");
  expect(await textOf(page, ".reliability thead")).toContain("Range from the inputs");
  await choose(page, "climate", "weibull");
  await drawn(page);
  expect(await valueOf(page, "pm10")).toBeCloseTo(0.391, 3);
  // 391 kg × Γ(1.65) / Γ(1.5)^1.3
  expect(await textOf(page, "[data-chart=methods] svg")).toMatch(/41[02] kg/);
  expect(await textOf(page, ".onward")).toContain("mean wind of 4 m/s");
});
