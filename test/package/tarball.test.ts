import {execFile} from "node:child_process";
import {existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {promisify} from "node:util";
import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {dependencyFolder, manifest, PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {copyFiles, filesIn, remove} from "../../src/cli/site/folders.js";
import {scratch, startNode} from "../support/command.js";

const root = mkdtempSync(join(tmpdir(), "coalscope-package-"));
const app = join(root, "my app");
const installed = join(app, "node_modules", "coalscope");
const OFFLINE = {NODE_OPTIONS: `--import=${new URL("no-network.js", import.meta.url).href}`};

const npm = (cwd: string, line: string) => promisify(execFile)("npm", line.split(" "), {cwd, shell: true});
const start = (line: string, env = {}) =>
  startNode([join(installed, "lib/src/cli/main.js"), ...line.split(" ")], {
    cwd: app,
    env: {...OFFLINE, XDG_CACHE_HOME: join(root, "cache"), ...env},
  });
const leftIn = (folder: string) => readdirSync(folder).filter((name) => name.startsWith("coalscope"));

beforeAll(async () => {
  // Packing compiles, so it is done in a copy of the checkout.
  const copy = join(root, "checkout");
  const sources = filesIn(PACKAGE_ROOT, (name) => !["node_modules", ".git", "dist", "lib", ".cache"].includes(name));
  copyFiles(PACKAGE_ROOT, copy, sources);
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  await npm(copy, "pack --pack-destination ..");
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{"type": "module"}');
  await npm(app, `install --prefer-offline --no-audit --no-fund ../coalscope-${manifest.version}.tgz`);
});

afterAll(() => remove(root));

test("the command is linked, and runs a model and the national series", async () => {
  // IPCC Tier 1: (18 + 2.5) m³/t at 0.67 kg/m³.
  const {stdout} = await npm(app, "exec --no -- coalscope run methane underground=1e6 --json");
  expect(JSON.parse(stdout).outputs.ch4).toBeCloseTo(13_735, 6);
  expect((await start("national --country KAZ --csv").done).stdout).toMatch(/^country,year,[^]*\nKAZ,2021,/);
});

test("the package holds no tests and no caches", () => {
  const files = filesIn(installed, (name) => name !== "node_modules");
  expect(files).toContain("LICENSE");
  expect(files.filter((path) => /^test\/|\.observablehq\//.test(path))).toEqual([]);
});

test("the core is importable, with types that need nothing else", async () => {
  const program = `import {abatement, run, wind, type Value} from "coalscope";
    const ch4: Value | undefined = run("methane", {surface: 1e6}).outputs.ch4;
    console.log(ch4);
    export const dust = async (bytes: Uint8Array): Promise<number> => (await wind(bytes)).dust.pile.pm10;
    void abatement({country: "KAZ"}).then(({baseline}) => console.assert(baseline > 0));
    // @ts-expect-error A model is named by a string.
    export const wrong = () => run(1);`;
  writeFileSync(join(app, "use.ts"), program);
  const compilerOptions = {strict: true, module: "nodenext", types: []};
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify({compilerOptions, files: ["use.ts"]}));
  const tsc = join(dependencyFolder("typescript"), "bin", "tsc");
  expect(await startNode([tsc], {cwd: app}).done).toMatchObject({code: 0, stdout: ""});
  // (1.2 + 0.1) m³/t at 0.67 kg/m³.
  expect(Number((await startNode(["use.js"], {cwd: app}).done).stdout)).toBeCloseTo(871, 6);
});

test("the guard against the network works", async () => {
  const program =
    "http.createServer().listen(0, '127.0.0.1', function () {fetch('http://127.0.0.1:' + this.address().port)})";
  expect(await startNode(["-e", program], {env: OFFLINE}).done).toMatchObject({
    code: 1,
    stderr: "Tried to use the network.\n",
  });
});

test("build and serve work at once, offline, and write nothing into the install", async () => {
  const before = filesIn(join(app, "node_modules"));
  const TMPDIR = scratch();
  const server = start("serve --port 0", {TMPDIR});
  onTestFinished(() => void server.child.kill());
  const [url, built] = await Promise.all([server.printed(/http:\S+(?=\n)/), start("build", {TMPDIR}).done]);

  expect(built.code, built.stderr).toBe(0);
  const pages = filesIn(join(app, "dist")).filter((path) => path.endsWith(".html"));
  expect(pages).toEqual(
    expect.arrayContaining(["index", "pile", "dust", "methane", "countries"].map((p) => `${p}.html`)),
  );
  for (const path of pages) {
    const page = readFileSync(join(app, "dist", path), "utf8");
    expect(page).toContain('<html lang="en">');
    expect(page).not.toMatch(/maximum-scale|<(link|script|img)[^>]* (href|src)="(https?:|\/)/);
  }

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const path of ["pile?wind=7", "pile.html"]) {
    expect(await (await fetch(url + path)).text()).toMatch(/<title>[^<]*pile/i);
  }
  expect((await fetch(`${url}pile/?wind=7`)).url).toBe(`${url}pile?wind=7`);
  for (const path of ["methods", "methods/"]) expect((await fetch(url + path)).url).toBe(`${url}methods/`);
  const home = await fetch(url);
  const script = await fetch(new URL(/_import\/[^"]+\.js/.exec(await home.text())[0], url));
  expect([home, script].map(({headers}) => [headers.get("content-encoding"), headers.get("cache-control")])).toEqual([
    ["gzip", "no-cache"],
    ["gzip", expect.stringContaining("immutable")],
  ]);
  expect((await fetch(url)).status).toBe(200);
  expect((await fetch(`${url}nowhere`)).status).toBe(404);

  server.child.kill("SIGINT");
  await server.done;
  expect(leftIn(TMPDIR)).toEqual([]);
  expect(filesIn(join(app, "node_modules"))).toEqual(before);
});

test("a build is reused while nothing changes, and a changed formula never ships old numbers", async () => {
  const build = async () => {
    const {stderr} = await start("build").done;
    const [headings, first] = readFileSync(join(app, "dist/data/national.csv"), "utf8")
      .split("\n")
      .map((line) => line.split(","));
    const column = (name) => Number(first[headings.indexOf(name)]);
    return [stderr.includes("last build is used"), (column("nmvoc_kt") / column("production_mt")).toFixed(2)];
  };
  await build();
  expect(await build()).toEqual([true, "0.80"]);
  const path = join(installed, "src/core/national/series.ts");
  const formula = readFileSync(path, "utf8");
  onTestFinished(() => writeFileSync(path, formula));
  writeFileSync(path, formula.replace("first.nmvoc / 1000", "first.nmvoc / 2000"));
  expect(await build()).toEqual([false, "0.40"]);
});

test("installs from a git URL too", async () => {
  const repository = join(root, "checkout");
  const other = scratch();
  remove(join(repository, "node_modules"));
  const git = (line) => promisify(execFile)("git", line.split(" "), {cwd: repository});
  for (const line of [
    "init -q",
    "add -A",
    "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm test",
  ])
    await git(line);
  writeFileSync(join(other, "package.json"), "{}");
  await npm(other, `install --prefer-offline --no-audit --no-fund git+${pathToFileURL(repository).href}`);
  const {stdout} = await npm(other, "exec --no -- coalscope run methane underground=1e6 --json");
  expect(JSON.parse(stdout).outputs.ch4).toBeCloseTo(13_735, 6);
});

test("a page that needs a CDN fails the build, which says why, leaves the earlier one and cleans up", async () => {
  const page = join(installed, "src", "broken.md");
  writeFileSync(page, '```js\nimport "npm:lodash";\n```\n');
  onTestFinished(() => remove(page));
  const out = join(app, "earlier");
  const TMPDIR = scratch();
  mkdirSync(out);
  writeFileSync(join(out, "index.html"), "old");
  writeFileSync(join(out, ".coalscope-build"), "index.html\n");

  const {code, stderr} = await start("build --out earlier", {TMPDIR}).done;
  expect(code).toBe(1);
  expect(stderr).toMatch(/lodash.*must build offline/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(join(out, "index.html"), "utf8")).toBe("old");
  expect(existsSync(join(out, "pile.html"))).toBe(false);
  expect(leftIn(TMPDIR)).toEqual([]);
});
