import {expect, test} from "vitest";
import {shown, textOf} from "../../support/browser/controls.js";
import {openPage, settled} from "../../support/browser/page.js";

test("a pile is seen downwind with its rate, its size and its cautions", async () => {
  const page = await openPage("pile.html?area=40000&moisture=16");
  await page.getByRole("link", {name: "See it downwind"}).click();
  await settled(page);
  expect(await page.inputValue("input[type=text][name=length]")).toBe("200");
  expect(await textOf(page, ".notes")).toMatch(/not a permit calculation.*The source: Moisture of 16/);
  expect(await textOf(page, ".sentence")).toMatch(
    /^At 600 m .* worst weather with winds up to 5 m\/s: class E.* 5 m\/s/,
  );
  await page.selectOption("[name=source]", "drop");
  expect(await textOf(page, "main")).toMatch(/Spread evenly over 8,760 hours/);
});

test("a climate goes downwind with its design wind", async () => {
  const page = await openPage("pile.html?climate=weibull&wind=4&weibull=2");
  // A Rayleigh wind exceeds its mean times √(4 ln 20 / π) for 5 % of the time.
  expect(await page.getByRole("link", {name: "See it downwind"}).getAttribute("href")).toContain("wind=7.81&");
});

test("the headline says how far the limit is exceeded, and what would meet it", async () => {
  // SCREEN3 gives 26.72 µg/m³ for each g/s at 1 km, so 4.21 g/s just meets 45 as a day's mean.
  const page = await openPage("downwind.html?rate=10&distance=1000");
  expect(await Promise.all(["mean", "allowedRate", "neededAbatement"].map((name) => shown(page, name)))).toEqual([
    "110 µg/m³",
    "4.2 g/s",
    "58 %",
  ]);
});
