import {Gunzip, Unzip, UnzipInflate, unzipSync} from "fflate";
import {FileError} from "./file-error.js";

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8;
export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Counts bytes as they come, and throws once there are too many. */
export function sizeGuard(limit: number): (bytes: number) => void {
  let size = 0;
  return (bytes) => {
    size += bytes;
    if (size > limit) throw new FileError(`the file is over the limit of ${limit / 1e6} MB, counted after unzipping.`);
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
      : new FileError("the file is damaged or cut short: it cannot be unzipped.");
  }
}

export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  const count = sizeGuard(limit);
  const pieces: Uint8Array[] = [];
  const stream = new Gunzip((piece) => {
    count(piece.length);
    pieces.push(piece);
  });
  unpacking(() => feed(stream, bytes));
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** Refuses a zip file by the sizes that it states, then by what it really holds. */
export function checkZipSize(bytes: Uint8Array, limit: number): void {
  const [stated, actual] = [sizeGuard(limit), sizeGuard(limit)];
  const stream = new Unzip((file) => {
    file.ondata = (error, piece) => {
      if (error) throw error;
      actual(piece.length);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  unpacking(() => {
    unzipSync(bytes, {filter: ({originalSize}) => (stated(originalSize), false)});
    feed(stream, bytes);
  });
}
