import type {MineRow} from "./rows.js";

const CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґәғқңөұүһ";
const LATIN = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh shch  i  e iu ia i i e g a g k n o u u h".split(
  " ",
);
const SPELT: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(Array.from(CYRILLIC, (letter, i) => [letter, LATIN[i]])),
  ...{ł: "l", đ: "d", ı: "i", ø: "o", y: "i", j: "i"},
};

/** One spelling for every way to write a name: no accents, Cyrillic in Latin letters, and y, j and ii as i. */
const plainly = (text: string) =>
  text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[yj\u0080-\u04ff]/g, (letter) => SPELT[letter] ?? letter)
    .replace(/i+/g, "i");

/** Finds the mines whose names, basin or id hold every word of a query. */
export function searcher(mines: readonly MineRow[]): (query: string) => readonly MineRow[] {
  const texts = mines.map((mine) =>
    plainly([mine.name, mine.other_names, mine.reported_as, mine.basin, mine.id].join(" ")),
  );
  return (query) => {
    const words = plainly(query).match(/[\p{L}\p{N}]+/gu);
    if (!words) return mines;
    return mines.filter((_, i) => words.every((word) => texts[i]!.includes(word)));
  };
}
