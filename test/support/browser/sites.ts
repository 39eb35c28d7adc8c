// The browser tests' global set-up. COALSCOPE_TEST_SITE and COALSCOPE_TEST_FULL_SITE name finished builds to reuse.
import {execFile} from "node:child_process";
import {existsSync, mkdtempSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {promisify} from "node:util";
import type {TestProject} from "vitest/node";
import {PACKAGE_ROOT} from "../../../src/cli/manifest.js";
import {STATISTICS} from "../real-files.js";
import {requireChromium} from "./chromium.js";
import {serveFolder} from "./file-server.js";

declare module "vitest" {
  interface ProvidedContext {
    chromium: string;
    sites: {builtIn: string; full?: string};
  }
}

/** Builds are kept here between runs, apart from the developer's own cache and any statistics in it. */
const BUILD_CACHE = join(PACKAGE_ROOT, ".cache", "sites");

export default async function setup(project: TestProject): Promise<() => void> {
  project.provide("chromium", requireChromium());
  const scratch = mkdtempSync(join(tmpdir(), "coalscope-sites-"));
  process.once("exit", () => rmSync(scratch, {recursive: true, force: true}));

  async function build(name: string, data: string): Promise<string> {
    const env = {...process.env, ...project.config.env, COALSCOPE_DATA: data, XDG_CACHE_HOME: BUILD_CACHE};
    const args = ["--import", "tsx", "test/support/browser/build-site.ts", join(scratch, name)];
    await promisify(execFile)(process.execPath, args, {cwd: PACKAGE_ROOT, env});
    return join(scratch, name);
  }

  async function serve(folder: string) {
    if (!existsSync(join(folder, ".coalscope-build"))) throw new Error(`${folder} holds no build of the site.`);
    return serveFolder(folder);
  }

  const {COALSCOPE_TEST_SITE: site, COALSCOPE_TEST_FULL_SITE: fullSite} = process.env;
  const [builtInFolder, fullFolder] = await Promise.all([
    site || build("built-in", ""),
    fullSite || (STATISTICS && build("full", STATISTICS)),
  ]);
  const builtIn = await serve(builtInFolder);
  const full = fullFolder ? await serve(fullFolder) : undefined;
  project.provide("sites", {builtIn: builtIn.url, full: full?.url});
  return () => {
    builtIn.close();
    full?.close();
  };
}
