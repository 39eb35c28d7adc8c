import {expect} from "vitest";
import {chartFile, chartNamed} from "../support/browser/controls.js";
import {expectSameValue} from "./pins.js";

/** In real weather, these figures were headlines. Each is now a row of the chart that compares the methods. */
const ROWS = {
  atMeanWind: /as published|mean wind/,
  erosion: /AP-42/,
  emep: /EMEP/,
  pile: /hour by hour/i,
  handling: /hour by hour/i,
};

async function figuresInChart(page) {
  const chart = chartNamed(page, "methods");
  if (!(await chart.isVisible())) return {};
  const lines = String(await chartFile(chart, "CSV")).split(/\r?\n/);
  const rows = lines.map((line) => /^("[^"]*"|[^,]*),([\d.e+-]+)(,|$)/.exec(line)).filter(Boolean);
  const valueOf = (pattern) => Number(rows.find(([, label]) => pattern.test(label))?.[2]);
  return Object.fromEntries(Object.entries(ROWS).map(([name, pattern]) => [name, valueOf(pattern)]));
}

/** A page's figures, unrounded, by name. One in a closed fold counts, because the reader can open it. */
async function figuresInText(page) {
  const entries = await page
    .locator("[data-output][data-value]:not([hidden] *)")
    .evaluateAll((all) => all.map(({dataset}) => [dataset.output, Number(dataset.value)]));
  return Object.fromEntries(entries.reverse());
}

/** The page has taken its link whole, and shows these figures. */
export async function expectFigures(page, figures = {}) {
  expect(await page.locator(".problem:visible").allTextContents()).toEqual([]);
  const shown = {...(await figuresInChart(page)), ...(await figuresInText(page))};
  for (const [name, value] of Object.entries(figures)) expectSameValue(shown[name], value, name);
}
