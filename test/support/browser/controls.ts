// What a reader does on a page. Each action waits until the cells have run again.
import {readFile} from "node:fs/promises";
import type {Locator, Page} from "playwright-core";
import {cellsRun} from "./waiting.js";

export {drawn} from "./waiting.js";

const plain = (text: string | null) => (text ?? "").replace(/\s+/g, " ").trim();

export async function textOf(page: Page, selector: string): Promise<string> {
  await cellsRun(page);
  return plain(await page.locator(selector).filter({visible: true}).first().textContent());
}

/** A number as the page shows it, such as "3 t". It must be visible. */
export const shown = (page: Page, output: string) => textOf(page, `[data-output="${output}"]`);

/** The same number before rounding, in the output's own unit. It may be in a closed fold. */
export async function valueOf(page: Page, output: string): Promise<number> {
  await cellsRun(page);
  return Number(await page.locator(`[data-output="${output}"][data-value]`).first().getAttribute("data-value"));
}

/** Opens the folds and menus around an element, such as "More inputs", and gives the element back. */
export async function reveal(target: Locator): Promise<Locator> {
  await target.evaluate((element) => {
    for (const fold of document.querySelectorAll("details")) {
      if (fold.contains(element)) fold.open = true;
    }
  });
  return target;
}

/** Opens every fold, but no menu. */
export async function unfold(page: Page): Promise<void> {
  await page.locator("main details:not(.menu)").evaluateAll((folds: HTMLDetailsElement[]) => {
    for (const fold of folds) fold.open = true;
  });
}

const field = (page: Page, input: string, kind: string) => page.locator(`[data-input="${input}"] ${kind}`).first();

export const box = (page: Page, input: string) => field(page, input, "input[type=text]");

export const slider = (page: Page, input: string) => field(page, input, "input[type=range]");

export async function type(page: Page, input: string, text: string): Promise<void> {
  const target = await reveal(box(page, input));
  await target.fill(text);
  await target.press("Enter");
  await cellsRun(page);
}

/** Moves a slider from the keyboard, to the left for a negative number of steps. */
export async function nudge(page: Page, input: string, steps: number): Promise<void> {
  const target = await reveal(slider(page, input));
  await target.focus();
  for (let i = 0; i < Math.abs(steps); i++) await page.keyboard.press(steps > 0 ? "ArrowRight" : "ArrowLeft");
  await cellsRun(page);
}

export async function choose(page: Page, input: string, value: string): Promise<void> {
  const target = await reveal(field(page, input, "select"));
  await target.selectOption(value);
  await cellsRun(page);
}

export async function tick(page: Page, input: string, checked = true): Promise<void> {
  const target = await reveal(field(page, input, "input[type=checkbox]"));
  await target.setChecked(checked);
  await cellsRun(page);
}

export async function keepScenario(page: Page): Promise<void> {
  await page.getByRole("button", {name: "Keep scenario"}).click();
  await cellsRun(page);
}

/** Opens a menu within `scope` as a reader does, and gives one of its buttons. */
async function menuItem(scope: Page | Locator, label: string, item: string): Promise<Locator> {
  const menu = scope.locator(`details.menu:has(> summary:text-is("${label}"))`).filter({visible: true}).first();
  if ((await menu.getAttribute("open")) === null) await menu.locator("summary").click();
  return menu.getByRole("button", {name: item});
}

export async function share(page: Page, item: "Copy link" | "Cite" | "Embed"): Promise<void> {
  const button = await menuItem(page, "Share", item);
  await button.click();
}

/** The link that the Share menu copies. */
export async function copiedLink(page: Page): Promise<URL> {
  await share(page, "Copy link");
  await page.getByRole("button", {name: "Copied"}).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press("Escape");
  return new URL(link);
}

/** A chart, by its name in `embed=NAME`. */
export const chartNamed = (page: Page, name: string) => page.locator(`figure.chart[data-chart="${name}"]`);

/** Presses an item in a chart's Download menu, such as "Show as a table" or "For a journal". */
export async function chartAction(chart: Locator, item: string): Promise<void> {
  const button = await menuItem(await reveal(chart), "Download", item);
  await button.click();
}

async function savedBy(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await download.path());
}

/** The file that a button saves. */
export const downloaded = (page: Page, button: Locator) => savedBy(page, () => button.click());

export const chartFile = (chart: Locator, format: "CSV" | "PNG" | "SVG") =>
  savedBy(chart.page(), () => chartAction(chart, format));
