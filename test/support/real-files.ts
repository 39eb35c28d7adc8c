// COALSCOPE_TEST_DATA names a folder of publishers' files. It may lack any of its subfolders.
import {existsSync} from "node:fs";
import {resolve} from "node:path";

/** Undefined where the subfolder is missing, so that its tests can be skipped. */
function subfolder(name: string): string | undefined {
  const root = process.env.COALSCOPE_TEST_DATA;
  if (!root) return undefined;
  if (!existsSync(root)) throw new Error(`COALSCOPE_TEST_DATA names ${root}, which does not exist.`);
  return existsSync(resolve(root, name)) ? resolve(root, name) : undefined;
}

export const STATISTICS = subfolder("statistics");
export const WIND = subfolder("wind");
export const REPORTING = subfolder("reporting");
export const DISPERSION = subfolder("dispersion");
