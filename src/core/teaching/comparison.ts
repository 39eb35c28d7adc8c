// One site under each method that covers it. Every figure is a run of a declared model.
import {published, type Range} from "../model/factor.js";
import {formatQuantity} from "../model/format.js";
import {choice, number, onlyWhere, tonnes, type Values, type ValuesOf} from "../model/input.js";
import {emepCoalTier2} from "../methods/emep/coal-tier2.js";
import {atBound} from "../methods/emep/equation.js";
import {gasContent} from "../methods/gem/gas-content.js";
import {KZ_MINES} from "../methods/basins/karaganda.js";
import {kzUnderground} from "../methods/kazakhstan/underground.js";
import {methane} from "../methods/ipcc/methane.js";
import {layerDust} from "../methods/pile/factors.js";
import {formingsInYear, pileYear} from "../methods/pile/year.js";
import {ruMethane} from "../methods/russia/methane.js";
import {windErosion} from "../methods/ap42/wind-erosion.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {requireScenario} from "../model/scenario.js";
import {isKey} from "../model/value.js";

const {wind, moisture, interval, area} = pileYear.inputs;

export const COMPARISON_INPUTS = {
  subject: choice({label: "Source", options: {pile: "Dust from a pile", mine: "Methane from a mine"}, default: "pile"}),
  ...onlyWhere(({subject}) => subject === "pile", {
    wind: {...wind, label: "Mean wind speed", limits: [0, 30] as const, slider: [0, 10] as const},
    peak: number({
      label: "Gust factor",
      help: "This is the fastest gust divided by the mean wind speed. The US method uses the fastest gust before the pile is rebuilt. The starting value is our assumption, and a weather record gives the real one.",
      unit: "",
      default: 4,
      limits: [1, 10],
      slider: [1, 8],
      step: 0.1,
    }),
    moisture,
    interval,
    area,
  }),
  ...onlyWhere(({subject}) => subject === "mine", {
    coal: tonnes({label: "Coal mined"}),
    depth: {...methane.inputs.depth, default: 500},
    rank: gasContent.inputs.rank,
    mine: choice({label: "Mine for Kazakhstan's method", options: KZ_MINES, default: "karaganda"}),
  }),
};

export type Comparison = ValuesOf<typeof COMPARISON_INPUTS>;

export interface Estimate {
  readonly label: string;
  readonly model: Model;
  readonly values: Values;
  /** In t a year. */
  readonly value: number;
  /** With every factor at one end of its 95 % interval, where the method publishes any. */
  readonly interval?: Range;
  /** The dust in t a year that the erodible layer holds, where the method gives more than that. */
  readonly layer?: number;
  readonly notes: readonly Note[];
  /** Why this method gives what it does. */
  readonly why: string;
}

function estimate(label: string, model: Model, given: object, output: string, why: string): Estimate {
  const values = requireScenario(model, {...given});
  const {results, notes} = evaluate(model, values);
  const at = (read = published) => {
    const value = model.compute(values, read)[output]!;
    return isKey(value) ? 0 : value;
  };
  const low = at(atBound(0));
  const high = at(atBound(1));
  return {
    label,
    model,
    values,
    notes,
    why,
    value: isKey(results[output]) ? 0 : at(),
    interval: low < high ? [low, high] : undefined,
  };
}

function pileEstimates({wind, peak, moisture, interval, area}: Comparison): Estimate[] {
  const fastest = Math.min(wind * peak, windErosion.inputs.wind.limits[1]);
  const periods = Math.max(1, 12 / interval);
  const russian = estimate(
    "Russian method",
    pileYear,
    {wind, moisture, interval, area},
    "dustMass",
    `It uses the mean wind speed, ${formatQuantity(wind, "m/s")}. Its erosion rises very steeply, with about the sixth power of that speed. Moisture and age slow the erosion, but it does not stop when the loose top 10 mm of coal is gone.`,
  );
  const layer = formingsInYear({interval}) * layerDust(area, published);
  return [
    {...russian, layer: russian.value > layer ? layer : undefined},
    estimate(
      "US method (AP-42)",
      windErosion,
      {wind: fastest, periods, area},
      "pm10",
      `It assumes that each new surface holds only a little loose dust, which one gust of ${formatQuantity(fastest, "m/s")} removes. That gust is our assumption, so a year of wind on the coal pile page gives another figure. The pile is built ${periods === 1 ? "once" : formatQuantity(periods, "times")} a year. A weak wind removes nothing. The pile is treated as a cone, and neither its moisture nor the duration of the wind matters.`,
    ),
    estimate(
      "European factor (EMEP)",
      emepCoalTier2,
      {uncontrolledArea: area / 1e4},
      "pm10",
      "It uses one average for each hectare and year, whatever the wind or the moisture. The true value may be ten times higher or lower.",
    ),
  ];
}

function mineEstimates({coal, depth, rank, mine}: Comparison): Estimate[] {
  const stored =
    mine === "kuzembaev"
      ? "The gas from stored coal is included."
      : "The gas from stored coal is not estimated, because this mine has no factor for it.";
  return [
    estimate(
      "World average (IPCC)",
      methane,
      {underground: coal, depth},
      "ch4",
      "The Intergovernmental Panel on Climate Change gives one average for each of three classes of depth. It includes the gas that leaves the coal after mining.",
    ),
    estimate(
      "Kazakhstan's method",
      kzUnderground,
      {mine, coal, stored: coal},
      "ch4",
      `It uses the gas content of the Karaganda coal seams, which is four times as high in some mines as in others. Its density of methane is 7 % higher than in the other methods. ${stored}`,
    ),
    estimate(
      "Kuzbass average",
      ruMethane,
      {underground: coal},
      "ch4",
      "It uses one average for Russia's Kuznetsk coal basin, including the gas that leaves the coal after mining. This is close to the IPCC's middle class.",
    ),
    estimate(
      "Gas content method",
      gasContent,
      {underground: coal, depth, rank},
      "ch4",
      "It estimates the gas in the seam from the depth and the type (rank) of the coal, and adds the gas of nearby seams. No other method here depends on the type of coal.",
    ),
  ];
}

export const compare = (values: Comparison) => (values.subject === "pile" ? pileEstimates : mineEstimates)(values);

/** The lowest and the highest of the estimates. */
export function extremesOf(estimates: readonly Estimate[]): {lowest: Estimate; highest: Estimate} {
  const ranked = estimates.toSorted((a, b) => a.value - b.value);
  return {lowest: ranked[0]!, highest: ranked.at(-1)!};
}
