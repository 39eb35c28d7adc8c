import {expect, test} from "vitest";
import {coalscope} from "../../support/command.js";
import {
  chartNamed,
  choose,
  downloaded,
  drawn,
  share,
  shown,
  textOf,
  type,
  valueOf,
} from "../../support/browser/controls.js";
import {follow, openPage, reload} from "../../support/browser/page.js";

async function setEnd(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).press("Enter");
}

test("a link gives the command line's numbers, its samples download, and it can be cited", async () => {
  const inputs = ["wind=2..6", "moisture=lognormal:4:1.2", "seed=7", "draws=1000"];
  const page = await openPage(`sensitivity.html?model=drop&${inputs.join("&")}`);
  await drawn(page);
  const csv = async (name) => String(await downloaded(page, page.getByRole("button", {name})));
  const {stdout} = await coalscope(["sensitivity", "drop", ...inputs, "--csv"]);
  const rounded = (text) =>
    text
      .match(/^(median|total Sobol).*/gm)
      .map((line) => line.replace(/\d+\.\d+/g, (digits) => Number(digits).toPrecision(10)));
  expect(rounded(await csv("Download results"))).toEqual(rounded(stdout));
  expect((await csv("Download samples")).trim().split("\n")).toHaveLength(1001);
  await share(page, "Cite");
  const paragraph = await page.getByLabel("Methods paragraph").first().inputValue();
  expect(paragraph).toMatch(/AP-42.*2–6.*1,000.*seed 7/);
  expect(paragraph.split(" ").length).toBeLessThan(140);
});

test("it starts from an explorer's scenario, and ranges can be edited, refused, widened and reshaped", async () => {
  const page = await openPage("dust.html?wind=6&tonnage=2000000");
  await follow(page, "Test sensitivity");
  expect(await page.getByLabel("Wind speed: low").inputValue()).toBe("4.5");
  expect(await page.getByLabel("Wind speed: high").inputValue()).toBe("7.5");
  await setEnd(page, "Wind speed: low", "9");
  expect(await textOf(page, "[data-range=wind] .error")).toMatch(/^“Wind speed”.*in order/);
  await setEnd(page, "Wind speed: low", "0,5");
  await page.getByLabel("Wind speed: width").fill("50");
  expect(await page.getByLabel("Wind speed: high").inputValue()).toBe("6");
  await page.getByLabel("Wind speed: distribution").selectOption("triangular");
  expect(page.url()).toContain("wind=triangular:2:4:6");
  await page.getByRole("button", {name: "Stop varying Moisture"}).click();
  await drawn(page);
  expect(await textOf(page, ".answer")).toMatch(/^“Wind speed” matters most/);
});

test("a link keeps what its model can use, and names the rest", async () => {
  const page = await openPage("sensitivity.html?model=drop&wind=6..2&moisture=2..6&depth=300&nonsense=1");
  expect(await page.locator(".problem li").allTextContents()).toEqual([
    expect.stringMatching(/^wind /),
    expect.stringMatching(/^“depth”.* wind, moisture, tonnage, drops, abatement\.$/),
    expect.stringMatching(/^“nonsense”.* wind, moisture, tonnage, drops, abatement\.$/),
  ]);
  await drawn(page);
  expect(await shown(page, "share")).toBe("100 %");
});

test("no figure shows while a study runs, and a newer request replaces a long one", async () => {
  const page = await openPage("sensitivity.html?model=surface-mine&wind=2..6&draws=100");
  await drawn(page);
  const figures = page.locator("[data-output], figure svg, figure .menu, .found").filter({visible: true});
  expect(await figures.count()).toBeGreaterThan(0);
  await type(page, "draws", "1000000");
  await page.locator("[aria-busy=true] progress").waitFor();
  expect(await figures.count()).toBe(0);
  await choose(page, "model", "emep-coal-tier1");
  await type(page, "exceed", "42");
  await drawn(page);
  expect([await shown(page, "median"), await shown(page, "exceedance")]).toEqual(["42 t", "50 %"]);
});

test("a calm weather file opens on the windy hours, and its study can be edited", async () => {
  // One hour in ten has 10 m/s and the rest have 1 m/s. The mean of 1.9 m/s moves no coal.
  const hours = Array.from({length: 240}, (_, i) => [new Date(Date.UTC(2024, 0, 1, i)).toISOString(), i % 10 ? 1 : 10]);
  const buffer = Buffer.from(["time,wind speed (m/s)", ...hours].join("\n"));
  const page = await openPage("pile.html?climate=file");
  await page.locator("input[type=file]").setInputFiles({name: "calm.csv", mimeType: "text/csv", buffer});
  await follow(page, "Test sensitivity");
  await drawn(page);
  expect(page.url()).toContain("output=hourly");
  expect(await valueOf(page, "median")).toBeGreaterThan(0);
  expect(await textOf(page, ".calm")).toContain("1.9 m/s");
  expect(await chartNamed(page, "shares").getAttribute("data-private")).toBe("");

  // The pile has optional inputs that are empty, which an edit must carry along.
  await setEnd(page, "Wind speed: high", "110");
  await choose(page, "output", "atMeanWind");
  expect(await page.locator(".error").allTextContents()).toSatisfy((all) => all.join("") === "");
  expect(page.url()).toContain("windScale=75..110");
  await reload(page);
  await drawn(page);
  expect(page.url()).toContain("output=atMeanWind");
  expect(await valueOf(page, "median")).toBe(0);
});

test("a phone's dock has a button for each range", async () => {
  const page = await openPage("sensitivity.html?model=drop&wind=2..6&moisture=2..4&draws=100");
  await page.setViewportSize({width: 390, height: 844});
  await page.locator(".dock-tabs").getByRole("button", {name: "Moisture"}).click();
  expect(await page.getByLabel("Moisture: low").isVisible()).toBe(true);
  expect(await page.getByLabel("Wind speed: low").isVisible()).toBe(false);
});
