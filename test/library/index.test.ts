import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {build, transform} from "esbuild";
import {expect, test} from "vitest";
import {PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {abatement, FileError, InputError, inventory, sensitivity, wind} from "../../src/library/node.js";
import {coalscope, scratch, startNode} from "../support/command.js";
import {COMPILED} from "../support/compile.js";

const hours = Array.from({length: 200}, (_, i) => `${new Date(Date.UTC(2024, 0, 1, i)).toISOString()},${2 + (i % 9)}`);
const MAST = Buffer.from(["time,wind", ...hours].join("\n"));
const TABLE = Buffer.from("facility,year,model,underground\nNorth,2024,methane,1e6\nNorth,2023,methane,2e6");
const ON_MAST = {file: "mast.csv", answers: "unit=m/s", windScale: "90..110"};

test.each([
  ["sensitivity drop wind=2..6 --seed 3", () => sensitivity("drop", {wind: "2..6"}, {seed: 3})],
  [
    "sensitivity pile-record file=mast.csv answers=unit=m/s windScale=90..110 --output hourly",
    () => sensitivity("pile-record", ON_MAST, {output: "hourly", weather: MAST}),
  ],
  ["wind mast.csv area=500 --map 2=speed:knots", () => wind(MAST, {area: 500, map: ["2=speed:knots"]})],
  ["inventory table.csv --year 2024 --gwp AR6", () => inventory(TABLE, {year: 2024, gwp: "AR6"})],
  ["abatement country=KAZ target=30", () => abatement({country: "KAZ", target: 30})],
])("the library gives what “%s” prints", async (line, call) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "mast.csv"), MAST);
  writeFileSync(join(cwd, "table.csv"), TABLE);
  const {stdout, stderr, code} = await coalscope([...line.split(" "), "--json"], {cwd});
  expect(code, stderr).toBe(0);
  expect(await call()).toStrictEqual(JSON.parse(stdout));
});

test.each([
  [() => wind("mast.csv"), InputError, "must be a file's content"],
  [() => wind(MAST, {unit: "furlongs"}), InputError, "unit must be one of"],
  [() => wind(MAST), FileError, /unit/],
  [() => inventory(TABLE, {yaer: 2024}), InputError, "yaer is not an option"],
  [() => inventory(Buffer.from("facility,year,model,underground\nA,2024,methane,-1")), FileError, "at least 0"],
  [() => sensitivity("pile-record", ON_MAST), InputError, "needs a weather file"],
  [() => sensitivity("pile-record", {...ON_MAST, checksum: "0".repeat(16)}, {weather: MAST}), InputError, "checksum"],
])("bad input %# is refused with its cause", async (call, kind, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
});

const manual = readFileSync(join(PACKAGE_ROOT, "docs/command-line.md"), "utf8");
const EXAMPLES = [...manual.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);

async function expectComments(example, entry) {
  const program = join(scratch(), "example.mjs");
  const code = example.replace('"coalscope"', JSON.stringify(pathToFileURL(entry).href));
  writeFileSync(program, (await transform(code, {loader: "ts"})).code);
  const {stdout, stderr} = await startNode([program]).done;
  const promised = [...example.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, text]) => text);
  expect(promised.length).toBeGreaterThan(0);
  expect(stdout.split("\n").slice(0, promised.length), stderr).toEqual(promised);
}

test.each([...EXAMPLES.keys()])("the manual's example %i prints what its comments say", (i) =>
  expectComments(EXAMPLES[i], join(COMPILED, "src/library/node.js")),
);

test("it bundles for the browser, where the readers and statistics load only when called", async () => {
  const outdir = scratch();
  const {exports} = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  const {metafile} = await build({
    entryPoints: [join(COMPILED, exports["."].default.replace("./lib/", ""))],
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    outdir,
    outExtension: {".js": ".mjs"},
  });
  const eager = new Set(Object.keys(metafile.inputs).filter((path) => path.endsWith("library/index.js")));
  for (const path of eager)
    for (const each of metafile.inputs[path].imports) if (each.kind !== "dynamic-import") eager.add(each.path);
  expect(eager.size).toBeGreaterThan(10);
  expect([...eager].filter((path) => /node_modules|data-loaders|\/io\/(?!table\/file-error)/.test(path))).toEqual([]);

  const entry = join(outdir, "index.mjs");
  await expectComments(EXAMPLES[1], entry);
  const program = `import(${JSON.stringify(pathToFileURL(entry).href)})
    .then(({abatement}) => abatement({country: "KAZ"})).then((plan) => console.log(JSON.stringify(plan)))`;
  expect(JSON.parse((await startNode(["-e", program]).done).stdout)).toEqual(await abatement({country: "KAZ"}));
});
