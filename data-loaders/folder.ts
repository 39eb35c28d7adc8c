import {existsSync, statSync} from "node:fs";
import {homedir} from "node:os";
import {join, resolve} from "node:path";
import {ORIGINS, type Origin} from "./origins.js";

/** Where `coalscope data` keeps the statistics. */
export function cacheFolder(env: NodeJS.ProcessEnv = process.env, platform = process.platform): string {
  if (env.XDG_CACHE_HOME) return resolve(env.XDG_CACHE_HOME, "coalscope");
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "coalscope", "Cache");
  return join(homedir(), platform === "darwin" ? "Library/Caches" : ".cache", "coalscope");
}

/** The folder that holds the six files that no dataset can do without, or null where the user has none. One that is incomplete is an error. */
export function statisticsFolder(env: NodeJS.ProcessEnv = process.env): string | null {
  const named = env.COALSCOPE_DATA;
  const folder = named ? resolve(named) : cacheFolder(env);
  const files = Object.values<Origin>(ORIGINS).flatMap(({file, adds}) => (adds ? [] : file));
  const missing = files.filter((file) => !existsSync(join(folder, file)));
  if (!missing.length) return folder;
  const lacks = `lacks ${missing.join(", ")}`;
  if (!named) {
    if (missing.length === files.length) return null;
    throw new Error(
      `The data cache ${folder} ${lacks}. Run “coalscope data” to complete it, or delete it to use the built-in figures.`,
    );
  }
  const fault = existsSync(folder) && statSync(folder).isDirectory() ? lacks : "is not a folder";
  throw new Error(
    `COALSCOPE_DATA names ${folder}, which ${fault}. Name a folder with the statistics files, or unset it.`,
  );
}

/** What the files that a folder can do without, and lacks, would add. */
export const lacking = (folder: string) =>
  Object.values<Origin>(ORIGINS).flatMap(({file, adds}) => (adds && !existsSync(join(folder, file)) ? adds : []));
