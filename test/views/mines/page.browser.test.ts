import {expect, test} from "vitest";
import {drawn, shown, textOf} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

test("a mine is found, picked on the map, and carried on with the same methane", async () => {
  const page = await openPage("mines.html");
  await page.locator("input[name=search]").fill("Бэйли");
  await expect.poll(() => textOf(page, ".sentence")).toContain("No mine");
  await page.locator("input[name=search]").fill("crabapple");
  await drawn(page);
  await page.locator("canvas").click();
  expect(page.url()).toContain("mine=M0988");
  expect(await shown(page, "ch4")).toBe("112 kt");
  const inventory = await page.getByRole("link", {name: "Add to inventory"}).getAttribute("href");
  await page.getByRole("link", {name: "Work out its methane"}).click();
  await page.waitForURL(/methane.html/);
  await settled(page);
  expect(await shown(page, "ch4")).toBe("112 kt");
  await page.goto(inventory);
  await page.getByRole("button", {name: "Add", exact: true}).click();
  await expect.poll(() => page.locator("main").innerText()).toMatch(/Bailey.*112/s);
});

test("an unknown mine is named and the rest is kept, with the order's factors", async () => {
  const page = await openPage("mines.html?mine=<b>M9&country=KAZ&basin=karaganda&mothballed=true");
  expect(await textOf(page, ".problem")).toContain("mine names “<b>M9”");
  await page.getByRole("link", {name: "Kazakhstanskaya"}).click();
  expect(await shown(page, "ch4")).toBe("NE");
  // 1.4 Mt × 12.4 m³/t × 0.717 kg/m³
  expect(await textOf(page, "[data-order]")).toContain("12.4 m³/t: 12.4 kt");
});
