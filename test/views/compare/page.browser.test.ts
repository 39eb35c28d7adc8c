import {expect, test} from "vitest";
import {drawn, shown, textOf, type} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

test("the comparison gives each method's figure, and links to its steps", async () => {
  const page = await openPage("compare.html");
  await type(page, "interval", "12");
  expect([await shown(page, "pile-year"), await shown(page, "emep-coal-tier2")]).toEqual(["6.57 t", "4.1 t"]);
  await page.selectOption("[name=subject]", "mine");
  expect([await shown(page, "methane"), await shown(page, "ru-methane")]).toEqual(["19.4 kt", "12.1 kt"]);
  await drawn(page);
  await page.getByRole("link", {name: "See the steps"}).nth(1).click();
  await expect.poll(() => textOf(page, ".calculator .steps li")).toContain("23,976 t");
});

test("a few questions lead to a method's page", async () => {
  const page = await openPage("which-method.html");
  await page.getByLabel("Dust or NMVOC from coal").check();
  for (const name of ["facility", "split", "key"]) await page.locator(`[name=${name}][value=no]`).check();
  await page.locator(".questions .card a").click();
  await expect.poll(() => page.url()).toContain("methods/emep-coal-tier1.html");
});
