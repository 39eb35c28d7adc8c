import type {Read} from "../../model/factor.js";
import {formatQuantity} from "../../model/format.js";
import type {ValuesOf} from "../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../model/model.js";
import {SOURCES} from "../../model/sources.js";
import {added, fraction, math, step, term} from "../../model/steps.js";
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

function conditions(values: ValuesOf<typeof WIND_INPUTS>, read: Read) {
  const measured = values.wind * (values.windKind === "mean" ? values.gustFactor : 1);
  const fastest = windAt10m(measured, values.height, read);
  const threshold = values.threshold ?? read(THRESHOLDS.of[values.material]);
  return {measured, fastest, threshold, potential: periodPotential(fastest, values.shape, threshold, read)};
}

export const windErosion = defineModel({
  id: "wind-erosion",
  title: "Wind erosion of piles and bare ground (AP-42)",
  summary: "Dust that the strongest wind strips from a surface after each disturbance.",
  sources: [SOURCES.ap42Wind],
  inputs: WIND_INPUTS,
  outputs: emissions(...DUST_SIZES),
  tables: [WIND_EROSION, THRESHOLDS, PILE_SHAPES],
  presets: [
    {label: "Cone, monthly", values: {}},
    {label: "Long pile, daily", values: {shape: "b3", wind: 13, periods: 365}},
    {label: "Concrete pad", values: {shape: "flat", material: "fines", wind: 14.6, area: 670, periods: 1}},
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
      potential === 0 && {
        code: "below-threshold",
        message: `Nothing erodes: the fastest wind at 10 m is ${formatQuantity(fastest, "m/s")}, and this surface needs more than ${formatQuantity(onset, "m/s")}.`,
      },
      values.windKind === "mean" && {
        code: "assumed-gust-factor",
        message: `The fastest wind is assumed to be ${values.gustFactor} times the mean. The result is very sensitive to that factor.`,
      },
    ];
  },
  steps(values, results, read) {
    const {measured, fastest, threshold, potential} = conditions(values, read);
    const {square, linear, roughness} = WIND_EROSION.of;
    const u = term("u", measured, "m/s");
    const u10 = term("u_10", fastest, "m/s");
    const ut = term("u_t", threshold, "m/s");
    const z0 = term("z_0", read(roughness), "m");
    const P = term("P", potential, "g/m²");
    const parts = subareas(values.shape, read).map(({share, ratio, drag}, i) => {
      const flat = values.shape === "flat";
      const where = flat ? "flat ground" : `wind ratio ${ratio}`;
      const friction = drag * ratio * fastest;
      const excess = term("d", Math.max(0, friction - threshold), "m/s");
      const own = term(`P_${i + 1}`, erosionPotential(friction, threshold, read), "g/m²");
      const velocity = flat ? math`${drag} × ${u10}` : math`${drag} × ${ratio} × ${u10}`;
      const steps = [
        step(`Friction velocity above the threshold, ${where}`, excess, math`max(0, ${velocity} − ${ut})`),
      ];
      if (friction > threshold)
        steps.push(
          step(`Erosion potential, ${where}`, own, math`${read(square)} × ${excess}^2 + ${read(linear)} × ${excess}`),
        );
      return {steps, weighted: math`${share} × ${own}`};
    });
    const extent = math`${term("A", values.area, "m²")} × ${term("N", values.periods)} × (1 − ${fraction("η", values.abatement)})`;
    return [
      ...(values.windKind === "mean"
        ? [
            step(
              "Fastest wind",
              u,
              math`${term("G", values.gustFactor)} × ${term("U", values.wind, "m/s")}`,
              "The gust factor is assumed.",
            ),
          ]
        : []),
      step("Fastest wind at 10 m", u10, math`${u} × ln(10 / ${z0}) / ln(${term("z", values.height, "m")} / ${z0})`),
      ...parts.flatMap(({steps}) => steps),
      step("Potential of the whole surface, per period", P, added(parts.map(({weighted}) => weighted))),
      ...DUST_SIZES.map((size) =>
        step(
          POLLUTANTS[size],
          term("E", results[size], "t"),
          math`${term("k", read(WIND_EROSION.of[size]))} × ${P} × ${extent} / 10^6`,
        ),
      ),
    ];
  },
});
