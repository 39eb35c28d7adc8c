import type {Read} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {defineModel, type Note} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term, type Step} from "../../model/steps.js";
import {isKey, type Value} from "../../model/value.js";
import {DOWNWIND_INPUTS, type DownwindValues} from "./inputs.js";
import {AVERAGING, LIMIT_TABLE, LIMITS} from "./limits.js";
import {crossSection, verticalTerm} from "./plume.js";
import {
  CALM,
  CLASSES,
  everyWeather,
  halfAngleTangent,
  sigmaY,
  sigmaZ,
  verticalLaw,
  windAt,
  type Weather,
} from "./stability.js";

/** In µg/m³ for 1 g/s. Below this the plume has not reached the ground, and no rate can be named. */
const NOTHING = 1e-9;

export const conversionOf = ({conversion, limit}: DownwindValues, read: Read) =>
  conversion ?? read(AVERAGING.of[LIMITS[limit]!.period]);

function weatherOf(values: DownwindValues): Weather {
  if (values.stability !== "worst") return {stability: values.stability, wind: values.wind};
  const weathers = everyWeather();
  const dilutions = weathers.map((weather) => crossSection(values, weather, values.distance)(0));
  return weathers[dilutions.indexOf(Math.max(...dilutions))]!;
}

function compute(values: DownwindValues, read: Read) {
  const {rate, abatement, background, distance} = values;
  const dilution = crossSection(values, weatherOf(values), distance)(0);
  const share = conversionOf(values, read);
  const limit = read(LIMITS[values.limit]!.factor);
  const concentration = rate * (1 - abatement / 100) * dilution;
  const allowedRate: Value = dilution < NOTHING ? "NA" : Math.max(0, limit - background) / (share * dilution);
  const needed = isKey(allowedRate) || rate <= allowedRate ? 0 : 100 * (1 - allowedRate / rate);
  // No abatement meets a limit that the background passes on its own.
  const neededAbatement: Value = background > limit ? "NA" : needed;
  return {concentration, mean: concentration * share + background, allowedRate, neededAbatement, dilution};
}

function dilutionSteps(values: DownwindValues, dilution: number): Step[] {
  const {height, length, width, distance} = values;
  const weather = weatherOf(values);
  const {stability} = weather;
  const [, a, b] = verticalLaw(stability, distance);
  const x = term("x", distance / 1000, "km");
  const u = term("u", windAt(weather, height), "m/s");
  const across = term("σ_y", sigmaY(stability, distance), "m");
  const up = term("σ_z", sigmaZ(stability, distance), "m");
  const V = term("V", verticalTerm(weather, height, up.value as number));
  const chosen =
    values.stability === "worst"
      ? `The worst weather here is class ${CLASSES[stability].label}, at ${weather.wind} m/s.`
      : undefined;
  const title = "Concentration for 1 g/s";
  const result = term("χ", dilution, "µg/m³ per g/s");
  return [
    step(
      "Wind at the release height",
      u,
      math`max(${CALM}, ${term("u_10", weather.wind, "m/s")} × (max(10, ${term("H", height, "m")}) / 10)^${CLASSES[stability].p})`,
      chosen,
    ),
    step(
      "Spread across the wind",
      across,
      math`465.11628 × ${x} × ${term("tan θ", halfAngleTangent(stability, distance))}`,
      `θ = ${CLASSES[stability].c} − ${CLASSES[stability].d} ln x, in degrees.`,
    ),
    step("Spread upward", up, math`min(5000, ${a} × ${x}^${b})`),
    step(
      "Vertical term",
      V,
      "2 exp(−H²/2σz²), for the plume and its reflection in the ground. Classes A to D add its reflections in the lid.",
    ),
    length || width
      ? step(
          title,
          result,
          "The same plume, summed over strips of the rectangle: 10⁶/(√(2π) u L W) × ∫ (V/σz) erf(W/(2√2 σy)) dx.",
        )
      : step(title, result, math`1000000 × ${V} / (2 × ${term("π", Math.PI)} × ${u} × ${across} × ${up})`),
  ];
}

export const downwind = defineModel({
  id: "downwind",
  title: "Dust downwind (SCREEN3)",
  summary:
    "The concentration that a dust source makes on the ground downwind, and the largest rate that meets a limit.",
  sources: [SOURCES.screen3, SOURCES.airLimits],
  inputs: DOWNWIND_INPUTS,
  outputs: {
    concentration: {label: "One hour, from this source", unit: "µg/m³"},
    mean: {label: "Over the limit’s period, with background", unit: "µg/m³"},
    allowedRate: {label: "Largest rate within the limit", unit: "g/s"},
    neededAbatement: {label: "Abatement needed", unit: "%"},
    dilution: {label: "One hour, for 1 g/s", unit: "µg/m³"},
  },
  tables: [LIMIT_TABLE, AVERAGING],
  compute,
  notes({distance, length, wind, stability, background, limit}, {allowedRate}, read) {
    const note = (code: string, applies: boolean, message: string): Note | false => applies && {code, message};
    const strongest = stability === "worst" ? Infinity : CLASSES[stability].strongest;
    return [
      note(
        "inside-source",
        distance < length / 2,
        `At ${formatExact(distance, "m")} from its centre you are inside the source, which reaches ${formatExact(length / 2, "m")}. Only the part upwind counts, and air limits are not meant for there.`,
      ),
      note(
        "calm",
        stability !== "worst" && wind < CALM,
        `A plume needs a wind, so the model does not hold in a calm. This figure is for ${CALM} m/s.`,
      ),
      note("outside-validity", wind > strongest, `This class does not occur in winds over ${strongest} m/s.`),
      note(
        "background-over-limit",
        background > read(LIMITS[limit]!.factor),
        "The background alone is over the limit, so no abatement of this source can meet it.",
      ),
      note("plume-aloft", isKey(allowedRate), "The plume has not reached the ground this near. Look further downwind."),
      note(
        "screening",
        true,
        "This is a screening estimate for flat ground with no settling, not a permit calculation.",
      ),
      note("russian-permit", limit.startsWith("russia"), "A Russian permit needs MRR-2017, a different model."),
    ];
  },
  steps(values, {concentration, mean, allowedRate, neededAbatement, dilution}, read) {
    const Q = term("Q", values.rate, "g/s");
    const chi = term("χ", dilution);
    const C = term("C", concentration, "µg/m³");
    const f = term("f", conversionOf(values, read));
    const B = term("B", values.background, "µg/m³");
    const L = term("L", read(LIMITS[values.limit]!.factor), "µg/m³");
    const most = term("Q_max", allowedRate, "g/s");
    return [
      ...dilutionSteps(values, dilution),
      step("One hour’s concentration", C, math`${Q} × (1 − ${fraction("η", values.abatement)}) × ${chi}`),
      step(
        "Over the limit’s period",
        term("C_mean", mean, "µg/m³"),
        math`${f} × ${C} + ${B}`,
        "The wind does not hold one direction for long, so a longer mean is a share f of the worst hour.",
      ),
      ...(isKey(allowedRate)
        ? []
        : [step("Largest rate within the limit", most, math`max(0, ${L} − ${B}) / (${f} × ${chi})`)]),
      ...(isKey(neededAbatement) || !neededAbatement
        ? []
        : [step("Abatement needed", term("η", neededAbatement, "%"), math`100 × (1 − ${most} / ${Q})`)]),
    ];
  },
});
