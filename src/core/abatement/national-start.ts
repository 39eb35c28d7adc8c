import type {Range} from "../model/factor.js";
import {formatQuantity} from "../model/format.js";
import type {Source} from "../model/sources.js";
import {cited, type SourceName} from "../national/citation.js";
import {ESTIMATES, type Estimate} from "../national/estimates.js";
import {reaching, spanAround} from "../national/span.js";
import type {Outlook, Start} from "./outlook.js";

/** The multiples of a figure that reach from it to a rival estimate. */
interface StartSpan {
  readonly range: Range;
  readonly name: string;
  readonly sources: readonly SourceName[];
}

/** The figure that a country's plan starts from. */
export interface NationalStart extends Omit<Start, "sources"> {
  /** The estimate in use, which is another where the one asked for has no figure. */
  readonly kind: Exclude<Estimate, "best">;
  /** Where it comes from, in a sentence. */
  readonly basis: string;
  readonly sources: readonly Source[];
  /** The multiples of it that hold 80 % of countries' reports, where that has been measured. */
  readonly spread?: Range;
  /** In place of that, for a report and for the IEA's estimate. */
  readonly span?: StartSpan;
}

export const mined = ({mt, year}: Outlook) => `${formatQuantity(mt * 1e6, "t")} of coal in ${year}`;

type Kind = NationalStart["kind"];

function basisOf(kind: Kind, country: Outlook): string {
  const {reported, year, mixAssumed} = country;
  const coal = `${mined(country)}, with ${mixAssumed ? "an assumed" : "the 2024"} mix of underground and surface mines`;
  const captured = "It leaves out gas that is already captured.";
  if (kind === "fitted") return `We apply factors fitted to other countries' reports to ${coal}.`;
  if (kind === "tier1") return `We apply the IPCC's default (Tier 1) factors to ${coal}.`;
  if (kind === "iea")
    return `We use the International Energy Agency's estimate for ${year}, and split it between underground and surface mines as IPCC Tier 1 does.`;
  if (reported === year) return `We use the country's own report for ${year}. ${captured}`;
  return `We take the country's own report for ${reported ?? ""}, and scale it to ${mined(country)}, so the figure is an extrapolation. ${captured}`;
}

/** The estimate asked for, or the one that stands in where that has no figure. */
function kindFor(wanted: Kind, {starts, best}: Outlook): Kind {
  if (starts[wanted]) return wanted;
  return wanted === "calibrated" ? "tier1" : best;
}

const totalOf = ({underground, surface, closed}: Start) => underground + surface + (closed ?? 0);

/** Where the report and the IEA cannot be compared, the fitted factors are the only independent estimate. */
function spanOf(kind: "calibrated" | "iea", {starts, span}: Outlook): StartSpan {
  const toIea = span && spanAround(kind, span);
  if (toIea) {
    const sources = [...(starts.calibrated?.sources ?? []), "ieaEstimates" as const];
    return {range: toIea, name: "Range between the country’s own figure and the IEA’s", sources};
  }
  const own = totalOf(starts[kind]!);
  const fitted = starts.fitted!;
  return {
    range: reaching(own ? totalOf(fitted) / own : 1),
    name: `Range between ${kind === "iea" ? "the IEA’s" : "the country’s own"} figure and the fitted one`,
    sources: fitted.sources,
  };
}

export function nationalStart(estimate: Estimate, country: Outlook): NationalStart {
  const {starts, best, spreads} = country;
  const wanted = estimate === "best" ? best : estimate;
  const kind = kindFor(wanted, country);
  const basis = [basisOf(kind, country)];
  if (kind !== wanted) basis.push(`“${ESTIMATES[wanted].label}” has no figure for this country.`);
  if (kind !== wanted && kind === "tier1") basis.push("Choose the best estimate before you quote a figure.");
  const start = starts[kind]!;
  const span = kind === "calibrated" || kind === "iea" ? spanOf(kind, country) : undefined;
  return {
    ...start,
    kind,
    basis: basis.join(" "),
    sources: cited([...start.sources, ...(span?.sources ?? [])]),
    spread: kind === "fitted" || kind === "tier1" ? spreads[kind] : undefined,
    span,
  };
}

/** The country's other estimates for the same year, in t. */
export function otherStarts(estimate: Estimate, country: Outlook) {
  const {kind} = nationalStart(estimate, country);
  return (["best", "iea", "fitted", "tier1"] as const).flatMap((name) => {
    const own = name === "best" ? country.best : name;
    const start = own === kind || name === country.best ? undefined : country.starts[own];
    return start ? {name, label: ESTIMATES[name].label, value: 1e3 * start.history.at(-1)![1]} : [];
  });
}
