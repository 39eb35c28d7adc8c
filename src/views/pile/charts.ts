import {published, type Range} from "../../core/model/factor.js";
import {formatExact, formatNumber, formatQuantity} from "../../core/model/format.js";
import {activityTimesFactor} from "../../core/methods/emep/equation.js";
import {EMEP_TIER2} from "../../core/methods/emep/coal-tables.js";
import {curveOf} from "../../core/methods/pile/curve.js";
import {layerDust, PILE, SETTLED_AGE, SURFACE_LAYER} from "../../core/methods/pile/factors.js";
import type {PileResults} from "../../core/methods/pile/equations.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {SOURCES} from "../../core/model/sources.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import type {Series} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {response} from "../../components/charts/response.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {ResultOf} from "../../components/results/result.js";

export type PileView = ResultOf<typeof pile>;

const source = SOURCES.pile.short;
const DUST = pollutantColour("pm10");
const AGE_BREAKS = [0.05, 0.1, SETTLED_AGE - 1e-6, SETTLED_AGE, SETTLED_AGE + 1e-6];

/** The factors that take the rate for fresh, dry coal down to this pile's, in the method's order. */
export const factorsOf = ({values, outputs}: PileView) => [
  {label: "K₁ fence", factor: outputs.k1},
  {label: "K₂ rolling", factor: outputs.k2},
  {label: "K₃ moisture", factor: outputs.k3},
  {label: "K₄ age", factor: outputs.k4},
  {label: "Abatement", factor: 1 - values.abatement / 100},
];

/** The erosion rate after each factor in turn. */
function chain(view: PileView): Row[] {
  const airborne = {label: "Stays in the air", factor: published(PILE.of.airborne)};
  let rate = view.outputs.m0 * view.values.area;
  const rows: Row[] = [{label: "Fresh, dry coal", value: rate, colour: COLOURS.coal}];
  for (const each of [...factorsOf(view), airborne]) {
    const label = `${each.label} × ${formatNumber(each.factor)}`;
    rows.push({label, from: rate, value: rate * each.factor, colour: each === airborne ? DUST : COLOURS.coal});
    rate *= each.factor;
  }
  return rows;
}

export function chainChart(view: PileView): Chart {
  return rowChart({
    title: "How much does each factor cut the erosion?",
    subtitle: "Each row multiplies the rate above it by one factor. A longer bar means a larger cut.",
    source,
    label: "Rate",
    unit: "g/s",
    log: true,
    legend: [
      {label: "Eroded coal", colour: COLOURS.coal, mark: "dot"},
      {label: "Dust in the air", colour: DUST, mark: "dot"},
    ],
    rows: chain(view).map((row, i) => ({...row, key: i})),
  });
}

export function dustChart(view: PileView): Chart {
  const {x, series} = response(pile, view, "age", AGE_BREAKS);
  const dust = series("Dust in the air", DUST, ({dustMass}) => dustMass);
  const held = layerDust(view.values.area, published);
  const limit: Series = {
    label: `The surface holds ${formatQuantity(held, "t", 2)} of dust`,
    colour: COLOURS.ink,
    mark: "dashed",
    points: x.domain.map((age) => [age, held]),
  };
  return lineChart({
    title: "A pile loses dust fastest while it is new",
    subtitle: "",
    source,
    x,
    y: {label: "Dust in the air so far", unit: "t", max: 1.4 * dust.points.at(-1)![1]},
    series: view.values.area > 0 ? [limit, dust] : [dust],
    height: 230,
    digits: 2,
  });
}

