// Tells the lines of headings from the titles above them and the readings below, and makes one heading for each column.
import {parseStamp} from "../table/dates.js";
import {headingRow, joinHeadings, stackHeadings} from "../table/headings.js";
import type {Row} from "../table/read.js";
import {isTime, kindOf} from "./headings.js";

/** How many lines may lie between the headings and the first reading, such as units or readings with no time. */
const MOST_BETWEEN = 7;
const MOST_UPPER_LINES = 3;

export interface Head {
  readonly preamble: readonly Row[];
  /** Empty where the file has none. */
  readonly headings: readonly string[];
  /** For each column, what the rows between its heading and its readings say, such as a unit. */
  readonly under: readonly string[];
  /** The index of the first row after all of these. */
  readonly start: number;
}

const textsOf = ({cells}: Row) => cells.map(String);
const filledIn = (row: Row) => textsOf(row).filter(Boolean);
const isNumber = (text: string) => /^-?[\d.,]*\d[.,]?$/.test(text);
export const hasNumber = (row: Row) => textsOf(row).some(isNumber);
const hasDate = (row: Row) => textsOf(row).some(parseStamp);
const isWords = (row: Row) => filledIn(row).length > 1 && !hasDate(row) && !textsOf(row).every(isNumber);
const isWind = (text: string) => ["speed", "gust"].includes(kindOf(text) ?? "");
const namesWind = (row: Row) => textsOf(row).some(isWind);
const namesTime = (row: Row) => textsOf(row).some(isTime);
const isTimePart = (text: string) => isTime(text) || /^(year|day|год|день)$/i.test(text);
const isRule = (row: Row) => /^[#\s]*[-=_+][-=_+\s]{4,}$/.test(row.cells.join(" "));
const isRepeated = (texts: readonly string[], i: number) => texts.indexOf(texts[i]!) !== texts.lastIndexOf(texts[i]!);
const hasRepeats = (texts: readonly string[]) => texts.some((text, i) => text && isRepeated(texts, i));

/** Numbers can be headings too: the hours of a day, which rise in even steps. */
function isHours(row: Row): boolean {
  const hours = [...new Set(textsOf(row).filter(isNumber))].map(Number);
  const rises = hours.every((hour, i) => !i || hour > hours[i - 1]!);
  return hours.length > 2 && rises && hours.every(Number.isInteger) && hours.at(-1)! - hours[0]! >= 12;
}

function isReading(row: Row): boolean {
  const filled = filledIn(row);
  if (hasDate(row)) return true;
  return 2 * filled.filter(isNumber).length >= filled.length && !isHours(row) && !namesTime(row);
}

/** A word that says little without the heading above it, as "Max" does under "Wind speed". */
const PART_OF_A_HEADING =
  /^[([]?(\d|(mean|av(g|e|er|erage)?|max|min|hi|high|lo|low|peak|dir|speed|spd|int|vel|gust|time|value|[ap]m|morning|afternoon|evening|night|ср|макс|мин|напр|скор|порыв)(imum|ection|ensity|ocity|\p{Script=Cyrillic}*)(?!\p{L}))/iu;

/** The lines as one. A heading continues over the empty cells to its right, where their columns need it. */
function joined(lines: readonly Row[]): string[] {
  const stacked = stackHeadings(lines.map(({cells}) => cells));
  const isPart = (i: number) => isRepeated(stacked, i) || PART_OF_A_HEADING.test(stacked[i]!);
  return joinHeadings(lines).map((heading, i) => (isPart(i) ? heading : stacked[i]!));
}

/** Whether a line is the upper part of the headings below it, as "Hi" is over "Speed". A title is not. */
function isUpper(line: Row, below: readonly Row[]): boolean {
  const lower = joined(below);
  const topmost = textsOf(below[0]!);
  const texts = textsOf(line);
  const words = new Set(filledIn(line));
  if (hasDate(line) || isReading(line) || texts.some((text) => /^:|:$/.test(text))) return false;
  const first = topmost.findIndex(Boolean);
  const over = texts[first] ?? "";
  const startsWithTime = words.size > 1 && texts.slice(0, first + 1).some(isTimePart);
  const fitsTheTime = !/\p{L}/u.test(over) || over === topmost[first] || startsWithTime;
  const isOneForAll = words.size === 1 && filledIn(line).length >= lower.filter(Boolean).length - 1;
  if (hasRepeats(lower) && !isOneForAll) return fitsTheTime || (texts.length === lower.length && words.size > 1);
  if (!fitsTheTime || hasNumber(line)) return false;
  return lower.some(isWind) ? words.size > 1 && texts.some((text) => kindOf(text)) : texts.some((text) => kindOf(text));
}

/** The headings of the table whose first dated reading is in a given row. */
export function headAbove(all: readonly Row[], first: number): Head {
  const above = all.slice(Math.max(0, first - MOST_BETWEEN - MOST_UPPER_LINES), first).filter((row) => !isRule(row));
  const isUndated = (row: Row) => isReading(row) && !hasDate(row);
  const lines = above.slice(0, above.findLastIndex((row) => !isUndated(row)) + 1).reverse();

  function score(row: Row, up: number): number {
    const between = lines.slice(0, up);
    const isUnits = (each: Row) => !isReading(each) && (namesTime(row) || !namesTime(each));
    if (!isWords(row) || up > 3 || !between.every(isUnits)) return 0;
    // Readings with no time may come first, but so may the figures of a title.
    if (lines.length < above.length && !namesWind(row)) return 0;
    return namesWind(row) ? 2 : Number(up === 0);
  }

  const up = headingRow(lines, score);
  if (up < 0) {
    const plain = above.at(-1);
    if (!plain || !isWords(plain)) return {preamble: all.slice(0, first), headings: [], under: [], start: first};
    return {preamble: all.slice(0, all.indexOf(plain)), headings: textsOf(plain), under: [], start: first};
  }
  const lower = lines.slice(0, up).reverse();
  const block = [lines[up]!];
  for (const line of lines.slice(up + 1, up + 1 + MOST_UPPER_LINES)) {
    if (!isUpper(line, [...block, ...lower])) break;
    block.unshift(line);
  }
  const own = joined(block);
  const under = stackHeadings(lower.map(({cells}) => cells));
  // The lines below join a heading only where it is shared. Elsewhere it stays as its format and its user know it.
  const isEmpty = (i: number) => !own[i] && Boolean(under[i]);
  const isShared = (i: number) => isRepeated(own, i) || isEmpty(i) || isEmpty(i + 1);
  return {
    preamble: all.slice(0, all.indexOf(block[0]!)),
    headings: joined([...block, ...lower]).map((whole, i) => (isShared(i) ? whole : (own[i] ?? ""))),
    under: under.map((text, i) => (isShared(i) ? "" : text)),
    start: lines.length < above.length ? all.indexOf(above[lines.length]!) : first,
  };
}
