import {mkdirSync, symlinkSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {dependencyFolder, manifest, PACKAGE_ROOT} from "../manifest.js";
import {copyFiles, filesIn, remove, temporaryFolder} from "./folders.js";
import {startFramework} from "./framework.js";
import {checkOutput, replaceOutput} from "./output.js";
import {fixTemplate} from "./template-fixes.js";
import {outcome, startNode} from "./subprocess.js";

/** Framework writes beside the sources, so it gets a copy: the install may be read-only, or in use by another build. */
function stageSources(stage: string): void {
  copyFiles(PACKAGE_ROOT, stage, ["package.json", "observablehq.config.ts"]);
  for (const folder of ["src", "data-loaders"]) {
    const from = join(PACKAGE_ROOT, folder);
    const paths = filesIn(from, (name) => !name.startsWith("."));
    copyFiles(from, join(stage, folder), paths);
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(stage, "node_modules", name);
    mkdirSync(dirname(link), {recursive: true});
    symlinkSync(dependencyFolder(name), link, "junction");
  }
}

/** Says which data the site will show. A damaged file is reported here in its own words, not from within a loader. */
async function checkData(stage: string): Promise<void> {
  const {ok, output, errors} = await outcome(startNode(stage, ["--import", "tsx", "src/cli/site/data-check.ts"]));
  if (!ok) throw new Error(errors.join("\n"));
  console.error(output.join("\n"));
}

async function runFramework(stage: string): Promise<void> {
  const {ok, output, errors} = await outcome(startFramework(stage, ["build"]));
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

/** Builds the site into `out`, which is left as it was if anything fails. `extraPages` is Markdown by file name. */
export async function buildSite(out: string, extraPages: Readonly<Record<string, string>> = {}): Promise<void> {
  checkOutput(out);
  const stage = temporaryFolder();
  try {
    stageSources(stage);
    for (const [name, text] of Object.entries(extraPages)) writeFileSync(join(stage, "src", name), text);
    await checkData(stage);
    console.error("Building the site…");
    await runFramework(stage);
    const site = join(stage, "dist");
    fixTemplate(site);
    // Without this file, GitHub Pages leaves out the folders whose names start with an underscore.
    writeFileSync(join(site, ".nojekyll"), "");
    replaceOutput(site, out);
  } finally {
    remove(stage);
  }
}
