import {describe, expect, inject, test} from "vitest";
import {drawn, textOf} from "../support/browser/controls.js";
import {readPage} from "../support/browser/page.js";
import {expectFigures} from "./figures.js";
import {pinned, RELEASES} from "./pins.js";

describe.each(RELEASES)("%s", (release) => {
  const {routes, links} = pinned(release, "site");

  test("every route is still there", async () => {
    for (const route of routes) expect((await fetch(inject("sites").builtIn + route)).ok, route).toBe(true);
  });

  test.each(Object.entries(links))("%s is taken whole, and shows its figures", async (link, released) => {
    const page = await readPage(link);
    await drawn(page);
    await expectFigures(page, released.figures);
    if (released.text) await expect.poll(() => textOf(page, "main")).toContain(released.text);
    if (!released.scenarios) return;
    const names = await page.locator(".scenarios input").evaluateAll((all) => all.map(({value}) => value));
    expect(names).toEqual(released.scenarios);
  });
});
