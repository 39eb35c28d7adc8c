// Reads a weather file off the page's thread. The file goes nowhere else.
import {Ambiguity, type Question} from "../../io/table/ambiguity.js";
import {sizeGuard} from "../../io/table/archive.js";
import {FileError} from "../../io/table/file-error.js";
import type {Mapping} from "../../io/table/mapping.js";
import {readAnswers} from "../../io/wind/answers.js";
import {checksumOf} from "../../io/wind/checksum.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {openWind, type WindFile} from "../../io/wind/read.js";

export interface Request {
  readonly content: Blob;
  readonly file: string;
  readonly answers: string;
}

export type Reply = {mapping?: Mapping; checksum?: string} & (
  {read: WindFile} | {question: Question} | {error: string}
);

async function read({content, file, answers}: Request): Promise<Reply> {
  const known: Pick<Reply, "mapping" | "checksum"> = {};
  try {
    sizeGuard(WIND_LIMITS.bytes)(content.size);
    const bytes = new Uint8Array(await content.arrayBuffer());
    known.checksum = checksumOf(bytes);
    const opened = await openWind(bytes, readAnswers(answers));
    known.mapping = opened.mapping;
    return {...known, read: opened.read()};
  } catch (error) {
    if (error instanceof Ambiguity)
      return {...known, question: {...error.question, text: error.row ? error.within(file) : error.message}};
    return {...known, error: error instanceof FileError ? error.within(file) : `${file}: the file could not be read.`};
  }
}

onmessage = async ({data}: MessageEvent<Request>) => postMessage(await read(data));
