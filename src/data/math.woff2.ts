// STIX Two Math, under the SIL Open Font License. The whole font is larger than any page, so only a part is sent.
import {readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {range} from "d3-array";
import subsetFont from "subset-font";

/** The first and last code point of each block that an equation may use. */
const BLOCKS = {
  latin: [0x20, 0xff],
  accents: [0x2c6, 0x30a],
  greek: [0x391, 0x3c9],
  punctuation: [0x2010, 0x2064],
  italicH: [0x210e, 0x210e],
  arrows: [0x2190, 0x2194],
  operators: [0x2202, 0x2265],
  dotOperator: [0x22c5, 0x22c5],
  italicLatin: [0x1d434, 0x1d467],
  italicGreek: [0x1d6e2, 0x1d71b],
} as const;

const characters = Object.values(BLOCKS).map(([first, last]) => String.fromCodePoint(...range(first, last + 1)));

const font = createRequire(import.meta.url).resolve(
  "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
);
process.stdout.write(await subsetFont(readFileSync(font), characters.join(""), {targetFormat: "woff2"}));
