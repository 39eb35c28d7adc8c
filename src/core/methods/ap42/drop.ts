import {factorList} from "../../model/factor.js";
import {number, share, tonnes} from "../../model/input.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS} from "../../model/model.js";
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

/** AP-42 13.2.4, equation 1, without its constants: the effect of mean wind in m/s and moisture in %. */
function dropConditions(wind: number, moisture: number): number {
  // (U / 2.2)^1.3 / (M / 2)^1.4, through logarithms, which is faster than two powers.
  return Math.exp(1.3 * Math.log(wind / 2.2) - 1.4 * Math.log(moisture / 2));
}

export const drop = defineModel({
  id: "drop",
  title: "Dust from dropping coal (AP-42)",
  summary: "Dust raised each time coal falls: from a conveyor, a truck or a loader's bucket.",
  sources: [SOURCES.ap42Drop],
  inputs: {
    wind: number({
      label: "Mean wind",
      unit: "m/s",
      default: 4,
      limits: [0, 75],
      slider: [0, 12],
      step: 0.1,
      valid: {range: [0.6, 6.7], grade: "secondary", beyond: "The equation is extrapolated beyond its tests."},
    }),
    moisture: number({
      label: "Moisture",
      help: "Water as a share of the coal's mass. The equation divides by it, so it cannot be zero.",
      unit: "%",
      default: 4.5,
      limits: [0.01, 100],
      slider: [0.2, 15],
      step: 0.1,
      valid: {
        range: [0.25, 4.8],
        grade: "unchecked",
        beyond: "The equation is extrapolated beyond its tests, as it often is for real coal.",
      },
    }),
    tonnage: tonnes({label: "Coal handled", slider: [1e3, 1e8]}),
    drops: number({
      label: "Drops per tonne",
      help: "How often each tonne falls. Unloading, stacking and reclaiming make three.",
      unit: "drops",
      default: 1,
      limits: [0, 1000],
      slider: [1, 10],
      step: 1,
    }),
    abatement: share({label: "Abatement", help: "The share of dust that sprays or covers hold back."}),
  },
  outputs: emissions(...DUST_SIZES),
  tables: [DROP],
  presets: [
    {label: "One transfer point", values: {}},
    {label: "Windy port terminal", values: {wind: 6.5, moisture: 4, tonnage: 1e7, drops: 4}},
    {label: "The same port, with sprays", values: {wind: 6.5, moisture: 4, tonnage: 1e7, drops: 4, abatement: 75}},
    {label: "Wet coal at a power plant", values: {wind: 3, moisture: 10, tonnage: 3e6, drops: 3}},
  ],
  compute({wind, moisture, tonnage, drops, abatement}, read) {
    const {base, tsp, pm10, pm25} = DROP.of;
    const mass = (read(base) * dropConditions(wind, moisture) * tonnage * drops * (1 - abatement / 100)) / 1000;
    return {tsp: read(tsp) * mass, pm10: read(pm10) * mass, pm25: read(pm25) * mass};
  },
  steps({wind, moisture, tonnage, drops, abatement}, results, read) {
    const base = read(DROP.of.base);
    const factor = term("EF", base * dropConditions(wind, moisture), "kg/t");
    const [U, M] = [term("U", wind, "m/s"), term("M", moisture, "%")];
    const activity = math`${term("Q", tonnage, "t")} × ${term("n", drops)} × (1 − ${fraction("η", abatement)})`;
    return [
      step("Dust per tonne and drop, before sizing", factor, math`${base} × (${U} / 2.2)^1.3 / (${M} / 2)^1.4`),
      ...DUST_SIZES.map((size) =>
        step(
          POLLUTANTS[size],
          term("E", results[size], "t"),
          math`${term("k", read(DROP.of[size]))} × ${factor} × ${activity} / 1000`,
        ),
      ),
    ];
  },
});
