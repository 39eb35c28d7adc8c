import {chromium, type Browser, type Page} from "playwright-core";
import {afterAll, expect, inject, onTestFinished} from "vitest";
import type {} from "./sites.js";
import {settled} from "./waiting.js";

export {follow, navigating, reload, settled, visit} from "./waiting.js";

export interface PageOptions {
  /** "full" is the site built from the real statistics. Guard such a test with `test.skipIf(!hasFullData)`. */
  data?: "built-in" | "full";
  width?: number;
  height?: number;
  colorScheme?: "light" | "dark";
  /** Scenes are still unless a test asks for motion, because animation slows every other test down. */
  motion?: boolean;
}

export const hasFullData = inject("sites").full !== undefined;

/** No other host resolves. Intercepting requests would do the same, at twice the time for each page. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

const logs = new WeakMap<Page, string[]>();

let browser: Promise<Browser> | undefined;
afterAll(async () => {
  await (await browser)?.close();
  browser = undefined;
});

/** Whatever a reader should never see, folded away or not. If the page is navigating, it reads the new one. */
export async function faultsShown(page: Page): Promise<string[]> {
  const found = await page.waitForFunction(() => {
    if (document.readyState === "loading") return undefined;
    const faults = [...document.querySelectorAll(".observablehq--error")].map((cell) => cell.textContent);
    const texts = [...document.querySelectorAll("input")].map((input) => input.defaultValue);
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      if (!walker.currentNode.parentElement?.closest("script, style")) texts.push(walker.currentNode.nodeValue ?? "");
    }
    const broken = texts.filter((text) => /\bNaN|\bundefined\b|\bInfinity\b|\[object /.test(text));
    // A string comes back at once. An array would have to be fetched from a page that may have gone by then.
    return JSON.stringify([...faults, ...broken]);
  });
  return JSON.parse((await found.jsonValue())!) as string[];
}

/** Closes a page and hands over its faults, which then no longer fail the test. */
export async function takeFaults(page: Page): Promise<string[]> {
  const shown = page.isClosed() ? [] : await faultsShown(page);
  const faults = [...(logs.get(page) ?? []), ...shown];
  logs.delete(page);
  await page.context().close();
  return faults;
}

/**
 * Opens a page of the built site, such as "pile.html?wind=7", within a test, and closes it when the test ends. The
 * test fails on a console error, a page error, a failed or outside request, or NaN or undefined in the page's text.
 */
export async function openPage(path: string, options: PageOptions = {}): Promise<Page> {
  const {data = "built-in", width = 1366, height = 768, colorScheme = "light", motion = false} = options;
  const site = inject("sites")[data === "full" ? "full" : "builtIn"];
  if (!site) throw new Error("The full site needs COALSCOPE_TEST_DATA. Guard this test with skipIf(!hasFullData).");
  browser ??= chromium.launch({executablePath: inject("chromium"), args: [LOOPBACK_ONLY, "--disable-gpu"]});
  const permissions = ["clipboard-read", "clipboard-write"];
  const reducedMotion = motion ? "no-preference" : "reduce";
  const context = await (
    await browser
  ).newContext({viewport: {width, height}, colorScheme, reducedMotion, permissions});
  context.setDefaultTimeout(45_000);

  const faults: string[] = [];
  context.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
  context.on("weberror", (error) => faults.push(`page error: ${error.error().message}`));
  context.on("response", (answer) => answer.status() >= 400 && faults.push(`${answer.status()}: ${answer.url()}`));
  context.on("requestfailed", (request) => {
    // Leaving a page, or starting a download, aborts requests.
    if (request.failure()?.errorText !== "net::ERR_ABORTED") faults.push(`failed request: ${request.url()}`);
  });
  context.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(site))
      faults.push(`outside request: ${request.url()}`);
  });
  const page = await context.newPage();
  logs.set(page, faults);
  onTestFinished(async () => expect(await takeFaults(page), `faults on ${path}`).toEqual([]));
  await page.goto(site + path.replace(/^\//, ""));
  await settled(page);
  faults.push(...(await faultsShown(page)));
  return page;
}
