// Three newcomers, each from the home page.
import {expect, test} from "vitest";
import {downloaded, drawn, shown, textOf, type} from "../support/browser/controls.js";
import {openPage, settled} from "../support/browser/page.js";

async function follow(page, name) {
  await page.getByRole("link", {name}).first().click();
  await settled(page);
}

test("a student takes a lesson, checks a step by hand, does the homework and looks things up", async () => {
  const page = await openPage("");
  const answer = async (text) => {
    await page.locator(".answer input").first().fill(text);
    await page.keyboard.press("Enter");
    return textOf(page, ".verdict");
  };
  await follow(page, /Why does an old pile/);
  await page.getByRole("button", {name: "About half"}).click();
  expect(await shown(page, "dustRate")).toBe("2 g/s");
  expect(await page.locator(".outcome").isVisible()).toBe(false);
  await type(page, "age", "3");
  expect(await shown(page, "dustRate")).toBe("0.1 g/s");
  expect(await textOf(page, ".outcome")).toMatch(/You said “About half”.*twentieth/);
  expect(await answer("6")).toMatch(/Did you leave out K₄/);
  expect(await answer("0,3")).toMatch(/^Right/);
  await page.reload();
  expect([await textOf(page, ".tally"), await textOf(page, ".verdict")]).toEqual(["1 of 5 done", "Right: 0.3."]);
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", {name: "Clear my progress"}).click();
  expect(await textOf(page, ".tally")).toBe("0 of 5 done");

  await follow(page, "set them as homework");
  await type(page, "seed", "<b>2B</b>");
  await page.getByLabel("Students can check answers").check();
  const questions = await page.locator(".sheet li:first-child > p:first-child").allTextContents();
  expect(new Set(questions).size).toBe(20);
  expect(await page.locator(".key, .steps").count()).toBe(0);
  await page.getByLabel("Show", {exact: true}).selectOption("key");
  const keyed = await textOf(page, ".key tr:nth-child(7) td:nth-child(2)");
  await follow(page, /worksheet\.html/);
  await type(page, "student", "7");
  expect(await textOf(page, ".sheet")).toContain("Student 7 · Seed “<b>2B</b>”");
  expect(await page.locator(".sheet li p").first().textContent()).toBe(questions[6]);
  expect(await page.locator(".key, .steps").count()).toBe(0);
  await page.evaluate(() => localStorage.setItem("filler", "x".repeat(5 * 2 ** 20 - 20)));
  expect(await answer(keyed)).toMatch(/^Right/);
  expect(await textOf(page, ".progress-problem")).toMatch(/full or blocked/);

  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  expect(loaded.filter((name) => name.includes("minisearch"))).toEqual([]);
  for (const [query, address] of [
    ["Poland", /countries\.html\?estimate=best&year=20\d\d&country=POL$/],
    ["Казахстан", /country=KAZ$/],
    ["Kostenko", /mines\.html\?mine=M\d+$/],
    ["VAM", /(methane|abatement|vented-gas)\.html$/],
    ["Костенко", /mines\.html\?mine=M\d+$/],
    ["пыль", /(pile|dust|surface-mine|haul-road)\.html$/],
    ["stockyard", /pile\.html$/],
  ]) {
    await page.locator("#observablehq-search input").fill(query);
    await expect
      .poll(() => page.locator("#observablehq-search-results a").first().getAttribute("href"))
      .toMatch(address);
  }
  await page
    .locator("#observablehq-search-results")
    .getByRole("link", {name: /coal pile$/i})
    .first()
    .click();
  await settled(page);
  expect(await shown(page, "erosionRate")).toBe("1 g/s");
  await drawn(page);
  expect(await textOf(page, ".steps")).toContain("the wind has stripped the fines");
  const step = await page
    .locator(".steps li", {hasText: "Coal eroded since forming"})
    .locator(".working")
    .textContent();
  const [, , numbers, result] = step.split("=");
  const figure = (text) => parseFloat(text.replaceAll(",", ""));
  expect(numbers.split("×").reduce((product, term) => product * figure(term), 1)).toBeCloseTo(figure(result), 2);
  await type(page, "age", "0");
  expect(await shown(page, "erosionRate")).toBe("20 g/s");
});

test("a researcher loads a weather file, finds what matters most, and exports the figure", async () => {
  const page = await openPage("");
  await follow(page, /your weather file/);
  const rows = Array.from(
    {length: 2000},
    (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()};${String(3 + 3 * Math.sin(i / 9)).replace(".", ",")}`,
  );
  await page
    .locator("input[type=file]")
    .setInputFiles({
      name: "mast.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(["Время;Ветер, м/с", ...rows].join("\n")),
    });
  await expect.poll(() => textOf(page, ".sentence")).toMatch(/takes the mean wind, 3\.02\sm\/s/);
  const published = await shown(page, "atMeanWind");
  await page.getByRole("button", {name: "Pin scenario"}).click();
  await type(page, "area", "20000");
  await page.reload();
  await settled(page);
  // The pile is twice the default hectare.
  await expect.poll(() => textOf(page, ".scenarios")).toMatch(/Russian method, as published.*t/);
  const row = page.locator(".scenarios tr", {hasText: "Russian method, as published"}).locator("td");
  const [current, pinned] = await row.allTextContents();
  expect(parseFloat(pinned)).toBe(parseFloat(published));
  expect(parseFloat(current) / parseFloat(pinned)).toBeCloseTo(2, 1);

  await page.getByRole("button", {name: "Cite"}).click();
  expect(await page.getByRole("textbox", {name: "Methods paragraph"}).inputValue()).toMatch(
    /record in mast\.csv \(SHA-256 [\da-f]{16}…\): 2000 readings.*extension.*checksum=/s,
  );
  await page.keyboard.press("Escape");

  await follow(page, "Test sensitivity");
  await page.locator("figure.chart svg").first().waitFor();
  await drawn(page);
  expect(await textOf(page, ".sentence")).toMatch(/^“Wind” matters most/);
  expect(parseFloat(await shown(page, "central"))).toBe(parseFloat(current));
  const figure = page.locator("figure.chart").first();
  expect(String(await downloaded(page, figure.getByRole("button", {name: "SVG"})))).toMatch(
    /Sobol indices.*Alone \(first order\).*Share of the variance.*Source: /s,
  );
  const png = await downloaded(page, figure.getByRole("button", {name: "PNG"}));
  // 19 cm at 300 dpi.
  expect(png.readUInt32BE(16)).toBeGreaterThan(2244);
});

test("an analyst finds how Kazakhstan could cut 30 %, and the link shows a colleague the same", async () => {
  const page = await openPage("");
  await follow(page, /cut its methane by 30/);
  const answer = await textOf(page, ".sentence");
  expect(answer).toMatch(/^The cheapest way to cut 30 % below 2023 is .*“Oxidise ventilation air”.* published costs/);
  await page.getByRole("button", {name: "To 2050"}).click();
  await page.getByRole("button", {name: "Copy link"}).first().click();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const colleague = await openPage(`abatement.html${link.search}`, {width: 360});
  expect(await textOf(colleague, ".sentence")).toMatch(/The target of −30 % by 2030 is met/);
  expect(await shown(colleague, "avoided")).toBe(await shown(page, "avoided"));
});
