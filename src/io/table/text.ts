import {least} from "d3-array";
import {caution, type Note} from "../../core/model/caution.js";

/** How often a mark occurs. The count stops once it is past `most`. */
export function countOf(mark: string, text: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count <= most; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** UTF-16 by its byte-order mark or, without one, by the zero halves of its digits and separators. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (odd > head.length / 8 && odd > even * 8) return "utf-16le";
  return even > head.length / 8 && even > odd * 8 ? "utf-16be" : undefined;
}

const isUtf8 = (bytes: Uint8Array) => {
  const loose = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => loose.match(pattern)?.length ?? 0;
  // With a stray byte, UTF-8 still has far more whole characters beyond ASCII than broken ones.
  return (
    !loose.includes("\ufffd") ||
    (bytes[0] === 0xef && bytes[1] === 0xbb) ||
    count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)
  );
};

/** Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1. */
function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, {stream: true}) + decoder.decode();
}

/** The first lines that are not plain ASCII, which are all that tell one code page from another. */
function telltaleLines(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let at = 0; kept.length < 20_000;) {
    while (at < bytes.length && bytes[at]! < 0x80) at++;
    if (at >= bytes.length) break;
    const start = Math.max(bytes.lastIndexOf(10, at) + 1, at - 40);
    const end = Math.min(bytes.indexOf(10, at) + 1 || bytes.length, at + 4000);
    kept.push(...bytes.subarray(start, end));
    at = end;
  }
  return Uint8Array.from(kept);
}

/** What text read in the wrong code page is full of, and real text has next to none of. */
const ODDITIES = [
  /[\u0080-\u009f\ufffd\u2500-\u25a0]/gu,
  /\p{Script=Latin}\p{Script=Cyrillic}|\p{Script=Cyrillic}\p{Script=Latin}/gu,
  /(?=[\u00c0-\u017f]{3})./gu,
  /(?=\P{ASCII})\p{Ll}(?=\P{ASCII})\p{Lu}/gu,
  /[¡-¬®¯±-´¶-¿‚„†‡ˆ‰˜ƒ](?<![«»²³])\p{L}|\p{L}[¹³¿£¥¤¦§¨©¬¯¶¸¼½¾œ](?=\p{L})|\p{L}{2}[¹³¿]/gu,
  /[ЂЃЉЊЌЋЏђѓљњќћџЅѕЈј]/gu,
];

const oddities = (text: string) => ODDITIES.reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);

/** The first wins a tie. Only the first two are common enough to pass without a remark. */
const CODE_PAGES = ["windows-1252", "windows-1251", "windows-1250", "koi8-r", "ibm866"];

/** KOI8-R and Windows-1251 swap the cases, so that one read as the other is nearly all capitals. */
const shouting = (text: string) => (text.match(/[а-я][А-Я]{2}/g)?.length ?? 0) * 2;

const codePageOf = (sample: Uint8Array) =>
  least(CODE_PAGES, (page) => oddities(decode(sample, page)) + shouting(decode(sample, page)))!;

const unicodeOf = (bytes: Uint8Array) => utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);

/** Decodes UTF-8, UTF-16 or a European code page, and drops a byte-order mark. */
export const decodeText = (bytes: Uint8Array) => decode(bytes, unicodeOf(bytes) ?? codePageOf(telltaleLines(bytes)));

/** chardet is unsure of short European texts, so it is asked only about East Asian ones, where no European page fits. */
async function legacyEncoding(sample: Uint8Array): Promise<string> {
  const page = codePageOf(sample);
  if (!oddities(decode(sample, page))) return page;
  const {default: chardet} = await import("chardet");
  const fits = ({name}: {name: string}) =>
    /^(GB18030|Big5|Shift_JIS|EUC-)/.test(name) && !decode(sample, name).includes("\ufffd");
  const [found] = chardet.analyse(sample).filter(fits);
  const dense = oddities(decode(sample, page)) * 12 > sample.filter((byte) => byte >= 0x80).length;
  return found && dense ? found.name : page;
}

/** A broken character, or the letters that UTF-8 becomes when it is read as a code page and saved again. */
const GARBLED = /\ufffd|Ã[\u00a0-\u00bf]|(?:[ÐÑ][^\p{ASCII}]){3}|(?:[РС][°-¿ЂЃЉЊЌЋЏђѓљњќћџЅѕЈјєіїЎЄ‚…‡€‰‹]){4}/u;

const garbledText = caution<{row: number}>(
  "garbled-text",
  ({row}) => `Some letters could not be read, first in row ${row}. Check that the names are right.`,
);
const guessedEncoding = caution<{encoding: string}>(
  "guessed-encoding",
  ({encoding}) =>
    `The file does not say how its text is encoded, so it was read as ${encoding}. If a name looks wrong, save the file as UTF-8.`,
);

/** A table's text, with a remark where it may not be what its author wrote. */
export async function decodeTable(bytes: Uint8Array): Promise<{text: string; remarks: Note[]}> {
  const unicode = unicodeOf(bytes);
  const sample = telltaleLines(unicode ? new Uint8Array() : bytes);
  const encoding = unicode ?? (await legacyEncoding(sample));
  const text = decode(bytes, encoding);
  const remarks: Note[] = [];
  const at = text.search(GARBLED);
  if (at >= 0) remarks.push(garbledText({row: countOf("\n", text.slice(0, at)) + 1}));
  const isCommon = CODE_PAGES.slice(0, 2).includes(encoding);
  if (!unicode && (!isCommon || oddities(decode(sample, encoding)) > 0)) remarks.push(guessedEncoding({encoding}));
  return {text, remarks};
}
