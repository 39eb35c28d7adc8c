import {mkdirSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {ESLint} from "eslint";
import ts from "typescript-eslint";
import {expect, test} from "vitest";
import {dependencyFolder, PACKAGE_ROOT} from "../src/cli/manifest.js";
import {scratch, startNode} from "./support/command.js";

const eslint = new ESLint({cwd: PACKAGE_ROOT, overrideConfig: ts.configs.disableTypeChecked});

async function brokenRules(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, {filePath});
  return result.messages.map(({ruleId}) => ruleId);
}

test.each([
  ["src/core/a.ts", "node:fs", false],
  ["src/core/a.ts", "arquero", false],
  ["src/core/a.ts", "d3-random", true],
  ["src/views/pile/a.ts", "node:fs", false],
])("%s may import %s: %s", async (file, module, allowed) => {
  expect(await brokenRules(file, `import "${module}";`)).toEqual(allowed ? [] : ["no-restricted-imports"]);
});

test.each(["document", "window", "process", "fetch"])("the core may not use %s", async (name) => {
  expect(await brokenRules("src/core/a.ts", `export const a = ${name};`)).toEqual(["no-undef"]);
});

const DOWN = "imports-point-down";

/** A file, the file whose type it imports, and the rule that this breaks. */
const IMPORTS = [
  ["src/core/methods/a", "src/io/b", DOWN],
  ["src/core/c", "src/components/d", DOWN],
  ["src/core/methods/e", "src/core/model/f"],
  ["src/core/model/g", "src/core/methods/h", DOWN],
  ["src/io/i", "src/components/j", DOWN],
  ["src/io/k", "src/core/l"],
  ["src/components/m", "data-loaders/n", DOWN],
  ["src/components/o", "src/cli/p", DOWN],
  ["src/components/q", "src/io/r"],
  ["data-loaders/s", "src/cli/t", DOWN],
  ["src/components/frame/u", "src/views/pile/v", DOWN],
  ["src/components/state/w", "src/components/charts/x", DOWN],
  ["src/components/frame/y", "src/core/methods/pile/z", "kit-knows-no-method"],
  ["src/views/pile/one", "src/views/pile/two", "no-circle"],
  ["src/views/pile/two", "src/views/pile/one"],
  ["src/views/dust/one", "src/views/wind/one"],
  ["src/views/wind/two", "src/views/dust/two"],
];

test("the linter holds the layers and refuses circles, of types too", async () => {
  const cwd = scratch();
  const write = (file, code) => {
    mkdirSync(dirname(join(cwd, file)), {recursive: true});
    writeFileSync(join(cwd, `${file}.ts`), code);
  };
  for (const [, to] of IMPORTS) write(to, "export type T = 1;");
  for (const [from, to] of IMPORTS)
    write(from, `import type {T} from "${from.replace(/[^/]*$/, "").replace(/[^/]+/g, "..")}${to}.js";`);
  const cruise = join(dependencyFolder("dependency-cruiser"), "bin", "dependency-cruise.mjs");
  const config = join(PACKAGE_ROOT, ".dependency-cruiser.js");
  const {stdout} = await startNode([cruise, "src", "data-loaders", "-c", config, "-T", "json"], {cwd}).done;
  const found = JSON.parse(stdout).summary.violations.map(({from, rule}) => `${from} ${rule.name}`);
  expect(found).toContain("src/views/dust no-circle-of-folders");
  expect(found.filter((line) => !line.includes("of-folders")).sort()).toEqual(
    IMPORTS.flatMap(([from, , rule]) => (rule ? `${from}.ts ${rule}` : [])).sort(),
  );
});
