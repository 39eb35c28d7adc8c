// Follows docs/tutorial.md in a copy of the project that has the pile's page alone.
import {once} from "node:events";
import {appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {stripVTControlCharacters} from "node:util";
import {chromium} from "playwright-core";
import {afterAll, beforeAll, expect, inject, onTestFinished, test} from "vitest";
import {PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {bundlePages} from "../../src/cli/site/bundler.js";
import {startFramework} from "../../src/cli/site/framework.js";
import {outcome} from "../../src/cli/site/subprocess.js";
import {serveFolder} from "../support/browser/file-server.js";

const project = mkdtempSync(join(tmpdir(), "coalscope-tutorial-"));
afterAll(() => rmSync(project, {recursive: true, force: true}));

beforeAll(() => {
  const filter = (path) => !/\.observablehq|\.md$/.test(path) || path === join(PACKAGE_ROOT, "src", "pile.md");
  for (const name of ["src", "data-loaders", "package.json", "observablehq.config.ts"])
    cpSync(join(PACKAGE_ROOT, name), join(project, name), {recursive: true, filter});
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(project, "node_modules"), "junction");
  const onePage = `{...config, pages: [], search: false, dynamicPaths: ["/data/heading.woff2"]}`;
  writeFileSync(join(project, "one.ts"), `import config from "./observablehq.config.js";\nexport default ${onePage};`);
  const tutorial = readFileSync(join(PACKAGE_ROOT, "docs", "tutorial.md"), "utf8");
  const additions = [...tutorial.matchAll(/^(`{3,})md\n(.*?)^\1$/gms)].map((block) => block[2]);
  expect(additions).toHaveLength(2);
  appendFileSync(join(project, "src", "pile.md"), `\n${additions.join("\n")}`);
});

async function followsTheSliders(site) {
  const browser = await chromium.launch({executablePath: inject("chromium")});
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const outside = [];
  page.on(
    "request",
    (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && outside.push(request.url()),
  );
  await page.goto(`${site}pile.html?age=1`);
  const sentence = () => page.locator("p", {hasText: "each square metre"}).textContent();
  const chart = page.getByLabel("Dust against moisture");
  // The method's worked example loses 3.02 t from a hectare in its first month.
  await expect.poll(sentence, {timeout: 90_000}).toContain("5 m/s, each square metre gives 302 g");
  const before = await chart.locator("circle").getAttribute("cx", {timeout: 90_000});
  await page.getByLabel("Fenced", {exact: true}).check();
  await expect.poll(sentence).toContain("151 g");
  await page.locator("[data-input=moisture] input[type=range]").press("ArrowRight");
  await expect.poll(() => chart.locator("circle").getAttribute("cx")).not.toBe(before);
  expect(await page.locator(".observablehq--error").count()).toBe(0);
  expect(outside).toEqual([]);
}

test("the tutorial's sentence and chart follow the sliders in the live preview", async () => {
  const preview = startFramework(project, ["preview", "--no-open", "--config", "one.ts"]);
  onTestFinished(async () => {
    preview.kill();
    await once(preview, "exit");
  });
  let printed = "";
  preview.stdout.on("data", (text) => (printed += stripVTControlCharacters(String(text))));
  preview.stderr.resume();
  const address = () => /http:\S+\//.exec(printed)?.[0];
  await expect.poll(address, {timeout: 90_000}).toBeDefined();
  await followsTheSliders(address());
});

test("and in a build", async () => {
  await bundlePages(join(project, "src"));
  const {ok, errors} = await outcome(startFramework(project, ["build", "--config", "one.ts"]));
  expect(ok, errors.join("\n")).toBe(true);
  const site = await serveFolder(join(project, "dist"));
  onTestFinished(() => site.close());
  await followsTheSliders(site.url);
});
