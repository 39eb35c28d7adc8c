import {caution, type Note} from "../model/caution.js";
import {formatNumber} from "../model/format.js";
import type {Country} from "./country.js";

interface Figure {
  readonly code: string;
  readonly year: number;
  readonly mt: number;
}

/** Two publishers that differ by more than this in one year are not counting the same thing. */
const FAR_APART = 2;

const yearsAdded = caution<{count: number; producers: number}>("later-years", ({count, producers}) =>
  count
    ? `It adds later years for ${count} of ${producers} producers.`
    : "It has no later year for any producer in this data.",
);

const notChained = caution<{countries: string}>(
  "not-chained",
  ({countries}) =>
    `It has no year in common with our series for ${countries}, so those figures are used without scaling.`,
);

const farApart = caution<{countries: string}>(
  "far-apart",
  ({countries}) => `Its figures are very different from ours for ${countries}. Check the file’s unit.`,
);

/**
 * Adds another publisher's later years. They are scaled by the ratio of the two in the last year that both have, so
 * that the change of publisher makes no jump. With no such year they are taken as they stand.
 */
export function withLaterYears(countries: readonly Country[], figures: readonly Figure[]) {
  const unchained: string[] = [];
  const apart: string[] = [];
  const extended = countries.map((country): Country => {
    const {code, name, production} = country;
    const theirs = new Map(figures.filter((each) => each.code === code).map(({year, mt}) => [year, mt]));
    const later = [...theirs].filter(([year]) => year > production.at(-1)!.year).sort(([a], [b]) => a - b);
    if (!later.length) return country;
    const common = production.findLast(({year, mt, interpolated}) => !interpolated && mt > 0 && theirs.get(year));
    const by = common ? common.mt / theirs.get(common.year)! : 1;
    if (!common) unchained.push(name);
    if (Math.max(by, 1 / by) > FAR_APART) apart.push(`${name} (×${formatNumber(by, 2)})`);
    const added = later.map(([year, mt]) => ({year, mt: mt * by, interpolated: false, chained: Boolean(common)}));
    return {...country, production: [...production, ...added]};
  });
  const count = extended.filter((country, i) => country !== countries[i]).length;
  const notes: Note[] = [yearsAdded({count, producers: countries.length})];
  if (unchained.length) notes.push(notChained({countries: unchained.join(", ")}));
  if (apart.length) notes.push(farApart({countries: apart.join(", ")}));
  return {countries: extended, notes};
}
