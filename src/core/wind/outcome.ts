import {published} from "../model/factor.js";
import {formatExact, formatPercent, formatQuantity, formatRatio} from "../model/format.js";
import {drop} from "../methods/ap42/drop.js";
import {PILE} from "../methods/pile/factors.js";
import {pile, surfaceLayerNote} from "../methods/pile/erosion.js";
import {curveOf} from "../methods/pile/curve.js";
import type {Note} from "../model/model.js";
import {defaultsOf} from "../model/scenario.js";
import {windFor, type ratesOf} from "./rates.js";
import type {Site} from "./site.js";

export const WIND_METHODS = {
  pile: "Russian method",
  erosion: "AP-42 wind erosion",
  handling: "AP-42 drop equation",
} as const;

export type WindMethod = keyof typeof WIND_METHODS;

/** One method's PM10 in t. */
export interface Dust {
  readonly pm10: number;
  /** The same time in a steady wind at the mean. */
  readonly atMeanWind: number;
  /** The % of the dust that comes in the windiest 1 % of the time. Null where there is no dust. */
  readonly windiestShare: number | null;
  /** The dust that comes at 0–1 m/s, 1–2 m/s and so on. */
  readonly bySpeed: readonly number[];
}

/** A site's dust in a record or a climate. Winds are at 10 m. */
export interface Outcome {
  readonly dust: Readonly<Record<WindMethod, Dust>>;
  /** The share of the time at 0–1 m/s, 1–2 m/s and so on. */
  readonly timeBySpeed: readonly number[];
  readonly meanWind: number;
  /** The wind exceeded 5 % of the time, and the pile's maximum erosion rate in it, in g/s (equation 3.1). */
  readonly designWind: number;
  readonly maxErosionRate: number;
  /** The steady winds that give the same dust. */
  readonly equivalentWind: {readonly pile: number; readonly handling: number};
  readonly notes: Readonly<Record<WindMethod, readonly Note[]>>;
}

/** Adds amounts by whole m/s, and those of the windiest 1 % of the time. */
export class Tally {
  total = 0;
  private windiest = 0;
  private readonly bins: number[] = [];

  /** `top` is the part of the amount that falls in the windiest 1 %. */
  add(wind: number, amount: number, top: number): void {
    while (this.bins.length <= wind) this.bins.push(0);
    this.bins[Math.floor(wind)]! += amount;
    this.total += amount;
    this.windiest += amount * top;
  }

  /** The share of the total from a whole number of m/s up. */
  shareFrom(wind: number): number {
    return this.total && this.bins.slice(Math.floor(wind)).reduce((total, each) => total + each, 0) / this.total;
  }

  dust(atMeanWind: number): Dust {
    return {
      pm10: this.total,
      atMeanWind,
      windiestShare: this.total ? (100 * this.windiest) / this.total : null,
      bySpeed: this.bins,
    };
  }
}

/** `exposure` is the integral of K4 over the covered time, in months. */
export function outcomeOf(
  site: Site,
  rates: ReturnType<typeof ratesOf>,
  tallies: Record<WindMethod | "time", Tally>,
  {
    meanWind,
    designWind,
    exposure,
    erosionAtMean,
  }: Record<"meanWind" | "designWind" | "exposure" | "erosionAtMean", number>,
): Omit<Outcome, "notes"> {
  return {
    dust: {
      pile: tallies.pile.dust(rates.pile(meanWind) * exposure),
      erosion: tallies.erosion.dust(erosionAtMean),
      handling: tallies.handling.dust(rates.handling(meanWind)),
    },
    timeBySpeed: tallies.time.dust(0).bySpeed,
    meanWind,
    designWind,
    maxErosionRate: pile.compute({...defaultsOf(pile.inputs), ...site, wind: designWind}, published).maxErosionRate,
    equivalentWind: {
      pile: windFor(rates.pile, tallies.pile.total / exposure),
      handling: windFor(rates.handling, tallies.handling.total),
    },
  };
}

/** The methods' cautions. `worstPeriod` is the most dust between two re-formings. */
export function cautions(
  site: Site,
  tallies: Record<WindMethod, Tally>,
  worstPeriod: number,
): Record<WindMethod, Note[]> {
  const outside = (message: string) => ({code: "outside-validity", message});
  const beyond = (tally: Tally, wind: number, what: string) =>
    tally.shareFrom(wind) > 0.005 &&
    outside(
      `About ${formatPercent(100 * tally.shareFrom(wind))} of the dust comes at winds above ${wind} m/s, where ${what} is extrapolated.`,
    );
  const wet = (range: readonly [number, number], what: string) =>
    (site.moisture < range[0] || site.moisture > range[1]) &&
    outside(`Moisture of ${formatExact(site.moisture, "%")} is outside the ${range.join("–")} % of ${what}.`);
  const kept = (notes: (Note | false)[]) => notes.filter((note) => note !== false);
  return {
    pile: kept([
      surfaceLayerNote(worstPeriod / published(PILE.of.airborne), site.area),
      beyond(tallies.pile, curveOf(site.curve, published).winds.at(-1)!, "the blow-off m°"),
      wet(pile.inputs.moisture.valid!.range, "the pile method"),
      site.moisture > published(PILE.of.airDry) &&
        tallies.pile.total > 0 &&
        outside("K3 is held at its nearest value in winds outside Table 2's 5–10 m/s."),
    ]),
    erosion: [],
    handling: kept([
      beyond(tallies.handling, Math.ceil(drop.inputs.wind.valid!.range[1]), "the drop equation"),
      wet(drop.inputs.moisture.valid!.range, "the drop equation"),
    ]),
  };
}

/** How far the mean wind misleads, in words. */
export function describeDust(method: WindMethod, {dust, meanWind}: Outcome): string {
  const {pm10, atMeanWind, windiestShare} = dust[method];
  if (windiestShare === null) return `The ${WIND_METHODS[method]} gives no dust in these winds.`;
  const steady = atMeanWind
    ? `${formatQuantity(atMeanWind, "t")}, ${formatRatio(atMeanWind, pm10)} that`
    : "none at all";
  return (
    `The ${WIND_METHODS[method]} gives ${formatQuantity(pm10, "t")} of PM10, ${formatPercent(windiestShare)} of it in the windiest 1\u00a0% of the time. ` +
    `A steady wind at the mean of ${formatQuantity(meanWind, "m/s")} would give ${steady}.`
  );
}
