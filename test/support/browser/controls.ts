import {readFile} from "node:fs/promises";
import type {Locator, Page} from "playwright-core";

const plain = (text: string | null) => (text ?? "").replace(/\s+/g, " ").trim();

export const textOf = async (page: Page, selector: string) =>
  plain(await page.locator(selector).filter({visible: true}).first().textContent());

/** A headline number as shown, such as "3.02 t". */
export const shown = (page: Page, output: string) => textOf(page, `[data-output="${output}"]`);

export const box = (page: Page, input: string) => page.locator(`[data-input="${input}"] input[type=text]`).first();

export const slider = (page: Page, input: string) => page.locator(`[data-input="${input}"] input[type=range]`).first();

export async function type(page: Page, input: string, text: string): Promise<void> {
  await box(page, input).fill(text);
  await box(page, input).press("Enter");
}

/** Moves a slider from the keyboard, to the left for a negative number of steps. */
export async function nudge(page: Page, input: string, steps: number): Promise<void> {
  await slider(page, input).focus();
  for (let i = 0; i < Math.abs(steps); i++) await page.keyboard.press(steps > 0 ? "ArrowRight" : "ArrowLeft");
}

/** Waits until every chart, in sight or not, has caught up, other than those within `except`. */
export async function drawn(page: Page, except = ":not(*)"): Promise<void> {
  // A panel that has just been shown learns its width, and so that it is out of date, in the next frame.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.waitForFunction(
    (except) =>
      ![...document.querySelectorAll("[aria-busy=true], .chart .body:empty")].some(
        (each) => each.checkVisibility() && !each.closest(except),
      ),
    except,
  );
}

export async function downloaded(page: Page, button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}
