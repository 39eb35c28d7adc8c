// Follows docs/tutorial.md in a copy of the project that has the pile's page alone. Neither Framework nor the browser
// can reach another host.
import {cpSync, mkdtempSync, readFileSync, renameSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {bundlePages} from "../../src/cli/site/bundler.js";
import {remove} from "../../src/cli/site/folders.js";
import {startFramework} from "../../src/cli/site/framework.js";
import {outcome} from "../../src/cli/site/subprocess.js";
import {nudge, tick} from "../support/browser/controls.js";
import {serveFolder} from "../support/browser/file-server.js";
import {openPage} from "../support/browser/page.js";
import {startNode} from "../support/command.js";

const PAGE = join("src", "pile.md");

const ONE_PAGE = `import config from "./whole-site.js";
export default {...config, pages: [], search: false, dynamicPaths: ["/data/heading.woff2"]};`;

const project = mkdtempSync(join(tmpdir(), "coalscope-tutorial-"));
afterAll(() => remove(project));

beforeAll(() => {
  const filter = (path) => !/\.observablehq|\.md$/.test(path) || path === join(PACKAGE_ROOT, PAGE);
  for (const name of ["src", "data-loaders", "package.json", "observablehq.config.ts"]) {
    cpSync(join(PACKAGE_ROOT, name), join(project, name), {recursive: true, filter});
  }
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(project, "node_modules"), "junction");
  const config = join(project, "observablehq.config.ts");
  renameSync(config, join(project, "whole-site.ts"));
  writeFileSync(config, ONE_PAGE);
});

function followTutorial() {
  const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");
  const additions = [...read("docs/tutorial.md").matchAll(/^(`{3,})md\n(.*?)^\1$/gms)].map((block) => block[2]);
  expect(additions).toHaveLength(2);
  writeFileSync(join(project, PAGE), [read(PAGE), ...additions].join("\n"));
}

async function expectToFollowSliders(page) {
  const sentence = () => page.locator("p", {hasText: "m/s, each square metre gives"}).textContent();
  const dot = () => page.getByLabel("Dust against moisture").locator("circle").getAttribute("cx");
  const before = await dot();
  // The method's worked example loses 3.02 t from a hectare in its first month, and a fence halves that.
  await expect.poll(sentence).toContain("5 m/s, each square metre gives 302 g");
  await tick(page, "fenced");
  await expect.poll(sentence).toContain("151 g");
  await nudge(page, "moisture", 1);
  await expect.poll(dot).not.toBe(before);
}

test("in `npm run dev`, the tutorial's sentence and chart appear when the file is saved", async () => {
  const preview = startNode(["--import", "tsx", "src/cli/site/preview.ts"], {cwd: project});
  // These run in reverse order, so the page is closed before its server.
  onTestFinished(async () => {
    preview.child.kill();
    await preview.done;
  });
  const site = await preview.printed(/http:\/\/[\d.]+:\d+\//);
  const page = await openPage("pile.html?age=1", {site});
  followTutorial();
  await expectToFollowSliders(page);
});

test("in a build, they follow the sliders too", async () => {
  followTutorial();
  await bundlePages(join(project, "src"));
  const {ok, errors} = await outcome(startFramework(project, ["build"]));
  expect(ok, errors.join("\n")).toBe(true);
  const {url, close} = await serveFolder(join(project, "dist"));
  onTestFinished(close);
  await expectToFollowSliders(await openPage("pile.html?age=1", {site: url}));
});
