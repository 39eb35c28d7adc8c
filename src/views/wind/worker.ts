// Reads a weather file off the page's thread. The file goes nowhere else.
import {Ambiguity, type Question} from "../../io/table/ambiguity.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {Mapping} from "../../io/table/mapping.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {openWind, type WindFile} from "../../io/wind/read.js";
import type {Answers} from "../../io/wind/roles.js";

export type Reply = {mapping?: Mapping} & ({read: WindFile} | {question: Question} | {error: string});

async function read(file: File, answers: Answers): Promise<Reply> {
  let mapping: Mapping | undefined;
  try {
    sizeGuard(WIND_LIMITS.bytes)(file.size);
    const opened = await openWind(new Uint8Array(await file.arrayBuffer()), answers);
    mapping = opened.mapping;
    return {mapping, read: opened.read()};
  } catch (error) {
    if (error instanceof Ambiguity)
      return {mapping, question: {...error.question, text: error.row ? error.within(file.name) : error.message}};
    return {
      mapping,
      error: error instanceof FileError ? error.within(file.name) : `${file.name}: the file could not be read.`,
    };
  }
}

onmessage = async ({data}: MessageEvent<{file: File; answers: Answers}>) =>
  postMessage(await read(data.file, data.answers));
