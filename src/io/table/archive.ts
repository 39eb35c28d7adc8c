import {Gunzip, Unzip, UnzipInflate, unzipSync} from "fflate";
import {quote} from "../../core/model/input.js";
import {FileError} from "./file-error.js";
import {MAKE_IT_SMALLER} from "./sheet.js";

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8;
const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Counts bytes as they come, and throws once there are too many. */
export function sizeGuard(limit: number): (bytes: number) => void {
  let size = 0;
  return (bytes) => {
    size += bytes;
    if (size > limit)
      throw new FileError(
        `the file is over the limit of ${limit / 1e6} MB, counted after unzipping. ${MAKE_IT_SMALLER}`,
      );
  };
}

/** Feeds small pieces, so that a guard can stop a file that swells a thousandfold before it fills the memory. */
function feed(stream: Gunzip | Unzip, bytes: Uint8Array): void {
  const piece = 16_384;
  for (let at = 0; at < bytes.length; at += piece)
    stream.push(bytes.subarray(at, at + piece), at + piece >= bytes.length);
}

function unpacking(work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof FileError
      ? error
      : new FileError("the file cannot be unzipped, because it is damaged or incomplete. Download it again.");
  }
}

function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const count = sizeGuard(limit);
  const pieces: Uint8Array[] = [];
  const stream = new Gunzip((piece) => {
    count(piece.length);
    pieces.push(piece);
  });
  unpacking(() => feed(stream, bytes));
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** What a zip file says that it holds. Nothing is unzipped. */
function contentsOf(bytes: Uint8Array): {name: string; originalSize: number}[] {
  const contents: {name: string; originalSize: number}[] = [];
  unzipSync(bytes, {
    filter(entry) {
      contents.push(entry);
      return false;
    },
  });
  return contents;
}

/** Refuses a zip file by the sizes that it states, then by what it really holds. */
function checkZipSize(bytes: Uint8Array, limit: number): void {
  const stated = sizeGuard(limit);
  const actual = sizeGuard(limit);
  const stream = new Unzip((file) => {
    file.ondata = (error, piece) => {
      if (error) throw error;
      actual(piece.length);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  unpacking(() => {
    for (const {originalSize} of contentsOf(bytes)) stated(originalSize);
    feed(stream, bytes);
  });
}

const WORKBOOK_PART = /^(\[Content_Types\]\.xml|content\.xml|xl\/workbook\.xml)$/i;

/** What archivers add, and the descriptions that publishers put beside their data. */
const LITTER = /\/$|^__MACOSX\/|(^|\/)(\.|readme|licen[cs]e|metadaten_)|_(notes|stndet)_|\.(pdf|html?)$/i;

/** The one table in a zip file, or undefined where the zip file is itself a workbook. */
function onlyFileIn(bytes: Uint8Array): Uint8Array | undefined {
  const names = contentsOf(bytes).map(({name}) => name);
  if (names.some((name) => WORKBOOK_PART.test(name))) return undefined;
  const [only, ...others] = names.filter((name) => !LITTER.test(name));
  if (only === undefined)
    throw new FileError("the zip file holds no table. Unzip it, and choose the file that has your data.");
  if (others.length)
    throw new FileError(
      `the zip file holds ${others.length + 1} files, such as ${quote(only)}. Unzip it, and choose one.`,
    );
  return unzipSync(bytes, {filter: ({name}) => name === only})[only];
}

/** The file inside one layer of gzip or zip, or undefined where there is no such layer. */
function innerFile(file: Uint8Array, limit: number): Uint8Array | undefined {
  if (isGzip(file)) return gunzip(file, limit);
  if (!isZip(file)) return undefined;
  checkZipSize(file, limit);
  return onlyFileIn(file);
}

/** Takes a file out of up to three layers of gzip and zip, none of which may pass the limit. */
export function unpack(file: Uint8Array, limit: number, layers = 3): Uint8Array {
  sizeGuard(limit)(file.length);
  const inner = innerFile(file, limit);
  if (inner && !layers) throw new FileError("the file has been zipped too many times. Unzip it first.");
  return inner ? unpack(inner, limit, layers - 1) : file;
}
