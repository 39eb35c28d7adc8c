import {createHash} from "node:crypto";
import {expect, test} from "vitest";
import {textOf} from "../../support/browser/controls.js";
import {openPage, reload, visit} from "../../support/browser/page.js";

test("a file's questions are answered, and its mapping changed, on the page", async () => {
  const page = await openPage("pile.html?climate=file");
  const rows = ["time,wind,spare (km/h)", "2024-01-13 00:00,4,36", "2024-01-13 01:00,300,36", "2024-01-13 02:00,6,36"];
  const file = {name: "mast.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("\n"))};
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("button", {name: "m/s", exact: true}).click();
  await expect.poll(() => textOf(page, ".file-box")).toContain("mast.csv, row 3");
  await page.getByRole("button", {name: "Leave out 1 impossible reading"}).click();
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean is 5\sm\/s.*left out 1/s);
  await page.getByLabel("What spare (km/h) holds").selectOption("speed");
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean is 10\sm\/s/);
  expect(await page.getByLabel("What wind holds").inputValue()).toBe("ignore");

  await page.goto(new URL("dust.html?climate=file", page.url()).href);
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean is 10\sm\/s/);
  await expect.poll(() => page.locator("figure.chart[data-private]").count()).toBeGreaterThan(0);
  const checksum = createHash("sha256").update(file.buffer).digest("hex").slice(0, 16);
  expect(page.url()).toContain(`file=mast.csv&checksum=${checksum}`);

  const link = page.url();
  await page.getByRole("button", {name: "Remove mast.csv"}).click();
  await expect.poll(() => textOf(page, ".file-box")).toContain("mast.csv is removed");
  await page.goto(link);
  await expect.poll(() => textOf(page, ".file-box")).toContain(`This link needs mast.csv (SHA-256 ${checksum}`);

  // With storage blocked, the file is read with the link's answers, and the page goes on.
  await page.addInitScript(() =>
    Object.defineProperty(window, "indexedDB", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await reload(page);
  await page.locator("input[type=file]").setInputFiles(file);
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/mean is 10\sm\/s.*full or blocked/s);
  await page.locator("figure.chart svg").first().waitFor();
});

/** Runs in the page. Stores a file in format 1, which holds its bytes and the reader's answers. */
function keepFile({text, checksum}) {
  const entry = {version: 1, file: "old.csv", checksum, answers: "unit=m/s", chosen: 1, content: new Blob([text])};
  return new Promise((done) => {
    const request = indexedDB.open("coalscope-weather");
    request.onupgradeneeded = () => request.result.createObjectStore("files").put(entry, `1/${checksum}`);
    request.onsuccess = () => done(request.result.close());
  });
}

test("a kept file gains its place, and is asked for its direction and the unit of its cloud", async () => {
  const rows = Array.from({length: 960}, (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()},5,W,${i % 6}`);
  const text = ["Latitude: 53.7", "Longitude: 91.7", "time,wind,vane,cloud", ...rows].join("\n");
  const page = await openPage("glossary.html");
  await page.evaluate(keepFile, {text, checksum: createHash("sha256").update(text).digest("hex").slice(0, 16)});
  await visit(page, "downwind.html?view=year&climate=file");
  await page.getByRole("button", {name: /^vane: W/}).click();
  await page.getByRole("button", {name: "oktas", exact: true}).click();
  await expect.poll(() => page.locator(".file-box .question").count()).toBe(0);
  await expect.poll(() => textOf(page, "main")).toMatch(/In the 4\d.days of your file/);
  expect(decodeURIComponent(page.url())).toMatch(/map=3=direction.*map=4=cloud:oktas/);
});
