// In 0.2.0, `embed=N` showed the Nth chart of a view. embeds.json lists each view's charts in that order. A chart has
// the title that it had then, to say which one is meant, and the lasting name that it has been given since.
import {expect, test} from "vitest";
import {drawn} from "../support/browser/controls.js";
import {readPage} from "../support/browser/page.js";
import {pinned} from "./pins.js";

const embedding = (link, chart) => `${link}${link.includes("?") ? "&" : "?"}embed=${chart}`;

const namesOf = (charts) => charts.evaluateAll((all) => all.map(({dataset}) => dataset.chart));

async function expectAlone(page, name) {
  await page.locator("figure.chart .body :is(svg, canvas):visible").first().waitFor();
  await drawn(page);
  expect(await namesOf(page.locator("figure.chart:visible"))).toEqual([name]);
}

test.each(Object.entries(pinned("0.2.0", "embeds")))("%s keeps the numbers of its charts", async (link, charts) => {
  const names = Object.values(charts);
  const page = await readPage(embedding(link, names.length));
  await expectAlone(page, names.at(-1));
  expect(await page.locator(".problem:visible").count()).toBe(0);
  // The other numbers choose a chart in the same way, so they need no page of their own.
  for (const [i, name] of names.slice(0, -1).entries()) {
    const numbered = page.locator(`figure.chart[data-formerly="${i + 1}"]:not([hidden] *)`);
    expect(await namesOf(numbered), `embed=${i + 1}`).toEqual([name]);
  }
});

test("a number that no chart had still gives the chart that was first", async () => {
  const [first] = Object.values(pinned("0.2.0", "embeds")["pile.html?wind=6"]);
  await expectAlone(await readPage("pile.html?wind=6&embed=9"), first);
});
