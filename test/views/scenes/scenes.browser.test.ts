import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {drawn} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";

const SCENES = [
  {
    page: "index",
    plume: ".gas",
    growing: ["overburden=25", "overburden=40", "overburden=50"],
    extremes: ["wind=10&moisture=2&age=0.5&overburden=10", "wind=0&overburden=70&abatement=90"],
    details: {"abatement=50": ".spray"},
  },
  {
    page: "pile",
    plume: ".dust",
    growing: ["wind=1", "wind=5", "wind=9"],
    extremes: ["wind=15.9&moisture=0&area=1000000&fenced=true&rolled=true", "wind=2.1&area=100", "wind=15.9&age=0"],
    details: {"fenced=true": ".fence", "rolled=true": ".roller", "abatement=50": ".spray"},
  },
  {
    page: "dust",
    plume: ".dust",
    growing: ["abatement=100", "moisture=8", "moisture=1"],
    extremes: ["wind=11.9&moisture=0.2&tonnage=100000000&drops=10", "wind=0.1&tonnage=1000&moisture=15"],
    details: {"abatement=50": ".spray"},
  },
  {
    page: "methane",
    plume: ".gas",
    growing: ["surface=100000", "surface=1000000", "surface=10000000"],
    extremes: [
      "underground=1e9&surface=1e9&depth=800&overburden=100&capture=75&flared=40&used=40",
      "underground=1e7&surface=1e4&depth=0&overburden=0&capture=10&flared=1&used=1",
      "underground=0&surface=0",
    ],
    details: {"capture=50&flared=50": ".flame", "capture=50&used=50": ".engine:not(.idle)"},
  },
];

/** Changes the scenario as the Back button does, which is much quicker than loading the page again. */
async function show(page: Page, query: string): Promise<void> {
  await page.evaluate((search) => {
    history.replaceState(null, "", `?${search}`);
    dispatchEvent(new Event("popstate"));
  }, query);
  await drawn(page);
}

/** The labels that are cut off by the drawing's edge, or that run into another. */
function crowdedLabels(drawing: SVGElement): string[] {
  const frame = drawing.getBoundingClientRect();
  const labels = [...drawing.querySelectorAll("text")];
  const isCrowded = (label: Element) => {
    const box = label.getBoundingClientRect();
    const isCut = box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
    // A label's box has about 2 px of empty space above and below its letters.
    const meets = ({left, right, top, bottom}: DOMRect) =>
      left < box.right && right > box.left && top < box.bottom - 4 && bottom > box.top + 4;
    return isCut || labels.some((other) => other !== label && meets(other.getBoundingClientRect()));
  };
  return labels.filter(isCrowded).map((label) => label.textContent);
}

const countDots = (paths: Element[]) => paths.flatMap((path) => path.getAttribute("d").match(/M/g) ?? []).length;

test.each(SCENES)("the drawing on $page carries its data, and stays readable and still", async (scene) => {
  const page = await openPage(`${scene.page}.html`, {motion: true});
  const drawing = page.locator("svg.drawing");

  for (const [query, part] of Object.entries(scene.details)) {
    expect(await drawing.locator(part).count(), part).toBe(0);
    await show(page, query);
    expect(await drawing.locator(part).count(), part).toBeGreaterThan(0);
  }

  let fewer = -1;
  for (const query of scene.growing) {
    await show(page, query);
    const dots = await drawing.locator(`g${scene.plume} > path`).evaluateAll(countDots);
    expect(dots, query).toBeGreaterThan(fewer);
    fewer = dots;
  }
  const answer = await page.locator("[role=status] [data-output]").first().textContent();
  expect(await drawing.getAttribute("aria-label")).toContain(answer);

  for (const width of [1366, 320]) {
    await page.setViewportSize({width, height: 768});
    for (const query of scene.extremes) {
      await show(page, query);
      expect(await drawing.evaluate(crowdedLabels), `${query} at ${width} px`).toEqual([]);
      // Each redraw makes every element anew, so their number sets its cost.
      expect(await drawing.locator("*").count()).toBeLessThan(200);
    }
  }

  // Nothing moves unless a slider does, so an idle or hidden drawing costs no processor time.
  expect(await drawing.evaluate((svg) => svg.getAnimations({subtree: true}).length)).toBe(0);
});
