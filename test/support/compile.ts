// Compiles the command line once for all the tests that start it, as loading TypeScript anew takes most of a start.
import {execFileSync} from "node:child_process";
import {join} from "node:path";
import {dependencyFolder, PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {remove} from "../../src/cli/site/folders.js";

export const COMPILED = join(PACKAGE_ROOT, ".cache", "compiled");

export default function setup() {
  remove(COMPILED);
  const tsc = join(dependencyFolder("typescript"), "bin", "tsc");
  const options = ["-p", "tsconfig.build.json", "--noCheck", "--declaration", "false", "--outDir", COMPILED];
  execFileSync(process.execPath, [tsc, ...options], {cwd: PACKAGE_ROOT, stdio: "inherit"});
}
