import type {Range} from "../model/factor.js";
import {formatQuantity} from "../model/format.js";
import {SOURCES, type Source} from "../model/sources.js";
import {ESTIMATES, type Estimate} from "../national/estimates.js";
import type {Outlook, Start} from "./outlook.js";

/** The figure that a country's plan starts from. */
export interface NationalStart extends Start {
  /** The estimate in use, which is another where the one asked for has no figure. */
  readonly kind: Exclude<Estimate, "best">;
  /** Where it comes from, in a sentence. */
  readonly basis: string;
  readonly sources: readonly Source[];
  /** The multiples of it that hold 80 % of countries' reports, where that has been measured. */
  readonly spread?: Range;
}

export const mined = ({mt, year}: Outlook) => `${formatQuantity(mt * 1e6, "t")} of coal in ${year}`;

export function nationalStart(estimate: Estimate, country: Outlook): NationalStart {
  const {starts, best, reported, year, spreads} = country;
  const wanted = estimate === "best" ? best : estimate;
  const kind = starts[wanted] ? wanted : wanted === "calibrated" ? "tier1" : best;
  const mix = `${mined(country)}, with ${country.mixAssumed ? "an assumed" : "the 2024"} mix of mines.`;
  const [basis, source] = (
    {
      calibrated: [
        reported === year
          ? `The country's report for ${year}. Gas already captured is not in it.`
          : `The country's report for ${reported ?? ""}, scaled to ${mined(country)}. That is an extrapolation, and gas already captured is not in it.`,
        SOURCES.unfccc,
      ],
      fitted: [`Factors fitted to other countries' reports, on ${mix}`, SOURCES.fitted],
      tier1: [`IPCC Tier 1 on ${mix}`, SOURCES.ipcc],
      iea: [`The IEA's estimate for ${year}, split between mines and pits as in Tier 1.`, SOURCES.iea],
    } as const
  )[kind];
  const lacking =
    kind === wanted
      ? ""
      : ` “${ESTIMATES[wanted].label}” has no figure for this country${kind === "tier1" ? ", and the best estimate is the one to quote" : ""}.`;
  return {
    ...starts[kind]!,
    kind,
    basis: basis + lacking,
    sources: [SOURCES.eia, SOURCES.gem, source],
    spread: kind === "fitted" || kind === "tier1" ? spreads[kind] : undefined,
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
