import type {Read} from "../../model/factor.js";
import {blowOff, curveOf} from "./curve.js";
import {decayFactor, meanDecayFactor, moistureFactor, PILE} from "./factors.js";
import type {PileValues} from "./inputs.js";

/** Equation 3.6's factor from g/s to t per month of 30 days, rounded as printed. */
export const TONNES_PER_MONTH = 2.59;

export function pileErosion(values: PileValues, read: Read) {
  const {wind, moisture, age, reading, designWind} = values;
  const curve = curveOf(values.curve, read);
  const m0 = blowOff(curve, wind);
  const k1 = values.fenced ? read(PILE.of.fenced) : 1;
  const k2 = values.rolled ? read(PILE.of.rolled) : 1;
  const k3 = moistureFactor(wind, moisture, reading, read);
  const k4 = decayFactor(age, reading);
  const k4Mean = meanDecayFactor(age, reading);
  const exposed = values.area * k1 * k2 * (1 - values.abatement / 100);
  const fresh = m0 * k3 * exposed;
  const erodedMass = TONNES_PER_MONTH * fresh * k4Mean * age;
  const airborne = read(PILE.of.airborne);
  return {
    m0,
    k1,
    k2,
    k3,
    k4,
    k4Mean,
    erosionRate: fresh * k4,
    dustRate: fresh * k4 * airborne,
    maxErosionRate:
      designWind === null
        ? fresh
        : blowOff(curve, designWind) * moistureFactor(designWind, moisture, reading, read) * exposed,
    erodedMass,
    dustMass: erodedMass * airborne,
    groundMass: erodedMass * (1 - airborne),
  };
}

export type PileResults = ReturnType<typeof pileErosion>;
