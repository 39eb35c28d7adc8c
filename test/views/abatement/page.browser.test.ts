import {expect, test} from "vitest";
import {downloaded, drawn, shown, textOf, type} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

const view = (page, name) => page.locator(".tabs").getByRole("button", {name}).click();

test("ticking a measure takes out the one that it overlaps", async () => {
  const page = await openPage("abatement.html?pollutant=dust&a=sprays");
  await page.getByLabel("Sprinklers and binder in option A").check();
  expect(await page.getByLabel("Water sprays on piles in option A").isChecked()).toBe(false);
  // 90 % of 10 ha at 4.1 t each.
  expect(await shown(page, "avoided")).toBe("36.9 t");
  await drawn(page);
  const csv = String(await downloaded(page, page.getByRole("button", {name: "Download the options"})));
  expect(csv).toMatch(/^Option A,all,36.9,.*NE,NE,no known costs/m);
});

test("a measure of one's own stays text, and comes back from the link", async () => {
  const page = await openPage("abatement.html?view=measures&target=60");
  await page.getByRole("button", {name: "Add your own measure"}).click();
  await type(page, "own1.name", "=1+1 <b>x</b>");
  await page.selectOption('[name="own1.stream"]', "ventilation");
  await type(page, "own1.efficiency", "100");
  await type(page, "own1.running", "0");
  await view(page, "Options");
  await page.reload();
  await settled(page);
  expect(await textOf(page, ".sentence")).toContain("“=1+1 <b>x</b>”");
  expect(String(await downloaded(page, page.getByRole("button", {name: "Download the options"})))).toContain(
    ",'=1+1 <b>x</b>,",
  );
});

test("own costs move to another country in proportion, and come back as they were typed", async () => {
  const page = await openPage(
    "abatement.html?country=KAZ&shown=a&a=vam-oxidise&vam-oxidise.capital=0&vam-oxidise.running=5000000",
  );
  const perTonne = await textOf(page, ".stat:last-child .detail");
  await page.selectOption("[name=country]", "CHN");
  expect(await textOf(page, ".moved")).toContain("typed for Kazakhstan");
  expect(await textOf(page, ".stat:last-child .detail")).toBe(perTonne);
  await page.selectOption("[name=country]", "KAZ");
  expect(await shown(page, "cost")).toBe("5 M$/yr");
});

test("the pledge is a preset, and countries compare side by side", async () => {
  const page = await openPage("abatement.html?country=POL&view=compare&compare=KAZ");
  // 30 % of 508 kt.
  expect(await shown(page, "avoided")).toBe("152 kt");
  await page.getByRole("button", {name: "Global Methane Pledge"}).click();
  await page.locator("input[name=compare]").fill("China");
  await page.keyboard.press("Enter");
  await expect.poll(() => textOf(page, ".side-by-side table")).toMatch(/PolandKazakhstanChina.*from 2020/);
  expect(page.url()).toMatch(/since=2020&compare=KAZ,CHN.*costs=us/);
});

test("the EU view says what a mine must capture", async () => {
  const page = await openPage("abatement.html?view=eu");
  expect(await textOf(page, ".sentence")).toMatch(/12.1 t per kt.*2027 limit of 5, which takes capturing 59 %/);
});

test.each(["country=CHN&since=2020", "pollutant=dust&target=99&packages=4", "target=99"])(
  "the brief for %s prints on at most two pages, with its link",
  async (query) => {
    const page = await openPage(`abatement.html?view=brief&${query}`);
    await drawn(page);
    expect(await page.locator(".brief .basis a").getAttribute("href")).toContain(query.split("&")[0]);
    expect(await textOf(page, ".brief")).toMatch(/How sure this is.*Sources/);
    expect(await textOf(page, ".brief")).not.toMatch(/illustrative|Option [AB]/);
    if (query.includes("CHN")) expect(await textOf(page, ".brief")).toContain("The mines that matter most");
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
