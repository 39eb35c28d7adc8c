import {expect, test} from "vitest";
import {nudge, shown, slider, textOf, type, valueOf} from "../../support/browser/controls.js";
import {follow, navigating, openPage} from "../../support/browser/page.js";

const NUMBERS = [
  ["Coal pile", "pileDust", "dustMass"],
  ["Coal handling", "handlingDust", "pm10"],
  ["Open pit", "pitMethane", "ch4"],
];

test("each number opens its own page with the same scenario and the same number", async () => {
  const page = await openPage("index.html?moisture=8&age=6&overburden=33&abatement=40");
  await nudge(page, "wind", -5);
  for (const [title, here, there] of NUMBERS) {
    const before = [await shown(page, here), await valueOf(page, here)];
    await follow(page, page.locator(".readouts").getByRole("link", {name: title}));
    expect([await shown(page, there), await valueOf(page, there)], title).toEqual(before);
    await navigating(page, () => page.goBack());
  }
  expect(new URL(page.url()).searchParams.get("wind")).toBe("4.5");
});

test("on a phone the pile never leads with more dust than it holds, and no slider moves", async () => {
  const page = await openPage("", {width: 360, height: 740});
  const before = await slider(page, "abatement").boundingBox();
  expect(before.y + before.height).toBeLessThan(740);
  await type(page, "age", "11.5");
  await type(page, "wind", "10");
  // The top 10 mm of a hectare holds 85 t of coal, and a tenth of that is dust.
  expect(await textOf(page, ".readouts .amount")).toBe("8.5 t");
  expect(await valueOf(page, "pileDust")).toBeGreaterThan(8.5);
  expect(await slider(page, "abatement").boundingBox()).toEqual(before);
});

test("the keyboard can go from a slider to a number", async () => {
  const page = await openPage("");
  await nudge(page, "wind", 1);
  await page.locator(".readouts a").last().focus();
  expect(await textOf(page, ":focus")).toMatch(/^Open pit/);
});

test("the page says which data it shows, and its tasks work under a sub-path", async () => {
  const page = await openPage("");
  expect(await textOf(page, ".data-notice")).toContain("npm run data");
  await follow(page, "Plan a methane cut");
  expect(await page.inputValue("[name=country]")).toBe("KAZ");
});

test("the citation says that the reports come from an unofficial export", async () => {
  const page = await openPage("");
  await page.locator(".toolbar").getByText("Share").click();
  await page.getByRole("button", {name: "Cite…"}).click();
  expect(await page.locator("dialog textarea").first().inputValue()).toMatch(/built-in.*unofficial export/);
});
