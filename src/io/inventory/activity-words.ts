// The words of companies' own tables, in English and Russian.
import type {Facility} from "../../core/inventory/project.js";
import {unitFactor} from "../../core/model/units.js";
import type {Cell} from "../table/read.js";

/** A Mac may write “й” as two characters, and some keyboards have brackets of their own. */
export const normal = (text: Cell | undefined) => String(text ?? "").normalize("NFKC");

export const plain = (text: Cell) =>
  normal(text)
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[\s_.*-]+/g, "");

/** An empty cell, or a dash that stands for one. */
export const isBlank = (cell: Cell | undefined) => /^[-–—]?$/.test(String(cell ?? ""));

export const isUnknown = (cell: Cell | undefined) =>
  isBlank(cell) || /^(n\/?a|n\.a\.|н\/?д|н\.\s?д\.|нет данных|[xх…]|\.{2,3})$/i.test(String(cell));

export const isNumeric = (cell: Cell | undefined) => /^[-+]?\d[\d\s.,'’]*(e[-+]?\d+)?%?$/i.test(String(cell ?? ""));

/** Whole words, as `\b` knows only Latin ones. */
const anyWord = (words: string, flags = "iu") => new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, flags);

const KINDS: Record<Facility["type"], string> = {
  underground: "under-?ground|u/?g|longwall|deep mines?|подз(ем\\p{L}*)?|шахт\\p{L}*|закрыт(ый|ым)|ш(?=\\.)",
  pit: "open[ -]?(pit|cast|cut)s?|pits?|surface|strip|o/?[cp]|откр(ыт(ый|ым|ая|ые))?|разрез\\p{L}*",
  stockyard: "stock ?(yard|pile)s?|terminal|склад\\p{L}*|терминал",
  quarry: "quarry|quarries|карьер\\p{L}*",
};

const KIND_WORDS = Object.entries(KINDS).map(([type, words]) => [type as Facility["type"], anyWord(words)] as const);
const ANY_KIND = anyWord(Object.values(KINDS).join("|"), "giu");

/** The kind of facility that a text names, provided that it names only one. */
export function kindIn(text: Cell | undefined): Facility["type"] | undefined {
  const named = KIND_WORDS.filter(([, words]) => words.test(normal(text)));
  return named.length === 1 ? named[0]![0] : undefined;
}

const YEAR = /(?<!\d[.,]?)(?:19|20)\d\d(?![.,]?\d)|(?<=\bFY ?'?)\d\d(?!\d)/gi;

/** The one year that a text names. A span such as "2020–2024" or "2023/24" is none. */
export function yearIn(text: Cell): number | undefined {
  const years = new Set(String(text).match(YEAR));
  if (years.size !== 1 || /\d{4}\s?[-–—/]\s?\d\d(?!\d| ?0)/.test(String(text))) return undefined;
  const year = Number([...years][0]);
  return year < 100 ? 2000 + year : year;
}

const MULTIPLE = "thousands?|millions?|mln|['’]?000s?|1[ ,]?000|тыс\\p{L}*|млн|миллион\\p{L}*";
const MASS = "[km]?t(pa)?|ktonnes|(metric |short )?ton(ne)?s?|[км]?т|тн|тонн\\p{L}*";
const MASS_UNIT = new RegExp(
  `(?<![\\p{L}\\d/])(?:(${MULTIPLE})\\.?\\s*(?:of )?|(?<!(?<!\\d)\\d{1,3}[³⁶]?\\s?))(${MASS})(?!\\p{L}|\\.\\s?[чед]\\.|/(?!y|a|г))`,
  "giu",
);

export const MASS_UNITS = ["t", "kt", "Mt", "short tons", "thousand short tons", "million short tons"];

/** The one unit of mass that a text states. That of a quantity, as in "a 5 Mt mine", is not the table's. */
export function massUnitIn(text: string): string | undefined {
  const apart = anyWord(MULTIPLE).exec(text.replace(MASS_UNIT, "").replace(/\d{4}|\d[\s,.]\d+/g, ""))?.[0];
  const units = [...text.matchAll(MASS_UNIT)].map(([, multiple = apart, mass = ""]) => {
    const times = !multiple ? 1 : /^[mм]/i.test(multiple) ? 1e6 : 1e3;
    const size = times * (/^k/i.test(mass) ? 1e3 : (unitFactor(mass, "t") ?? 1));
    return MASS_UNITS.find((unit) => Math.abs(unitFactor(unit, "t")! / size - 1) < 1e-9);
  });
  return new Set(units).size === 1 ? units[0] : undefined;
}

const OUTPUT = anyWord(
  "coal|raw|rom|run[ -]of[ -]mine|production|produced|output|mined|mines?|mining|method|extraction|annual|actual|tonnage|fy|cy|year|yr|in|of|per|" +
    "добы\\p{L}+|уг(оль|ля)|рядов\\p{L}+|объ[её]м|производств\\p{L}+|способ\\p{L}*|работы|факт|отч[её]т|год\\p{L}*|за|(?<=\\d\\s?)гг?|в(?=\\s)",
  "giu",
);

/** Whether a text says no more than that coal was mined: how, when and in what unit. */
export const isOnlyOutput = (text: Cell) =>
  !/\p{L}/u.test(
    [MASS_UNIT, OUTPUT, ANY_KIND, anyWord(MULTIPLE, "giu")].reduce(
      (rest, words) => rest.replace(words, " "),
      normal(text),
    ),
  );

const TOTAL = "(grand |sub-? ?)?totals?|sum|итого?|всего|барлығы|жиыны";
const TOTAL_ROW = new RegExp(`^(${TOTAL}|all mines)(?!\\p{L})|(?<!\\p{L})(${TOTAL})[:)*\\s]*$`, "iu");

export const isTotal = (cell: Cell | undefined) => TOTAL_ROW.test(normal(cell));

/** What starts a row that is part of the one above. */
export const OF_WHICH = /^(of which|incl(uding|\.)|в том числе|в т\.\s?ч\.?|из них|из нее)[:\s]*/i;
