import {published} from "../model/factor.js";
import {EMEP_TIER2} from "../methods/emep/coal-tables.js";
import {activityTimesFactor, atBound} from "../methods/emep/equation.js";
import {pile} from "../methods/pile/erosion.js";
import {defaultsOf} from "../model/scenario.js";
import {cautions} from "./cautions.js";
import {formingLimit} from "./formings.js";
import type {Outcome, Tally, WindMethod} from "./outcome.js";
import {windFor, type ratesOf} from "./rates.js";
import type {Site} from "./site.js";

/** What a record or a climate comes to, besides its tallies. */
interface Totals {
  readonly meanWind: number;
  readonly designWind: number;
  readonly years: number;
  /** The integral of K4 over the covered time in months: in all, and in the forming that has most. */
  readonly exposure: number;
  readonly longest: number;
  readonly formings: number;
  readonly limited: number;
  /** The periods in which AP-42 finds a fastest wind. */
  readonly periods: number;
}

export function outcomeOf(
  site: Site,
  rates: ReturnType<typeof ratesOf>,
  tallies: Record<WindMethod | "time", Tally>,
  {meanWind, designWind, years, exposure, longest, formings, limited, periods}: Totals,
): Outcome {
  const hectareYears = (site.area / 1e4) * years * (1 - site.abatement / 100);
  const emep = (read = published) => activityTimesFactor(hectareYears, EMEP_TIER2.of.uncontrolled.pm10, read);
  const figures: Omit<Outcome, "notes"> = {
    dust: {
      pile: tallies.pile.dust(rates.pile(meanWind) * exposure),
      erosion: tallies.erosion.dust(rates.erosion(meanWind * site.gustFactor) * periods),
      handling: tallies.handling.dust(rates.handling(meanWind)),
    },
    emep: {pm10: emep(), interval: [emep(atBound(0)), emep(atBound(1))]},
    layer: {pm10: formingLimit(site), formings, limited},
    timeBySpeed: tallies.time.dust(0).bySpeed,
    meanWind,
    designWind,
    maxErosionRate: pile.compute({...defaultsOf(pile.inputs), ...site, wind: designWind}, published).maxErosionRate,
    equivalentWind: {
      pile: windFor(rates.pile, tallies.pile.total / exposure),
      handling: windFor(rates.handling, tallies.handling.total),
    },
  };
  return {...figures, notes: cautions(site, tallies, figures, rates.pile(meanWind) * longest)};
}
