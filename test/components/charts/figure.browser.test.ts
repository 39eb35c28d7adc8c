import {expect, test} from "vitest";
import {chartAction, chartFile, chartNamed, downloaded, drawn, textOf, unfold} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

test("a chart reads as a table and downloads with its title, legend, units and source", async () => {
  const page = await openPage("dust.html", {colorScheme: "dark"});
  const chart = chartNamed(page, "wind");
  expect(String(await chartFile(chart, "CSV"))).toMatch(
    /^\ufeffSeries,Wind speed \(m\/s\),Dust \(t\)\n[^]*\nPM10,4,0\.3914/,
  );
  const svg = String(await chartFile(chart, "SVG"));
  for (const part of ["Twice the wind", ">PM2.5<", "Wind speed (m/s)", "Source: US EPA", "rgb(0, 114, 178)"])
    expect(svg).toContain(part);
  expect(svg).not.toMatch(/var\(|currentColor/);
  expect((await chartFile(chart, "PNG")).readUInt32BE(16)).toBe(2400);
  await chartAction(chart, "Show as a table");
  expect(await chart.locator("td", {hasText: /^0\.3914$/}).count()).toBe(1);
});

test("every caution goes into a chart's files and onto paper", async () => {
  const page = await openPage("dust.html?wind=9&moisture=12");
  const cautions = page.locator("[data-note]");
  const codes = await cautions.evaluateAll((all: HTMLElement[]) => all.map(({dataset}) => dataset.note));
  expect(codes.filter((code) => code === "outside-validity")).toHaveLength(2);
  const letters = (text) => String(text).replace(/<[^>]*>|[^a-z\d]/gi, "");
  for (const format of ["CSV", "SVG"] as const) {
    const file = letters(await chartFile(chartNamed(page, "wind"), format));
    for (const said of await cautions.allTextContents()) expect(file).toContain(letters(said));
  }
  const onShow = () => cautions.filter({visible: true}).count();
  expect(await onShow()).toBe(0);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await onShow()).toBe(codes.length);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect(await onShow()).toBe(0);
});

test("a chart is saved for a journal", async () => {
  const page = await openPage("pile.html?wind=7");
  await chartAction(chartNamed(page, "wind-and-moisture"), "For a journal");
  const save = (name) => downloaded(page, page.getByRole("button", {name}));
  const svg = String(await save("SVG, one column"));
  expect(svg).toMatch(/^<svg[^>]* width="90mm"/);
  expect(svg.replace(/<desc>.*<\/desc>/s, "")).not.toContain("Wind matters more");
  expect(svg).toMatch(/>100\st</);
  // 190 mm at 600 dpi.
  expect((await save("PNG, two columns")).readUInt32BE(16)).toBeGreaterThan(4488);
});

test("on a log scale, a zero is labelled as zero", async () => {
  const page = await openPage("pile.html?wind=1");
  await unfold(page);
  await drawn(page);
  expect(await textOf(page, "[data-chart=wind] .body")).toContain("zero");
  const ticks = chartNamed(page, "european-factor").locator("[data-mark='x-axis tick label'] text");
  expect(await ticks.allTextContents()).toContain("zero");
  expect(await textOf(page, "[data-chart=european-factor] .legend")).toContain("Estimate");
});
