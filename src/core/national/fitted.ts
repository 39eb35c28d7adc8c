import {factorList, published, type Read} from "../model/factor.js";
import {SOURCES} from "../model/sources.js";

/** What `fitFactors` gives on 52 countries' latest reports, rounded. A test refits them. */
export const FITTED = factorList(
  {id: "fitted", title: "Factors fitted to national reports", source: SOURCES.fitted, grade: "derived", unit: "kg/t"},
  {underground: {label: "underground", value: 7.3}, surface: {label: "surface", value: 0.94}},
);

export interface Split {
  readonly underground: number;
  readonly surface: number;
}

/** Methane in kt, from coal in Mt. */
export const fittedParts = (mt: Split, read: Read = published): Split => ({
  underground: mt.underground * read(FITTED.of.underground),
  surface: mt.surface * read(FITTED.of.surface),
});

/** A miss of more than this, in natural logarithms, counts by its size and not by its square (the soft L1 loss). */
const OUTLIER = 0.5;

type Case = Split & {readonly reported: number};

/** One weighted Gauss–Newton step in the logarithms of the two factors, or undefined where there is no single one. */
function stepFrom(factors: Split, cases: readonly Case[]): Split | undefined {
  // The sums of the normal equations: u and s are the shares of the estimate from each method, and r is the miss.
  const sums = {uu: 0, us: 0, ss: 0, ur: 0, sr: 0};
  for (const {underground, surface, reported} of cases) {
    const estimate = underground * factors.underground + surface * factors.surface;
    const miss = Math.log(reported / estimate);
    const weight = 1 / Math.hypot(1, miss / OUTLIER);
    const u = (underground * factors.underground) / estimate;
    const s = 1 - u;
    sums.uu += weight * u * u;
    sums.us += weight * u * s;
    sums.ss += weight * s * s;
    sums.ur += weight * u * miss;
    sums.sr += weight * s * miss;
  }
  const {uu, us, ss, ur, sr} = sums;
  const determinant = uu * ss - us * us;
  if (!(determinant > 1e-9)) return undefined;
  return {underground: (ss * ur - us * sr) / determinant, surface: (uu * sr - us * ur) / determinant};
}

/**
 * The two factors, in kg/t, that best give reports in kt from coal in Mt. It is a robust fit in logarithms. It is
 * undefined where the countries' mixes are too alike to tell two factors apart.
 */
export function fitFactors(cases: readonly Case[]): Split | undefined {
  const factors = {underground: 10, surface: 1};
  for (let turn = 0; turn < 1000; turn++) {
    const step = stepFrom(factors, cases);
    if (!step) return undefined;
    const size = Math.max(Math.abs(step.underground), Math.abs(step.surface));
    if (size < 1e-10) return factors;
    factors.underground *= Math.exp(step.underground / Math.max(1, size));
    factors.surface *= Math.exp(step.surface / Math.max(1, size));
  }
  return undefined;
}
