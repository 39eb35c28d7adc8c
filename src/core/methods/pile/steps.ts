import type {Read} from "../../model/factor.js";
import {positionIn, segmentOf} from "../../model/interpolate.js";
import {fraction, math, step, term, type Step} from "../../model/steps.js";
import {blowOff, curveOf, powerOf, type Curve} from "./curve.js";
import * as K from "./factors.js";
import type {PileValues} from "./inputs.js";
import type {PileResults} from "./equations.js";

const RATE = "g/(m²·s)";

function blowOffStep(curve: Curve, wind: number, origin: string): Step {
  const title = "Blow-off of fresh, dry coal";
  const result = term("m°", blowOff(curve, wind), RATE);
  if (wind <= curve.winds[0]!) return step(title, result, `Nothing erodes at ${curve.winds[0]!} m/s or less.`);
  if (curve.winds.includes(wind)) return step(title, result, `Read from ${origin} at ${wind} m/s.`);
  const i = segmentOf(curve.winds, wind);
  const [U, U1, U2] = [term("U", wind, "m/s"), term("U_1", curve.winds[i]!), term("U_2", curve.winds[i + 1]!)];
  const [m1, m2] = [term("m_1", curve.rates[i]!, RATE), term("m_2", curve.rates[i + 1]!, RATE)];
  const points = `the points of ${origin} at ${U1.value} and ${U2.value} m/s`;
  if (m1.value === 0)
    return step(title, result, math`${m2} × (${U} − ${U1}) / (${U2} − ${U1})`, `A line through ${points}.`);
  const why = `A power law through ${points}, with p = ln(m₂/m₁) / ln(U₂/U₁).`;
  return step(title, result, math`${m1} × (${U} / ${U1})^${term("p", powerOf(curve, i))}`, why);
}

function moistureStep({wind, moisture, reading}: PileValues, k3: number, read: Read): Step {
  const title = "Moisture";
  const result = term("K_3", k3);
  const dry = read(K.PILE.of.airDry);
  if (moisture <= dry) return step(title, result, `Coal with ${dry} % moisture or less counts as air-dry.`);
  const moistures = [dry, ...K.K3_MOISTURES];
  const i = segmentOf(moistures, moisture);
  const t = positionIn(moistures, i, moisture);
  const row = (j: number) => (j ? K.moistureRow(K.K3_MOISTURES[j - 1]!, wind, reading, read) : 1);
  const tabled = K.K3_WINDS.some((column) => column === wind);
  const held = wind < K.K3_WINDS[0] || wind > K.K3_WINDS[2];
  const column = tabled ? "" : held ? ", in the nearest wind column" : ", geometrically between the wind columns";
  if (t === 1) return step(title, result, `Read from Table 2 at ${moistures[i + 1]!} %${column}.`);
  const why = `Table 2 gives K_a at ${moistures[i]!} % and K_b at ${moistures[i + 1]!} %${column}; x is the way from one to the other.`;
  const [a, b] = [term("K_a", row(i)), term("K_b", row(i + 1))];
  return step(title, result, math`${a} × (${b} / ${a})^${term("x", t)}`, why);
}

function ageSteps({age, reading}: PileValues, {k4, k4Mean}: PileResults): Step[] {
  const τ = term("τ", age, "months");
  const settled = `After ${K.SETTLED_AGE} months the wind has stripped the fines from the surface, and K₄ stays at 0.05.`;
  const now =
    age === 0
      ? "A fresh pile erodes at the full rate."
      : age >= K.SETTLED_AGE
        ? settled
        : math`0.05 × 1.75^(2.14 × (${K.decayAge(reading)} − ${τ}))`;
  const mean =
    age > K.SETTLED_AGE
      ? math`${K.earlyLoss(reading)} / ${τ} + 0.05`
      : k4Mean === 1
        ? "The pile has not yet aged."
        : math`0.834 × (1 − 0.3^${τ}) / ${τ}`;
  const origin =
    age <= K.SETTLED_AGE
      ? "The area under the curve of K_4 so far, divided by the age."
      : reading === "printed"
        ? "As misprinted."
        : "In its first 2.5 months a pile loses 0.668 of a fresh month's erosion more than the floor of 0.05 would give.";
  return [
    step("Ageing, now", term("K_4", k4), now),
    step("Ageing, mean since forming", term("K_4mean", k4Mean), mean, origin),
  ];
}

export function pileSteps(values: PileValues, results: PileResults, read: Read): Step[] {
  const curve = curveOf(values.curve, read);
  const first = blowOffStep(curve, values.wind, values.curve ? "your curve" : "Table 1");
  const [K1, K2, K3] = [term("K_1", results.k1), term("K_2", results.k2), term("K_3", results.k3)];
  const S = term("S", values.area, "m²");
  const abated = values.abatement ? math` × (1 − ${fraction("η", values.abatement)})` : [];
  const fresh = math`${first.result} × ${S} × ${K1} × ${K2} × ${K3}${abated}`;
  const design = values.designWind ?? values.wind;
  const m5 = term("m°_max", blowOff(curve, design), RATE);
  const K3max = term("K_3max", K.moistureFactor(design, values.moisture, values.reading, read));
  const [rate, mass] = [term("M", results.erosionRate, "g/s"), term("M_total", results.erodedMass, "t")];
  const airborne = read(K.PILE.of.airborne);
  return [
    first,
    step("Fencing", K1, values.fenced ? "Side walls halve the erosion." : "The pile has no side walls."),
    step("Rolling", K2, values.rolled ? "A compacted surface halves the erosion." : "The coal lies loose."),
    moistureStep(values, results.k3, read),
    ...ageSteps(values, results),
    step("Erosion rate now (equation 3.2)", rate, math`${fresh} × ${term("K_4", results.k4)}`),
    step("Airborne dust now (3.4)", term("D", results.dustRate, "g/s"), math`${airborne} × ${rate}`),
    step(
      "Coal eroded since forming (3.6)",
      mass,
      math`2.59 × ${fresh} × ${term("K_4mean", results.k4Mean)} × ${term("τ", values.age, "months")}`,
      "2.59 turns g/s into t per month of 30 days.",
    ),
    step("Airborne dust since forming (3.7)", term("D_total", results.dustMass, "t"), math`${airborne} × ${mass}`),
    step("Coal lost to the ground", term("G", results.groundMass, "t"), math`(1 − ${airborne}) × ${mass}`),
    step(
      "Maximum erosion rate (3.1)",
      term("M_max", results.maxErosionRate, "g/s"),
      math`${m5} × ${S} × ${K1} × ${K2} × ${K3max}${abated}`,
      `A fresh pile, with m° and K₃ taken at ${design} m/s.`,
    ),
  ];
}
