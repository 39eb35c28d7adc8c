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

/** The erosion rate after each factor in turn. */
function chain({values, outputs}: PileView): Row[] {
  const factors: [label: string, factor: number][] = [
    ["K1 fencing", outputs.k1],
    ["K2 rolling", outputs.k2],
    ["K3 moisture", outputs.k3],
    ["K4 age", outputs.k4],
    ["Abatement", 1 - values.abatement / 100],
    ["Stays airborne", published(PILE.of.airborne)],
  ];
  let rate = outputs.m0 * values.area;
  return [
    {label: "m° × area, fresh and dry", value: rate, colour: COLOURS.coal},
    ...factors.map(([label, factor], i) => ({
      label: `${label} × ${formatNumber(factor)}`,
      from: rate,
      value: (rate *= factor),
      colour: i === factors.length - 1 ? DUST : COLOURS.coal,
    })),
  ];
}

export function chainChart(view: PileView): Chart {
  return rowChart({
    title: "From blow-off to airborne dust, factor by factor",
    subtitle: "The rate now, after each factor in turn. The longer the bar, the more that factor cuts.",
    source,
    label: "Rate",
    unit: "g/s",
    log: true,
    legend: [
      {label: "Coal eroded", colour: COLOURS.coal, mark: "dot"},
      {label: "Airborne dust (below 10 µm)", colour: DUST, mark: "dot"},
    ],
    rows: chain(view).map((row, i) => ({...row, key: i})),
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
    subtitle: `Per square metre, on a log scale. Nothing erodes at ${formatExact(winds[0]!, "m/s")} or less.`,
    source: view.values.curve ? `your measured curve; ${source}` : `${source}, Table 1`,
    x,
    y: {label: "Erosion", unit: "g/(m²·s)", log: true},
    series: [
      series("Fresh, dry coal (m°)", COLOURS.ink, ({m0}) => m0),
      {label: "Measured", colour: COLOURS.ink, mark: "ring", points: measured},
      series("This pile now", COLOURS.coal, ({erosionRate}) => erosionRate),
    ],
    valid: {range: [0, winds.at(-1)!], label: "Extrapolated"},
  });
}

export function decayChart(view: PileView): Chart {
  const {x, series} = response(pile, view, "age", AGE_BREAKS);
  return lineChart({
    title: "An older pile erodes less",
    subtitle: `Wind strips the fines from the surface. After ${SETTLED_AGE} months a twentieth of the rate is left.`,
    source,
    x,
    y: {label: "Share of a fresh pile's rate", unit: ""},
    series: [
      series("Now (K4)", COLOURS.coal, ({k4}) => k4),
      series("Mean since forming", COLOURS.ink, ({k4Mean}) => k4Mean),
    ],
  });
}

export function lossChart(view: PileView): Chart {
  const {x, series, band} = response(pile, view, "age", AGE_BREAKS);
  const ground = series("Coal lost to the ground", COLOURS.coal, ({groundMass}) => groundMass);
  const layer = view.values.area * SURFACE_LAYER;
  const limit: Series = {
    label: `Top 10 mm: ${formatQuantity(layer, "t")}`,
    colour: COLOURS.ink,
    mark: "dashed",
    points: x.domain.map((age) => [age, layer]),
  };
  const dust = ({dustMass}: PileResults) => dustMass;
  return lineChart({
    title: "The loss is fastest at first",
    subtitle: "The total since forming. Nine tenths settle nearby; one tenth stays in the air.",
    source,
    x,
    y: {label: "Mass", unit: "t", max: 2 * ground.points.at(-1)![1]},
    series: [ground, series("Dust in the air", DUST, dust), limit],
    bands: [
      ...band(WIND_AND_MOISTURE.label(view.values), COLOURS.coal, "groundMass"),
      ...band("The same, for dust", DUST, "dustMass"),
    ],
  });
}

/** Hectares times years, the activity of EMEP's storage factors. */
const hectareYears = ({values}: PileView) => (values.area / 1e4) * (values.age / 12);

export const emepStorage = (view: PileView, kind: "uncontrolled" | "controlled") =>
  activityTimesFactor(hectareYears(view), EMEP_TIER2.of[kind].pm10, published);

export function storageChart(view: PileView): Chart {
  const emep = (kind: "uncontrolled" | "controlled"): Row => {
    const [low, high] = EMEP_TIER2.of[kind].pm10.interval!;
    const interval: Range = [low * hectareYears(view), high * hectareYears(view)];
    return {label: `EMEP, ${kind} storage`, value: emepStorage(view, kind), interval, colour: COLOURS.neutral};
  };
  return rowChart({
    title: "The same pile under EMEP's storage factor",
    subtitle:
      "EMEP has one yearly factor per hectare, whatever the wind, moisture or age. It is scaled here to the pile's area and age.",
    source: `${source}; ${SOURCES.emepCoal.short}, Tables 3-4 and 3-5`,
    label: "PM10 since forming",
    unit: "t",
    log: true,
    legend: [{label: "95 % interval of EMEP's factor", colour: COLOURS.neutral, mark: "line"}],
    rows: [
      {label: "This method", value: view.outputs.dustMass, colour: DUST},
      {label: "All that the top 10 mm holds", value: layerDust(view.values.area, published), colour: COLOURS.coal},
      emep("uncontrolled"),
      emep("controlled"),
    ],
  });
}
