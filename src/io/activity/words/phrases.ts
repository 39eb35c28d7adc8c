// The words of companies' own tables, in English and Russian.
import {FACILITY_TYPES, type Facility} from "../../../core/inventory/project.js";
import type {Cell} from "../../table/read.js";
import {withoutUnits} from "../../table/mass-units.js";
import {spaced} from "../../table/spaced.js";

/** A Mac may write “й” as two characters, and some keyboards have brackets of their own. */
export const normal = (text: Cell | undefined) => spaced(String(text ?? "").normalize("NFKC"));

export const plain = (text: Cell) =>
  normal(text)
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[\s_.*-]+/g, "");

export const isNumeric = (cell: Cell | undefined) => /^[-+]?\d[\d\s.,'’]*(e[-+]?\d+)?%?$/i.test(String(cell ?? ""));

/** Whole words, as `\b` knows only Latin ones. */
const anyWord = (words: string, flags = "iu") => new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, flags);

const KINDS: Record<Facility["type"], string> = {
  underground:
    "under-?ground|u/?g|longwall|(bord|room) (and|&) pillar|deep mines?|подз(ем\\p{L}*)?|шахт\\p{L}*|закрыт(ый|ым)|ш(?=\\.)",
  pit: "open[ -]?(pit|cast|cut)s?|pits?|surface|strip|o/?[cp]|ocp|откр(ыт(ый|ым|ая|ые))?|разрез\\p{L}*",
  stockyard: "stock ?(yard|pile)s?|terminal|склад\\p{L}*|терминал",
  quarry: "quarry|quarries|карьер\\p{L}*",
};

const KIND_WORDS = Object.entries(KINDS).map(([type, words]) => [type as Facility["type"], anyWord(words)] as const);
const ANY_KIND = anyWord(Object.values(KINDS).join("|"), "giu");

const kindsIn = (text: Cell | undefined) =>
  KIND_WORDS.filter(([, words]) => words.test(normal(text))).map(([type]) => type);

/** The kind of facility that a text names, provided that it names only one. */
export function kindIn(text: Cell | undefined): Facility["type"] | undefined {
  const named = kindsIn(text);
  return named.length === 1 ? named[0] : undefined;
}

/** How a facility works. A mixed mine is both an underground mine and a pit. */
export type Mining = Facility["type"] | "mixed";

export const MINING_KINDS = [...Object.keys(FACILITY_TYPES), "mixed"] as Mining[];

const MIXED = anyWord("mix(ed)?|both|combined|hybrid|смешанн\\p{L}+|комбинированн\\p{L}+", "giu");
const REFUSE = anyWord(
  "(refuse|culm|gob|tailings|waste coal|slurry)( (bank|pile|recovery))*|(пород\\p{L}+ )?отвал\\p{L}*|шлам\\p{L}*",
  "giu",
);

/** These name a kind only as a whole cell, since "Deep Creek" may be a pit. */
const UNDERGROUND_ALONE = /^(u|deep|drift|shaft|slope)$/i;
const PIT_ALONE = /^(s|open|auger|highwall|contour|dragline|mountaintop( removal)?)$/i;

/** What a cell in a column of kinds says. */
export function miningIn(text: Cell | undefined): Mining | undefined {
  if (UNDERGROUND_ALONE.test(normal(text))) return "underground";
  if (PIT_ALONE.test(normal(text))) return "pit";
  const named = kindsIn(text);
  if (named.join() === "underground,pit" || (!named.length && normal(text).search(MIXED) >= 0)) return "mixed";
  return kindIn(text);
}

/** Whether a cell in a column of kinds says that the coal is recovered from old waste. */
export const isRefuse = (text: Cell | undefined) => normal(text).search(REFUSE) >= 0;

/** Whether a cell names a kind of mine and nothing else. */
export function isOnlyKind(text: Cell): boolean {
  if (!miningIn(text) && !isRefuse(text)) return false;
  return isOnlyOutput(
    normal(text)
      .replace(MIXED, " ")
      .replace(REFUSE, " ")
      .replace(/ (and|cum|и) /i, " "),
  );
}

