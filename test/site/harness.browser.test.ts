import {expect, test} from "vitest";
import {openPage, takeFaults} from "../support/browser/page.js";

test("the site's links and search work under a sub-path", async () => {
  const page = await openPage("");
  const site = page.url();
  const links = await page.locator("nav a").evaluateAll((all) => all.map((link) => link.href));
  expect(links).toContain(`${site}pile.html`);
  for (const link of links) expect((await page.request.get(link)).status(), link).toBe(200);
  await page.locator("#observablehq-search input").fill("methane");
  await page.locator('#observablehq-search-results a[href*="methane"]').first().click();
  await page.waitForURL(`${site}methane.html*`);
});

const FAULTS = {
  "a console error": () => console.error("broken"),
  "NaN in the text": () => document.body.append("NaN t"),
  "a request outside the sub-path": () => fetch("/data.json").catch(() => null),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`the harness notices ${name}`, async () => {
    const page = await openPage("");
    await page.evaluate(fault);
    expect(await takeFaults(page)).not.toEqual([]);
  });
}
