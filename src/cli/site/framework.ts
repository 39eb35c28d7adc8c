import type {ChildProcess, StdioOptions} from "node:child_process";
import {mkdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {dependencyFolder} from "../manifest.js";
import {filesIn, remove} from "./folders.js";
import {startNode} from "./subprocess.js";

const FRAMEWORK = join(dependencyFolder("@observablehq/framework"), "dist");

const OFFLINE_ADVICE =
  "The site must build offline. Import packages by their bare names, not with npm: or through Framework's globals, " +
  "and call .arrayBuffer() or .text() directly on the FileAttachment of an .arrow or .csv file.";

/** Preloaded, so that a page which needs a CDN fails on every computer, and with the reason. */
const NO_FETCH = `globalThis.fetch = async (url) => {
  throw new Error("a page needs " + url + ". " + ${JSON.stringify(OFFLINE_ADVICE)});
};`;

/** Preloaded too. A build puts the fonts and downloads under /data/, but Framework's preview has them only under /_file/. */
const DATA_ADDRESSES = `import {subscribe} from "node:diagnostics_channel";
subscribe("http.server.request.start", ({request}) => {
  if (request.url.startsWith("/data/")) request.url = "/_file" + request.url;
});`;

/** The packages that Framework's client can load from a CDN. The site uses none of them that way. */
function cdnPackages(): Set<string> {
  const client = join(FRAMEWORK, "client");
  const code = filesIn(client).map((path) => readFileSync(join(client, path), "utf8"));
  return new Set(code.join("\n").match(/(?<=["']npm:)(@[\w.-]+\/)?[\w.-]+/g));
}

/**
 * Empties Framework's cache, where it would reuse a loader's output however stale. Framework also asks a registry for
 * the version of each CDN package, used or not, unless the cache has a folder for it.
 */
function resetCache(project: string): void {
  const cache = join(project, "src", ".observablehq", "cache");
  remove(cache);
  for (const name of cdnPackages()) mkdirSync(join(cache, "_npm", `${name}@0.0.0`), {recursive: true});
}

/** Runs Framework's command line in a project's folder, with a fresh cache and no need of a network. */
export function startFramework(project: string, args: readonly string[], stdio?: StdioOptions): ChildProcess {
  resetCache(project);
  const preload = `data:text/javascript,${encodeURIComponent(DATA_ADDRESSES + NO_FETCH)}`;
  return startNode(project, ["--import", preload, join(FRAMEWORK, "bin", "observable.js"), ...args], stdio);
}
