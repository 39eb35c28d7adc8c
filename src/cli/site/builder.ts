import {mkdirSync, symlinkSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {dependencyFolder, manifest, PACKAGE_ROOT} from "../manifest.js";
import {progressLine} from "../progress.js";
import {copyFiles, filesIn, remove, temporaryFolder} from "./folders.js";
import {startFramework} from "./framework.js";
import {buildKey, keepBuild, keptBuild} from "./build-cache.js";
import {bundlePages} from "./bundler.js";
import {checkOutput, replaceOutput} from "./output.js";
import {fixTemplate} from "./template-fixes.js";
import {outcome, startNode} from "./subprocess.js";

const sourceFiles = () => [
  "package.json",
  "observablehq.config.ts",
  ...["src", "data-loaders"].flatMap((folder) =>
    filesIn(join(PACKAGE_ROOT, folder), (name) => !name.startsWith(".")).map((path) => `${folder}/${path}`),
  ),
];

/** Framework writes beside the sources, so it gets a copy: the install may be read-only, or in use by another build. */
function stageSources(stage: string): void {
  copyFiles(PACKAGE_ROOT, stage, sourceFiles());
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(stage, "node_modules", name);
    mkdirSync(dirname(link), {recursive: true});
    symlinkSync(dependencyFolder(name), link, "junction");
  }
}

/** Gives the line on which data the site will show. A damaged file is reported here in its own words, not from within a loader. */
async function checkData(stage: string): Promise<string> {
  const {ok, output, errors} = await outcome(startNode(stage, ["--import", "tsx", "src/cli/site/data-check.ts"]));
  if (!ok) throw new Error(errors.join("\n"));
  return output.join("\n");
}

async function runFramework(stage: string): Promise<void> {
  const framework = startFramework(stage, ["build"]);
  const pages = filesIn(join(stage, "src")).filter((path) => path.endsWith(".md")).length;
  const shown = progressLine("Building");
  let done = 0;
  // Framework prints a line as it loads each page, and another as it writes it.
  framework.stdout!.on("data", (text: Buffer) => {
    done += String(text).match(/load.*? \/|\.html\b/g)?.length ?? 0;
    shown(done / (2 * pages));
  });
  const {ok, output, errors} = await outcome(framework).finally(() => shown(1));
  if (ok) {
    // Framework takes every link with a query for a broken one, so its own count is left out.
    const broken = output.filter((line) => line.startsWith("↳") && !line.includes("?"));
    for (const line of errors) if (!line.includes("broken link")) console.error(line);
    for (const line of broken) console.error(line.replace("↳", "Broken link:"));
    return;
  }
  // Framework's last line of progress names the file at fault. Its stack and its advice on reporting bugs do not help.
  const advice = errors.findIndex((line) => line.startsWith("Tip: "));
  const reasons = (advice < 0 ? errors : errors.slice(0, advice))
    .filter((line) => !/^\s+at /.test(line))
    .map((line) => line.replace(/^(Unexpected error|Error): /, ""));
  throw new Error(["The site could not be built:", ...output.slice(-1), ...new Set(reasons)].join("\n"));
}

/** Builds the site into `out`, which is left as it was if anything fails. `extraPages` holds more source files, by name. */
export async function buildSite(out: string, extraPages: Readonly<Record<string, string>> = {}): Promise<void> {
  checkOutput(out);
  const keyNow = () => buildKey(PACKAGE_ROOT, sourceFiles(), extraPages);
  const key = keyNow();
  const kept = keptBuild(key);
  if (kept) {
    console.error(`${kept.description}\nNothing has changed, so the last build is used.`);
    return replaceOutput(kept.site, out);
  }
  const stage = temporaryFolder();
  try {
    stageSources(stage);
    for (const [name, text] of Object.entries(extraPages)) writeFileSync(join(stage, "src", name), text);
    const description = await checkData(stage);
    console.error(`${description}\nBuilding the site…`);
    await bundlePages(join(stage, "src"));
    await runFramework(stage);
    const site = join(stage, "dist");
    fixTemplate(site);
    // Without this file, GitHub Pages leaves out the folders whose names start with an underscore.
    writeFileSync(join(site, ".nojekyll"), "");
    replaceOutput(site, out);
    // A file that was edited during the build would leave these pages under the wrong key.
    if (keyNow() === key) keepBuild(key, {site, description});
  } finally {
    remove(stage);
  }
}
