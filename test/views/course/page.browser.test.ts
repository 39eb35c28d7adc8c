import {expect, test} from "vitest";
import {shown, textOf, type} from "../../support/browser/controls.js";
import {openPage, reload} from "../../support/browser/page.js";

test("a student guesses, moves the slider, answers, and finds the progress again", async () => {
  const page = await openPage("course.html", {width: 390, height: 740});
  const press = (name) => page.getByRole("button", {name}).click();
  const explained = () => page.locator(".explained").isVisible();
  const answer = async (text) => {
    await page.getByLabel("Your answer").fill(text);
    await page.keyboard.press("Enter");
    return textOf(page, ".verdict");
  };
  for (const part of [".guesses", ".scene svg", "input[type=range]", ".dial .answer"]) {
    const {y, height} = await page.locator(part).boundingBox();
    expect(y + height, `${part} is on the first screen`).toBeLessThan(740);
  }

  // Playing with the slider before a guess does not open the explanation.
  await type(page, "age", "4");
  await press("About half");
  expect([await shown(page, "dustRate"), await explained()]).toEqual(["2 g/s", false]);
  await type(page, "age", "3");
  expect([await shown(page, "dustRate"), await explained()]).toEqual(["0.1 g/s", true]);
  await page.getByRole("img", {name: /emits 0\.1\sg\/s of dust/}).waitFor();
  expect(await page.locator(".scene text.dust, .scene text.on-soil").allTextContents()).toEqual([
    "0.1\u00a0g/s of dust",
  ]);
  expect(await textOf(page, ".outcome")).toMatch(/“About half.*twentieth/);
  expect(await answer("6")).toMatch(/leave out K₄/);
  expect(await answer("0,3")).toMatch(/^Right/);

  await reload(page);
  expect(await textOf(page, ".tally")).toContain("1 of 5");
  expect(await textOf(page, ".verdict")).toMatch(/^Right.*0\.3/);
  page.once("dialog", (dialog) => dialog.accept());
  await press("Clear my progress");
  expect([await textOf(page, ".tally"), await explained()]).toEqual([expect.stringContaining("0 of 5"), false]);
});

test("every lesson's drawing follows its slider", async () => {
  const page = await openPage("course.html");
  // What each drawing says at the goal: the values of core/teaching/course.test.ts, and 98 % of half of 16,750 t.
  for (const description of [
    /0\.1\sg\/s/,
    /1,000\sg\/s|1\skg\/s/,
    /600\sm deep.*16\skt/,
    /burns 8\.2\skt/,
    /Engine: \$61/,
  ]) {
    await page.locator(".guesses button").first().click();
    await page.getByRole("button", {name: "Do it for me"}).click();
    await page.locator(".scene").getByRole("img", {name: description}).waitFor();
    const next = page.getByRole("button", {name: "next lesson"});
    if (await next.count()) await next.click();
  }
});

test("an embedded chart shows without a guess", async () => {
  const page = await openPage("course.html?lesson=depth&embed=1");
  await page.locator(".embedded .body svg").waitFor();
  expect(await textOf(page, ".embedded h2")).toContain("depth");
});
