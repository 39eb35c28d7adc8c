import {expect, test} from "vitest";
import {follow, openPage} from "../../support/browser/page.js";

test("a few questions lead from the index to a method's page", async () => {
  const page = await openPage("methods/index.html");
  await follow(page, "Help me choose");
  await page.locator("[name=source][value=dust]").check();
  for (const name of ["facility", "split", "key"]) await page.locator(`[name=${name}][value=no]`).check();
  await follow(page, /Tier 1/);
  expect(page.url()).toContain("methods/emep-coal-tier1.html");
});
