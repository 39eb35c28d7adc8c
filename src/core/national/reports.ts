import type {SourceName} from "../model/sources.js";
import {isKey, scale} from "../model/value.js";
import type {Figure, Profile, Report} from "./country.js";

/** Where a country's reported totals come from. */
export const reportSource = ({vintage}: Pick<Profile, "vintage">): SourceName =>
  vintage?.unofficial ? "unfcccExport" : "unfccc";

/** Totals that differ by more than this share are different submissions, whose parts cannot be mixed. */
const AGREEMENT = 0.1;

/** A last figure that only repeats the year before's, to five digits or more, was carried forward and not reported. */
function withoutRepeats(totals: readonly Figure[]): readonly Figure[] {
  const before = totals.at(-2);
  const last = totals.at(-1);
  const repeated = last && last.kt === before?.kt && !isKey(last.kt) && Number(last.kt.toPrecision(4)) !== last.kt;
  return repeated ? withoutRepeats(totals.slice(0, -1)) : totals;
}

/** A newer series of totals, whole. An older submission lends its split only to the years in which the two agree. */
export function supersede(totals: readonly Figure[], older: readonly Report[]): Report[] {
  return withoutRepeats(totals).map(({year, kt}) => {
    const old = older.find((report) => report.year === year);
    const by = old && !isKey(kt) && !isKey(old.kt) ? kt / old.kt : NaN;
    const part = (name: "underground" | "surface" | "closed") =>
      Math.abs(by - 1) <= AGREEMENT ? scale(old![name], by) : "NE";
    return {year, kt, underground: part("underground"), surface: part("surface"), closed: part("closed")};
  });
}
