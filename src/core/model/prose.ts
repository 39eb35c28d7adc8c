// The small parts from which models build the sentences of a methods paragraph.
import {formatExact, formatQuantity} from "./format.js";
import {kept} from "./lists.js";
import {isKey, type Value} from "./value.js";

/** "a, b and c". Items that are false are left out. */
export function inWords(items: readonly (string | false)[], joiner = "and"): string {
  const words = kept(items);
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${joiner} ${words.at(-1)!}`;
}

/** The first few items of a list that may be long: "a, b, c and 4 more". */
export function firstFew(items: readonly (string | number)[], most: number): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${formatExact(items.length - most)} more` : shown;
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalised = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

/** A country's name as it stands in a sentence: "Poland", but "the United States". */
export const withArticle = (name: string) => (/^(United |Netherlands$|Philippines$)/.test(name) ? `the ${name}` : name);

/** "1 month", "3 months". */
export const counted = (count: number, noun: string) => formatExact(count, count === 1 ? noun : `${noun}s`);

/** "once", "twice", "3 times". */
export function howOften(count: number): string {
  if (count === 1) return "once";
  return count === 2 ? "twice" : formatExact(count, "times");
}

export const percent = (value: number) => formatExact(value, "%");

/** An estimated mass in t, with the two significant figures that it earns. */
export const estimated = (tonnes: Value) => formatQuantity(tonnes, "t", 2);

const NAMES = {
  ch4: "methane",
  co2: "CO₂",
  co2e: "CO₂ equivalent",
  nmvoc: "NMVOC",
  tsp: "total suspended particles",
  pm10: "PM10",
  pm25: "PM2.5",
};

/** Says what was emitted, and names any pollutant that was not estimated. */
export function emissionSentence(results: Partial<Record<keyof typeof NAMES, Value>>): string {
  const entries = Object.entries(results) as [keyof typeof NAMES, Value][];
  const known = entries.map(([name, value]) => !isKey(value) && `${estimated(value)} of ${NAMES[name]}`);
  const missing = entries.map(([name, value]) => value === "NE" && NAMES[name]);
  const first = inWords(known) ? `The estimated emission was ${inWords(known)}.` : "No emission was estimated.";
  return inWords(missing) ? `${first} We did not estimate ${inWords(missing, "or")}.` : first;
}

export function abatementSentence(abatement: number): string {
  if (abatement === 0) return "We assumed no dust control.";
  return `We assumed that control measures removed ${percent(abatement)} of the dust.`;
}

/** The CO₂ equivalent in t, with the global warming potential that gave it. */
export function warmingSentence(co2e: Value, gwp: number): string | false {
  if (isKey(co2e) || co2e === 0) return false;
  return `With a global warming potential of ${formatExact(gwp)}, this is ${estimated(co2e)} of CO₂ equivalent.`;
}

/** "2,000,000 t of coal mined underground at a depth of 300 m and …", for whichever ways of mining there are. */
export function coalMined(mine: {underground: number; depth: number; surface: number; overburden: number}): string {
  const parts = inWords([
    mine.underground > 0 &&
      `${formatExact(mine.underground, "t")} of coal mined underground at a depth of ${formatExact(mine.depth, "m")}`,
    mine.surface > 0 &&
      `${formatExact(mine.surface, "t")} of coal mined at the surface under ${formatExact(mine.overburden, "m")} of overburden`,
  ]);
  return parts || "no coal";
}
