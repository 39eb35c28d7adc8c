import {published} from "../model/factor.js";
import {formatExact, formatQuantity, significant} from "../model/format.js";
import type {Values} from "../model/input.js";
import {drop} from "../methods/ap42/drop.js";
import {pileYear, YEAR} from "../methods/pile/year.js";
import type {Model} from "../model/model.js";
import {estimated} from "../model/prose.js";
import {formingsIn, freshMonths} from "./formings.js";
import type {Outcome} from "./outcome.js";
import {bisect} from "./rates.js";
import type {Site, Subject} from "./site.js";

/** `pile-year` starts a new period for any remainder. This is the interval at which it matches a year that joins a short one. */
function matchingInterval(interval: number): number {
  const {count, last} = formingsIn(YEAR, interval);
  if (interval >= YEAR || last < interval + 1e-6) return interval;
  const wanted = (count - 1) * freshMonths(interval) + freshMonths(last);
  const even = YEAR / count;
  const exposure = (length: number) => (count - 1) * freshMonths(length) + freshMonths(YEAR - (count - 1) * length);
  if (exposure(even) < wanted * 1.0005) return significant(even, 6);
  const found = bisect((length) => exposure(length) > wanted, even, YEAR / (count - 1));
  return significant(found, 6);
}

/** The published method at the mean wind, as a scenario that other pages can take, and what it gives there. */
export function onwardScenario(
  subject: Subject,
  site: Site,
  {meanWind, dust}: Outcome,
  takers = "Sensitivity and the inventory use",
): {model: Model; values: Values; caveat: string} {
  const wind = significant(meanWind, 5);
  const takes = `${takers} the published method at the mean wind of ${formatQuantity(wind, "m/s")}`;
  if (subject === "handling") return {model: drop, values: {...site, wind}, caveat: `${takes}.`};
  const values = {...site, wind, interval: matchingInterval(site.interval), reading: "corrected" as const};
  const year = pileYear.compute(values, published).dustMass;
  const same = Math.abs(year - dust.pile.atMeanWind) <= 0.02 * year;
  const caveat = [
    `${takes}. That gives ${estimated(year)} of dust in the method's year, which has twelve months of 30 days.`,
    !same && "Your weather record covers a different length of time, so its total is different.",
    values.interval !== site.interval &&
      `The year does not divide into equal periods, so the pile is rebuilt every ${formatExact(significant(values.interval), "months")} to give the same result.`,
  ];
  return {model: pileYear, values, caveat: caveat.filter(Boolean).join(" ")};
}
