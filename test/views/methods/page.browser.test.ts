import {expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";
import {textOf} from "../../support/browser/controls.js";
import {openPage} from "../../support/browser/page.js";
import {ANSWERS} from "./answers.js";

test.each(MODELS.map(({id}) => id))("methods/%s teaches its model, and marks answers", async (id) => {
  const page = await openPage(`methods/${id}.html`, {width: 360});
  expect(await page.locator(".equation math").count()).toBeGreaterThan(0);
  await page.locator(".calculator .steps li").first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const exercises = await page.locator(".exercises > li").all();
  expect(exercises.length, "answers.ts needs an answer for each exercise").toBe(ANSWERS[id]?.length);
  for (const [i, exercise] of exercises.entries()) {
    const answer = ANSWERS[id][i];
    const verdictOn = async (typed) => {
      await exercise.getByRole("textbox").fill(String(typed));
      await exercise.getByRole("button", {name: "Check"}).click();
      return exercise.locator(".verdict").textContent();
    };
    expect(await verdictOn((1.05 * answer).toFixed(6))).toMatch(/^Not yet: that is too large/);
    const verdict = await verdictOn(answer.toFixed(6));
    expect(verdict).toMatch(/^Right/);
    // Marking forgives 1.5 %. The page's own answer, and the end of its working, must agree to the four figures shown.
    const worked = await exercise.locator(".steps b").last().textContent();
    for (const text of [verdict.replace("Right: ", ""), worked])
      expect(Math.abs(parseFloat(text.replaceAll(",", "")) / answer - 1), text).toBeLessThan(6e-4);
  }
});

test("a calculator substitutes the reader's numbers and units", async () => {
  const page = await openPage("methods/drop.html?wind=3,5&moisture=6");
  expect(await textOf(page, ".calculator .steps li")).toContain("(3.5 m/s / 2.2)1.3 / (6 % / 2)1.4");
});

test("search finds a method's page, by a Russian term too", async () => {
  const page = await openPage("");
  for (const query of ["drop equation", "пересыпка"]) {
    await page.locator("#observablehq-search input").fill("");
    await page.locator("#observablehq-search input").pressSequentially(query, {delay: 60});
    await page.locator('#observablehq-search-results a[href*="methods/drop"]').waitFor();
  }
  await page.locator('#observablehq-search-results a[href*="methods/drop"]').click();
  await expect.poll(() => textOf(page, "h1")).toBe("Dust from dropping coal");
});
