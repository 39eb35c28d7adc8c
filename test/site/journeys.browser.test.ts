// Three newcomers, each from the home page. The course and the worksheets have their own journeys in test/views.
import {expect, test} from "vitest";
import {chartFile, chartNamed, copiedLink, drawn, keepScenario, share} from "../support/browser/controls.js";
import {shown, textOf, type, unfold, valueOf} from "../support/browser/controls.js";
import {follow, openPage, reload} from "../support/browser/page.js";

const SEARCHES = [
  ["Poland", /countries\.html\?estimate=best&year=20\d\d&country=POL$/],
  ["Казахстан", /country=KAZ$/],
  ["Kostenko", /mines\.html\?mine=M\d+$/],
  ["VAM", /(methane|abatement|vented-gas)\.html$/],
  ["Костенко", /mines\.html\?mine=M\d+$/],
  ["пыль", /(pile|dust|surface-mine|haul-road)\.html$/],
  ["stockyard", /pile\.html$/],
];

/** A working reads "symbol = formula = numbers = result". */
function expectToMultiply(working) {
  const [, , numbers, result] = working.split("=");
  const figure = (text) => parseFloat(text.replaceAll(",", ""));
  const product = numbers.split("×").reduce((total, term) => total * figure(term), 1);
  expect(product).toBeCloseTo(figure(result), 2);
}

test("a student finds the course, looks things up, and checks a step by hand", async () => {
  const page = await openPage("");
  await follow(page, "Take the course");
  expect(await page.locator(".guesses button").count()).toBeGreaterThan(1);

  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  expect(loaded.filter((name) => name.includes("minisearch"))).toEqual([]);
  const found = page.locator("#observablehq-search-results a");
  for (const [query, address] of SEARCHES) {
    await page.locator("#observablehq-search input").fill(query);
    await expect.poll(() => found.first().getAttribute("href"), {message: query}).toMatch(address);
  }

  await follow(page, found.and(page.locator('[href$="/pile.html"]:not([href*=methods])')));
  await unfold(page);
  await drawn(page);
  expect(await shown(page, "erosionRate")).toBe("1 g/s");
  expect(await textOf(page, ".steps")).toMatch(/the wind has .* fine/i);
  expectToMultiply(await page.locator(".steps li", {hasText: "Coal eroded"}).locator(".working").textContent());
  await type(page, "age", "0");
  expect(await shown(page, "erosionRate")).toBe("20 g/s");
});

/** 2,000 hours with a mean wind of 3.02 m/s, as a Russian logger writes them. */
function mastFile() {
  const rows = Array.from({length: 2000}, (_, hour) => {
    const time = new Date(Date.UTC(2024, 0, 1, hour)).toISOString();
    const wind = 3 + 3 * Math.sin(hour / 9);
    return `${time};${String(wind).replace(".", ",")}`;
  });
  return {name: "mast.csv", mimeType: "text/csv", buffer: Buffer.from(["Время;Ветер, м/с", ...rows].join("\n"))};
}

test("a researcher loads a weather file, finds what matters most, and exports the figure", async () => {
  const page = await openPage("");
  await follow(page, page.locator('main .numbers a[href*="pile.html"]'));
  await page.locator("[data-input=climate] select").selectOption("file");
  await page.locator("input[type=file]").setInputFiles(mastFile());
  await expect.poll(() => textOf(page, ".file-box")).toMatch(/3\.02\sm\/s/);
  await type(page, "area", "10000");
  const hectare = {shown: parseFloat(await shown(page, "dustMass")), exact: await valueOf(page, "dustMass")};
  expect(hectare.exact).toBeGreaterThan(0);
  await keepScenario(page);
  await type(page, "area", "20000");

  await reload(page);
  const cells = page.locator(".scenarios tr.result").first().locator("td");
  await expect.poll(async () => parseFloat(await cells.last().textContent())).toBe(hectare.shown);
  const twoHectares = await valueOf(page, "dustMass");
  expect(twoHectares / hectare.exact).toBeCloseTo(2, 6);

  await share(page, "Cite");
  const paragraph = await page.getByRole("textbox", {name: "Methods paragraph"}).inputValue();
  for (const fact of [/mast\.csv/, /2,000\sreadings/, /checksum=[\da-f]{16}/]) expect(paragraph).toMatch(fact);
  await page.keyboard.press("Escape");

  await follow(page, "Test sensitivity");
  const shares = chartNamed(page, "shares");
  await shares.locator("svg").waitFor();
  await drawn(page);
  expect(await textOf(page, "p.answer")).toMatch(/^\W*(the )?wind/i);
  expect(await valueOf(page, "central")).toBeCloseTo(twoHectares, 2);
  expect(String(await chartFile(shares, "SVG"))).toMatch(/Wind.*Source: /s);
  const png = await chartFile(shares, "PNG");
  // 19 cm at 300 dpi.
  expect(png.readUInt32BE(16)).toBeGreaterThan(2244);
});

test("an analyst finds how Kazakhstan could cut 30 %, and the link shows a colleague the same", async () => {
  const page = await openPage("");
  await follow(page, "Plan a methane cut");
  expect(await textOf(page, "p.answer")).toMatch(/Kazakhstan.*30 %/);
  expect(await textOf(page, "[data-chart=plan]")).toMatch(/ventilation air/i);
  const avoided = await valueOf(page, "avoided");
  expect(avoided / (await valueOf(page, "baseline"))).toBeCloseTo(0.3, 3);

  await page.getByRole("button", {name: /2050/}).click();
  const link = await copiedLink(page);
  const colleague = await openPage(`abatement.html${link.search}`, {width: 360});
  expect(await chartNamed(colleague, "path").isVisible()).toBe(true);
  expect(await textOf(colleague, ".reading")).toMatch(/30 %.*2030|2030.*30 %/);
  expect(await textOf(colleague, ".reading")).toBe(await textOf(page, ".reading"));
  expect(await valueOf(colleague, "avoided")).toBe(avoided);
});