export function windChart(view: PileView): Chart {
  const {winds, rates} = curveOf(view.values.curve, published);
  // The rate for one square metre, so that the pile shares an axis with the measurements.
  const unitArea = (each: PileView): PileView => {
    const values = {...each.values, area: 1};
    return {...each, values, outputs: pile.compute(values, published)};
  };
  const {x, series} = response(pile, unitArea(view), "wind", winds);
  const measured = winds
    .map((wind, i) => [wind, rates[i]!] as const)
    .filter(([wind, rate]) => rate > 0 && wind <= x.domain[1]);
  return lineChart({
    title: "Erosion climbs steeply with wind",
    subtitle: `Nothing erodes in a wind of ${formatExact(winds[0]!, "m/s")} or less. The scale is logarithmic.`,
    source: view.values.curve ? `your measured curve; ${source}` : `${source}, Table 1`,
    x,
    y: {label: "Erosion", unit: "g/(m²·s)", log: true},
    series: [
      series("Fresh, dry coal", COLOURS.ink, ({m0}) => m0),
      {label: "Measured", colour: COLOURS.ink, mark: "ring", points: measured},
      series("This pile now", COLOURS.coal, ({erosionRate}) => erosionRate),
    ],
    valid: {range: [0, winds.at(-1)!], label: "Beyond the measurements"},
  });
}

export function decayChart(view: PileView): Chart {
  const {x, series} = response(pile, view, "age", AGE_BREAKS);
  return lineChart({
    title: "An older pile erodes less",
    subtitle: `The wind removes the fine grains from the surface. After ${SETTLED_AGE} months, only 5 % of the erosion is left.`,
    source,
    x,
    y: {label: "Share of a fresh pile's rate", unit: ""},
    series: [
      series("At this age (K₄)", COLOURS.coal, ({k4}) => k4),
      series("Average since the pile was built", COLOURS.ink, ({k4Mean}) => k4Mean),
    ],
  });
}

export function lossChart(view: PileView): Chart {
  const {x, series, band} = response(pile, view, "age", AGE_BREAKS);
  const ground = series("Coal lost to the ground", COLOURS.coal, ({groundMass}) => groundMass);
  const layer = view.values.area * SURFACE_LAYER;
  const limit: Series = {
    label: `The ${formatQuantity(layer, "t")} of coal in the top 10 mm`,
    colour: COLOURS.ink,
    mark: "dashed",
    points: x.domain.map((age) => [age, layer]),
  };
  const dust = ({dustMass}: PileResults) => dustMass;
  return lineChart({
    title: "Most of the eroded coal settles nearby",
    subtitle: "The lines show the totals since the pile was built. One tenth of the coal stays in the air as dust.",
    source,
    x,
    y: {label: "Mass", unit: "t", max: 2 * ground.points.at(-1)![1]},
    series: [ground, series("Dust in the air", DUST, dust), limit],
    bands: [
      ...band(WIND_AND_MOISTURE.label(view.values), COLOURS.coal, "groundMass"),
      ...band("The same range for the dust", DUST, "dustMass"),
    ],
  });
}

/** Hectares times years, the activity of EMEP's storage factors. */
const hectareYears = ({values}: PileView) => (values.area / 1e4) * (values.age / 12);

const emepStorage = (view: PileView, kind: "uncontrolled" | "controlled") =>
  activityTimesFactor(hectareYears(view), EMEP_TIER2.of[kind].pm10, published);

export function storageChart(view: PileView): Chart {
  const emep = (kind: "uncontrolled" | "controlled"): Row => {
    const [low, high] = EMEP_TIER2.of[kind].pm10.interval!;
    const interval: Range = [low * hectareYears(view), high * hectareYears(view)];
    return {
      label: `European factor, ${kind === "controlled" ? "with" : "without"} control`,
      value: emepStorage(view, kind),
      interval,
      colour: COLOURS.neutral,
    };
  };
  return rowChart({
    title: "How does the European factor compare?",
    subtitle:
      "The European guidebook (EMEP/EEA) has one factor for a hectare and a year, whatever the wind. We scale it to this pile's area and age.",
    source: `${source}; ${SOURCES.emepCoal.short}, Tables 3-4 and 3-5`,
    label: "Dust (PM10) so far",
    unit: "t",
    log: true,
    digits: 2,
    legend: [{label: "95 % range of the European factor", colour: COLOURS.neutral, mark: "line"}],
    rows: [
      {label: "This method", value: view.outputs.dustMass, colour: DUST},
      {label: "All that the top 10 mm holds", value: layerDust(view.values.area, published), colour: COLOURS.coal},
      emep("uncontrolled"),
      emep("controlled"),
    ],
  });
}
