import {factorGrid, factorList, published, type Read} from "../../model/factor.js";
import {formatExact, significant} from "../../model/format.js";
import {number, optionalNumber, share} from "../../model/input.js";
import {piecewiseLinear} from "../../model/interpolate.js";
import {kept} from "../../model/lists.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS, type DustSize} from "../../model/model.js";
import {abatementSentence, emissionSentence, percent} from "../../model/prose.js";
import {SOURCES} from "../../model/sources.js";
import {fraction, math, step, term} from "../../model/steps.js";

const heading = {source: SOURCES.ap42Roads, grade: "secondary"} as const;

const ROAD = factorGrid(
  {...heading, id: "haul-road", title: "Unpaved industrial roads", columns: {tsp: "TSP", pm10: "PM10", pm25: "PM2.5"}},
  {
    k: {label: "multiplier k", unit: "lb/mile", cells: {tsp: 4.9, pm10: 1.5, pm25: 0.15}},
    a: {label: "silt exponent a", cells: {tsp: 0.7, pm10: 0.9, pm25: 0.9}},
    b: {label: "weight exponent b", cells: {tsp: 0.45, pm10: 0.45, pm25: 0.45}},
  },
);

export const WATERING = factorList(
  {...heading, id: "road-watering", title: "Efficiency of road watering", unit: "%"},
  {
    double: {label: "road kept twice as moist", value: 75},
    fivefold: {label: "road kept five times as moist", value: 95},
  },
);

const TONNES_PER_SHORT_TON = 0.90718474;
/** One lb/mile in g/km, as AP-42 rounds it. */
const TO_METRIC = 281.9;
const beyond = "The equation was not tested outside this range, so the result is less certain.";

/** The dust held back in %, where watering keeps a road `ratio` times as moist as it would be. Level beyond 5. */
export function wateringEfficiency(ratio: number, read: Read = published): number {
  return piecewiseLinear([1, 2, 5], [0, read(WATERING.of.double), read(WATERING.of.fivefold)], ratio);
}

/**
 * AP-42 13.2.2, for unpaved industrial roads: dust in g per vehicle-km on a dry road. The silt s is in %, the mean
 * vehicle weight W in short tons, and k in lb/mile. It was tested for 1.8–25.2 % silt and vehicles of 1.8–260 t.
 */
function unpavedRoad(k: number, s: number, a: number, W: number, b: number): number {
  return TO_METRIC * k * (s / 12) ** a * (W / 3) ** b;
}

/** The same for one size of dust, with the weight in tonnes. */
function roadFactor(size: DustSize, silt: number, weight: number, read: Read): number {
  const {k, a, b} = ROAD.of;
  return unpavedRoad(read(k[size]), silt, read(a[size]), weight / TONNES_PER_SHORT_TON, read(b[size]));
}

/** AP-42 13.2.2's allowance for rain: the share of the year that is dry, given P wet days. */
const dryShare = (P: number) => (365 - P) / 365;

const efficiency = (abatement: number, ratio: number | null, read: Read) =>
  ratio === null ? abatement : wateringEfficiency(ratio, read);

