import {caution} from "../../model/caution.js";
import type {Read} from "../../model/factor.js";
import {formatExact, formatQuantity, significant} from "../../model/format.js";
import type {ValuesOf} from "../../model/input.js";
import {kept} from "../../model/lists.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS, type DustSize} from "../../model/model.js";
import {abatementSentence, counted, emissionSentence} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {added, fraction, math, step, term, type Step} from "../../model/steps.js";
import {WIND_INPUTS} from "./wind-erosion-inputs.js";
import {
  erosionPotential,
  periodPotential,
  PILE_SHAPES,
  subareas,
  THRESHOLDS,
  WIND_EROSION,
  windAt10m,
} from "./erosion-potential.js";

type Values = ValuesOf<typeof WIND_INPUTS>;

const belowThreshold = caution(
  "below-threshold",
  ({fastest, onset}: {fastest: number; onset: number}) =>
    `Nothing erodes, because this surface needs a wind of more than ${formatQuantity(onset, "m/s")}. The fastest wind at a height of 10 m is only ${formatQuantity(fastest, "m/s")}.`,
);

const assumedGusts = caution(
  "assumed-gust-factor",
  ({factor}: {factor: number}) =>
    `We assume that the fastest wind is ${formatExact(factor)} times the mean wind. The result depends strongly on this assumption.`,
);

function conditions(values: Values, read: Read) {
  const measured = values.wind * (values.windKind === "mean" ? values.gustFactor : 1);
  const fastest = windAt10m(measured, values.height, read);
  const threshold = values.threshold ?? read(THRESHOLDS.of[values.material]);
  return {measured, fastest, threshold, potential: periodPotential(fastest, values.shape, threshold, read)};
}

/** The steps for each part of the surface, and that part's term in the mean over the whole surface. */
function subareaSteps(values: Values, read: Read) {
  const {fastest, threshold} = conditions(values, read);
  const {square, linear} = WIND_EROSION.of;
  const u10 = term("u_10", fastest, "m/s");
  const ut = term("u_t", threshold, "m/s");
  const flat = values.shape === "flat";
  return subareas(values.shape, read).map(({share, ratio, drag}, i) => {
    const where = flat ? "on flat ground" : `where the pile feels ${ratio} times the wind`;
    const friction = drag * ratio * fastest;
    const excess = term("d", Math.max(0, friction - threshold), "m/s");
    const own = term(`P_${i + 1}`, erosionPotential(friction, threshold, read), "g/m²");
    const velocity = flat ? math`${drag} × ${u10}` : math`${drag} × ${ratio} × ${u10}`;
    const potential = math`${read(square)} × ${excess}^2 + ${read(linear)} × ${excess}`;
    const steps = kept([
      step(`Friction velocity above the threshold, ${where}`, excess, math`max(0, ${velocity} − ${ut})`),
      friction > threshold && step(`Erosion potential ${where}`, own, potential),
    ]);
    return {steps, weighted: math`${share} × ${own}`};
  });
}

function erosionSteps(values: Values, results: Record<DustSize, number>, read: Read): Step[] {
  const {measured, fastest, potential} = conditions(values, read);
  const u = term("u", measured, "m/s");
  const z0 = term("z_0", read(WIND_EROSION.of.roughness), "m");
  const P = term("P", potential, "g/m²");
  const parts = subareaSteps(values, read);
  const gust = math`${term("G", values.gustFactor)} × ${term("U", values.wind, "m/s")}`;
  const profile = math`${u} × ln(10 / ${z0}) / ln(${term("z", values.height, "m")} / ${z0})`;
  const extent = math`${term("A", values.area, "m²")} × ${term("N", values.periods)} × (1 − ${fraction("η", values.abatement)})`;
  return kept([
    values.windKind === "mean" && step("Fastest wind", u, gust, "The gust factor G is an assumption."),
    step("Fastest wind at a height of 10 m", term("u_10", fastest, "m/s"), profile),
    ...parts.flatMap(({steps}) => steps),
    step("Erosion potential of the whole surface in one period", P, added(parts.map(({weighted}) => weighted))),
    ...DUST_SIZES.map((size) =>
      step(
        POLLUTANTS[size],
        term("E", results[size], "t"),
        math`${term("k", read(WIND_EROSION.of[size]))} × ${P} × ${extent} / 10^6`,
      ),
    ),
  ]);
}

const SURFACES = {flat: "flat ground", a: "a conical pile", b1: "an oval pile", b2: "an oval pile", b3: "an oval pile"};

export const windErosion = defineModel({
  id: "wind-erosion",
  title: "Wind erosion of piles and bare ground (AP-42)",
  summary: "Each time a surface is disturbed, the strongest wind that follows removes its loose dust.",
  sources: [SOURCES.ap42Wind],
  inputs: WIND_INPUTS,
  outputs: emissions(...DUST_SIZES),
  tables: [WIND_EROSION, THRESHOLDS, PILE_SHAPES],
  presets: [
    {label: "A cone, disturbed every month", values: {}},
    {label: "A long pile, disturbed every day", values: {shape: "b3", wind: 13, periods: 365}},
    {label: "Coal dust on concrete", values: {shape: "flat", material: "fines", wind: 14.6, area: 670, periods: 1}},
  ],
  compute(values, read) {
    const {area, periods, abatement} = values;
    const mass = (conditions(values, read).potential * area * periods * (1 - abatement / 100)) / 1e6;
    const {tsp, pm10, pm25} = WIND_EROSION.of;
    return {tsp: read(tsp) * mass, pm10: read(pm10) * mass, pm25: read(pm25) * mass};
  },
  notes(values, _, read) {
    const {fastest, threshold, potential} = conditions(values, read);
    const onset = threshold / Math.max(...subareas(values.shape, read).map(({drag, ratio}) => drag * ratio));
    return [
      potential === 0 && belowThreshold({fastest: significant(fastest), onset: significant(onset)}),
      values.windKind === "mean" && assumedGusts({factor: values.gustFactor}),
    ];
  },
  steps: erosionSteps,
  describe(values, results, read) {
    const {fastest, threshold} = conditions(values, read);
    return [
      "We estimated wind erosion with the method of the US Environmental Protection Agency (AP-42, section 13.2.5).",
      "In this method, each disturbance exposes a limited store of dust, which the fastest wind of the following period removes.",
      `The surface was ${SURFACES[values.shape]} of ${formatExact(values.area, "m²")}, with a threshold friction velocity of ${formatExact(threshold, "m/s")}.`,
      `We counted ${counted(values.periods, "period")}, each with a fastest wind of ${formatQuantity(fastest, "m/s")} at a height of 10 m.`,
      abatementSentence(values.abatement),
      emissionSentence(results),
    ];
  },
});
