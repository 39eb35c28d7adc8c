import {published} from "../../core/model/factor.js";
import {atBound} from "../../core/methods/emep/equation.js";
import {GWP, TIER1} from "../../core/methods/ipcc/gas.js";
import {ownFactor, STREAM_NAMES, streamFactor, STREAMS, type Stream} from "../../core/methods/ipcc/methane-streams.js";
import {methane} from "../../core/methods/ipcc/methane.js";
import {SOURCES} from "../../core/model/sources.js";
import type {Series} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {response} from "../../components/charts/response.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {ResultOf} from "../../components/results/result.js";

export type MethaneView = ResultOf<typeof methane>;

const CH4 = pollutantColour("ch4");

function sourceOf({values: {factors, ownUnderground, ownSurface}}: MethaneView): string {
  const basin = {kuzbass: SOURCES.tailakov, karaganda: SOURCES.kazakhstan, ipcc: undefined, interpolated: undefined}[
    factors
  ];
  const own = (ownUnderground ?? ownSurface) === null ? undefined : SOURCES.user;
  return [own, basin, SOURCES.ipcc].flatMap((source) => source?.short ?? []).join("; ");
}

export function flowChart(view: MethaneView): Chart {
  const {outputs} = view;
  let level = 0;
  function change(label: string, by: number, colour: string): Row {
    const from = level;
    level = Math.max(0, from + by);
    return {label, from, value: level, colour};
  }
  return rowChart({
    title: "Where does the methane come from?",
    subtitle: "Post-mining gas leaves the coal later, while it is stored and moved.",
    source: sourceOf(view),
    label: "Methane",
    unit: "t",
    digits: 2,
    legend: [
      {label: "Leaves the coal", colour: COLOURS.coal},
      {label: "Burnt", colour: COLOURS.saved},
      {label: "Reaches the air", colour: CH4},
      ...(view.intervals ? [{label: "95 % range", colour: COLOURS.ink, mark: "whisker" as const}] : []),
    ],
    rows: [
      ...STREAM_NAMES.map((stream) => change(STREAMS[stream].label, outputs[stream], COLOURS.coal)),
      change("Burnt in flares", -outputs.burnt, COLOURS.saved),
      change("Used as fuel", -outputs.utilised, COLOURS.saved),
      {label: "Emitted to the air", value: outputs.ch4, interval: view.intervals?.ch4, colour: CH4},
    ],
  });
}

function describeFactors(own: boolean, basin: boolean, [first, second]: readonly number[]): string {
  if (own) return "Your own factor is split between the two lines as the IPCC's factor is.";
  if (basin) return "The mean factor of a coal basin is the same at any depth.";
  return `The IPCC's classes change at ${first!} and ${second!} m.`;
}

function factorChart(view: MethaneView, title: string, mining: Stream, post: Stream): Chart {
  const {by, bounds} = STREAMS[mining];
  const {x, xs} = response(methane, view, by, [bounds[0] - 1e-6, ...bounds, bounds[1] + 1e-6]);
  const series = (stream: Stream, label: string, colour: string): Series => {
    const point = (depth: number) => [depth, streamFactor(stream, view.values, depth, published)] as const;
    return {label, colour, points: xs.map(point), current: point(view.values[by])};
  };
  const bound = (depth: number, end: 0 | 1) => streamFactor(mining, view.values, depth, atBound(end));
  const {low, high} = TIER1.of[mining];
  const basin = view.values.factors === "kuzbass" || (view.values.factors === "karaganda" && by === "depth");
  const own = ownFactor(view.values, mining) !== null;
  return lineChart({
    title,
    subtitle: describeFactors(own, basin, bounds),
    source: sourceOf(view),
    x,
    y: {label: "Methane per tonne of coal", unit: "m³/t"},
    series: [series(mining, "Mining", CH4), series(post, "Post-mining", COLOURS.coal)],
    bands: [
      basin || own
        ? {
            label: "The IPCC's lowest to highest class",
            colour: CH4,
            points: x.domain.map((depth) => [depth, low.value, high.value]),
          }
        : {
            label: "95 % range for mining",
            colour: CH4,
            points: xs.map((depth) => [depth, bound(depth, 0), bound(depth, 1)]),
          },
    ],
  });
}

export const depthChart = (view: MethaneView) =>
  factorChart(view, "Deeper mines release more gas", "undergroundMining", "undergroundPost");

export const overburdenChart = (view: MethaneView) =>
  factorChart(view, "Deeper pits release more gas", "surfaceMining", "surfacePost");

export function warmingChart({values}: MethaneView): Chart {
  const co2e = (of: typeof values, gwp: number) => methane.compute({...of, gwp}, published).co2e;
  return rowChart({
    title: "The CO₂ equivalent depends on the warming potential",
    subtitle: "Each IPCC assessment report (AR) gives its own global warming potential, for 20 or 100 years.",
    source: SOURCES.ipccAssessments.short,
    label: "CO₂ equivalent",
    unit: "t",
    digits: 2,
    legend: [{label: "The one that this page uses", colour: pollutantColour("co2e")}],
    rows: Object.values(GWP.of).map(({value}, i) => ({
      label: `${GWP.rows[i]!.label}: ${value}`,
      value: co2e(values, value),
      colour: value === values.gwp ? pollutantColour("co2e") : COLOURS.neutral,
    })),
  });
}
