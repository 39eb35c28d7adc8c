// `npm test`. Linting uses one core, so it runs beside the tests. Any arguments go to Vitest.
import {spawn} from "node:child_process";
import {join} from "node:path";
import {dependencyFolder, PACKAGE_ROOT} from "../src/cli/manifest.js";
import {outcome, startNode} from "../src/cli/site/subprocess.js";

const vitest = [join(dependencyFolder("vitest"), "vitest.mjs"), "run", "--project=!package", ...process.argv.slice(2)];
const tests = startNode(PACKAGE_ROOT, vitest, "inherit");
const testsPassed = new Promise((resolve) => tests.on("exit", (code) => resolve(code === 0)));
const lint = await outcome(spawn("npm run -s lint", {cwd: PACKAGE_ROOT, shell: true}));

process.exitCode = (await testsPassed) && lint.ok ? 0 : 1;
console.log([...lint.output, ...lint.errors, lint.ok ? "Lint and types passed." : "Lint or types failed."].join("\n"));
