import {describe, expect, test} from "vitest";
import {box, drawn, nudge, shown, slider, textOf, tick, type, unfold, valueOf} from "../../support/browser/controls.js";
import {follow, openPage} from "../../support/browser/page.js";

describe("sliders give the check values", () => {
  test("pile", async () => {
    const page = await openPage("pile.html");
    await nudge(page, "age", -20);
    expect(await valueOf(page, "dustMass")).toBeCloseTo(3.02, 2);
    expect(await valueOf(page, "erosionRate")).toBeCloseTo(6.03, 2);
    await nudge(page, "wind", 10);
    await type(page, "moisture", "7,5");
    await type(page, "age", "6");
    await tick(page, "fenced");
    await tick(page, "rolled");
    expect(await shown(page, "dustMass")).toBe("18 t");
    expect(await valueOf(page, "erosionRate")).toBeCloseTo(3.59, 2);
    expect(await textOf(page, "ol.factors")).toMatch(/0\.5 K₁.*0\.5 K₂.*0\.12 K₃.*0\.05 K₄.*3\.6 g\/s/);
  });

  test("dust, with the mouse", async () => {
    const page = await openPage("dust.html");
    expect(await valueOf(page, "pm10")).toBeCloseTo(0.391, 3);
    const {x, y, width, height} = await slider(page, "drops").boundingBox();
    await page.mouse.move(x + 6, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, {steps: 8});
    expect(await shown(page, "pm10")).toBe("3.9 t");
    await page.mouse.up();
    await expect.poll(() => page.url()).toMatch(/\?drops=10$/);
  });

  test("methane", async () => {
    const page = await openPage("methane.html?underground=1000000");
    expect(await valueOf(page, "ch4")).toBeCloseTo(13_735, 0);
    await nudge(page, "depth", 20);
    for (const [name, value] of Object.entries({capture: "50", flared: "40", used: "60"}))
      await type(page, name, value);
    expect(await valueOf(page, "ch4")).toBeCloseTo(11_100, -2);
    expect(await valueOf(page, "co2")).toBeCloseTo(9030, -1);
    await page.locator("[name=preset]").selectOption({label: "A mine in Karaganda"});
    await unfold(page);
    await expect.poll(() => textOf(page, ".steps")).toContain("23,976 t");
  });
});

test("at every step of a slider, the range is the one that its link gives", async () => {
  const page = await openPage("pile.html");
  await page.getByText("How reliable is this?").click();
  // No pointer comes up and the focus stays, so the slider is still moving.
  const range = await slider(page, "wind").evaluate(async (input: HTMLInputElement) => {
    input.value = "11.8";
    input.dispatchEvent(new Event("input"));
    const figure = () => document.querySelector<HTMLElement>(".answer [data-value]").dataset.value;
    const before = figure();
    while (figure() === before) await new Promise(requestAnimationFrame);
    return document.querySelector("[data-interval=dustMass]").textContent;
  });
  // The real range is 2,740 to 8,330 t. Scaling the one for 5 m/s would give 2,500 to 15,500 t.
  expect(range).toBe("2.7–8.3\u00a0kt");
});

test("the focus, open folds and the scroll position survive a redraw", async () => {
  const page = await openPage("methane.html");
  await unfold(page);
  await drawn(page);
  const openFolds = () => page.locator("main details[open]").count();
  const folds = await openFolds();
  const link = page.getByRole("link", {name: "Test sensitivity"});
  await link.focus();
  const top = (await link.boundingBox()).y;
  await slider(page, "depth").evaluate((input: HTMLInputElement) => {
    input.value = "310";
    input.dispatchEvent(new Event("input"));
  });
  await drawn(page);
  expect(await page.locator(":focus").getAttribute("href")).toMatch(/sensitivity.*depth=310/);
  expect(await openFolds()).toBe(folds);
  expect((await link.boundingBox()).y).toBeCloseTo(top, 0);
});

describe("bad input", () => {
  test("in a link is named, stays text, and leaves the rest", async () => {
    const page = await openPage(`dust.html?moisture=0&wind=${encodeURIComponent("<b>x</b>")}&speed=2&drops=10`);
    const message = await textOf(page, ".problem");
    expect(message).toMatch(/moisture must be at least.*wind must be a number.*“<b>x<\/b>”.*“speed”/);
    expect(await shown(page, "pm10")).toBe("3.9 t");
  });

  test("in a control is named, and the last good value stays", async () => {
    const page = await openPage("methane.html?underground=1000000&depth=500&capture=50&flared=40&used=60");
    await box(page, "used").fill("1");
    await expect.poll(() => page.url()).toMatch(/used=1$/);
    await type(page, "used", "150");
    expect(await textOf(page, "[data-input=used] .error")).toMatch(/at most 100 %, not 150\. The last good value/);
    await nudge(page, "flared", 1);
    expect(await textOf(page, "[data-input=flared] .error")).toMatch(/101 %/);
    expect(await valueOf(page, "ch4")).toBeCloseTo(11_100, -2);
  });
});

test.each([
  "pile.html?wind=0&pin.wind=75&pin.moisture=100",
  "pile.html?wind=75&moisture=100&age=1200&area=1e10&reading=printed&pin.area=0",
  "pile.html?age=0&abatement=100&curve=1:0+4:0.01+30:9",
  "dust.html?wind=0&pin=1",
  "dust.html?wind=75&moisture=0.01&tonnage=1e-9&drops=1000",
  "methane.html?underground=0&pin=1",
  "methane.html?surface=1e11&overburden=4000&capture=100&used=100&gwp=200&factors=interpolated",
])("%s draws every chart", async (path) => {
  const page = await openPage(path);
  await unfold(page);
  await drawn(page);
  expect(await page.locator(".problem:visible").count()).toBe(0);
  expect(await page.locator("main").innerHTML()).not.toContain("NaN");
});

test.each(["pile", "dust", "methane"])(
  "%s shows its controls and pictures together, and nothing jumps",
  async (name) => {
    const page = await openPage(`${name}.html`);
    const parts = [".form", ".scene", ".results .chart .body"];
    const boxes = () => Promise.all(parts.map((part) => page.locator(part).first().boundingBox()));
    const before = await boxes();
    for (const {y, height} of before.slice(0, 2)) expect(y + height).toBeLessThan(768);
    await page.locator("input[type=range]").first().press("End");
    await drawn(page);
    expect(await boxes()).toEqual(before);
  },
);

test("on a phone the menu closes behind a choice, and the answer and a picture are in sight while a slider moves", async () => {
  const page = await openPage("glossary.html", {width: 390, height: 740});
  await page.getByLabel("Show the menu").click();
  await follow(page, "Coal pile");
  await page.getByRole("button", {name: "Moisture", exact: true}).click();
  expect(await page.getByLabel("Show the menu").isChecked()).toBe(false);
  await nudge(page, "moisture", 2);
  const [answer, scene, form] = await Promise.all(
    [".answer", ".scene", ".form"].map((part) => page.locator(part).first().boundingBox()),
  );
  expect(answer.y).toBeGreaterThan(0);
  expect(scene.y).toBeGreaterThanOrEqual(answer.y + answer.height);
  expect(form.y - scene.y).toBeGreaterThan(150);
  expect(form.y + form.height).toBeLessThanOrEqual(741);
});
