// What the built site costs in a browser: loading each page, and moving its slider.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import {median, quantile, sum} from "d3";
import {chromium, type Browser, type Page} from "playwright-core";
import {buildSite} from "../src/cli/site/builder.js";
import {filesIn, remove, temporaryFolder} from "../src/cli/site/folders.js";
import {requireChromium} from "../test/support/browser/chromium.js";
import {serveFolder} from "../test/support/browser/file-server.js";
import {BARE_PAGE} from "./bare-page.js";
import {workPerKey} from "./trace.js";

const slider = (name: string) => `[data-input="${name}"] input[type=range]`;

/** The pages that explore one model, which the targets are for, and the slider that changes the most on each. */
const EXPLORERS = {
  pile: slider("wind"),
  dust: slider("wind"),
  methane: slider("underground"),
  "surface-mine": slider("overburden"),
};
const OTHERS = {countries: slider("year"), abatement: slider("underground"), compare: slider("wind")};
const [WARM_UP, STEPS, ROUNDS, SWING] = [20, 60, 3, 10];

async function open(browser: Browser, url: string) {
  const page = await (await browser.newContext({viewport: {width: 1366, height: 768}})).newPage();
  const requests = new Set<string>();
  page.on("request", (request) => requests.add(request.url()));
  await page.addInitScript(`new MutationObserver(() => {
    if (document.querySelector("main svg[viewBox]")) window.firstChart ??= performance.now();
  }).observe(document, {childList: true, subtree: true})`);
  await page.goto(url, {waitUntil: "networkidle"});
  return {page, requests};
}

/** Each step is a key press and the two frames after it. */
async function slide(page: Page, selector: string, steps: number): Promise<void> {
  await page.locator(selector).first().focus();
  for (let i = 0; i < steps; i++) {
    await page.keyboard.press(Math.floor(i / SWING) % 2 ? "ArrowRight" : "ArrowLeft");
    await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }
}

async function sliderWork(page: Page, selector: string): Promise<number[]> {
  return (await workPerKey(page, () => slide(page, selector, WARM_UP + STEPS + 1))).slice(WARM_UP, -1);
}

async function memory(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  await page.waitForTimeout(600);
  for (let i = 0; i < 2; i++) await session.send("HeapProfiler.collectGarbage");
  const {metrics} = await session.send("Performance.getMetrics");
  const metric = (wanted: string) => metrics.find(({name}) => name === wanted)!.value;
  return {kb: metric("JSHeapUsedSize") / 1e3, nodes: metric("Nodes"), listeners: metric("JSEventListeners")};
}

async function sliderTimes(browser: Browser, site: string) {
  const sliders = Object.entries({bare: "input[type=range]", ...EXPLORERS, ...OTHERS});
  const times = new Map(sliders.map(([name]) => [name, [] as number[]]));
  // Pages take turns, so that a busy moment falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, selector] of sliders) {
      const {page} = await open(browser, `${site}${name}.html`);
      times.get(name)!.push(...(await sliderWork(page, selector)));
      await page.context().close();
    }
  }
  return Object.fromEntries(
    [...times].map(([name, ms]) => [name, {medianMs: median(ms)!, p95Ms: quantile(ms, 0.95)!}]),
  );
}

/** What a thousand steps leave behind, once a first thousand has let the compiler settle. */
async function leak(browser: Browser, site: string) {
  const {page} = await open(browser, `${site}pile.html`);
  await slide(page, EXPLORERS.pile, 1000);
  const before = await memory(page);
  await slide(page, EXPLORERS.pile, 1000);
  const after = await memory(page);
  await page.context().close();
  return {
    heapKb: after.kb - before.kb,
    nodes: after.nodes - before.nodes,
    listeners: after.listeners - before.listeners,
  };
}

async function loading(browser: Browser, site: string, folder: string, path: string) {
  const {page, requests} = await open(browser, site + path);
  const files = [...requests]
    .filter((url) => url.startsWith(site))
    .map((url) => decodeURIComponent(url.slice(site.length).split("?")[0]!));
  const firstChartMs = await page.evaluate<number | null>("window.firstChart ?? null");
  await page.context().close();
  return {
    gzippedKb: sum(files, (file) => gzipSync(readFileSync(join(folder, file))).length) / 1e3,
    requests: files.length,
    firstChartMs,
  };
}

export async function pages() {
  const folder = temporaryFolder();
  await buildSite(folder, {"bare.md": BARE_PAGE});
  const server = await serveFolder(folder);
  const browser = await chromium.launch({executablePath: requireChromium()});
  try {
    const loads: Record<string, Awaited<ReturnType<typeof loading>>> = {};
    for (const path of filesIn(folder).filter((each) => each.endsWith(".html"))) {
      loads[path.replace(".html", "")] = await loading(browser, server.url, folder, path);
    }
    const sliders = await sliderTimes(browser, server.url);
    const explorers = Object.keys(EXPLORERS);
    return {
      sliderVsBarePage: Math.max(...explorers.map((name) => sliders[name]!.p95Ms)) / sliders.bare!.p95Ms,
      explorerKilobytes: Math.max(...explorers.map((name) => loads[name]!.gzippedKb)),
      sliders,
      leakInThousandSteps: await leak(browser, server.url),
      pages: loads,
      browser: browser.version(),
    };
  } finally {
    await browser.close();
    server.close();
    remove(folder);
  }
}
