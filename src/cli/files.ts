import {open} from "node:fs/promises";
import {Ambiguity} from "../io/table/ambiguity.js";
import {sizeGuard} from "../io/table/archive.js";
import {FileError} from "../io/table/file-error.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file.",
  EISDIR: "this is a folder.",
  EACCES: "it may not be read.",
};

/** Reads a user's file with `read`, and words any fault with the file's name. */
export async function readUserFile<T>(
  path: string,
  limit: number,
  read: (bytes: Uint8Array) => Promise<T>,
): Promise<T> {
  try {
    const handle = await open(path);
    try {
      sizeGuard(limit)((await handle.stat()).size);
      return await read(await handle.readFile());
    } finally {
      await handle.close();
    }
  } catch (error) {
    if (error instanceof Ambiguity) {
      const {name, options} = error.question;
      const replies = Object.entries(options).map(
        ([value, label]) =>
          `\n  --${name} ${/\s/.test(value) ? `"${value}"` : value}${label === value ? "" : `  (${label})`}`,
      );
      throw new Error(`${error.within(path)} Answer with one of:${replies.join("")}`, {cause: error});
    }
    if (error instanceof FileError) throw new Error(error.within(path), {cause: error});
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new Error(`${path}: ${reason}`, {cause: error}) : error;
  }
}
