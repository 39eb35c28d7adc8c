import type {Read} from "../../model/factor.js";
import {formatExact, formatQuantity} from "../../model/format.js";
import {greatest, kept} from "../../model/lists.js";
import {defineModel} from "../../model/model.js";
import {abatementSentence} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term, type Step} from "../../model/steps.js";
import {isKey, type Value} from "../../model/value.js";
import {downwindNotes} from "./cautions.js";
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
import {worstAngle, worstDilution} from "./worst-direction.js";

/** In µg/m³ for 1 g/s. Below this the plume has not reached the ground, and no rate can be named. */
const NOTHING = 1e-9;

/** A stronger wind only thins a fixed rate, so each class is at its worst in the lightest one. */
const LIGHTEST_WEATHERS = everyWeather(CALM);

/** One hour says little about a day or a year, so those are judged only with the reader's own averaging factor. */
export const isJudged = ({conversion, limit}: DownwindValues) =>
  LIMITS[limit]!.period === "peak" || conversion !== null;

export const conversionOf = ({conversion, limit}: DownwindValues, read: Read) =>
  conversion ?? read(AVERAGING.of[LIMITS[limit]!.period]);

/** `isTurned` asks for the worst wind direction in a weather that has already been chosen. */
type Hour = DownwindValues & {readonly isTurned?: boolean};

const turns = ({stability, isTurned}: Hour) => stability === "worst" || isTurned === true;

function weatherOf(values: DownwindValues): Weather {
  if (values.stability !== "worst") return {stability: values.stability, wind: values.wind};
  return greatest(LIGHTEST_WEATHERS, (weather) => worstDilution(values, weather, values.distance));
}

function compute(values: DownwindValues, read: Read) {
  const {rate, abatement, background, distance} = values;
  const weather = weatherOf(values);
  const dilution = turns(values)
    ? worstDilution(values, weather, distance)
    : crossSection(values, weather, distance)(0);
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
      ? `The weather that gives the most dust here is class ${CLASSES[stability].label}, with a wind of ${weather.wind} m/s.`
      : undefined;
  const angle = turns(values) ? worstAngle(values, stability, distance) : 0;
  const title = "Concentration from a source of 1 g/s";
  const result = term("χ", dilution, "µg/m³ per g/s");
  return [
    step(
      "Wind speed at the release height",
      u,
      math`max(${CALM}, ${term("u_10", weather.wind, "m/s")} × (max(10, ${term("H", height, "m")}) / 10)^${CLASSES[stability].p})`,
      chosen,
    ),
    step(
      "Spread of the plume across the wind",
      across,
      math`465.11628 × ${x} × ${term("tan θ", halfAngleTangent(stability, distance))}`,
      `The angle θ in degrees is ${CLASSES[stability].c} − ${CLASSES[stability].d} ln x.`,
    ),
    step("Vertical spread of the plume", up, math`min(5000, ${a} × ${x}^${b})`),
    step(
      "Vertical term",
      V,
      "The plume and its reflection from the ground give V = 2 exp(−H²/2σz²). In classes A to D, we add the reflections from the top of the mixed layer of air.",
    ),
    length || width
      ? step(
          title,
          result,
          angle
            ? `We divide the source into strips and add up their plumes. The sum is highest when the wind blows at ${angle}° to the source's length.`
            : "We divide the source into strips and add up their plumes, which gives χ = 10⁶/(√(2π) u L W) × ∫ (V/σz) erf(W/(2√2 σy)) dx.",
        )
      : step(title, result, math`1000000 × ${V} / (2 × ${term("π", Math.PI)} × ${u} × ${across} × ${up})`),
  ];
}

const MEANS = {peak: "a short peak", day: "a daily mean", year: "a yearly mean"};

