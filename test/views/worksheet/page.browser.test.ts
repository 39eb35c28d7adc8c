import {expect, test} from "vitest";
import {choose, textOf, tick, type} from "../../support/browser/controls.js";
import {follow, openPage} from "../../support/browser/page.js";

const pagesIn = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

test("a teacher sets homework, and a student's answer from the key is right", async () => {
  const page = await openPage("teach.html");
  await type(page, "seed", "<b>2B</b>");
  await tick(page, "check");
  const questions = await page.locator(".exercises > li:first-child > p:first-child").allTextContents();
  expect(new Set(questions).size).toBe(20);
  expect(await page.locator(".key, .steps").count()).toBe(0);
  await choose(page, "view", "key");
  expect(await page.locator(".sheet").count()).toBe(0);
  const keyed = await textOf(page, ".key tr:nth-child(7) td:nth-child(2)");

  await follow(page, /worksheet\.html/);
  await type(page, "student", "7");
  expect(await textOf(page, ".sheet")).toMatch(/student 7\b.*“<b>2B<\/b>”/);
  expect(await page.locator(".sheet li p").first().textContent()).toBe(questions[6]);
  expect(await page.locator(".key, .steps").count()).toBe(0);
  await page.evaluate(() => localStorage.setItem("filler", "x".repeat(5 * 2 ** 20 - 20)));
  await page.getByLabel("Answer 1").fill(keyed);
  await page.keyboard.press("Enter");
  expect(await textOf(page, ".verdict")).toMatch(/^Right/);
  expect(await textOf(page, ".progress-problem")).toMatch(/full or blocked/);
});

test("the print has a page for each student, with the constants and nothing of the site", async () => {
  const page = await openPage("teach.html?topic=drop&seed=2b&students=5");
  await type(page, "students", "3");
  await page.emulateMedia({media: "print"});
  const printed = await page.locator("body").innerText();
  expect(printed.trim()).toMatch(/^Dust from/);
  expect(printed).not.toMatch(/Print the|Preview/);
  // AP-42 13.2.4: the equation's constant, and the multiplier for PM10.
  expect(await textOf(page, ".givens")).toMatch(/0\.0016.*0\.35/);
  expect(pagesIn(await page.pdf({format: "A4"}))).toBe(3);
});