const OUTPUT = anyWord(
  "coal( ?(/|&|and) ?lignite)?|raw|rom|prod|quantity|qty|achievement|provisional|(?<=\\()p(?=\\))|cal(endar)?|fiscal|financial|during|" +
    "run[ -]of[ -]mine|production|produced|output|mined|mines?|mining|method|extraction|annual|actual|tonnage|fy|cy|year|yr|in|of|per|" +
    "добы\\p{L}+|уг(оль|ля)|рядов\\p{L}+|объ[её]м|производств\\p{L}+|способ\\p{L}*|работы|факт|отч[её]т|год\\p{L}*|за|(?<=\\d\\s?)гг?|в(?=\\s)",
  "giu",
);

/** Whether a text says no more than that coal was mined: how, when and in what unit. */
export const isOnlyOutput = (text: Cell) =>
  !/\p{L}/u.test(withoutUnits(normal(text)).replace(OUTPUT, " ").replace(ANY_KIND, " "));

const MINED = anyWord("production|produced|output|mined|extraction|rom|добы\\p{L}+|производств\\p{L}+");
const OTHER = anyWord(
  "sales?|sold|purchase[ds]?|bought|third[ -]part(y|ies)|(ex|im)port(s|ed)?|shipments?|shipped|d[ie]spatch(es|ed)?|deliver(ies|ed)|offtake|" +
    "stocks|reserves|capacity|plan(ned)?|budget|forecast|target|overburden|waste|stripping|consumption|processed|processing|washed|" +
    "(продаж|реализаци|отгруз|отгруж|поставк|закуп|покуп|экспорт|импорт|запас|остатк|мощност|прогноз|вскрыш|переработ|обогащен)\\p{L}*|план",
  "giu",
);
const PLANT = anyWord(
  "(wash(ing)?|prep(aration)?|processing|power) (plant|station)s?|washer(y|ies)|ch?pp|concentrator|обогатительн\\p{L}+|фабрик\\p{L}*|[цг]?оф",
);
const GRADE = anyWord(
  "(semi-?)?(hard|soft)|coking|thermal|steam|energy|met(allurgical)?|pci|anthracite|(sub-?)?bituminous|lignite|brown|grade( \\p{L}{1,3})?|" +
    "(коксующ|энергетическ|антрацит|каменн)\\p{L}*|бур(ый|ые)|марк[аи]( \\p{L}{1,4})?",
  "giu",
);

export const namesOutput = (text: string) => MINED.test(normal(text));

/** Whether a text speaks of something else than coal mined, such as sales, a plan or overburden. */
export const isOther = (text: string) =>
  normal(text).search(OTHER) >= 0 && !(namesOutput(text) && anyWord("and|&|и|excl\\p{L}*|incl\\p{L}*|без").test(text));

const isOnly = (words: RegExp) => (text: string) =>
  normal(text).search(words) >= 0 &&
  !kindIn(text) &&
  !/mine/i.test(text) &&
  isOnlyOutput(normal(text).replace(words, " "));

/** "Purchased coal" and "coking coal" name no mine. "Export Colliery" does. */
export const isOnlyOther = isOnly(OTHER);
export const isOnlyGrade = isOnly(GRADE);

export const isPlant = (text: string) => PLANT.test(normal(text));

const TOTAL = "(grand |sub-? ?)?totals?|sum|итого?|всего|барлығы|жиыны";
const TOTAL_ROW = new RegExp(`^(${TOTAL}|all mines)(?!\\p{L})|(?<!\\p{L})(${TOTAL})[:)*\\s]*$`, "iu");

export const isTotal = (cell: Cell | undefined) => TOTAL_ROW.test(normal(cell));

export const namesTotal = (heading: string) => anyWord(TOTAL).test(normal(heading));

/** What the notes below a table start with. */
export const startsNotes = (cell: Cell) =>
  /^((foot)?notes?|(data )?sources?|legend|key|abbreviations?|примечани[ея]|источники?|условные обозначения)\s*(:|$)/i.test(
    String(cell),
  );

/** Whether a line cites a source, explains an abbreviation or is a footnote. */
export const isAside = (line: string) =>
  /^((data )?sources?|источники?)\s*[:,]|^[*†]|\S\s*=\s*\S|^(\p{L}{1,3}|legend)( [-–—] |: )/iu.test(line);

/** What starts a row that is part of the one above. */
export const OF_WHICH = /^(of which|incl(uding|\.)|в том числе|в т\.\s?ч\.?|из них|из нее)[:\s]*/i;
