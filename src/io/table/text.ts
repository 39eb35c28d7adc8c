/** UTF-16 by its byte-order mark or, without one, by the zero halves of its digits and separators. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 8 && odd > even * 8) return "utf-16le";
  return even > head.length / 8 && even > odd * 8 ? "utf-16be" : undefined;
}

/** Cyrillic words are runs of high bytes, while a Western accent stands alone among ASCII letters. */
function codePage(bytes: Uint8Array): string {
  let score = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i]! >= 0xc0) score += (bytes[i - 1] ?? 0) >= 0xc0 || (bytes[i + 1] ?? 0) >= 0xc0 ? 1 : -1;
  }
  return score > 0 ? "windows-1251" : "windows-1252";
}

/** Decodes UTF-8, UTF-16, Windows-1251 or Windows-1252, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    // UTF-8 with a stray byte still has more whole characters beyond ASCII than broken ones.
    const loose = new TextDecoder().decode(bytes.subarray(0, 1e6));
    const count = (pattern: RegExp) => loose.match(pattern)?.length ?? 0;
    const marked =
      (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) || count(/[\u0080-\ufffc]/g) > count(/\ufffd/g);
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    return new TextDecoder(marked ? "utf-8" : codePage(bytes)).decode(bytes, {stream: true});
  }
}
