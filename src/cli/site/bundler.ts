// Framework serves each module as a file of its own, which is a hundred requests for a page. So before it runs, each
// page's modules become one file. Plot is a second, which all pages share.
import {readFileSync, writeFileSync} from "node:fs";
import {dirname, join, relative} from "node:path";
import {build, type BuildOptions, type Plugin} from "esbuild";
import {filesIn} from "./folders.js";

const PLOT = "@observablehq/plot";
const BUNDLES = "bundles";

/** A page's import of the project's own code, and a module's reference to its worker. */
const LOCAL_IMPORT = /^ *import\s*(\{[^}]*\}|\* as \w+)\s*from\s*["'](\.\.?\/[^"']+)["'];?/gm;
const WORKER = /import\.meta\.resolve\("\.\/worker\.js"\)/;

const nameOf = (path: string) => path.replace(/\.\w+$/, "").replace(/[\\/]/g, "-");

/** The names that an import gives a page: `{a, b as c}` gives `a, c`, and `* as d` gives `d`. */
const localNames = (clause: string) => clause.replace(/[{}]|[\w$*]+\s+as\s+/g, "");

const linking = (root: string): Plugin => ({
  name: "linking",
  setup(bundler) {
    bundler.onResolve({filter: /^@observablehq\/plot$/}, () => ({path: `/${BUNDLES}/plot.js`, external: true}));
    bundler.onLoad({filter: /[\\/]views[\\/].*\.ts$/}, ({path}) => {
      const worker = `import.meta.resolve("/${BUNDLES}/${nameOf(relative(root, join(dirname(path), "worker.ts")))}.js")`;
      return {contents: readFileSync(path, "utf8").replace(WORKER, worker), loader: "ts"};
    });
  },
});

/** Bundles the pages under `root`, and points their imports at the bundles. */
export async function bundlePages(root: string): Promise<void> {
  const files = filesIn(root);
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const common: BuildOptions = {
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    charset: "utf8",
    logLevel: "silent",
  };
  const bundle = (name: string, contents: string, from: string, plugins = [linking(root)]) =>
    build({
      ...common,
      stdin: {contents, resolveDir: join(root, from)},
      outdir: join(root, BUNDLES),
      entryNames: name,
      // What a page imports only on demand stays a file of its own.
      splitting: true,
      chunkNames: `${name}/[name]-[hash]`,
      plugins,
    });

  const code = files.filter((path) => /^(views|components)\/.*\.ts$/.test(path));
  const marks = new Set(code.flatMap((path) => read(path).match(/(?<=\bPlot\.)[a-z]\w*/g) ?? []));
  const workers = code.filter((path) => path.endsWith("/worker.ts"));
  const pages = files.filter((path) => path.endsWith(".md") && read(path).match(LOCAL_IMPORT));
  await Promise.all([
    bundle("plot", `export {${[...marks].sort().join()}} from "${PLOT}";`, ".", []),
    ...workers.map((path) => bundle(nameOf(path), `import "./${path}";`, ".")),
    ...pages.map(async (path) => {
      const page = read(path);
      const name = nameOf(path);
      const exports = [...page.matchAll(LOCAL_IMPORT)].map(
        ([, names, module]) => `export ${names!} from "${module!}";`,
      );
      await bundle(name, exports.join("\n"), dirname(path));
      const fromBundle = (_: string, clause: string) => `import {${localNames(clause)}} from "/${BUNDLES}/${name}.js";`;
      writeFileSync(join(root, path), page.replace(LOCAL_IMPORT, fromBundle));
    }),
  ]);
}
