// Each wait here is a `waitForFunction`, which starts again if the page navigates. An `evaluate` would throw.
import type {Locator, Page} from "playwright-core";

/** Framework runs a cell a frame or two after its input changes, and a chart learns its width a frame after that. */
const FRAMES = 3;

/** Waits until the cells have run again after a change. Charts that are out of sight may still be behind. */
export async function cellsRun(page: Page): Promise<void> {
  await page.waitForFunction((frames) => frames.left-- === 0, {left: FRAMES});
}

/**
 * Waits for the page's ready signal: Framework has taken away its last loading mark, and no visible part is
 * `aria-busy`, other than those within `except`. So every chart has caught up, in sight or not.
 */
export async function drawn(page: Page, except = ":not(*)"): Promise<void> {
  await page.waitForFunction(
    (wait) => {
      const parts = [...document.querySelectorAll("[aria-busy=true], .chart .body:empty")];
      const busy = parts.some((part) => part.checkVisibility() && !part.closest(wait.except));
      const loading = document.readyState !== "complete" || document.querySelector("observablehq-loading");
      wait.calmFrames = busy || loading ? 0 : wait.calmFrames + 1;
      return wait.calmFrames > wait.frames;
    },
    {except, frames: FRAMES, calmFrames: 0},
  );
}

/** Waits until a page is ready, but not for a sensitivity study, which may run for minutes. */
export const settled = (page: Page) => drawn(page, ".sensitivity");

/** Does something that loads another page, and waits until that page is ready. */
export async function navigating(page: Page, action: () => Promise<unknown>): Promise<void> {
  await Promise.all([page.waitForEvent("load"), action()]);
  await settled(page);
}

/** Follows a link to another page. The link is a locator, or its name. */
export function follow(page: Page, link: Locator | string | RegExp): Promise<void> {
  const isName = typeof link === "string" || link instanceof RegExp;
  const target = isName ? page.getByRole("link", {name: link}).first() : link;
  return navigating(page, () => target.click());
}

export const reload = (page: Page) => navigating(page, () => page.reload());

/** Goes to another address in the same profile, so that what the site has stored is still there. */
export const visit = (page: Page, path: string) => navigating(page, () => page.goto(new URL(path, page.url()).href));
