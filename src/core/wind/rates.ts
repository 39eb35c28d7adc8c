// What each method gives in a steady wind at 10 m, as PM10 in t.
import {published} from "../model/factor.js";
import {drop} from "../methods/ap42/drop.js";
import {meanDecayFactor} from "../methods/pile/factors.js";
import {TONNES_PER_MONTH} from "../methods/pile/equations.js";
import {pile} from "../methods/pile/erosion.js";
import {periodPotential, THRESHOLDS, WIND_EROSION} from "../methods/ap42/erosion-potential.js";
import {defaultsOf} from "../model/scenario.js";
import {HOUR} from "./record.js";
import type {Site} from "./site.js";

/** The pile method's month. */
export const MONTH = 720 * HOUR;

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
  const [fresh, handled] = [
    {...defaultsOf(pile.inputs), ...site, age: 0},
    {...site, wind: 0},
  ];
  const exposed = site.area * (1 - site.abatement / 100);
  return {
    /** The Russian method on a fresh pile, per month. */
    pile: remembered((wind) => ((fresh.wind = wind), TONNES_PER_MONTH * pile.compute(fresh, published).dustRate)),
    /** AP-42 13.2.5, for one period with this fastest wind. */
    erosion: (fastest: number) =>
      (periodPotential(fastest, site.shape, published(THRESHOLDS.of.coal)) *
        exposed *
        published(WIND_EROSION.of.pm10)) /
      1e6,
    /** AP-42 13.2.4, for the whole tonnage. Dry coal is refused by that equation, so it is given the least it takes. */
    handling: remembered((wind) => {
      handled.wind = wind;
      handled.moisture = Math.max(site.moisture, drop.inputs.moisture.limits[0]);
      return drop.compute(handled, published).pm10;
    }),
  };
}

/** The integral of K4 from the first forming to `months`, with the pile re-formed at each interval. */
export function freshMonths(months: number, interval: number): number {
  const aged = (age: number) => age * meanDecayFactor(age, "corrected");
  const whole = Math.floor(months / interval);
  return whole * aged(interval) + aged(Math.max(0, months - whole * interval));
}

/** The steady wind that gives a rate, by bisection. The rate must not fall as the wind rises. */
export function windFor(rate: (wind: number) => number, wanted: number): number {
  if (!(wanted > 0)) return 0;
  const ends: [number, number] = [0, 75];
  for (let i = 0; i < 40; i++) ends[rate((ends[0] + ends[1]) / 2) < wanted ? 0 : 1] = (ends[0] + ends[1]) / 2;
  return ends[1];
}
