import {expect, test} from "vitest";
import {manifest} from "../../../src/cli/manifest.js";
import {
  box,
  chartFile,
  chartNamed,
  copiedLink,
  downloaded,
  keepScenario,
  share,
  shown,
  textOf,
  type,
} from "../../support/browser/controls.js";
import {openPage, reload} from "../../support/browser/page.js";

const press = (within, name) => within.getByRole("button", {name, exact: true}).first().click();

test("a copied link and a reload restore the scenario and the kept one, and reset clears both", async () => {
  const page = await openPage("pile.html?age=12");
  await keepScenario(page);
  await type(page, "abatement", "50");
  expect((await copiedLink(page)).href).toBe(page.url());
  await reload(page);
  // A year gives 6.57 t.
  expect(await textOf(page, ".scenarios tbody")).toMatch(/^Abatement50 %0 %Dust.*3\.3 t6\.6 t/);
  expect(await textOf(page, "[data-chart=scenarios] .body")).toMatch(/Current.*3\.3 t.*6\.6 t/);
  await press(page, "Reset");
  expect(page.url()).toMatch(/pile\.html$/);
  expect(await box(page, "age").inputValue()).toBe("3");
});

test("four named scenarios stay text, are marked on the charts, and come back from the link", async () => {
  const page = await openPage("dust.html?drops=10&pin=1&pin2=Two&pin2.drops=2&pin3=Three&pin3.drops=3");
  await keepScenario(page);
  expect(await page.getByRole("button", {name: "Keep scenario"}).isDisabled()).toBe(true);
  await page.getByLabel("Name of scenario 2").fill("=1+1 <b>x</b>");
  await page.keyboard.press("Enter");
  await reload(page);
  // One drop gives 391 kg.
  expect(await textOf(page, ".scenarios tbody")).toMatch(/3\.9 t390 kg780 kg1\.2 t3\.9 t/);
  for (const name of ["wind", "moisture"])
    expect(await textOf(page, `[data-chart=${name}] .legend`)).toContain("=1+1 <b>x</b>");
  const table = await downloaded(page, page.getByRole("button", {name: "Download the table"}));
  expect(String(table)).toContain(",'=1+1 <b>x</b>,");
  await press(page, "Load");
  expect(await shown(page, "pm10")).toBe("390 kg");
  await press(page, "Remove");
  await page.goBack();
  await expect.poll(() => page.locator(".scenarios input").count()).toBe(4);
});

test("a name that is too long is cut between emoji, and its chart can be saved", async () => {
  const page = await openPage(`dust.html?pin=${encodeURIComponent(`a${"😀".repeat(40)}`)}&pin.wind=6`);
  const name = await page.getByLabel("Name of scenario 1").inputValue();
  expect(name).toMatch(/^a😀+…?$/u);
  for (const chart of ["scenarios", "wind"])
    expect((await chartFile(chartNamed(page, chart), "PNG")).readUInt32BE(16)).toBe(2400);
});

test("a result is cited with its version, method, cautions and sources", async () => {
  const page = await openPage("dust.html?wind=9");
  await share(page, "Cite");
  const text = (label) => page.getByLabel(label, {exact: true}).inputValue();
  expect(await text("BibTeX")).toContain(`version = {${manifest.version}}`);
  expect(await text("Methods paragraph")).toMatch(/AP-42.*9\sm\/s.*dust\.html\?wind=9/s);
  expect(await text("Cautions to mention")).toMatch(/9\sm\/s/);
  expect(await text("References")).toMatch(/section 13\.2\.4/);
});

test("a chart embeds alone where storage is blocked", async () => {
  const page = await openPage("pile.html?wind=7");
  await share(page, "Embed");
  const code = await page.locator("dialog").getByLabel("Wind matters more").inputValue();
  expect(code).toContain("embed=wind-and-moisture");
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
  expect(text).toMatch(/^Wind matters more.*Source: .*Explore this in Coalscope.*top 10\smm/s);
  expect(text).not.toMatch(/Keep scenario|Countries/);
  expect(await frame.getByRole("link", {name: "Explore this"}).getAttribute("href")).toMatch(/pile\.html\?wind=7$/);
});

test("charts draw in a sandboxed iframe, also one that needs a worker", async () => {
  const page = await openPage("glossary.html");
  for (const path of ["dust.html?embed=wind", "sensitivity.html?embed=shares"]) {
    const frame = `<iframe sandbox="allow-scripts" width="700" height="500" src="${path}"></iframe>`;
    await page.locator("main").evaluate((main, frame) => (main.innerHTML = frame), frame);
    await expect.poll(() => page.frameLocator("iframe").locator(".embedded .body svg").count()).toBe(1);
  }
});
