// The equations of the VNIIOGR and Uraltekhenergo method. m° is in g/(m²·s), the surface S in m², and K1 to K4 have no unit.
import type {Read} from "../../model/factor.js";
import {blowOff, curveOf} from "./curve.js";
import {decayFactor, meanDecayFactor, moistureFactor, PILE} from "./factors.js";
import type {PileValues} from "./inputs.js";

/** Equation 3.6's factor from g/s to t per month of 30 days, rounded as printed. */
export const TONNES_PER_MONTH = 2.59;

/** Equation 3.1: the maximum erosion rate in g/s. m° and K3 are for the wind that is exceeded 5 % of the time. */
function maxErosionRate(m0: number, S: number, K1: number, K2: number, K3: number): number {
  return m0 * S * K1 * K2 * K3;
}

/** Equation 3.2: the erosion rate in g/s of a pile that has aged. */
function erosionRate(m0: number, S: number, K1: number, K2: number, K3: number, K4: number): number {
  return m0 * S * K1 * K2 * K3 * K4;
}

/** Equation 3.6: the coal eroded in t, in the τ months of 30 days since the pile was built. */
function erodedMass(m0: number, S: number, K1: number, K2: number, K3: number, K4mean: number, τ: number): number {
  return TONNES_PER_MONTH * m0 * S * K1 * K2 * K3 * K4mean * τ;
}

export function pileErosion(values: PileValues, read: Read) {
  const {wind, moisture, age, area, reading, designWind} = values;
  const curve = curveOf(values.curve, read);
  const m0 = blowOff(curve, wind);
  const k1 = values.fenced ? read(PILE.of.fenced) : 1;
  const k2 = values.rolled ? read(PILE.of.rolled) : 1;
  const k3 = moistureFactor(wind, moisture, reading, read);
  const k4 = decayFactor(age, reading);
  const k4Mean = meanDecayFactor(age, reading);
  const peakM0 = designWind === null ? m0 : blowOff(curve, designWind);
  const peakK3 = designWind === null ? k3 : moistureFactor(designWind, moisture, reading, read);
  const unabated = 1 - values.abatement / 100;
  const rate = erosionRate(m0, area, k1, k2, k3, k4) * unabated;
  const mass = erodedMass(m0, area, k1, k2, k3, k4Mean, age) * unabated;
  // Equations 3.4 and 3.7: a fixed share of the eroded coal stays in the air.
  const airborne = read(PILE.of.airborne);
  return {
    m0,
    k1,
    k2,
    k3,
    k4,
    k4Mean,
    erosionRate: rate,
    dustRate: rate * airborne,
    maxErosionRate: maxErosionRate(peakM0, area, k1, k2, peakK3) * unabated,
    erodedMass: mass,
    dustMass: mass * airborne,
    groundMass: mass * (1 - airborne),
  };
}

export type PileResults = ReturnType<typeof pileErosion>;
