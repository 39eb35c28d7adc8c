// Compiles the command line and the library once for all the tests that start them, because loading their many modules
// takes most of a start. `npm run test:package` tests what the TypeScript compiler makes of them.
import {join} from "node:path";
import {build, type BuildOptions} from "esbuild";
import {PACKAGE_ROOT} from "../../src/cli/manifest.js";
import {remove} from "../../src/cli/site/folders.js";

/** Laid out as the package's lib/ is. */
export const COMPILED = join(PACKAGE_ROOT, ".cache", "compiled");

export const COMMAND = join(COMPILED, "command", "main.js");

const FOR_NODE: BuildOptions = {absWorkingDir: PACKAGE_ROOT, format: "esm", platform: "node", target: "node20"};

/** Bundled CommonJS packages need a `require`. */
const REQUIRE = `const require = (await import("node:module")).createRequire(import.meta.url);`;

export default async function setup() {
  remove(COMPILED);
  await Promise.all([
    build({
      ...FOR_NODE,
      entryPoints: ["src/core/**/*.ts", "src/io/**/*.ts", "src/library/*.ts", "src/cli/*.ts", "data-loaders/**/*.ts"],
      outdir: COMPILED,
    }),
    build({
      ...FOR_NODE,
      entryPoints: ["src/cli/main.ts"],
      outdir: join(COMPILED, "command"),
      bundle: true,
      splitting: true,
      external: ["esbuild", "i18n-iso-countries", "undici"],
      banner: {js: REQUIRE},
    }),
  ]);
}
