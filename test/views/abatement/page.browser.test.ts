import {expect, test} from "vitest";
import {
  box,
  chartNamed,
  choose,
  downloaded,
  drawn,
  keepScenario,
  shown,
  textOf,
  type,
  unfold,
  valueOf,
} from "../../support/browser/controls.js";
import {openPage, reload} from "../../support/browser/page.js";

const view = (page, name) => page.locator(".tabs").getByRole("button", {name}).click();
const optionsFile = async (page) =>
  String(await downloaded(page, page.getByRole("button", {name: "Download the options"})));

test("it opens on a country with its target year and no options, and kept scenarios get bars", async () => {
  const page = await openPage("abatement.html");
  expect(await textOf(page, ".answer")).toMatch(/Kazakhstan.*30 % by 2030.*\$/);
  expect(await box(page, "by").isVisible()).toBe(true);
  await keepScenario(page);
  // The measures are not all in place until 2030.
  await type(page, "by", "2028");
  expect(await textOf(page, ".answer")).toMatch(/miss.*2028/);
  await type(page, "target", "15");
  await drawn(page);
  expect(await chartNamed(page, "scenarios").locator("svg").textContent()).toMatch(/Current.*Baseline/);
  expect((await valueOf(page, "avoided")) / (await valueOf(page, "baseline"))).toBeCloseTo(0.15, 6);
  await unfold(page);
  await drawn(page);
  expect(await page.locator(".results").innerText()).not.toMatch(/Option [AB]/);
  await page.getByRole("button", {name: "Add an option"}).click();
  await page.getByLabel("Flare drainage gas in option A").check();
  expect(await textOf(page, ".answer")).toContain("Option A");
  expect(page.url()).toContain("a=drain-flare&");
});

test("a released link has options A and B, and ticking a measure takes out the one that it overlaps", async () => {
  const page = await openPage("abatement.html?pollutant=dust&a=sprays");
  expect(await page.getByLabel("Fence the piles in option B").isChecked()).toBe(true);
  await page.getByLabel("Sprinklers and binder in option A").check();
  // 90 % of 10 ha at 4.1 t each.
  expect(await valueOf(page, "avoided")).toBeCloseTo(36.9, 6);
  expect(await page.getByLabel("Water sprays on piles in option A").isChecked()).toBe(false);
  expect(await optionsFile(page)).toMatch(/^Option A,all,36.9,.*NE,NE,no known costs/m);
});

test("a measure of one's own stays text, and comes back from the link", async () => {
  const page = await openPage("abatement.html?view=measures&target=60");
  await page.getByRole("button", {name: "Add your own measure"}).click();
  await type(page, "own1.name", "=1+1 <b>x</b>");
  await choose(page, "own1.stream", "ventilation");
  await type(page, "own1.efficiency", "100");
  await type(page, "own1.running", "0");
  await view(page, "The plan");
  await reload(page);
  expect(await textOf(page, ".reading")).toContain("“=1+1 <b>x</b>”");
  await unfold(page);
  expect(await optionsFile(page)).toContain(",'=1+1 <b>x</b>,");
});

test("own costs move to another country in proportion, and come back as they were typed", async () => {
  const page = await openPage(
    "abatement.html?country=KAZ&shown=a&a=vam-oxidise&vam-oxidise.capital=0&vam-oxidise.running=5000000",
  );
  const perTonne = async () => (await valueOf(page, "cost")) / (await valueOf(page, "avoided"));
  const atHome = await perTonne();
  await choose(page, "country", "CHN");
  expect(await textOf(page, ".moved")).toContain("Kazakhstan");
  expect(await perTonne()).toBeCloseTo(atHome, 6);
  await choose(page, "country", "KAZ");
  expect(await shown(page, "cost")).toBe("$5 million a year");
});

test("the pledge is a preset, and countries compare side by side", async () => {
  const page = await openPage("abatement.html?country=POL&view=compare&compare=KAZ");
  // 30 % of 508 kt.
  expect((await valueOf(page, "avoided")) / 1e3).toBeCloseTo(152, 0);
  await page.getByRole("button", {name: "Global Methane Pledge"}).click();
  await page.locator("input[name=compare]").fill("China");
  await page.keyboard.press("Enter");
  await expect.poll(() => textOf(page, ".side-by-side table")).toMatch(/PolandKazakhstanChina.*than in 2020/);
  expect(page.url()).toMatch(/since=2020&compare=KAZ,CHN.*costs=local/);
});

test("the EU view says what a mine must capture", async () => {
  const page = await openPage("abatement.html?view=eu");
  expect(await textOf(page, ".eu")).toMatch(/12.1 t of methane.*2027 limit of 5 t.*capturing 59 %/);
});

test.each([1366, 390])(
  "at %i px, a new reader gets from the bare page to a brief on Poland and China",
  async (width) => {
    const page = await openPage("abatement.html", {width});
    if (width < 760) await page.getByRole("button", {name: "Place", exact: true}).click();
    await choose(page, "country", "POL");
    await view(page, "Compare countries");
    await page.getByLabel("Compare with").fill("China");
    await page.keyboard.press("Enter");
    await page.getByRole("button", {name: "Make a brief"}).click();
    await page.getByRole("img", {name: "A map of Poland and China"}).waitFor();
    const brief = await textOf(page, ".brief");
    expect(brief).toMatch(
      /Poland, compared with China.*30 % by 2030.*Boreholes draw gas.*PolandChina.*unofficial export/,
    );
    expect(brief).toContain("Knurów");
    expect(brief).not.toMatch(/Bogdanka|Bulianta|earn/);
  },
);

test("a brief explains a kept scenario, and says where no mine has evidence of gas", async () => {
  const page = await openPage("abatement.html?view=brief&country=DEU&pin=<b>Plan&pin.country=POL&pin.target=40");
  expect(await textOf(page, ".brief")).toMatch(/“<b>Plan” is another plan.*Poland.*“Target cut” is set to “40 %”/);
  expect(await textOf(page, ".named-mines")).toContain("no evidence of gas for any mine in Germany");
});

test.each(["country=CHN&since=2020", "country=POL&compare=CHN", "pollutant=dust&target=99&packages=4", "target=99"])(
  "the brief for %s prints on at most two pages, with its link",
  async (query) => {
    const page = await openPage(`abatement.html?view=brief&${query}`);
    expect(await page.locator(".brief .basis a").getAttribute("href")).toContain(query.split("&")[0]);
    expect(await textOf(page, ".brief")).toMatch(/How reliable is this\?.*Sources/);
    expect(await textOf(page, ".brief")).not.toMatch(/made-up|Option [AB]/);
    if (query.includes("CHN")) expect(await textOf(page, ".brief")).toContain("Mines with evidence of gas");
    // The width of A4 within its margins.
    await page.setViewportSize({width: 680, height: 1000});
    await page.emulateMedia({media: "print"});
    const cutOff = (tables) => tables.map((table) => table.scrollWidth - table.clientWidth);
    await expect
      .poll(() => page.locator(".brief .table").evaluateAll(cutOff))
      .toEqual(expect.toSatisfy((all) => all.length > 0 && all.every((px) => px === 0)));
    await drawn(page);
    const pdf = await page.pdf({format: "A4"});
    expect([1, 2]).toContain(pdf.toString("latin1").match(/\/Type \/Page\b/g).length);
  },
);
