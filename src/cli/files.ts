import {open} from "node:fs/promises";
import {Ambiguity, type Question} from "../io/table/ambiguity.js";
import {sizeGuard} from "../io/table/archive.js";
import {FileError} from "../io/table/file-error.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file.",
  EISDIR: "this is a folder.",
  EACCES: "you do not have permission to read it.",
};

/** The flags that would answer a question, one on each line. */
function repliesTo({name, options}: Question): string {
  const lines = Object.entries(options).map(([value, label]) => {
    const flag = `--${name} ${/\s/.test(value) ? `"${value}"` : value}`;
    return label === value ? `  ${flag}` : `  ${flag}  (${label})`;
  });
  return lines.join("\n");
}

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
      const replies = repliesTo(error.question);
      throw new Error(`${error.within(path)} Run the command again with one of these:\n${replies}`, {cause: error});
    }
    if (error instanceof FileError) {
      const flags = error.flags ? `\nOn the command line, use: ${error.flags}` : "";
      throw new Error(`${error.within(path)}${flags}`, {cause: error});
    }
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new Error(`${path}: ${reason}`, {cause: error}) : error;
  }
}
