import {expect} from "vitest";
import {expectSameValue} from "./pins.js";

/** A page's figures, unrounded, by name. One in a closed fold counts, because the reader can open it. */
async function figuresOn(page) {
  const entries = await page
    .locator("[data-output][data-value]:not([hidden] *)")
    .evaluateAll((all) => all.map(({dataset}) => [dataset.output, Number(dataset.value)]));
  return Object.fromEntries(entries.reverse());
}

/** The page has taken its link whole, and shows these figures. */
export async function expectFigures(page, figures = {}) {
  expect(await page.locator(".problem:visible").allTextContents()).toEqual([]);
  const names = async () => Object.keys(await figuresOn(page));
  await expect.poll(names).toEqual(expect.arrayContaining(Object.keys(figures)));
  const shown = await figuresOn(page);
  for (const [name, value] of Object.entries(figures)) expectSameValue(shown[name], value, name);
}
