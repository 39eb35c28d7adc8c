import {expect, test} from "vitest";
import {downloaded, textOf} from "../support/browser/controls.js";
import {openPage, settled} from "../support/browser/page.js";
import {expectSameValue, figuresOn, pinned} from "./pins.js";

const {routes, links} = pinned("site");

test("every route is still there", async () => {
  const page = await openPage("glossary.html");
  for (const route of routes) expect((await page.request.get(new URL(route, page.url()).href)).ok(), route).toBe(true);
});

test.each(Object.entries(links))("%s is taken whole, and shows its figure", async (link, {figures = {}, text}) => {
  const page = await openPage(link);
  expect(await page.locator(".problem:visible").allTextContents()).toEqual([]);
  await expect
    .poll(async () => Object.keys(await figuresOn(page)))
    .toEqual(expect.arrayContaining(Object.keys(figures)));
  const shown = await figuresOn(page);
  for (const [name, value] of Object.entries(figures)) expectSameValue(shown[name], value, name);
  if (text) await expect.poll(() => textOf(page, "main")).toContain(text);
});

test("projects open whole, as version 1 left them in IndexedDB", async () => {
  const {database, version, store, records, totals} = pinned("indexeddb");
  const page = await openPage("glossary.html");
  await page.evaluate(
    ({database, version, store, records}) =>
      new Promise((done, fail) => {
        const request = Object.assign(indexedDB.open(database, version), {onerror: fail});
        request.onupgradeneeded = () => {
          const objects = request.result.createObjectStore(store);
          for (const [key, record] of Object.entries(records)) objects.put(record, key);
        };
        request.onsuccess = () => done(request.result.close());
      }),
    {database, version, store, records},
  );
  for (const [id, {corrected, ...figures}] of Object.entries(totals)) {
    await page.goto(new URL(`inventory.html?project=${id}`, page.url()).href);
    await settled(page);
    for (const [name, total] of Object.entries(figures))
      expect(await textOf(page, `[data-total=${JSON.stringify(name)}] button`), corrected ?? name).toBe(total);
    await page.getByRole("button", {name: "Report and export"}).click();
    const file = await downloaded(page, page.getByRole("button", {name: "Project file", exact: true}));
    expect(JSON.parse(String(file))).toMatchObject({...JSON.parse(records[id].text), version: expect.any(Number)});
  }
  await page.getByRole("button", {name: "Settings and factors"}).click();
  expect(await textOf(page, "main")).toContain(Object.values(records).find(({deleted}) => deleted).name);
});
