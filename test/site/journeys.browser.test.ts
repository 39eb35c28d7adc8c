// Three newcomers, each from the home page.
import {expect, test} from "vitest";
import {downloaded, drawn, shown, textOf, type} from "../support/browser/controls.js";
import {openPage, settled} from "../support/browser/page.js";

async function follow(page, name) {
  await page.getByRole("link", {name}).first().click();
  await settled(page);
}

test("a student finds why an old pile gives less dust, and checks a step by hand", async () => {
  const page = await openPage("");
  await follow(page, /Why does an old pile/);
  expect(await shown(page, "erosionRate")).toBe("1 g/s");
  await drawn(page);
  expect(await textOf(page, ".steps")).toContain("the wind has stripped the fines");
  const step = await page
    .locator(".steps li", {hasText: "Coal eroded since forming"})
    .locator(".working")
    .textContent();
  const [, , numbers, result] = step.split("=");
  const figure = (text) => parseFloat(text.replaceAll(",", ""));
  expect(numbers.split("×").reduce((product, term) => product * figure(term), 1)).toBeCloseTo(figure(result), 2);
  await type(page, "age", "0");
  expect(await shown(page, "erosionRate")).toBe("20 g/s");
});

test("a researcher loads a weather file, finds what matters most, and exports the figure", async () => {
  const page = await openPage("");
  await follow(page, /your weather file/);
  const rows = Array.from(
    {length: 2000},
    (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()};${String(3 + 3 * Math.sin(i / 9)).replace(".", ",")}`,
  );
  await page
    .locator("input[type=file]")
    .setInputFiles({
      name: "mast.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(["Время;Ветер, м/с", ...rows].join("\n")),
    });
  await expect.poll(() => textOf(page, ".sentence")).toMatch(/takes the mean wind, 3\.02\sm\/s/);
  const [study] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", {name: "Test sensitivity"}).click(),
  ]);
  await study.locator("figure.chart svg").first().waitFor();
  await drawn(study);
  expect(await textOf(study, ".sentence")).toMatch(/^“Wind” matters most/);
  const figure = study.locator("figure.chart").first();
  expect(String(await downloaded(study, figure.getByRole("button", {name: "SVG"})))).toMatch(
    /Sobol indices.*Alone \(first order\).*Share of the variance.*Source: /s,
  );
  const png = await downloaded(study, figure.getByRole("button", {name: "PNG"}));
  // 19 cm at 300 dpi.
  expect(png.readUInt32BE(16)).toBeGreaterThan(2244);
});

test("an analyst finds how Kazakhstan could cut 30 %, and the link shows a colleague the same", async () => {
  const page = await openPage("");
  await follow(page, /cut its methane by 30/);
  const answer = await textOf(page, ".sentence");
  expect(answer).toMatch(/^The cheapest way to cut 30 % below 2023 is .*“Oxidise ventilation air”.* published costs/);
  await page.getByRole("button", {name: "To 2050"}).click();
  await page.getByRole("button", {name: "Copy link"}).first().click();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const colleague = await openPage(`abatement.html${link.search}`, {width: 360});
  expect(await textOf(colleague, ".sentence")).toMatch(/The target of −30 % by 2030 is met/);
  expect(await shown(colleague, "avoided")).toBe(await shown(page, "avoided"));
});
