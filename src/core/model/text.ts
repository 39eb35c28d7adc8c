// Shortens a user's text without cutting a character, such as an emoji or a letter with an accent, in two.

/** Firefox before version 125 has no segmenter. */
const characters = "Segmenter" in Intl ? new Intl.Segmenter() : undefined;

/** The longest start of a text that has whole characters and a `length` of at most `most`. */
export function cutTo(text: string, most: number): string {
  if (text.length <= most) return text;
  if (!characters) return text.slice(0, most).replace(/\p{Surrogate}$/u, "");
  // The two code units after the cut are enough to tell whether a character goes on beyond it.
  const firstLeftOut = characters.segment(text.slice(0, most + 2)).containing(most)!;
  return text.slice(0, firstLeftOut.index);
}

/** The same, with "…" where something was left out. */
export function shortened(text: string, most: number): string {
  return text.length > most ? `${cutTo(text, most)}…` : text;
}
