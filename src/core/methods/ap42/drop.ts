import {factorList} from "../../model/factor.js";
import {formatExact} from "../../model/format.js";
import {number, share, tonnes} from "../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../model/model.js";
import {abatementSentence, emissionSentence, howOften, percent} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term} from "../../model/steps.js";

export const DROP = factorList(
  {id: "drop", title: "AP-42 drop equation", source: SOURCES.ap42Drop, where: "equation 1", grade: "secondary"},
  {
    base: {label: "base factor", value: 0.0016, unit: "kg/t"},
    tsp: {label: "size multiplier k, TSP", value: 0.74},
    pm10: {label: "size multiplier k, PM10", value: 0.35},
    pm25: {label: "size multiplier k, PM2.5", value: 0.053},
  },
);

/**
 * AP-42 13.2.4, equation 1, before its size multiplier k: dust in kg per tonne and drop. `base` is 0.0016 kg/t.
 * It was tested in mean winds U of 0.6–6.7 m/s and at moistures M of 0.25–4.8 %.
 */
function dropFactor(base: number, U: number, M: number): number {
  return (base * (U / 2.2) ** 1.3) / (M / 2) ** 1.4;
}

export const DROP_METHOD = "the drop equation of the US Environmental Protection Agency (AP-42, section 13.2.4)";

export const drop = defineModel({
  id: "drop",
  title: "Dust from handling coal (AP-42)",
  summary: "Coal gives off dust each time it falls from a conveyor, a truck or a loader.",
  sources: [SOURCES.ap42Drop],
  inputs: {
    wind: number({
      label: "Wind speed",
      short: "Wind",
      help: "The mean wind speed at the site.",
      unit: "m/s",
      default: 4,
      limits: [0, 75],
      slider: [0, 12],
      step: 0.1,
      valid: {
        range: [0.6, 6.7],
        grade: "secondary",
        beyond: "The equation was not tested in such a wind, so the result is less certain.",
      },
    }),
    moisture: number({
      label: "Moisture",
      help: "The share of the coal's mass that is water. The equation divides by it, so it cannot be zero.",
      unit: "%",
      default: 4.5,
      limits: [0.01, 100],
      slider: [0.2, 15],
      step: 0.1,
      valid: {
        range: [0.25, 4.8],
        grade: "unchecked",
        beyond:
          "The result is less certain outside this range. Real coal and rock are often wetter than the materials that were tested.",
      },
    }),
    tonnage: tonnes({label: "Coal handled", short: "Coal", slider: [1e3, 1e8]}),
    drops: number({
      label: "Number of drops",
      short: "Drops",
      help: "The number of times that the same coal falls. Unloading it, putting it on a pile and taking it off again make three drops.",
      unit: "drops",
      default: 1,
      limits: [0, 1000],
      slider: [1, 10],
      step: 1,
    }),
    abatement: share({label: "Abatement", help: "The share of the dust that water sprays or covers remove."}),
  },
  outputs: emissions(...DUST_SIZES),
  tables: [DROP],
  presets: [
    {label: "One conveyor transfer", values: {}},
    {label: "A windy port", values: {wind: 6.5, moisture: 4, tonnage: 1e7, drops: 4}},
    {label: "The same port, with sprays", values: {wind: 6.5, moisture: 4, tonnage: 1e7, drops: 4, abatement: 75}},
    {label: "Wet coal at a power plant", values: {wind: 3, moisture: 10, tonnage: 3e6, drops: 3}},
  ],
  compute({wind, moisture, tonnage, drops, abatement}, read) {
    const {base, tsp, pm10, pm25} = DROP.of;
    const mass = (dropFactor(read(base), wind, moisture) * tonnage * drops * (1 - abatement / 100)) / 1000;
    return {tsp: read(tsp) * mass, pm10: read(pm10) * mass, pm25: read(pm25) * mass};
  },
  steps({wind, moisture, tonnage, drops, abatement}, results, read) {
    const base = read(DROP.of.base);
    const factor = term("EF_0", dropFactor(base, wind, moisture), "kg/t");
    const U = term("U", wind, "m/s");
    const M = term("M", moisture, "%");
    const activity = math`${term("Q", tonnage, "t")} × ${term("n", drops)} × (1 − ${fraction("η", abatement)})`;
    return [
      step(
        "Dust from one drop of one tonne, before the size multiplier k",
        factor,
        math`${base} × (${U} / 2.2)^1.3 / (${M} / 2)^1.4`,
      ),
      ...DUST_SIZES.map((size) =>
        step(
          POLLUTANTS[size],
          term("E", results[size], "t"),
          math`${term("k", read(DROP.of[size]))} × ${factor} × ${activity} / 1000`,
        ),
      ),
    ];
  },
  describe: ({wind, moisture, tonnage, drops, abatement}, results) => [
    `We estimated the dust from coal handling with ${DROP_METHOD}.`,
    "In this equation, the emission per tonne rises with wind speed to the power 1.3 and falls with moisture to the power 1.4.",
    `We applied it to ${formatExact(tonnage, "t")} of coal with ${percent(moisture)} moisture, dropped ${howOften(drops)} at a mean wind speed of ${formatExact(wind, "m/s")}.`,
    abatementSentence(abatement),
    emissionSentence(results),
  ],
});
