// The unit of mass that a title or a heading states, and whether all that is attached to it is understood.
import {unitFactor} from "../../core/model/units.js";
import {spaced} from "./spaced.js";

export const MASS_UNITS = [
  ...["t", "kt", "Mt", "short tons", "thousand short tons", "million short tons"],
  ...["10,000 t", "100,000 t"],
];

const ZEROS = "[ ,.]{0,2}000";
/** Each size, its words, and the spellings that mean it only when they touch the unit. */
const MULTIPLES: readonly (readonly [number, string, string])[] = [
  [1e6, "millions?|mln|млн|миллион\\p{L}*", `mn|mio|1${ZEROS}${ZEROS}|10(?:\\^6|⁶)`],
  [1e5, "lakhs?", `lacs?|100${ZEROS}`],
  [1e4, "ten[ -]thousands?", `10${ZEROS}|10(?:\\^4|⁴)`],
  [
    1e3,
    "thousands?|тыс(?:яч\\p{L}*)?|тис(?:яч\\p{L}*)?|['’]000s?|000['’]?s",
    `thous|thsd?|th|tsd|tys|k|т\\. ?(?=тонн)|1?000|1${ZEROS}|10(?:\\^3|³)`,
  ],
];
const MASS =
  "(?:[km]?t(?:pa)?|m[sm]t|mt[ey]|ktonnes|(?:metric |short |net )?ton(?:ne)?s?|[км]?т|тн|тонн\\p{L}*)(?!\\p{L}|\\.\\s?[чед]\\.|/(?!y|a|г))";
const MULTIPLE = `(?:[x×*] ?)?(?:${MULTIPLES.flatMap(([, ...words]) => words).join("|")})(?:(?![\\p{L}\\d]|${ZEROS})|(?=${MASS}))`;
const YEAR = "(?:FY ?'?\\d\\d(?:\\d\\d)?|(?:19|20)\\d\\d(?:[-–—/]\\d{2,4})?)(?!\\d)";
const TOKEN = new RegExp(
  `(?<year>${YEAR})|(?<multiple>${MULTIPLE})|(?<!/)(?<mass>${MASS})|(?<number>\\d+(?:[.,^e]\\d+)*[³⁴⁶]?)|per (?!year|annum)\\p{L}+|\\p{L}+|(?<stop>[,;:)\\]–—]| - )|(?<open>[([])`,
  "giu",
);

/** Words that leave a unit beside them as it is. */
const HARMLESS =
  /^(coal|lignite|raw|rom|prod|quantity|qty|during|production|produced|output|mined|mines?|mining|extraction|annual|actual|total|tonnage|handled|stored|mineral|underground|surface|pits?|saleable|net|gross|metric|units?|figures|amounts|are|in|for|by|or|per|year|yr|y|a|annum|each|добы\p{L}+|уг(оль|ля)|рядов\p{L}+|всего|факт|в|за|по|гг?|год\p{L}*)$/iu;
/** Multipliers that no unit on offer has. */
const OTHER_MULTIPLE = /^(hundreds?|crores?|billions?|bn|млрд|сот(ен|ни|нях)|.*[万萬千亿].*)$/iu;

const whole = (words: string) => new RegExp(`^(?:[x×*] ?)?(?:${words})$`, "iu");
const SIZES = MULTIPLES.map(([size, words, short]) => ({size, apart: whole(words), any: whole(`${words}|${short}`)}));

// Out of its place, the “т.” of “т. тонн” matches none.
const sizeOf = (multiple: string) => SIZES.find(({any}) => any.test(multiple))?.size ?? 1e3;

type Token = RegExpExecArray | undefined;

const is = (token: Token, kind: string) => token?.groups![kind] !== undefined;
const isStrange = (token: Token) =>
  !!token && !["year", "multiple", "mass", "stop", "open"].some((kind) => is(token, kind)) && !HARMLESS.test(token[0]);

/** "MT" is a metric ton as often as a million, "Mst" a thousand short tons or a million, and a net ton may be short. */
const isTwoFaced = (mass: string) => mass === "MT" || /^(m[sm]t|mt[ey]|net tons?)$/i.test(mass);

