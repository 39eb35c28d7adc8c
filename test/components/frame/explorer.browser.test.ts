import {describe, expect, test} from "vitest";
import {box, downloaded, drawn, nudge, shown, slider, textOf, type} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

describe("sliders give the check values", () => {
  test("pile", async () => {
    const page = await openPage("pile.html");
    await nudge(page, "age", -20);
    expect([await shown(page, "dustMass"), await shown(page, "erosionRate")]).toEqual(["3.02 t", "6.03 g/s"]);
    await nudge(page, "wind", 10);
    await type(page, "moisture", "7,5");
    await type(page, "age", "6");
    await page.getByLabel("Fenced", {exact: true}).check();
    await page.getByLabel("Rolled", {exact: true}).check();
    expect([await shown(page, "dustMass"), await shown(page, "erosionRate")]).toEqual(["18 t", "3.59 g/s"]);
    await expect.poll(() => textOf(page, ".chart .body")).toContain("K3 moisture × 0.118");
  });

  test("dust, with the mouse", async () => {
    const page = await openPage("dust.html");
    expect(await shown(page, "pm10")).toBe("391 kg");
    const {x, y, width, height} = await slider(page, "drops").boundingBox();
    await page.mouse.move(x + 6, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, {steps: 8});
    expect(await shown(page, "pm10")).toBe("3.91 t");
    await page.mouse.up();
    await expect.poll(() => page.url()).toMatch(/\?drops=10$/);
  });

  test("methane", async () => {
    const page = await openPage("methane.html?underground=1000000");
    expect(await shown(page, "ch4")).toBe("13.7 kt");
    await nudge(page, "depth", 20);
    for (const [name, value] of Object.entries({capture: "50", flared: "40", used: "60"}))
      await type(page, name, value);
    expect([await shown(page, "ch4"), await shown(page, "co2")]).toEqual(["11.1 kt", "9.03 kt"]);
    await page.locator("[name=preset]").selectOption({label: "Karaganda mine"});
    await expect.poll(() => textOf(page, ".steps")).toContain("23,976 t");
  });
});

test("a copied link and a reload restore the scenario and its baseline, and reset clears both", async () => {
  const page = await openPage("pile.html?age=12");
  await page.getByRole("button", {name: "Pin scenario"}).click();
  await type(page, "abatement", "50");
  await page.getByRole("button", {name: "Copy link"}).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  await page.reload();
  await settled(page);
  expect(await textOf(page, ".stat")).toMatch(/3.28 t .* −50 % from 6.57 t/);
  await expect.poll(() => textOf(page, ".scenarios tbody")).toMatch(/^Abatement50 %0 %Dust.*3.28 t6.57 t/);
  await page.getByRole("button", {name: "Reset"}).click();
  expect(page.url()).toMatch(/pile\.html$/);
  expect(await box(page, "age").inputValue()).toBe("3");
});

test("once a slider rests, the range is the one that its link gives", async () => {
  const page = await openPage("pile.html");
  await nudge(page, "wind", 6);
  const fresh = await textOf(await openPage("pile.html?wind=5.6"), ".stat .interval");
  await expect.poll(() => textOf(page, ".stat .interval")).toBe(fresh);
});

describe("bad input", () => {
  test("in a link is named, stays text, and leaves the rest", async () => {
    const page = await openPage(`dust.html?moisture=0&wind=${encodeURIComponent("<b>x</b>")}&speed=2&drops=10`);
    const message = await textOf(page, ".problem");
    expect(message).toMatch(
      /moisture must be at least.*wind must be a number, not “<b>x<\/b>”.*“speed” is not an input/,
    );
    expect(await shown(page, "pm10")).toBe("3.91 t");
  });

  test("in a control is named, and the last good value stays", async () => {
    const page = await openPage("methane.html?underground=1000000&depth=500&capture=50&flared=40&used=60");
    await box(page, "used").fill("1");
    await expect.poll(() => page.url()).toMatch(/used=1$/);
    await type(page, "used", "150");
    expect(await textOf(page, "[data-input=used] .error")).toBe(
      "Not used: “Used, of captured” must be at most 100 %, not 150.",
    );
    await nudge(page, "flared", 1);
    expect(await textOf(page, "[data-input=flared] .error")).toMatch(/flared and used .* 101 %/);
    expect(await shown(page, "ch4")).toBe("11.1 kt");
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
  await drawn(page);
  expect(await page.locator(".problem:visible").count()).toBe(0);
  expect(await page.locator("main").innerHTML()).not.toContain("NaN");
});

describe.each(["pile", "dust", "methane"])("%s", (name) => {
  test("shows its controls, headline and first chart together at 1366×768, and nothing jumps", async () => {
    const page = await openPage(`${name}.html`);
    await drawn(page);
    const chart = page.locator(".chart .body").first();
    const before = await chart.boundingBox();
    const side = await page.locator(".side").boundingBox();
    expect(Math.max(before.y + before.height, side.y + side.height)).toBeLessThan(768);
    await page.locator("input[type=range]").first().press("End");
    await drawn(page);
    expect(await chart.boundingBox()).toEqual(before);
  });
});

test("a chart reads as a table and downloads with its title, legend, units and source", async () => {
  const page = await openPage("dust.html", {colorScheme: "dark"});
  const chart = page.locator("figure").first();
  const save = (format) => downloaded(page, chart.getByRole("button", {name: format}));
  expect(String(await save("CSV"))).toMatch(/^\ufeffSeries,Mean wind \(m\/s\),Dust \(t\)\n[^]*\nPM10,4,0\.3914/);
  const svg = String(await save("SVG"));
  for (const part of ["faster than the wind", ">PM2.5<", "Mean wind (m/s)", "Source: US EPA", "rgb(0, 114, 178)"])
    expect(svg).toContain(part);
  expect(svg).not.toMatch(/var\(|currentColor/);
  expect((await save("PNG")).readUInt32BE(16)).toBe(2400);
  await chart.getByRole("button", {name: "Table"}).click();
  expect(await chart.locator("td", {hasText: /^0\.3914$/}).count()).toBe(1);
});

test("cautions and the interval's name go into a chart's files and onto paper", async () => {
  const page = await openPage("dust.html?wind=9&moisture=12");
  await drawn(page);
  const save = (format) => downloaded(page, page.locator("figure").first().getByRole("button", {name: format}));
  const said = [/Mean wind of 9\sm\/s is outside/, /of 12\s% is outside/, /The range from the inputs/];
  for (const file of [await save("CSV"), await save("SVG")])
    for (const text of said) expect(String(file)).toMatch(text);
  const onShow = () => page.locator(".notes").innerText();
  expect(await onShow()).not.toMatch(said[1]);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  for (const text of said) expect(await onShow()).toMatch(text);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect(await onShow()).not.toMatch(said[1]);
});

test("the home page says which data it shows, and its ways in work under a sub-path", async () => {
  const page = await openPage("");
  // 8,200 Mt is the sum of the twelve countries' output in 2023, and EMEP's NMVOC factor is 0.8 kg/t.
  expect(await shown(page, "nmvoc")).toBe("6.6 Mt");
  expect(await textOf(page, ".data-notice")).toContain("npm run data");
  await page.getByRole("link", {name: /cut its methane/}).click();
  await settled(page);
  expect(await page.inputValue("[name=country]")).toBe("KAZ");
});
