// What each release left in a reader's browser.
import {expect, test} from "vitest";
import {downloaded, reveal, textOf} from "../support/browser/controls.js";
import {openPage, visit} from "../support/browser/page.js";
import {expectFigures} from "./figures.js";
import {pinned, RELEASES} from "./pins.js";

/** Runs in the page. A record's `content` stands for a Blob with that text. */
function fillDatabase({database, version, store, records}) {
  return new Promise((done, fail) => {
    const request = indexedDB.open(database, version);
    request.onerror = fail;
    request.onsuccess = () => done(request.result.close());
    request.onupgradeneeded = () => {
      const objects = request.result.createObjectStore(store);
      for (const [key, record] of Object.entries(records)) {
        objects.put(record.content ? {...record, content: new Blob([record.content.blob])} : record, key);
      }
    };
  });
}

async function pageWith(database) {
  const page = await openPage("glossary.html");
  await page.evaluate(fillDatabase, database);
  return page;
}

test.each(RELEASES)("projects open whole, as %s left them", async (release) => {
  const database = pinned(release, "indexeddb");
  const page = await pageWith(database);
  for (const [id, {corrected, ...totals}] of Object.entries(database.totals)) {
    await visit(page, `inventory.html?project=${id}`);
    for (const [name, total] of Object.entries(totals)) {
      const text = await page.locator(`[data-total=${JSON.stringify(name)}] button`).textContent();
      expect(text.replace(/\s+/g, " ").trim(), corrected ?? name).toBe(total);
    }
    const save = await reveal(page.locator("button", {hasText: /^Project file/}).first());
    const project = JSON.parse(String(await downloaded(page, save)));
    expect(project).toMatchObject({...JSON.parse(database.records[id].text), version: expect.any(Number)});
  }
  for (const {name} of Object.values(database.records).filter(({deleted}) => deleted)) {
    await visit(page, "inventory.html?view=settings");
    expect(await textOf(page, "main")).toContain(name);
  }
});

test("a weather file that 0.2.0 kept is found, and read with its answers", async () => {
  const database = pinned("0.2.0", "weather");
  const page = await pageWith(database);
  for (const [link, {figures}] of Object.entries(database.links)) {
    await visit(page, link);
    await expectFigures(page, figures);
  }
});

test("a student's progress from 0.2.0 is still there", async () => {
  const page = await openPage("glossary.html");
  await page.evaluate((stored) => Object.assign(localStorage, stored), pinned("0.2.0", "progress").localStorage);
  const answers = () => page.locator(".attempt input").evaluateAll((all) => all.map(({value}) => value));
  for (const [link, typed] of [
    ["course.html?lesson=wind", ["46.5"]],
    ["methods/drop.html", ["", "1.96"]],
    ["../worksheet.html?topic=drop&seed=autumn-2b&student=7&check=true", ["0.249", ""]],
  ]) {
    await visit(page, link);
    expect(await answers(), link).toEqual(typed);
    expect(await page.locator(".verdict.right:visible").count(), link).toBe(1);
  }
  // Two lessons were done, so the course opens on the third.
  await visit(page, "course.html");
  expect(new URL(page.url()).searchParams.get("lesson")).toBe("depth");
});
