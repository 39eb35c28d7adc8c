import {expect, test} from "vitest";
import {coalscope} from "../../support/command.js";
import {downloaded, drawn, nudge, shown, textOf, type} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

test("a link gives the command line's numbers, and its samples download", async () => {
  const inputs = ["wind=2..6", "moisture=lognormal:4:1.2", "seed=7", "draws=1000"];
  const page = await openPage(`sensitivity.html?model=drop&${inputs.join("&")}`);
  await drawn(page);
  const csv = async (name) => String(await downloaded(page, page.getByRole("button", {name})));
  const {stdout} = await coalscope(["sensitivity", "drop", ...inputs, "--csv"]);
  const [ours, theirs] = [await csv("Download results"), stdout].map((text) => text.match(/^(median|total Sobol).*/gm));
  const rounded = (lines) => lines.map((line) => line.replace(/\d+\.\d+/g, (digits) => Number(digits).toPrecision(10)));
  expect(rounded(ours)).toEqual(rounded(theirs));
  expect((await csv("Download samples")).trim().split("\n")).toHaveLength(1001);
});

test("it starts from an explorer's scenario, and ranges can be edited, refused and reshaped", async () => {
  const page = await openPage("dust.html?wind=6&tonnage=2000000");
  await page.getByRole("link", {name: "Test sensitivity"}).click();
  await settled(page);
  const [low, high] = ["low", "high"].map((end) => page.getByLabel(`Mean wind: ${end}`));
  expect([await low.inputValue(), await high.inputValue()]).toEqual(["4.5", "7.5"]);
  await low.fill("9");
  await low.press("Enter");
  expect(await textOf(page, "[data-range=wind] .error")).toContain("wind needs low, high in rising order");
  await low.fill("0,5");
  await low.press("Enter");
  await page.getByLabel("Mean wind: distribution").selectOption("triangular");
  expect(page.url()).toContain("wind=triangular:0.5:4:7.5");
  await drawn(page);
  expect(await textOf(page, ".sentence")).toMatch(/^“Mean wind” matters most/);
});

test("a newer request replaces a long one", async () => {
  const page = await openPage("sensitivity.html?model=surface-mine&draws=1000000");
  await page.locator("[aria-busy=true] progress").waitFor();
  await page.selectOption("[name=model]", "emep-coal-tier1");
  await type(page, "exceed", "42");
  await drawn(page);
  expect([await shown(page, "median"), await shown(page, "exceedance")]).toEqual(["42 t", "50 %"]);
});

test("a long study shows a provisional result, which cannot be saved, and then the final one", async () => {
  const page = await openPage("sensitivity.html?model=emep-coal-tier2&draws=1000000");
  const save = page.getByRole("button", {name: "Download results"});
  const picture = page.getByTitle("Download as PNG").first();
  await page.getByRole("heading", {name: /drives the uncertainty \(provisional\)/}).waitFor();
  expect(await textOf(page, ".sentence")).toMatch(/^Provisional/);
  expect([await save.isEnabled(), await picture.isVisible()]).toEqual([false, false]);
  await page.selectOption("[name=model]", "drop");
  await drawn(page);
  expect(await textOf(page, ".sensitivity")).not.toMatch(/provisional/i);
  expect([await save.isEnabled(), await picture.isVisible()]).toEqual([true, true]);
});

test("the explorers name their intervals", async () => {
  const page = await openPage("dust.html?spread=0");
  // Only the tonnage's published ±2 % is left.
  expect(await textOf(page, ".stat:has([data-output=pm10]) .interval")).toBe("Range from the inputs: 380–400 kg");
});

const upload = (page, text) =>
  page
    .locator("input[type=file]")
    .setInputFiles({name: "<b>mast</b>.csv", mimeType: "text/csv", buffer: Buffer.from(text)});

test("a weather file is asked about, described and run, and a bad one loses nothing", async () => {
  const page = await openPage("pile.html?climate=file&interval=12");
  const rows = Array.from({length: 720}, (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()},18`);
  await upload(page, ["time,wind", ...rows].join("\n"));
  await page.getByRole("button", {name: "km/h"}).click();
  await expect.poll(() => shown(page, "pile")).toBe("3.02 t");
  expect(await textOf(page, ".file-box dl")).toMatch(/<b>mast<\/b>.csv.*720, every 1 h.*no gaps/);
  await upload(page, "nothing,here\n1,2");
  await expect.poll(() => textOf(page, ".file-box .problem")).toContain("no column holds dates");
  await nudge(page, "abatement", 50);
  expect(await shown(page, "pile")).toBe("1.51 t");
});

test("a Weibull climate gives more dust than its mean", async () => {
  const page = await openPage("dust.html");
  await page.selectOption("[name=climate]", "weibull");
  // 391 kg × Γ(1.65) / Γ(1.5)^1.3
  await expect.poll(() => shown(page, "handling")).toBe("412 kg");
  expect(await shown(page, "atMeanWind")).toBe("391 kg");
  expect(await textOf(page, ".onward")).toContain("at the mean wind of 4 m/s");
});