export const haulRoad = defineModel({
  id: "haul-road",
  title: "Dust from haul roads (AP-42)",
  summary: "Trucks raise dust on the unpaved roads of a mine. Rain and watering reduce it.",
  sources: [SOURCES.ap42Roads],
  inputs: {
    silt: number({
      label: "Silt on the road",
      help: "Silt is the share of the loose road surface that is finer than 75 µm.",
      unit: "%",
      default: 8.5,
      limits: [0, 100],
      slider: [1, 30],
      step: 0.1,
      valid: {range: [1.8, 25.2], grade: "secondary", beyond},
    }),
    weight: number({
      label: "Mean vehicle weight",
      help: "The average weight of all the vehicles on the road, both loaded and empty, in metric tonnes.",
      unit: "t",
      default: 150,
      limits: [0, 2000],
      slider: [2, 400],
      step: 1,
      valid: {range: [1.8, 260], grade: "secondary", beyond},
    }),
    distance: number({
      label: "Distance driven",
      help: "The total distance that all the vehicles drive, in both directions.",
      unit: "km",
      default: 1e5,
      limits: [0, 1e13],
      slider: [100, 1e7],
      step: "log",
    }),
    wetDays: number({
      label: "Wet days per year",
      help: "A wet day has at least 0.254 mm of rain or melted snow.",
      unit: "days",
      default: 0,
      limits: [0, 365],
      slider: [0, 365],
      step: 1,
    }),
    abatement: share({
      label: "Abatement",
      help: "The share of the dust that watering or chemical treatment removes.",
      applies: ({moistureRatio}) => moistureRatio === null,
    }),
    moistureRatio: optionalNumber({
      label: "Moisture ratio",
      help: "The moisture of the watered road divided by the moisture of the dry road. If you enter it, we calculate the abatement from it.",
      unit: "",
      default: null,
      whenEmpty: "not used",
      limits: [1, 100],
      slider: [1, 5],
      step: 0.1,
      valid: {range: [1, 5], grade: "secondary", beyond: "We use the effect of watering at a ratio of 5."},
    }),
  },
  outputs: emissions(...DUST_SIZES),
  tables: [ROAD, WATERING],
  presets: [
    {label: "A dry mine road", values: {}},
    {label: "Watered, with rain", values: {wetDays: 90, moistureRatio: 2}},
    {label: "Small trucks in a stockyard", values: {weight: 25, silt: 5, distance: 20000, wetDays: 120}},
  ],
  compute({silt, weight, distance, wetDays, abatement, moistureRatio}, read) {
    const dusty = distance * dryShare(wetDays) * (1 - efficiency(abatement, moistureRatio, read) / 100);
    const mass = (size: DustSize) => (roadFactor(size, silt, weight, read) * dusty) / 1e6;
    return {tsp: mass("tsp"), pm10: mass("pm10"), pm25: mass("pm25")};
  },
  steps({silt, weight, distance, wetDays, abatement, moistureRatio}, results, read) {
    const W = term("W", weight / TONNES_PER_SHORT_TON, "short tons");
    const dry = term("f", dryShare(wetDays));
    const held = fraction("η", efficiency(abatement, moistureRatio, read));
    const watering = (ratio: number) => `We read this value from the watering curve, at a moisture ratio of ${ratio}.`;
    return kept([
      step("Weight in US short tons", W, math`${term("m", weight, "t")} / ${TONNES_PER_SHORT_TON}`),
      step("Share of dry days", dry, math`(365 − ${term("p", wetDays)}) / 365`),
      moistureRatio !== null && step("Share removed by watering", held, watering(moistureRatio)),
      ...DUST_SIZES.flatMap((size) => {
        const {k, a, b} = ROAD.of;
        const factor = term("EF", roadFactor(size, silt, weight, read), "g/km");
        return [
          step(
            `${POLLUTANTS[size]} from one vehicle in one kilometre`,
            factor,
            math`${TO_METRIC} × ${term("k", read(k[size]))} × (${term("s", silt, "%")} / 12)^${read(a[size])} × (${W} / 3)^${read(b[size])}`,
          ),
          step(
            POLLUTANTS[size],
            term("E", results[size], "t"),
            math`${factor} × ${term("L", distance, "km")} × ${dry} × (1 − ${held}) / 10^6`,
          ),
        ];
      }),
    ]);
  },
  describe: ({silt, weight, distance, wetDays, abatement, moistureRatio}, results, read) => [
    "We estimated road dust with the equation of the US Environmental Protection Agency for unpaved industrial roads (AP-42, section 13.2.2).",
    "The emission per kilometre rises with the silt content of the road and the weight of the vehicles.",
    `Vehicles with a mean weight of ${formatExact(weight, "t")} drove ${formatExact(distance, "km")} on a road with ${percent(silt)} silt.`,
    wetDays > 0
      ? `We counted no dust on the ${formatExact(wetDays)} wet days of the year.`
      : "We made no allowance for rain.",
    abatementSentence(significant(efficiency(abatement, moistureRatio, read))),
    emissionSentence(results),
  ],
});
