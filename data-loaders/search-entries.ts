// Countries and mines, for the index that the site's search fetches on first use.
import iso from "i18n-iso-countries";
import {rowsOf} from "../src/core/mines/survey.js";
import type {Dataset} from "./dataset.js";

export interface SearchEntry {
  readonly path: string;
  readonly title: string;
  readonly keywords: string;
  readonly text: string;
}

const CYRILLIC_COUNTRIES = new Set(["RUS", "KAZ", "UKR", "KGZ", "UZB", "TJK", "MNG", "BGR"]);

/** Longer spellings come first. */
const LETTERS = new Map(
  (
    "shch:щ sch:щ sky:ский iy:ий yy:ый zh:ж kh:х ts:ц ch:ч sh:ш yu:ю ya:я yo:е ye:е ay:ай ey:ей oy:ой uy:уй " +
    "a:а b:б c:к d:д e:е f:ф g:г h:х i:и j:й k:к l:л m:м n:н o:о p:п q:к r:р s:с t:т u:у v:в w:в x:кс y:ы z:з"
  )
    .split(" ")
    .map((pair) => pair.split(":") as [string, string]),
);
const SPELLING = new RegExp(
  [...LETTERS.keys()].map((key) => (/.y$/.test(key) ? `${key}(?![aeou])` : key)).join("|"),
  "g",
);

/** A near spelling is enough, because the search forgives about one letter in seven. */
const inCyrillic = (name: string) => name.toLowerCase().replace(SPELLING, (latin) => LETTERS.get(latin)!);

/** The search takes accents off a query, and so makes й into и, but leaves them on what it indexes. */
const folded = (words: readonly (string | undefined)[]) =>
  [
    ...new Set(
      words
        .join(" ")
        .toLowerCase()
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .match(/[\p{L}\p{N}]+/gu),
    ),
  ].join(" ");

/** Words in thousands of names, which would bury the pages that are about them. */
const COMMON = /\b(coal|mines?|mining|surface|underground|open[- ]?(pit|cast|cut))\b|шахта|разрез|угольный/gi;

const distinctive = (name: string) => name.replace(COMMON, "").replace(/\s+/g, " ").trim();

const russian = new Intl.DisplayNames("ru", {type: "region"});

function otherNames(code: string): (string | undefined)[] {
  const short = iso.alpha3ToAlpha2(code);
  if (!short) return [];
  return [russian.of(short), ...["en", "ru"].flatMap((language) => iso.getName(code, language, {select: "all"}))];
}

export function searchEntries({countries, rows, summary, survey}: Dataset): SearchEntry[] {
  const places = countries.map(({code, name}) => {
    const years = rows.filter(({country}) => country === code).map(({year}) => year);
    const year = Math.min(summary.latestYear, years.length ? Math.max(...years) : Infinity);
    return {
      path: `/countries.html?estimate=best&year=${year}&country=${code}`,
      title: name,
      keywords: folded([code, name, ...otherNames(code)]),
      text: "",
    };
  });
  const mines = rowsOf(survey, true).map(({id, name, country, other_names}) => {
    const title = distinctive(name) || name;
    const cyrillic = CYRILLIC_COUNTRIES.has(country) ? inCyrillic(title) : "";
    return {
      path: `/mines.html?mine=${encodeURIComponent(id)}`,
      title,
      keywords: folded([cyrillic]),
      // Text counts for less than keywords, so “шахта” alone still leads to the pages.
      text: folded([id, title, distinctive(other_names), cyrillic && "шахта разрез"]),
    };
  });
  return [...places, ...mines];
}
