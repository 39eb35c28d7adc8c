import {expect, test} from "vitest";
import {manifest} from "../../../src/cli/manifest.js";
import {downloaded, drawn, nudge, shown, textOf} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

const press = (within, name) => within.getByRole("button", {name, exact: true}).first().click();

test("four named scenarios stay text, are marked on the charts, and come back from the link", async () => {
  const page = await openPage("dust.html?drops=10&pin=1&pin2=Two&pin2.drops=2&pin3=Three&pin3.drops=3");
  await press(page, "Pin scenario");
  expect(await page.getByRole("button", {name: "Pin scenario"}).isDisabled()).toBe(true);
  await page.getByLabel("Name of scenario 2").fill("=1+1 <b>x</b>");
  await page.keyboard.press("Enter");
  await page.reload();
  await settled(page);
  // One drop gives 391 kg.
  expect(await textOf(page, ".scenarios tbody")).toMatch(/PM103.91 t391 kg783 kg1.17 t3.91 t/);
  for (const legend of await page.locator(".chart .legend").allTextContents())
    expect(legend).toContain("=1+1 <b>x</b>");
  expect(String(await downloaded(page, page.locator(".scenarios").getByRole("button", {name: "CSV"})))).toContain(
    ",'=1+1 <b>x</b>,",
  );
  await press(page, "Load");
  expect(await shown(page, "pm10")).toBe("391 kg");
  await press(page, "Remove");
  await page.goBack();
  await expect.poll(() => page.locator(".scenarios input").count()).toBe(4);
});

test("a result is cited with its version, equations, factors and cautions", async () => {
  const page = await openPage("dust.html?wind=9");
  await press(page, "Cite");
  expect(await page.getByLabel("BibTeX").inputValue()).toContain(`version = {${manifest.version}}`);
  expect(await page.getByLabel("Methods paragraph").inputValue()).toMatch(
    /\^1\.3.*9\sm\/s.*0\.35.*is outside.*dust\.html\?wind=9.*section 13\.2\.4/s,
  );
});

test("a chart is saved for a journal, and embeds alone where storage is blocked", async () => {
  const page = await openPage("pile.html?wind=7");
  await drawn(page);
  await press(page.locator("figure", {hasText: "Wind matters more"}), "More");
  const svg = String(await downloaded(page, page.getByRole("button", {name: "SVG, one column"})));
  expect(svg).toMatch(/^<svg[^>]* width="90mm"/);
  expect(svg.replace(/<desc>.*<\/desc>/s, "")).not.toContain("Wind matters more");
  expect(svg).toMatch(/>100\st</);
  // 190 mm at 600 dpi.
  expect(
    (await downloaded(page, page.getByRole("button", {name: "PNG, two columns"}))).readUInt32BE(16),
  ).toBeGreaterThan(4488);

  const code = await page.getByLabel("Embed it").inputValue();
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["sessionStorage", "localStorage", "indexedDB"])
      Object.defineProperty(window, name, {get, configurable: true});
  });
  await page.goto(new URL("glossary.html", page.url()).href);
  await page.evaluate((code) => document.querySelector("main").insertAdjacentHTML("afterbegin", code), code);
  const frame = page.frameLocator("iframe");
  await frame.locator(".embedded svg").waitFor();
  const text = await frame.locator("body").innerText();
  expect(text).toMatch(/^Wind matters more.*Source: .*Explore this in Coalscope.*top 10 mm/s);
  expect(text).not.toMatch(/Pin scenario|Glossary/);
  expect(await frame.getByRole("link", {name: "Explore this"}).getAttribute("href")).toMatch(/pile\.html\?wind=7$/);
});

test("on a phone the menu closes behind a choice, and a chart is in sight while a slider moves", async () => {
  const page = await openPage("glossary.html", {width: 390, height: 740});
  await page.getByLabel("Show the menu").click();
  await page.getByRole("link", {name: "Coal pile"}).first().click();
  await settled(page);
  expect(await page.getByLabel("Show the menu").isChecked()).toBe(false);
  await nudge(page, "moisture", 2);
  const [lead, chart, side] = await Promise.all(
    [".lead", ".chart .body", ".side"].map((part) => page.locator(part).first().boundingBox()),
  );
  expect(chart.y).toBeGreaterThanOrEqual(lead.y + lead.height);
  expect(side.y - chart.y).toBeGreaterThan(150);
  expect(side.y + side.height).toBeLessThanOrEqual(741);
});
