// One site under each method that covers it. Every figure is a run of a declared model.
import {published, type Range} from "../model/factor.js";
import {formatNumber, formatQuantity} from "../model/format.js";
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
  subject: choice({
    label: "Compare",
    options: {pile: "Dust from a pile", mine: "Methane from a mine"},
    default: "pile",
  }),
  ...onlyWhere(({subject}) => subject === "pile", {
    wind: {...wind, label: "Mean wind", limits: [0, 30] as const, slider: [0, 10] as const},
    peak: number({
      label: "Fastest ÷ mean wind",
      help: "AP-42 takes the fastest gust between two re-formings. The default is assumed: a weather record gives the real ratio.",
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
    mine: choice({label: "Kazakh mine", options: KZ_MINES, default: "karaganda"}),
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
    `It takes the mean wind, ${formatQuantity(wind, "m/s")}, as its document prescribes, and its rate grows about as the sixth power of that. Moisture and age slow it, but nothing stops it when the top 10 mm is spent.`,
  );
  const layer = formingsInYear({interval}) * layerDust(area, published);
  return [
    {...russian, layer: russian.value > layer ? layer : undefined},
    estimate(
      "AP-42",
      windErosion,
      {wind: fastest, periods, area},
      "pm10",
      `Each fresh surface (${formatNumber(periods)} a year) holds a limited stock of fines, which one gust of ${formatQuantity(fastest, "m/s")} removes. Below a threshold nothing moves. It takes a cone, and ignores moisture and duration.`,
    ),
    estimate(
      "EMEP",
      emepCoalTier2,
      {uncontrolledArea: area / 1e4},
      "pm10",
      "One average per hectare and year, whatever the wind, moisture or handling. Its interval is a factor of ten either way.",
    ),
  ];
}

function mineEstimates({coal, depth, rank, mine}: Comparison): Estimate[] {
  const stored =
    mine === "kuzembaev" ? "Stored coal is included." : "It has no factor for this mine's stored coal (NE).";
  return [
    estimate(
      "IPCC Tier 1",
      methane,
      {underground: coal, depth},
      "ch4",
      "World averages in three depth classes, for mining and post-mining.",
    ),
    estimate(
      "Kazakhstan",
      kzUnderground,
      {mine, coal, stored: coal},
      "ch4",
      `The gas content of Karaganda seams, which differs fourfold between mines. Its density is 7 % higher than the others'. ${stored}`,
    ),
    estimate(
      "Kuzbass",
      ruMethane,
      {underground: coal},
      "ch4",
      "One mean for the whole basin, for mining and post-mining. It lies near the IPCC's average class.",
    ),
    estimate(
      "Gas content",
      gasContent,
      {underground: coal, depth, rank},
      "ch4",
      "The gas that a seam of this rank holds at this depth, and more for the seams around it. It alone responds to rank.",
    ),
  ];
}

export const compare = (values: Comparison) => (values.subject === "pile" ? pileEstimates : mineEstimates)(values);

/** How far the estimates lie apart, in words. */
export function describeSpread(estimates: readonly Estimate[]): string {
  const ranked = estimates.toSorted((a, b) => b.value - a.value);
  const most = ranked[0]!;
  const least = ranked.at(-1)!;
  const said = ({label, value}: Estimate) => `${label} gives ${formatQuantity(value, "t")}`;
  const spent = estimates.find(({layer}) => layer !== undefined);
  const but = spent
    ? ` The Russian figure cannot be true: the layer that can erode holds ${formatQuantity(spent.layer!, "t")} of dust a year.`
    : "";
  if (most.value === 0) return "No method gives any emission for this site.";
  if (least.value === 0) return `${said(most)} a year, and ${least.label} gives none at all.${but}`;
  return `The highest estimate is ${formatNumber(most.value / least.value, 2)} times the lowest: ${said(most)} a year, and ${said(least)}.${but}`;
}
