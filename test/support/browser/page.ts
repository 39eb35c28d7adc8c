import {chromium, type Browser, type BrowserContext, type Page} from "playwright-core";
import {expect, inject, onTestFinished} from "vitest";
import type {} from "./sites.js";
import {settled} from "./waiting.js";

export {follow, navigating, reload, settled, visit} from "./waiting.js";

export interface PageOptions {
  /** "full" is the site built from the real statistics. Guard such a test with `test.skipIf(!hasFullData)`. */
  data?: "built-in" | "full";
  /** The address of a site that the test serves itself. */
  site?: string;
  width?: number;
  height?: number;
  colorScheme?: "light" | "dark";
  /** Scenes are still unless a test asks for motion, because animation slows every other test down. */
  motion?: boolean;
}

export const DESKTOP = {width: 1366, height: 768};

export const hasFullData = inject("sites").full !== undefined;

/** No other host resolves. Intercepting requests would do the same, at twice the time for each page. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

const logs = new WeakMap<Page, string[]>();

let browser: Promise<Browser> | undefined;
let sharedPage: Page | undefined;

export async function closeBrowser(): Promise<void> {
  const open = await browser;
  browser = undefined;
  sharedPage = undefined;
  await open?.close();
}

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

/** The faults since the last call. */
async function newFaults(page: Page): Promise<string[]> {
  const shown = page.isClosed() ? [] : await faultsShown(page);
  return [...(logs.get(page)?.splice(0) ?? []), ...shown];
}

/** Closes a page and hands over its faults, which then no longer fail the test. */
export async function takeFaults(page: Page): Promise<string[]> {
  const faults = await newFaults(page);
  logs.delete(page);
  await page.context().close();
  return faults;
}

/** Gives a list that grows with each error, and with each request that fails or leaves `site`. */
function logFaults(context: BrowserContext, site: string): string[] {
  const faults: string[] = [];
  context.on("weberror", (error) => faults.push(`page error: ${error.error().message}`));
  context.on("console", (message) => {
    if (message.type() === "error") faults.push(`console: ${message.text()}`);
  });
  context.on("response", (response) => {
    if (response.status() >= 400) faults.push(`${response.status()}: ${response.url()}`);
  });
  context.on("requestfailed", (request) => {
    // Leaving a page, or starting a download, aborts requests.
    if (request.failure()?.errorText !== "net::ERR_ABORTED") faults.push(`failed request: ${request.url()}`);
  });
  context.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && !url.startsWith(site)) faults.push(`outside request: ${url}`);
  });
  return faults;
}

/** A blank page in a new profile. */
async function newPage(site: string, options: PageOptions): Promise<Page> {
  const {width = DESKTOP.width, height = DESKTOP.height, colorScheme = "light", motion = false} = options;
  browser ??= chromium.launch({executablePath: inject("chromium"), args: [LOOPBACK_ONLY, "--disable-gpu"]});
  const launched = await browser;
  const context = await launched.newContext({
    viewport: {width, height},
    colorScheme,
    reducedMotion: motion ? "no-preference" : "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  logs.set(page, logFaults(context, site));
  return page;
}

async function load(page: Page, site: string, path: string): Promise<Page> {
  await page.goto(site + path.replace(/^\//, ""));
  await settled(page);
  logs.get(page)!.push(...(await faultsShown(page)));
  return page;
}

/**
 * Opens a page of the built site, such as "pile.html?wind=7", in a new profile, and closes it when the test ends. The
 * test fails on a console error, a page error, a failed or outside request, or NaN or undefined in the page's text.
 */
export async function openPage(path: string, options: PageOptions = {}): Promise<Page> {
  const {full, builtIn} = inject("sites");
  const site = options.site ?? (options.data === "full" ? full : builtIn);
  if (!site) throw new Error("The full site needs COALSCOPE_TEST_DATA. Guard this test with skipIf(!hasFullData).");
  const page = await newPage(site, options);
  onTestFinished(async () => expect(await takeFaults(page), `faults on ${path}`).toEqual([]));
  return load(page, site, path);
}

/**
 * Like `openPage`, in half the time, because the tests of a file take turns in one tab. It is for a test that stores
 * nothing, and adds no script, route or listener to the page.
 */
export async function readPage(path: string): Promise<Page> {
  const site = inject("sites").builtIn;
  sharedPage ??= await newPage(site, {});
  const page = sharedPage;
  onTestFinished(async () => expect(await newFaults(page), `faults on ${path}`).toEqual([]));
  await page.setViewportSize(DESKTOP);
  await page.emulateMedia({media: "screen", colorScheme: "light", reducedMotion: "reduce"});
  return load(page, site, path);
}