/** Programs join the words of a heading: "production_short_tons", "Production..short.tons.". */
const spelledOut = (text: string) =>
  spaced(text)
    .replace(/(short|metric|\bUS)[ .-]?(?=ton)/gi, (_, word: string) => (/us/i.test(word) ? "short " : `${word} `))
    .replace(/\bMMst\b/g, "million short tons");

/** The units of mass in a text, and its words that leave one in doubt. That of "a 5 Mt mine" is not the table's. */
function readUnits(written: string): {units: string[]; doubts: string[]} {
  const text = spelledOut(written);
  const tokens = ([...text.matchAll(TOKEN)] as RegExpExecArray[]).filter(([word]) => !/^of$/i.test(word));
  const leads = (i: number) => is(tokens[i], "multiple") && is(tokens[i + 1], "mass");
  const apart = tokens.filter(([word], i) => !leads(i) && SIZES.some((each) => each.apart.test(word)));
  const units: string[] = [];
  const doubts = tokens.map(([word]) => word).filter((word) => OTHER_MULTIPLE.test(word));
  for (const [i, token] of tokens.entries()) {
    if (!is(token, "mass")) continue;
    const before = tokens[i - 1];
    if (is(before, "number") && !/^1(0*|0\D?\d|e\d)$/i.test(before![0].normalize("NFKC"))) continue;
    // Mt Owen is a mine, and “Т.” may be an initial.
    if (/^(Mt|[TТ]\.)\.? ?\p{Lu}\p{Ll}/u.test(text.slice(token.index, token.index + 6)) && isStrange(tokens[i + 1]))
      continue;
    const first = leads(i - 1) ? i - 1 : i;
    // What follows in brackets or after a comma may scale it too: "tonnes (000s)", "t, x100".
    const next = is(tokens[i + 1], "open") || tokens[i + 1]?.[0] === "," ? i + 2 : i + 1;
    const attached = next === i + 1 || is(tokens[i + 1], "open") || /^(x|\d+)$/i.test(tokens[next]?.[0] ?? "");
    const trails = is(tokens[next], "multiple") && !leads(next);
    const multiples = new Set(first < i ? [before!] : apart);
    if (trails) multiples.add(tokens[next]!);
    const [multiple] = multiples;
    const own = /^k/i.test(token[0]) ? 1e3 : (unitFactor(token[0], "t") ?? 1);
    const size = own * (multiple ? sizeOf(multiple[0]) : 1);
    const unit = MASS_UNITS.find((each) => Math.abs(unitFactor(each, "t")! / size - 1) < 1e-9);
    const ahead = tokens[first - 1];
    const behind = attached ? tokens[next] : undefined;
    const scaledTwice = multiples.size > 1 || (multiple && own > 1) || (first < i && is(ahead, "multiple"));
    if (unit && !scaledTwice && !isTwoFaced(token[0]) && !isStrange(ahead) && !isStrange(behind)) units.push(unit);
    else {
      const from = isStrange(ahead) || is(ahead, "multiple") ? ahead! : tokens[first]!;
      const to = isStrange(behind) || trails ? tokens[next]! : token;
      doubts.push(text.slice(from.index, to.index + to[0].length));
    }
  }
  if (units.length || doubts.length) return {units, doubts};
  // A multiplier such as "thousands" with no unit beside it leaves the unit in doubt.
  return {units, doubts: apart.map(([word]) => word)};
}

/** The one unit of mass that a text states beyond doubt. */
export function massUnitIn(text: string): string | undefined {
  const {units, doubts} = readUnits(text);
  return new Set(units).size === 1 && !doubts.length ? units[0] : undefined;
}

/** The words of a unit that is not wholly understood, such as "bn tonnes". */
export const doubtfulUnitIn = (text: string): string | undefined => readUnits(text).doubts[0];

export const namesMass = (text: string) => Object.values(readUnits(text)).some(({length}) => length);

/** A text with spaces for its units of mass and their multiples. */
export const withoutUnits = (text: string) =>
  spelledOut(text).replace(TOKEN, (word, _year, multiple, mass) => ((multiple ?? mass) ? " " : word));
