// Framework serves each module as a file of its own, which is a hundred requests for a page. So before it runs, each
// page's modules become one file. Plot is a second, which all pages share.
import {readFileSync, writeFileSync} from "node:fs";
import {dirname, join, relative} from "node:path";
import {group} from "d3-array";
import {build, type Plugin} from "esbuild";
import {filesIn} from "./folders.js";

const PLOT = "@observablehq/plot";
const BUNDLES = "bundles";

/** A page's import of the project's own code, and a module's reference to its worker. */
const LOCAL_IMPORT = /^ *import\s*(\{[^}]*\}|\* as \w+)\s*from\s*["'](\.\.?\/[^"']+)["'];?/gm;
const WORKER = /import\.meta\.resolve\("\.\/worker\.js"\)/;

const nameOf = (path: string) => path.replace(/\.\w+$/, "").replace(/[\\/]/g, "-");

/** The pages in a subfolder have most of their code in common, so they share a bundle. */
const bundleOf = (page: string) => (dirname(page) === "." ? nameOf(page) : `${nameOf(dirname(page))}-pages`);

/** What an import takes, and what the page calls it: `{a, b as c}` takes `a` as `a`, and `b` as `c`. */
function namesIn(clause: string): {taken: string; local: string}[] {
  const parts = clause.replace(/[{}]/g, "").split(",");
  return parts
    .filter((part) => part.trim())
    .map((part) => part.trim().split(/\s+as\s+/))
    .map((words) => ({taken: words[0]!, local: words.at(-1)!}));
}

const linking = (root: string): Plugin => ({
  name: "linking",
  setup(bundler) {
    bundler.onResolve({filter: /^@observablehq\/plot$/}, () => ({path: `/${BUNDLES}/plot.js`, external: true}));
    bundler.onLoad({filter: /[\\/]views[\\/].*\.ts$/}, ({path}) => {
      const name = nameOf(relative(root, join(dirname(path), "worker.ts")));
      const worker = `import.meta.resolve("/${BUNDLES}/${name}.js")`;
      return {contents: readFileSync(path, "utf8").replace(WORKER, worker), loader: "ts"};
    });
  },
});

const ENTRY = "bundle-entry";

/**
 * Gives a bundle its entry. What is imported on demand imports that entry too. So all the code that is needed at once
 * stays in one file, where esbuild would make a file, and so a request, for each piece that the two have in common.
 */
const entry = (contents: string, resolveDir: string): Plugin => ({
  name: "entry",
  setup(bundler) {
    bundler.onResolve({filter: new RegExp(`^${ENTRY}$`)}, () => ({path: ENTRY, namespace: ENTRY}));
    bundler.onLoad({filter: /./, namespace: ENTRY}, () => ({contents, resolveDir}));
    bundler.onResolve({filter: /^\./}, ({kind, path, resolveDir: from}) =>
      kind === "dynamic-import" ? {path: relative(resolveDir, join(from, path)), namespace: "on-demand"} : undefined,
    );
    bundler.onLoad({filter: /./, namespace: "on-demand"}, ({path}) => ({
      contents: `import "${ENTRY}"; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir,
    }));
  },
});

/** Writes the bundle `name` from `contents`, whose imports are relative to the folder `from`. */
function bundle(root: string, name: string, contents: string, from = ".", plugins = [linking(root)]) {
  return build({
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    charset: "utf8",
    logLevel: "silent",
    entryPoints: [{in: ENTRY, out: name}],
    outdir: join(root, BUNDLES),
    // What a page imports only on demand stays a file of its own.
    splitting: true,
    chunkNames: `${name}/[name]-[hash]`,
    plugins: [entry(contents, join(root, from)), ...plugins],
  });
}

/** Makes one bundle for some pages of one folder, and points their imports at it. */
async function bundleTogether(root: string, name: string, pages: readonly string[]): Promise<void> {
  const exports: string[] = [];
  for (const [i, page] of pages.entries()) {
    const fromBundle = (_: string, clause: string, module: string) => {
      const imports = namesIn(clause).map(({taken, local}) => {
        // Two pages may use one name for different things.
        const unique = `${local}$${i}`;
        const exported = taken === "*" ? `* as ${unique}` : `{${taken} as ${unique}}`;
        exports.push(`export ${exported} from "${module}";`);
        return `${unique} as ${local}`;
      });
      return `import {${imports.join(", ")}} from "/${BUNDLES}/${name}.js";`;
    };
    const path = join(root, page);
    writeFileSync(path, readFileSync(path, "utf8").replace(LOCAL_IMPORT, fromBundle));
  }
  await bundle(root, name, exports.join("\n"), dirname(pages[0]!));
}

/** Bundles the pages under `root`, their workers, and the parts of Plot that they use. */
export async function bundlePages(root: string): Promise<void> {
  const files = filesIn(root);
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const code = files.filter((path) => /^(views|components)\/.*\.ts$/.test(path));
  const marks = new Set(code.flatMap((path) => read(path).match(/(?<=\bPlot\.)[a-z]\w*/g) ?? []));
  const workers = code.filter((path) => path.endsWith("/worker.ts"));
  const pages = files.filter((path) => path.endsWith(".md") && read(path).match(LOCAL_IMPORT));
  await Promise.all([
    bundle(root, "plot", `export {${[...marks].sort().join()}} from "${PLOT}";`, ".", []),
    ...workers.map((path) => bundle(root, nameOf(path), `import "./${path}";`)),
    ...[...group(pages, bundleOf)].map(([name, together]) => bundleTogether(root, name, together)),
  ]);
}
