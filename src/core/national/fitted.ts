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

/**
 * The two factors, in kg/t, that best give reports in kt from coal in Mt: a robust fit in logarithms, by reweighted
 * Gauss–Newton steps. Undefined where the countries' mixes are too alike to tell two factors apart.
 */
export function fitFactors(cases: readonly (Split & {readonly reported: number})[]): Split | undefined {
  let [below, above] = [10, 1];
  for (let turn = 0; turn < 1000; turn++) {
    let [uu, us, ss, ur, sr] = [0, 0, 0, 0, 0];
    for (const {underground, surface, reported} of cases) {
      const estimate = underground * below + surface * above;
      const [miss, u] = [Math.log(reported / estimate), (underground * below) / estimate];
      const [weight, s] = [1 / Math.hypot(1, miss / OUTLIER), 1 - u];
      uu += weight * u * u;
      us += weight * u * s;
      ss += weight * s * s;
      ur += weight * u * miss;
      sr += weight * s * miss;
    }
    const determinant = uu * ss - us * us;
    if (!(determinant > 1e-9)) return undefined;
    const [du, ds] = [(ss * ur - us * sr) / determinant, (uu * sr - us * ur) / determinant];
    const size = Math.max(Math.abs(du), Math.abs(ds));
    if (size < 1e-10) return {underground: below, surface: above};
    below *= Math.exp(du / Math.max(1, size));
    above *= Math.exp(ds / Math.max(1, size));
  }
  return undefined;
}
