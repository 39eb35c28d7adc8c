// A finished build is kept under the hash of all that went into it, so that it is reused only while nothing has changed.
import {createHash} from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import {join} from "node:path";
import {cacheFolder, statisticsFolder} from "../../../data-loaders/folder.js";
import {ORIGINS} from "../../../data-loaders/origins.js";
import {dependencyFolder, manifest} from "../manifest.js";
import {copyFiles, filesIn, remove} from "./folders.js";

const KEPT = 3;

/** A kept build's own line on its data, and the list by which it is known to be whole. */
const ABOUT = "about.json";

export interface Built {
  readonly site: string;
  readonly description: string;
}

/** Beside the data cache, so that either can be deleted alone. */
const buildsFolder = () => `${cacheFolder()}-builds`;

/** Of the sources, the dependencies' versions, the statistics and any file of later production. */
export function buildKey(root: string, sources: readonly string[], extra: object = {}, env = process.env): string {
  const data = statisticsFolder(env);
  const inputs = [
    ...(data ? Object.values(ORIGINS).map(({file}) => join(data, file)) : []),
    ...(env.COALSCOPE_PRODUCTION ? [env.COALSCOPE_PRODUCTION] : []),
  ];
  const hash = createHash("sha256").update(JSON.stringify([process.version, extra, env.COALSCOPE_SKIP_BAD]));
  const add = (name: string, path: string) => {
    const bytes = statSync(path, {throwIfNoEntry: false})?.isFile() ? readFileSync(path) : "";
    hash.update(`${name} ${bytes.length}\n`).update(bytes);
  };
  for (const path of [...sources.toSorted(), "package-lock.json"]) add(path, join(root, path));
  for (const name of Object.keys(manifest.dependencies)) add(name, join(dependencyFolder(name), "package.json"));
  for (const path of inputs) add(path, path);
  return hash.digest("hex");
}

export function keptBuild(key: string): Built | undefined {
  const folder = join(buildsFolder(), key);
  const site = join(buildsFolder(), key, "site");
  try {
    const {description, files} = JSON.parse(readFileSync(join(folder, ABOUT), "utf8")) as {
      description: string;
      files: string[];
    };
    return files.every((path) => existsSync(join(site, path))) ? {site, description} : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a build, and drops the oldest. A cache that cannot be written costs only time, so that is no error. */
export function keepBuild(key: string, {site, description}: Built): void {
  const builds = buildsFolder();
  let incoming: string | undefined;
  try {
    mkdirSync(builds, {recursive: true});
    incoming = mkdtempSync(join(builds, "incoming-"));
    const files = filesIn(site);
    copyFiles(site, join(incoming, "site"), files);
    writeFileSync(join(incoming, ABOUT), JSON.stringify({description, files}));
    if (!keptBuild(key)) remove(join(builds, key));
    renameSync(incoming, join(builds, key));
    const age = (name: string) => -statSync(join(builds, name)).mtimeMs;
    for (const name of readdirSync(builds)
      .sort((a, b) => age(a) - age(b))
      .slice(KEPT))
      remove(join(builds, name));
  } catch {
    if (incoming) remove(incoming);
  }
}
