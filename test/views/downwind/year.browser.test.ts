import {expect, test} from "vitest";
import {chartFile, chartNamed, choose, drawn, keepScenario, share} from "../../support/browser/controls.js";
import {textOf, type, unfold, valueOf} from "../../support/browser/controls.js";
import {follow, openPage, readPage, reload, visit} from "../../support/browser/page.js";

const ANSWER = ".answer";

const parameter = (page, name) => new URL(page.url()).searchParams.get(name);

const contour = (page) => chartNamed(page, "map").locator("path.limit").getAttribute("d");

/** Hourly readings of 5 m/s, from the west unless the file has no directions. */
async function chooseWeather(page, days, {withDirections = true} = {}) {
  const rows = Array.from({length: 24 * days}, (_, hour) => {
    const time = new Date(Date.UTC(2023, 0, 1, hour)).toISOString().slice(0, 16).replace("T", " ");
    return [time, 5, ...(withDirections ? [270] : [])].join();
  });
  const heading = `time,wind speed (m/s)${withDirections ? ",wind direction (degrees)" : ""}`;
  const buffer = Buffer.from([heading, ...rows].join("\n"));
  await page.locator("input[type=file]").setInputFiles({name: "mast.csv", mimeType: "text/csv", buffer});
}

test("the bare page answers for a made-up year, and its abatement meets the limit", async () => {
  const page = await openPage("downwind.html");
  expect(await textOf(page, ANSWER)).toMatch(/^In a made-up year, this pile adds .* on average .* worst day.* days\.$/);
  expect(await page.locator("[data-interval=highestDay]").count()).toBe(1);
  const before = await contour(page);
  const [, needed] = /must remove (\d+)/.exec(await textOf(page, ".remedy"));
  await type(page, "abatement", needed);
  expect(await page.locator(".map-progress").isVisible()).toBe(false);
  expect(await textOf(page, ".remedy")).toMatch(/allows 3 days.*meets it/);
  expect(await valueOf(page, "daysOver")).toBeLessThanOrEqual(3);
  expect(await contour(page)).not.toBe(before);
  expect(String(await chartFile(chartNamed(page, "map"), "CSV"))).toMatch(/Over the limit.*made-up year/s);
  await share(page, "Cite");
  expect(await page.getByLabel("Methods paragraph").first().inputValue()).toMatch(/synthetic year/);
});

test("a home that meets the limit is told how much background dust would break it", async () => {
  const page = await openPage("downwind.html?view=year&source=pile&fromEdge=800");
  const [, margin] = /meets it if the background is under (\d+)/.exec(await textOf(page, ".remedy"));
  await type(page, "background", margin);
  expect(await textOf(page, ".remedy")).toMatch(/meets it without any abatement/);
  await type(page, "background", String(Number(margin) + 1));
  expect(await textOf(page, ".remedy")).toMatch(/must remove/);
});

test("the home is moved by pointer and by keyboard", async () => {
  const page = await openPage("downwind.html");
  const grip = page.getByRole("slider", {name: "The home. The arrow keys"});
  const mean = await valueOf(page, "mean");
  await grip.press("ArrowRight");
  await expect.poll(() => valueOf(page, "mean")).toBeLessThan(mean);
  const map = await chartNamed(page, "map").locator(".body").boundingBox();
  const centre = {x: map.x + map.width / 2, y: map.y + map.height / 2};
  await grip.hover();
  await page.mouse.down();
  await page.mouse.move(centre.x, centre.y, {steps: 3});
  await expect.poll(() => textOf(page, ANSWER)).toMatch(/inside the source/);
  await page.mouse.move(centre.x, centre.y - 150, {steps: 3});
  await page.mouse.up();
  await expect.poll(() => parameter(page, "bearing")).toBe("0");
  expect(await textOf(page, ANSWER)).toMatch(/on average/);
});

test("a pile arrives with its own mass and cautions, and goes back unchanged", async () => {
  const page = await openPage("pile.html?area=40000&moisture=16&age=12");
  const mass = await valueOf(page, "dustMass");
  await follow(page, "Check the air nearby");
  expect(await valueOf(page, "yearlyMass")).toBeCloseTo(mass, 9);
  expect(await page.locator("[data-note=outside-validity]").textContent()).toMatch(/^The source: .*16/);
  await follow(page, "Change the source");
  expect(await valueOf(page, "dustMass")).toBe(mass);
});

test("a file that was chosen for a pile is asked for its place, and gives a rose and a calendar", async () => {
  const page = await openPage("pile.html?climate=file");
  await chooseWeather(page, 40);
  await page.getByRole("link", {name: "Check the air nearby"}).waitFor();
  await follow(page, "Check the air nearby");
  await expect.poll(() => textOf(page, ANSWER)).toMatch(/where the weather was measured/);
  for (const [name, value] of Object.entries({latitude: "50", longitude: "15", utcOffset: "1"}))
    await type(page, name, value);
  await reload(page);
  await expect.poll(() => textOf(page, ANSWER)).toMatch(/^In the 40.days of your file/);
  expect(await textOf(page, ".remedy")).toMatch(/whole year|Part of a year/);
  await drawn(page);
  expect(await textOf(page, "[data-chart=map] .subtitle")).toMatch(/only the 40.days/);
  expect(await chartNamed(page, "calendar").locator("svg rect").count()).toBe(40);
  expect(String(await chartFile(chartNamed(page, "wind-rose"), "CSV"))).toMatch(/^W,0,(100|99\.9+\d*|100\.0+\d*),/m);
  // A west wind carries nothing to the west.
  await type(page, "bearing", "270");
  expect(await valueOf(page, "highestDay")).toBe(0);
});

test("a file with no directions gets a message and the made-up year", async () => {
  const page = await openPage("downwind.html?view=year&climate=file");
  await chooseWeather(page, 40, {withDirections: false});
  await expect.poll(() => textOf(page, ANSWER)).toMatch(/^In a made-up year/);
  expect(await page.locator(".problem:visible").textContent()).toMatch(/no wind directions/);
});

test("a real mine needs its area and its wind, and gets no verdict", async () => {
  const page = await openPage("downwind.html?view=year&source=mine&name=%3Cb%3ENorth&mass=2000");
  expect(await textOf(page, ANSWER)).toMatch(/around <b>North, enter the area/);
  await type(page, "area", "500");
  await type(page, "meanWind", "4");
  await unfold(page);
  expect(await textOf(page, ANSWER)).toMatch(/<b>North could add .* worst day\.$/);
  expect(await page.locator("path.limit, [data-output=daysOver], [data-output=neededAbatement]").count()).toBe(0);
});

test("a year and an hour can be kept side by side", async () => {
  const page = await openPage("downwind.html");
  await keepScenario(page);
  await choose(page, "view", "hour");
  await drawn(page);
  expect(await textOf(page, ".scenarios table")).toMatch(/Hourly concentration.*worst day/);
  await visit(page, "downwind.html?view=year&pin=Hour&pin.rate=2&pin2=Inside&pin2.view=year&pin2.fromEdge=-5");
  await drawn(page);
  expect(await chartNamed(page, "days").isVisible()).toBe(true);
});

test("a released embed that names no input still shows one hour", async () => {
  const page = await readPage("downwind.html?embed=2");
  await expect.poll(() => chartNamed(page, "plume").isVisible()).toBe(true);
});
