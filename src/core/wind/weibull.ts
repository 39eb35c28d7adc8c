import {YEAR} from "../methods/pile/year.js";
import {gustsOfClimate} from "./cautions.js";
import {formingLimit, formingsIn, freshMonths} from "./formings.js";
import {Tally, type Outcome} from "./outcome.js";
import {ratesOf} from "./rates.js";
import type {Site} from "./site.js";
import {outcomeOf} from "./totals.js";

const HOURS_A_MONTH = 720;
const SLICES = 1500;
const FASTEST = 75;

const total = (parts: number[]) => parts.reduce((sum, part) => sum + part, 0);

/** Γ(x) for x from 1 to 2, by Stirling's series at x + 10. */
function gamma(x: number): number {
  const z = x + 10;
  const series = 1 / (12 * z) - 1 / (360 * z ** 3);
  let value = Math.sqrt(2 * Math.PI) * z ** (z - 0.5) * Math.exp(-z + series);
  for (let i = 0; i < 10; i++) value /= x + i;
  return value;
}

/**
 * A site's expected dust in a year whose hourly winds at 10 m follow a Weibull distribution with this mean and shape.
 * A period's fastest wind is the highest of its hours, taken as independent, times the gust factor.
 * Each fresh surface gives its expected dust, or the limit of its layer if that is less.
 */
export function weibullYear(meanWind: number, shape: number, site: Site): Outcome {
  const scale = Math.max(meanWind, 1e-9) / gamma(1 + 1 / shape);
  const below = (wind: number) => 1 - Math.exp(-((wind / scale) ** shape));
  const exceeded = (share: number) => scale * (-Math.log(share)) ** (1 / shape);
  const rates = ratesOf(site);
  const {count, last} = formingsIn(YEAR, site.interval);
  const periods = [...Array<number>(count - 1).fill(site.interval), last];
  const exposures = periods.map(freshMonths);
  const tallies = {pile: new Tally(), erosion: new Tally(), handling: new Tally()};
  const time = new Tally();

  const edge = exceeded(0.01);
  const width = Math.min(FASTEST, exceeded(1e-12)) / SLICES;
  const slices = Array.from({length: SLICES}, (_, i) => ({
    wind: (i + 0.5) * width,
    from: below(i * width),
    to: i === SLICES - 1 ? 1 : below((i + 1) * width),
    top: Math.min(1, Math.max(0, i + 1 - edge / width)),
  }));
  const meanRate = total(slices.map(({wind, from, to}) => (to - from) * rates.pile(wind)));
  const limit = formingLimit(site);
  const dust = total(exposures.map((months) => Math.min(limit, meanRate * months)));
  for (const {wind, from, to, top} of slices) {
    const highestIn = (months: number) => to ** (months * HOURS_A_MONTH) - from ** (months * HOURS_A_MONTH);
    const peaks = (count - 1) * highestIn(site.interval) + highestIn(last);
    const shareOfDust = dust === 0 ? 0 : ((to - from) * rates.pile(wind)) / meanRate;
    tallies.pile.add(wind, dust * shareOfDust, top);
    tallies.erosion.add(wind, peaks * rates.erosion(wind * site.gustFactor), top);
    tallies.handling.add(wind, (to - from) * rates.handling(wind), top);
    time.add(wind, to - from, top);
  }

  const outcome = outcomeOf(
    site,
    rates,
    {...tallies, time},
    {
      meanWind,
      designWind: exceeded(0.05),
      years: 1,
      exposure: total(exposures),
      longest: Math.max(...exposures),
      formings: count,
      limited: exposures.filter((months) => limit > 0 && meanRate * months >= limit).length,
      periods: count,
    },
  );
  const gusts = gustsOfClimate({factor: site.gustFactor});
  return {...outcome, notes: {...outcome.notes, erosion: [gusts]}};
}
