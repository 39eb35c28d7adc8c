import type {Read} from "../../model/factor.js";
import {positionIn, segmentOf} from "../../model/interpolate.js";
import {fraction, math, step, term, type Formula, type Step} from "../../model/steps.js";
import {blowOff, curveOf, powerOf, type Curve} from "./curve.js";
import * as K from "./factors.js";
import type {PileValues} from "./inputs.js";
import type {PileResults} from "./equations.js";

const RATE = "g/(m²·s)";

function blowOffStep(curve: Curve, wind: number, origin: string): Step {
  const title = "Erosion of fresh, dry coal";
  const result = term("m°", blowOff(curve, wind), RATE);
  if (wind <= curve.winds[0]!) return step(title, result, `Nothing erodes at ${curve.winds[0]!} m/s or less.`);
  if (curve.winds.includes(wind)) return step(title, result, `We read this value from ${origin} at ${wind} m/s.`);
  const i = segmentOf(curve.winds, wind);
  const U = term("U", wind, "m/s");
  const U1 = term("U_1", curve.winds[i]!);
  const U2 = term("U_2", curve.winds[i + 1]!);
  const m1 = term("m_1", curve.rates[i]!, RATE);
  const m2 = term("m_2", curve.rates[i + 1]!, RATE);
  const points = `the points of ${origin} at ${U1.value} and ${U2.value} m/s`;
  if (m1.value === 0) {
    const line = math`${m2} × (${U} − ${U1}) / (${U2} − ${U1})`;
    return step(title, result, line, `We draw a straight line through ${points}.`);
  }
  const why = `We fit a power law through ${points}. Its power is p = ln(m₂/m₁) / ln(U₂/U₁).`;
  return step(title, result, math`${m1} × (${U} / ${U1})^${term("p", powerOf(curve, i))}`, why);
}

/** How Table 2 is read at a wind for which it has no column. */
function columnRemark(wind: number): string {
  if (K.K3_WINDS.some((column) => column === wind)) return "";
  if (wind < K.K3_WINDS[0] || wind > K.K3_WINDS[2]) return " We use the column for the nearest wind speed.";
  return " We interpolate between the columns for the two nearest wind speeds, on a logarithmic scale.";
}

function moistureStep({wind, moisture, reading}: PileValues, k3: number, read: Read): Step {
  const title = "Moisture factor";
  const result = term("K_3", k3);
  const dry = read(K.PILE.of.airDry);
  if (moisture <= dry) return step(title, result, `Coal with ${dry} % moisture or less counts as dry.`);
  const moistures = [dry, ...K.K3_MOISTURES];
  const i = segmentOf(moistures, moisture);
  const x = positionIn(moistures, i, moisture);
  const drier = moistures[i]!;
  const wetter = moistures[i + 1]!;
  if (x === 1) return step(title, result, `We read this value from Table 2 at ${wetter} %.${columnRemark(wind)}`);
  const row = (j: number) => (j ? K.moistureRow(K.K3_MOISTURES[j - 1]!, wind, reading, read) : 1);
  const a = term("K_a", row(i));
  const b = term("K_b", row(i + 1));
  const why = `Table 2 gives K_a at ${drier} % moisture and K_b at ${wetter} %. The fraction x says how far this coal's moisture lies from the first to the second.`;
  return step(title, result, math`${a} × (${b} / ${a})^${term("x", x)}`, why + columnRemark(wind));
}

function ageFormula({age, reading}: PileValues): Formula | string {
  if (age === 0) return "A new pile erodes at the full rate.";
  if (age >= K.SETTLED_AGE) {
    return `After ${K.SETTLED_AGE} months the wind has removed the fine coal from the surface, and K₄ stays at 0.05.`;
  }
  return math`0.05 × 1.75^(2.14 × (${K.decayAge(reading)} − ${term("τ", age, "months")}))`;
}

function meanAgeStep({age, reading}: PileValues, k4Mean: number): Step {
  const title = "Mean age factor since the pile was built";
  const result = term("K_4mean", k4Mean);
  const τ = term("τ", age, "months");
  if (age > K.SETTLED_AGE) {
    const why =
      reading === "printed"
        ? "This formula keeps the misprint."
        : "The first term is the extra erosion of the first 2.5 months, spread over the age of the pile.";
    return step(title, result, math`${K.earlyLoss(reading)} / ${τ} + 0.05`, why);
  }
  if (k4Mean === 1) return step(title, result, "The pile is still new.");
  const why = "This is the area under the curve of K_4 so far, divided by the age.";
  return step(title, result, math`0.834 × (1 − 0.3^${τ}) / ${τ}`, why);
}

export function pileSteps(values: PileValues, results: PileResults, read: Read): Step[] {
  const curve = curveOf(values.curve, read);
  const first = blowOffStep(curve, values.wind, values.curve ? "your curve" : "Table 1");
  const K1 = term("K_1", results.k1);
  const K2 = term("K_2", results.k2);
  const K3 = term("K_3", results.k3);
  const S = term("S", values.area, "m²");
  const abated = values.abatement ? math` × (1 − ${fraction("η", values.abatement)})` : [];
  const fresh = math`${first.result} × ${S} × ${K1} × ${K2} × ${K3}${abated}`;
  const design = values.designWind ?? values.wind;
  const m5 = term("m°_max", blowOff(curve, design), RATE);
  const K3max = term("K_3max", K.moistureFactor(design, values.moisture, values.reading, read));
  const rate = term("M", results.erosionRate, "g/s");
  const mass = term("M_total", results.erodedMass, "t");
  const airborne = read(K.PILE.of.airborne);
  return [
    first,
    step("Fencing factor", K1, values.fenced ? "Side walls cut the erosion by half." : "The pile has no side walls."),
    step(
      "Rolling factor",
      K2,
      values.rolled ? "A rolled surface cuts the erosion by half." : "The surface is not rolled.",
    ),
    moistureStep(values, results.k3, read),
    step("Age factor now", term("K_4", results.k4), ageFormula(values)),
    meanAgeStep(values, results.k4Mean),
    step("Erosion rate now (equation 3.2)", rate, math`${fresh} × ${term("K_4", results.k4)}`),
    step("Dust rate now (equation 3.4)", term("D", results.dustRate, "g/s"), math`${airborne} × ${rate}`),
    step(
      "Coal eroded so far (equation 3.6)",
      mass,
      math`2.59 × ${fresh} × ${term("K_4mean", results.k4Mean)} × ${term("τ", values.age, "months")}`,
      "The number 2.59 converts grams per second into tonnes per month of 30 days.",
    ),
    step("Dust in the air so far (equation 3.7)", term("D_total", results.dustMass, "t"), math`${airborne} × ${mass}`),
    step("Coal that settles nearby", term("G", results.groundMass, "t"), math`(1 − ${airborne}) × ${mass}`),
    step(
      "Maximum erosion rate (equation 3.1)",
      term("M_max", results.maxErosionRate, "g/s"),
      math`${m5} × ${S} × ${K1} × ${K2} × ${K3max}${abated}`,
      `This is the rate for a new pile in a wind of ${design} m/s.`,
    ),
  ];
}