function describe(values: DownwindValues, {concentration, mean}: ReturnType<typeof compute>, read: Read): string[] {
  const {rate, length, width, height, distance, background, limit} = values;
  const {stability, wind} = weatherOf(values);
  const source = length || width ? `an area of ${formatExact(length)} by ${formatExact(width, "m")}` : "a point";
  const weather = turns(values) ? "the worst wind direction and the worst weather, which was " : "";
  const level = (value: number) => formatQuantity(value, "µg/m³", 2);
  return kept([
    "We estimated the dust concentration with the Gaussian plume of the US Environmental Protection Agency's SCREEN3 model, for flat rural ground with no settling.",
    `The source was ${source} that released ${formatExact(rate, "g/s")} at a height of ${formatExact(height, "m")}.`,
    abatementSentence(values.abatement),
    `We used ${weather}stability class ${stability.toUpperCase()} and a wind speed of ${formatExact(wind, "m/s")}.`,
    `At ${formatExact(distance, "m")} downwind, the hourly concentration at ground level was ${level(concentration)}.`,
    isJudged(values)
      ? `With an averaging factor of ${formatExact(conversionOf(values, read))} and a background of ${formatExact(background, "µg/m³")}, this gives ${MEANS[LIMITS[limit]!.period]} of ${level(mean)}.`
      : "We did not compare this single hour with a daily or yearly limit.",
  ]);
}

export const downwind = defineModel({
  id: "downwind",
  title: "Dust downwind (SCREEN3)",
  summary:
    "This estimates the dust in the air downwind of a source, and how much the source may emit without exceeding a limit.",
  sources: [SOURCES.screen3, SOURCES.airLimits],
  inputs: DOWNWIND_INPUTS,
  outputs: {
    concentration: {label: "Hourly concentration from this source", unit: "µg/m³"},
    mean: {label: "Concentration to compare with the limit", unit: "µg/m³"},
    allowedRate: {label: "Rough guide to the highest dust rate", unit: "g/s"},
    neededAbatement: {label: "Abatement needed", unit: "%"},
    dilution: {label: "Hourly concentration from a source of 1 g/s", unit: "µg/m³"},
  },
  tables: [LIMIT_TABLE, AVERAGING],
  compute,
  notes: downwindNotes,
  describe,
  steps(values, {concentration, mean, allowedRate, neededAbatement, dilution}, read) {
    const Q = term("Q", values.rate, "g/s");
    const chi = term("χ", dilution);
    const C = term("C", concentration, "µg/m³");
    const f = term("f", conversionOf(values, read));
    const B = term("B", values.background, "µg/m³");
    const L = term("L", read(LIMITS[values.limit]!.factor), "µg/m³");
    const most = term("Q_max", allowedRate, "g/s");
    const highest = math`max(0, ${L} − ${B}) / (${f} × ${chi})`;
    const needsAbatement = !isKey(neededAbatement) && neededAbatement > 0;
    return kept([
      ...dilutionSteps(values, dilution),
      step("Hourly concentration", C, math`${Q} × (1 − ${fraction("η", values.abatement)}) × ${chi}`),
      step(
        "Concentration to compare with the limit",
        term("C_mean", mean, "µg/m³"),
        math`${f} × ${C} + ${B}`,
        "The wind changes direction, so the mean over a longer time is only a share f of the worst hour. B is the background dust.",
      ),
      !isKey(allowedRate) && step("Rough guide to the highest dust rate", most, highest),
      needsAbatement && step("Abatement needed", term("η", neededAbatement, "%"), math`100 × (1 − ${most} / ${Q})`),
    ]);
  },
});

const turned = (values: DownwindValues): Hour => ({...values, isTurned: true});

/** For a source whose rate follows the wind. Its page finds the worst class and speed, and this adds the direction. */
export const downwindInWorstDirection: typeof downwind = {
  ...downwind,
  compute: (values, read) => compute(turned(values), read),
  describe: (values, results, read) => describe(turned(values), results, read),
  steps: (values, results, read) => downwind.steps(turned(values), results, read),
};
