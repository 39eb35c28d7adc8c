// What it takes to bring each page to its first chart, with a cold cache.
import {median, sum} from "d3";
import type {Browser} from "playwright-core";

const EXPLORERS = ["index", "pile", "dust", "surface-mine", "downwind", "methane"].map((name) => `${name}.html`);
const CONNECTION = {offline: false, latency: 100, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8};
const ROUNDS = 5;

/** A page without a chart is ready at its headline figure, and one with neither when it has loaded all. */
const WATCH = `new MutationObserver(() => {
  if (document.querySelector("main svg[viewBox], main .chart canvas")) window.firstChart ??= performance.now();
  if (document.querySelector("main [data-output]")) window.firstFigure ??= performance.now();
}).observe(document, {childList: true, subtree: true})`;

async function load(browser: Browser, url: string) {
  const page = await (await browser.newContext({viewport: {width: 1366, height: 768}})).newPage();
  await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", CONNECTION);
  await page.addInitScript(WATCH);
  await page.goto(url, {waitUntil: "networkidle"});
  if (await page.locator("figure.chart:visible").count()) await page.waitForFunction("window.firstChart");
  const {readyMs, files} = await page.evaluate<{
    readyMs: number | null;
    files: {name: string; startTime: number; encodedBodySize: number}[];
  }>(
    `({readyMs: window.firstChart ?? window.firstFigure ?? null,
       files: performance.getEntries().filter((each) => "encodedBodySize" in each).map((each) => each.toJSON())})`,
  );
  await page.context().close();
  // A font counts even where it comes after the chart.
  const needed = files.filter(({name, startTime}) => startTime < (readyMs ?? Infinity) || name.endsWith(".woff2"));
  return {readyMs, requests: needed.length, kilobytes: sum(needed, ({encodedBodySize}) => encodedBodySize) / 1e3};
}

export async function loading(browser: Browser, site: string, paths: readonly string[]) {
  const pages: Record<string, Awaited<ReturnType<typeof load>>> = {};
  for (const path of paths) pages[path] = await load(browser, site + path);
  const times = new Map(["bare.html", ...EXPLORERS].map((path) => [path, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [path, ms] of times) ms.push((await load(browser, site + path)).readyMs!);
  for (const [path, ms] of times) pages[path]!.readyMs = median(ms)!;
  return {
    firstChartVsBarePage: Math.max(...EXPLORERS.map((path) => pages[path]!.readyMs!)) / pages["bare.html"]!.readyMs!,
    largestPageKilobytes: Math.max(...Object.values(pages).map(({kilobytes}) => kilobytes)),
    pages,
  };
}
