// Points of the compass, written as letters or as words.

/** North, east, south and west. */
type Points = readonly [string, string, string, string];

/** How the words for each point begin. */
const STEMS: Points = [
  "north|noo?rd|norte|nor|север|півн|sever|północ|kuzey|észak|pohjoi|солтүстік|北",
  "east|o?ost|[öø]st|l?est|восто|сх[іо]д|východ|wsch[oó]d|doğu|kelet|i[td]ä|шығыс|[东東]",
  "south|s[uüy]d|su[rl]|sør|zuid|ю[гж]|півд|ji[hž]|połud|güney|dél|etelä|оңтүстік|南",
  "west|ouest|oest|o?vest|väst|запад|зах[іо]д|západ|zach[oó]d|batı|nyugat|län[sn]|батыс|西",
];

/** Finnish has words of its own for the points between. */
const BETWEEN = [/^koilli/, /^kaak/, /^louna/, /^luo[dt]e/];

/** One letter can name two points: O is east in German and west in French, and S is north in Czech. */
const ALPHABETS: readonly Points[] = [
  ["n", "e", "s", "w"],
  ["с|c", "в|b", "ю", "з"],
  ["n", "o", "s|z", "w"],
  ["n", "e|l", "s", "o"],
  ["n", "[oöø]", "s", "v"],
  ["s", "v", "j", "z"],
  ["пн", "сх", "пд", "зх"],
  ["k", "d", "g", "b"],
  ["é", "k", "d", "ny"],
  ["с", "ш", "о", "б"],
];

const patternOf = (points: Points) => new RegExp(points.map((point) => `(${point})`).join("|"), "gu");
const STEM = patternOf(STEMS);
const LETTERS = ALPHABETS.map(patternOf);

/** Each point in a text, from 0 for north to 3 for west. */
const pointsIn = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => match.slice(1).findIndex(Boolean));

function degreesOf(points: readonly number[]): number | undefined {
  const count = (point: number) => points.filter((each) => each === point).length;
  const hasOpposites = count(0) * count(2) + count(1) * count(3) > 0;
  if (!points.length || points.length > 3 || hasOpposites) return undefined;
  const turns = Math.atan2(count(1) - count(3), count(0) - count(2)) / (2 * Math.PI);
  return ((Math.round(16 * turns) + 16) % 16) * 22.5;
}

function fromWords(text: string): number | undefined {
  const between = BETWEEN.findIndex((pattern) => pattern.test(text));
  if (between >= 0) return 45 + 90 * between;
  const words = text.split(/\P{L}+/u).filter((word) => word.search(STEM) === 0);
  return degreesOf(words.flatMap((word) => pointsIn(word, STEM)));
}

function fromLetters(text: string, letters: RegExp): number | undefined {
  const bare = text.replace(/[\s./-]/g, "");
  return bare.replace(letters, "") ? undefined : degreesOf(pointsIn(bare, letters));
}

/** Reads the points of one column as degrees. Its `texts` show which language the letters are in. */
export function compassReader(texts: readonly string[]): (text: string) => number | undefined {
  const lower = texts.map((text) => text.toLowerCase());
  const scores = LETTERS.map((letters) => lower.filter((text) => fromLetters(text, letters) !== undefined).length);
  const best = Math.max(...scores);
  const fitting = scores[0] === best ? LETTERS.slice(0, 1) : LETTERS.filter((_, i) => scores[i] === best);
  return (text) => {
    const readings = new Set(fitting.map((letters) => fromLetters(text.toLowerCase(), letters)));
    const [agreed] = readings.size === 1 ? readings : [];
    return agreed ?? fromWords(text.toLowerCase());
  };
}
