import {crc32} from "node:zlib";
import {expect, test} from "vitest";
import {withResolution} from "../../../src/components/charts/png-resolution.js";

test("a journal's PNG gets a valid chunk after its header, which makes 2,160 pixels 90 mm wide", async () => {
  const png = new Blob([new Uint8Array(33), "rest"]);
  const bytes = Buffer.from(await withResolution(png).arrayBuffer());
  const chunk = bytes.subarray(33, -4);
  expect(chunk.toString("latin1", 4, 8)).toBe("pHYs");
  expect(chunk.readUInt32BE(0)).toBe(chunk.length - 12);
  expect(2160 / chunk.readUInt32BE(8)).toBe(0.09);
  expect(chunk.readUInt32BE(chunk.length - 4)).toBe(crc32(chunk.subarray(4, -4)));
  expect(bytes.toString("latin1", bytes.length - 4)).toBe("rest");
});
