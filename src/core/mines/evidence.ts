// What each mine's figure rests on.
import type {SourceName} from "../national/citation.js";
import {REGISTERS, type GasRating, type Register} from "./mine.js";
import type {MineRow} from "./rows.js";
import type {Basis} from "./rules.js";
import type {Survey} from "./survey.js";

/** The kinds of evidence, which the map colours and the filter offers. */
export const EVIDENCE = {
  report: "Own report",
  order: "Kazakhstan’s factor",
  gassy: "Size and signs of gas",
  low: "Signs of little gas",
  size: "Size only",
  none: "No figure",
};

export type Evidence = keyof typeof EVIDENCE;

export const isReported = ({ch4_basis}: MineRow) => ch4_basis === "reported" || ch4_basis === "shared-report";

const showsGas = ({gas_rating, plume_seen}: MineRow) =>
  gas_rating === "high" || gas_rating === "outburst" || plume_seen === true;

const KINDS: Record<Basis, Evidence> = {
  reported: "report",
  "shared-report": "report",
  "kazakh-order": "order",
  "low-gas-rating": "low",
  "below-threshold": "low",
  "country-factor": "size",
  none: "none",
};

export function evidenceOf(mine: MineRow): Evidence {
  const kind = KINDS[mine.ch4_basis];
  return kind === "size" && showsGas(mine) ? "gassy" : kind;
}

/** A report above zero, Kazakhstan's order, a gassy rating or a plume. */
export function hasEvidenceOfGas(mine: MineRow): boolean {
  if (showsGas(mine) || mine.ch4_basis === "kazakh-order") return true;
  return isReported(mine) && Number(mine.ch4_kt) > 0;
}

/** The register that a mine's figure comes from or is limited by. */
export function registerOf({country, reported_as, ch4_basis}: MineRow) {
  return reported_as || ch4_basis === "below-threshold" ? REGISTERS[country as Register] : undefined;
}

/** The year of a figure. Australia's Safeguard Mechanism counts from July to June. */
export const periodOf = (mine: MineRow) => registerOf(mine)?.period ?? String(mine.ch4_year);

const RATINGS: Record<GasRating, string> = {
  low: "rated low-gas",
  high: "rated high-gas",
  outburst: "at risk of gas outbursts",
};

function describeBasis(mine: MineRow): string {
  const words: Record<Basis, string> = {
    reported: `Own report for ${periodOf(mine)}`,
    "shared-report": `Part of a joint report for ${periodOf(mine)}`,
    "kazakh-order": EVIDENCE.order,
    "low-gas-rating": "Low-gas rating",
    "below-threshold": "Below the reporting threshold",
    "country-factor": "Estimated from its size",
    none: EVIDENCE.none,
  };
  return words[mine.ch4_basis];
}

/** A few words for a table: "Own report for 2024; methane plume seen". */
export function describeEvidence(mine: MineRow): string {
  const parts = [describeBasis(mine)];
  if (mine.gas_rating && mine.ch4_basis !== "low-gas-rating") parts.push(RATINGS[mine.gas_rating]);
  if (mine.plume_seen) parts.push("methane plume seen");
  return parts.join("; ");
}

const FROM_COUNTRY: readonly Basis[] = ["kazakh-order", "below-threshold", "country-factor"];

/** The sources that these mines' figures use. Most estimates also rest on their country's total. */
export function sourcesOf(mines: readonly MineRow[], {edition, totals}: Pick<Survey, "edition" | "totals">) {
  const names = new Set<SourceName>();
  for (const mine of mines) {
    const register = registerOf(mine);
    if (register) names.add(register.source);
    if (mine.ch4_basis === "kazakh-order") names.add("kazakhstan");
    names.add(edition === "May 2026" && mine.status !== "unlisted" ? "gem2026" : "gem");
    if (mine.ch4_basis === "low-gas-rating") names.add("coalscope");
    if (FROM_COUNTRY.includes(mine.ch4_basis)) for (const name of totals[mine.country]!.sources) names.add(name);
  }
  return [...names];
}
