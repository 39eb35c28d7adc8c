/** A journal's picture has this many pixels in a millimetre, which is just over 600 dpi. */
export const DOTS_PER_MM = 24;

/** A PNG's signature and its header chunk, which must come first. */
const HEADER_BYTES = 33;

/** The chunk that states a PNG's resolution. Its checksum holds only for `DOTS_PER_MM`. */
function resolutionChunk(): ArrayBuffer {
  const chunk = new DataView(new ArrayBuffer(21));
  chunk.setUint32(0, 9); // The length of the data
  chunk.setUint32(4, 0x70485973); // "pHYs"
  chunk.setUint32(8, 1000 * DOTS_PER_MM); // Across
  chunk.setUint32(12, 1000 * DOTS_PER_MM); // Down
  chunk.setUint8(16, 1); // The unit is the metre.
  chunk.setUint32(17, 0x1611eaca); // CRC-32
  return chunk.buffer;
}

/** A canvas saves no resolution, so an editor would print the picture at the wrong size. */
export const withResolution = (png: Blob) =>
  new Blob([png.slice(0, HEADER_BYTES), resolutionChunk(), png.slice(HEADER_BYTES)], {type: png.type});
