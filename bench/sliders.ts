// What a step of a slider costs, on every page that has one.
import {median, quantile} from "d3";
import type {Browser, Page} from "playwright-core";
import {workPerKey} from "./trace.js";

const FIRST_SLIDER = "input[type=range]:visible";
const slider = (name: string) => `[data-input="${name}"] input[type=range]`;

/** Where a page's first slider is not the one that changes the most, and views that a page does not open on. */
const HEAVIEST: Record<string, string> = {
  "surface-mine.html": slider("overburden"),
  "abatement.html": slider("target"),
  "abatement.html?country=CHN&view=curve": slider("target"),
  // Abatement only scales the air map. The first slider would have it worked out again, in a worker.
  "downwind.html": slider("abatement"),
  // A surface mine is the heaviest source: it has three timings, the most cautions and the widest contours.
  "downwind.html?view=year&source=surface-mine&area=154&meanWind=4&abatement=30": slider("abatement"),
  "downwind.html?source=pile&stability=worst": slider("wind"),
};
const WARM_UP = 20;
const STEPS = 60;
const ROUNDS = 3;
const SWING = 10;
const FINALISTS = 5;

async function open(browser: Browser, url: string) {
  const page = await (await browser.newContext({viewport: {width: 1366, height: 768}})).newPage();
  await page.goto(url, {waitUntil: "networkidle"});
  return page;
}

/** Each step is a key press and the two frames after it. */
async function slide(page: Page, selector: string, steps: number): Promise<void> {
  await page.locator(selector).first().focus();
  await page.locator(selector).first().scrollIntoViewIfNeeded();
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

async function timesOn(browser: Browser, site: string, path: string): Promise<number[]> {
  const page = await open(browser, site + path);
  const selector = HEAVIEST[path] ?? FIRST_SLIDER;
  const times = (await page.locator(selector).count()) ? await sliderWork(page, selector) : [];
  await page.context().close();
  return times;
}

/** What a thousand steps leave behind, once a first thousand has let the compiler settle. */
async function leak(browser: Browser, site: string) {
  const page = await open(browser, `${site}pile.html`);
  await slide(page, FIRST_SLIDER, 1000);
  const before = await memory(page);
  await slide(page, FIRST_SLIDER, 1000);
  const after = await memory(page);
  await page.context().close();
  return {
    heapKb: after.kb - before.kb,
    nodes: after.nodes - before.nodes,
    listeners: after.listeners - before.listeners,
  };
}

/** One round over all the pages finds the slowest. Those then take turns with the bare page, so that a busy moment falls on all alike. */
export async function sliders(browser: Browser, site: string, paths: readonly string[]) {
  const summary = (ms: readonly number[]) => ({medianMs: median(ms)!, p95Ms: quantile(ms, 0.95)!});
  const all: Record<string, ReturnType<typeof summary>> = {};
  for (const path of new Set([...paths, ...Object.keys(HEAVIEST)])) {
    const times = await timesOn(browser, site, path);
    if (times.length) all[path] = summary(times);
  }
  const slowest = Object.keys(all)
    .sort((a, b) => all[b]!.p95Ms - all[a]!.p95Ms)
    .slice(0, FINALISTS);
  const again = new Map(["bare.html", ...slowest].map((path) => [path, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [path, times] of again) times.push(...(await timesOn(browser, site, path)));
  for (const [path, times] of again) all[path] = summary(times);
  return {
    sliderVsBarePage: Math.max(...slowest.map((path) => all[path]!.p95Ms)) / all["bare.html"]!.p95Ms,
    sliders: all,
    leakInThousandSteps: await leak(browser, site),
  };
}
