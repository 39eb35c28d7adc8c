// What each method gives in a steady wind at 10 m, as PM10 in t.
import {published} from "../model/factor.js";
import {drop} from "../methods/ap42/drop.js";
import {TONNES_PER_MONTH} from "../methods/pile/equations.js";
import {pile} from "../methods/pile/erosion.js";
import {periodPotential, THRESHOLDS, WIND_EROSION} from "../methods/ap42/erosion-potential.js";
import {defaultsOf} from "../model/scenario.js";
import type {Site} from "./site.js";

/** A record repeats a few hundred speeds many thousands of times. */
function remembered(rate: (wind: number) => number): (wind: number) => number {
  const known = new Map<number, number>();
  return (wind) => {
    let value = known.get(wind);
    if (value === undefined) {
      value = rate(wind);
      if (known.size < 10_000) known.set(wind, value);
    }
    return value;
  };
}

export function ratesOf(site: Site) {
  // These two scenarios are reused for every wind, because copying them would take longer than the equations do.
  const fresh = {...defaultsOf(pile.inputs), ...site, age: 0};
  // The drop equation refuses dry coal, so it is given the least moisture that it takes.
  const handled = {...site, wind: 0, moisture: Math.max(site.moisture, drop.inputs.moisture.limits[0])};
  const exposed = site.area * (1 - site.abatement / 100);
  return {
    /** The Russian method on a fresh pile, per month. */
    pile: remembered((wind) => {
      fresh.wind = wind;
      return TONNES_PER_MONTH * pile.compute(fresh, published).dustRate;
    }),
    /** AP-42 13.2.5, for one period with this fastest wind. */
    erosion: (fastest: number) => {
      const potential = periodPotential(fastest, site.shape, published(THRESHOLDS.of.coal));
      return (potential * exposed * published(WIND_EROSION.of.pm10)) / 1e6;
    },
    /** AP-42 13.2.4, for the whole tonnage. */
    handling: remembered((wind) => {
      handled.wind = wind;
      return drop.compute(handled, published).pm10;
    }),
  };
}

/** The point between two ends at which a test that holds at the low end stops holding. */
export function bisect(holds: (x: number) => boolean, low: number, high: number): number {
  for (let i = 0; i < 40; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/** The steady wind that gives a rate. The rate must not fall as the wind rises. */
export const windFor = (rate: (wind: number) => number, wanted: number) =>
  wanted > 0 ? bisect((wind) => rate(wind) < wanted, 0, 75) : 0;
