import {createHash} from "node:crypto";
import {expect, test} from "vitest";
import {chartNamed, textOf} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

function mast(speedAt: (hour: number) => number) {
  const time = (hour: number) => new Date(Date.UTC(2024, 0, 1, hour)).toISOString();
  const rows = Array.from({length: 240}, (_, hour) => `${time(hour)},${speedAt(hour)}`);
  return {name: "mast.csv", mimeType: "text/csv", buffer: Buffer.from(["time,wind (m/s)", ...rows].join("\n"))};
}

test("kept scenarios in a link get their results as soon as the reader supplies the file", async () => {
  const file = mast(() => 4);
  const checksum = createHash("sha256").update(file.buffer).digest("hex").slice(0, 16);
  const named = (prefix) => `${prefix}climate=file&${prefix}file=mast.csv&${prefix}checksum=${checksum}`;
  const page = await openPage(`dust.html?${named("")}&pin=Ten&pin.drops=10&${named("pin.")}`);
  expect(await textOf(page, ".scenarios tr.result")).toMatch(/NENE$/);
  await page.locator("input[type=file]").setInputFiles(file);
  // One drop at 4 m/s gives 391 kg.
  await expect.poll(() => textOf(page, ".scenarios tr.result")).toMatch(/390 kg3\.9 t$/);
});

test("a low mean wind gives one answer, which says why it is zero and names an upper limit", async () => {
  const page = await openPage("pile.html?climate=file");
  await page.locator("input[type=file]").setInputFiles(mast((hour) => (hour % 10 ? 0.5 : 10.5)));
  // One hectare's surface holds 8.5 t of dust, and the mean is 0.9 × 0.5 + 0.1 × 10.5 m/s.
  await expect
    .poll(() => textOf(page, ".answer"))
    .toMatch(/0 t, because the mean wind is only 1\.5 m\/s.*up to 8\.5 t/);
  await expect.poll(() => chartNamed(page, "methods").textContent()).toContain("upper limit");
});
