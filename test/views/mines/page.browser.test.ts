import {expect, test} from "vitest";
import {drawn, shown, textOf, valueOf} from "../../support/browser/controls.js";
import {follow, navigating, openPage} from "../../support/browser/page.js";

const focused = (page) => page.evaluate(() => document.activeElement.name ?? document.activeElement.ariaLabel);

test("a mine is found, picked on the map, and carried on with the same methane", async () => {
  const page = await openPage("mines.html");
  await page.locator("input[name=search]").fill("Бэйли");
  await expect.poll(() => textOf(page, ".answer")).toContain("No mine");
  await page.locator("input[name=search]").fill("crabapple");
  await drawn(page);
  expect(await focused(page)).toBe("search");
  await page.locator("canvas").click();
  expect(page.url()).toContain("mine=M0988");
  expect(await shown(page, "ch4")).toBe("111 kt");
  const inventory = await page.getByRole("link", {name: "Add to inventory"}).getAttribute("href");
  await follow(page, "Calculate its methane");
  expect((await valueOf(page, "ch4")) / 1000).toBeCloseTo(111, 0);
  await navigating(page, () => page.goto(inventory));
  await page.getByRole("button", {name: "Add", exact: true}).click();
  await expect.poll(() => page.locator("main").innerText()).toMatch(/Bailey.*111/s);
});

test("an unknown mine is named and the rest is kept, with the order's factors", async () => {
  const page = await openPage("mines.html?mine=<b>M9&country=KAZ&basin=karaganda&mothballed=true");
  expect(await textOf(page, ".problem")).toContain("mine names “<b>M9”");
  await page.getByRole("link", {name: "Tentekskaya"}).click();
  expect(await textOf(page, ".answer")).toContain("no figure");
  expect(await page.locator("[data-output=ch4]").getAttribute("data-value")).toBe("NE");
  expect(await focused(page)).toBe("The chosen mine");
  await page.getByRole("link", {name: "Kazakhstanskaya"}).click();
  // 0.8 Mt × 12.4 m³/t × 0.717 kg/m³
  expect(await textOf(page, "[data-order]")).toMatch(/12.4 m³\/t.* 7.11 kt/);
  await page.getByRole("button", {name: "Close"}).click();
  expect(await textOf(page, ".answer")).not.toContain("Kazakhstanskaya");
  expect(await focused(page)).toBe("The chosen mine");
});

test("a report of zero reaches the calculator as coal without methane", async () => {
  const page = await openPage("mines.html?mine=M0754");
  await follow(page, "Calculate its methane");
  expect(await textOf(page, ".answer")).toMatch(/^Mining 6.* 0\st of methane/);
});

test("a reporting mine is cited with its register", async () => {
  const page = await openPage("mines.html?mine=M0988");
  await page.getByText("Share", {exact: true}).click();
  await page.getByRole("button", {name: /^Cite/}).click();
  const references = await page.getByRole("textbox", {name: "References"}).inputValue();
  expect(references).toContain("US EPA. Greenhouse Gas Reporting Program");
  expect(references).not.toContain("UNFCCC");
});

test("the evidence filters the mines, and a profile leads to the air nearby", async () => {
  const page = await openPage("mines.html?country=CHN");
  expect(await textOf(page, ".answer")).toContain("13 Mt cannot be traced");
  expect(await textOf(page, "[data-part=untraced]")).toContain("13 Mt");
  await page.locator("select[name=evidence]").selectOption("low");
  await drawn(page);
  expect(page.url()).toContain("evidence=low");
  expect(await page.locator(".ranking .evidence").allTextContents()).toEqual(["Low-gas rating", "Low-gas rating"]);
  await page.getByRole("link", {name: "Shenhua Bulianta"}).click();
  // 28 Mt × 0.042 kg/t
  expect(await valueOf(page, "pm10")).toBeCloseTo(1176);
  const air = await page.getByRole("link", {name: "See the air nearby"}).getAttribute("href");
  expect(air).toMatch(/downwind.*name=Shenhua.Bulianta&mass=1176/);
});
