import {expect, test} from "vitest";
import {choose, drawn, keepScenario, shown, textOf, type, valueOf} from "../../support/browser/controls.js";
import {navigating, openPage} from "../../support/browser/page.js";

test("the comparison gives each method's figure, keeps a scenario, and links to the steps", async () => {
  const page = await openPage("compare.html");
  await type(page, "interval", "12");
  expect(await valueOf(page, "pile-year")).toBeCloseTo(6.568, 2);
  expect(await valueOf(page, "emep-coal-tier2")).toBeCloseTo(4.1);
  await keepScenario(page);
  await choose(page, "subject", "mine");
  expect(await valueOf(page, "methane")).toBeCloseTo(19430);
  expect(await valueOf(page, "ru-methane")).toBeCloseTo(12127);
  // 23,976 t by Kazakhstan's method, against 12,127 t.
  expect(await shown(page, "ratio")).toBe("2");
  expect(await textOf(page, ".scenarios table")).toMatch(/19 kt.*6\.6 t/);
  await navigating(page, () => page.getByRole("link", {name: "See the steps"}).nth(1).click());
  await drawn(page);
  expect(await textOf(page, "#steps .steps li")).toContain("23,976 t");
});
