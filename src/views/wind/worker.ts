// Reads a weather file off the page's thread. The file goes nowhere else.
import {Ambiguity, type Question} from "../../io/table/ambiguity.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {Answers} from "../../io/wind/layout.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {readWind, type WindFile} from "../../io/wind/read.js";

export type Reply = {read: WindFile} | {question: Question} | {error: string};

async function read(file: File, answers: Answers): Promise<Reply> {
  try {
    sizeGuard(WIND_LIMITS.bytes)(file.size);
    return {read: await readWind(new Uint8Array(await file.arrayBuffer()), answers)};
  } catch (error) {
    if (error instanceof Ambiguity) return {question: error.question};
    return {error: error instanceof FileError ? error.within(file.name) : `${file.name}: the file could not be read.`};
  }
}

onmessage = async ({data}: MessageEvent<{file: File; answers: Answers}>) =>
  postMessage(await read(data.file, data.answers));
