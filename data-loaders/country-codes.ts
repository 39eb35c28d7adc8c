import iso from "i18n-iso-countries";
import {quote} from "../src/core/model/input.js";
import {FileError} from "../src/io/table/file-error.js";

/** The EIA's codes for states that have split or joined, with the states that followed. */
export const FORMER_STATES: Readonly<Record<string, {name: string; successors: readonly string[]}>> = {
  SUN: {name: "Soviet Union", successors: ["RUS", "UKR", "KAZ", "UZB", "KGZ", "TJK", "GEO", "ARM"]},
  CSK: {name: "Czechoslovakia", successors: ["CZE", "SVK"]},
  YUG: {name: "Yugoslavia", successors: ["SCG", "SRB", "MNE", "XKS", "BIH", "HRV", "MKD", "SVN"]},
  DDR: {name: "East Germany", successors: ["DEU"]},
  DEUW: {name: "West Germany", successors: ["DEU"]},
  SCG: {name: "Serbia and Montenegro", successors: ["SRB", "MNE", "XKS"]},
};

/** Kosovo has no ISO code. The EIA's is used. */
const KOSOVO = "XKS";

/** Publishers' names that the libraries lack. */
const ALIASES: Readonly<Record<string, string>> = {
  "democratic people's republic of korea": "PRK",
  korea: "KOR",
  "republic of moldova": "MDA",
  "united kingdom of great britain and northern ireland": "GBR",
  "viet nam": "VNM",
  laos: "LAO",
  burma: "MMR",
  turkiye: "TUR",
  "congo-kinshasa": "COD",
  ussr: "SUN",
  ссср: "SUN",
  юар: "ZAF",
  xkk: KOSOVO,
  xkx: KOSOVO,
  xks: KOSOVO,
};

const regionNames = new Intl.DisplayNames("en", {type: "region"});

/** Everyday names, such as "Китай", where the library has only the official one. */
const russianNames = new Intl.DisplayNames("ru", {type: "region"});
const RUSSIAN = new Map(
  Object.entries(iso.getAlpha2Codes()).map(([two, three]) => [russianNames.of(two)?.toLowerCase(), three]),
);

/** The three-letter code for a country's English or Russian name, or for its two-letter, three-letter or numeric code. */
export function countryCode(given: string): string | undefined {
  const upper = given.trim().toUpperCase();
  const lower = upper.toLowerCase().replace("’", "'");
  if (Object.hasOwn(FORMER_STATES, upper)) return upper;
  if (Object.hasOwn(ALIASES, lower)) return ALIASES[lower];
  const byCode = /^([A-Z]{2,3}|\d{3})$/.test(upper) && iso.isValid(upper) ? iso.toAlpha3(upper) : undefined;
  const named = (name: string) => iso.getAlpha3Code(name, "en") ?? iso.getAlpha3Code(name, "ru") ?? RUSSIAN.get(name);
  const code = byCode ?? named(lower) ?? named(lower.replace(/ \(.*\)$/, ""));
  return code === "XKK" ? KOSOVO : code;
}

export function requireCountry(given: string, row?: number): string {
  const code = countryCode(given);
  if (!code) throw new FileError(`${quote(given)} matches no country.`, row);
  return code;
}

export function countryName(code: string): string {
  const name = FORMER_STATES[code]?.name ?? regionNames.of(code === KOSOVO ? "XK" : iso.alpha3ToAlpha2(code)!) ?? code;
  return name.replace("&", "and").replace(/ \(.*\)$/, "");
}
