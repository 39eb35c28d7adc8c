import * as Plot from "@observablehq/plot";
import {range} from "d3";
import {HALO, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, SCENARIO_COLOURS} from "../../components/charts/colours.js";
import {edgeOf} from "../../core/downwind/edge.js";
import type {Exposure} from "../../core/downwind/exposure.js";
import {sigmaY} from "../../core/methods/screen3/stability.js";
import {formatNumber, formatQuantity} from "../../core/model/format.js";
import {colourOf, describeWeather, extentOf, showsLimit, sourceOf} from "./hour-charts.js";

/** The plume's bands in µg/m³, each with its share of the dust's colour in %. */
const BANDS = [
  {level: 0.1, tint: 10},
  {level: 1, tint: 22},
  {level: 10, tint: 40},
  {level: 100, tint: 66},
  {level: 1000, tint: 100},
];

/** A kept scenario that shows no limit is outlined at this level, in µg/m³. */
const KEPT_LEVEL = 10;

const SECTIONS = 40;

/** At each distance `x`, the distance `y` from the plume's centre line within which a level is exceeded. */
type Edge = readonly {readonly x: number; readonly y: number}[];

interface Contour {
  readonly label: string;
  readonly colour: string;
  readonly edge: Edge;
}

const HOUSE = {
  draw(path: CanvasPath) {
    path.moveTo(0, -10);
    path.lineTo(11, 0);
    path.lineTo(7, 0);
    path.lineTo(7, 8);
    path.lineTo(-7, 8);
    path.lineTo(-7, 0);
    path.lineTo(-11, 0);
    path.closePath();
  },
};

/** The distance in m from the centre line, at `x`, that is some number of the plume's spreads beyond the source's side. */
const sideways = ({site, weather}: Exposure, x: number, spreads: number) =>
  site.width / 2 + spreads * sigmaY(weather.stability, Math.max(1, x + site.length / 2));

function edgesOf(view: Exposure, far: number): (level: number) => Edge {
  const start = -view.site.length / 2;
  const sections = range(SECTIONS + 1).map((i) => {
    const x = start + (far - start) * (i / SECTIONS) ** 1.5;
    const added = view.section(x);
    return {x, added, peak: added(0), widest: sideways(view, x, 6)};
  });
  return (level) =>
    sections.map(({x, added, peak, widest}) => ({
      x,
      y: peak > level ? edgeOf((y) => added(y) > level, 0, widest, 9) : 0,
    }));
}

function keptContour(name: string, view: Exposure, colour: string, far: number): Contour {
  const level = showsLimit(view) ? view.hourAtLimit : KEPT_LEVEL;
  const meaning = showsLimit(view) ? "its limit" : `${KEPT_LEVEL} µg/m³`;
  return {label: `${name}: ${meaning}`, colour, edge: edgesOf(view, far)(level)};
}

/** A dashed line along both sides of a contour, which stops where the contour closes. */
function outline({colour, edge}: Contour): Plot.Markish {
  const isDrawn = (i: number) => edge.slice(Math.max(0, i - 1), i + 2).some(({y}) => y > 0);
  return [1, -1].map((side) => {
    const points = edge.map(({x, y}, i) => [x, isDrawn(i) ? side * y : NaN]);
    return Plot.line(points, {stroke: colour, strokeWidth: 2, strokeDasharray: "5,4", clip: true});
  });
}

function places({site, results}: Exposure, far: number): Plot.Markish {
  const box = {x1: -site.length / 2, x2: site.length / 2, y1: -site.width / 2, y2: site.width / 2};
  const home = [[site.distance, 0]];
  const words = {...HALO, fontSize: 13, fontWeight: 700};
  const amount = formatQuantity(results.concentration, "µg/m³", 2);
  const textAnchor = site.distance < far * 0.3 ? "start" : "middle";
  return [
    Plot.rect([box], {x1: "x1", x2: "x2", y1: "y1", y2: "y2", fill: COLOURS.coal, stroke: COLOURS.ink, inset: -1.5}),
    Plot.text([[box.x1, box.y1]], {...words, text: () => "Source", textAnchor: "start", dx: 3, dy: 17}),
    Plot.text(["Wind →"], {...words, frameAnchor: "top-left", dx: 10, dy: 14}),
    Plot.dot(home, {symbol: HOUSE, fill: COLOURS.ink, stroke: COLOURS.paper}),
    Plot.text(home, {...words, text: () => `Home: ${amount}`, textAnchor, dy: -21}),
  ];
}

function plotPlume(view: Exposure, bands: readonly Contour[], lines: readonly Contour[], width: number): Element {
  const far = extentOf(view);
  const half = sideways(view, far, 3.6);
  const domain = [-view.site.length / 2, far] as const;
  const area = ({colour, edge}: Contour) =>
    Plot.areaY(edge, {x: "x", y1: ({y}: Edge[number]) => -y, y2: "y", fill: colour, curve: "monotone-x", clip: true});
  return Plot.plot({
    ...PLOT,
    width,
    height: width < 500 ? 230 : 450,
    marginLeft: marginFor([tickFormat(-Math.round(half))]) + 6,
    x: {
      domain,
      insetLeft: 8,
      ticks: xTicks(domain, width - 60),
      tickFormat,
      label: "Distance downwind (m)",
      labelAnchor: "center",
      labelArrow: "none",
    },
    y: {domain: [-half, half], ticks: 4, tickFormat, label: "Distance across the wind (m)", labelArrow: "none"},
    marks: [bands.map(area), lines.map(outline), places(view, far)],
  });
}

export function plumeChart(view: Exposure & {scenarios?: readonly {name: string; view?: Exposure}[]}): Chart {
  const far = extentOf(view);
  const edgeAt = edgesOf(view, far);
  const bands = BANDS.map(({level, tint}) => ({
    label: `Over ${formatNumber(level)} µg/m³`,
    colour: `color-mix(in srgb, ${colourOf(view)} ${tint}%, ${COLOURS.paper})`,
    edge: edgeAt(level),
  }));
  const lines = (view.scenarios ?? []).flatMap((each, i) =>
    each.view ? keptContour(each.name, each.view, SCENARIO_COLOURS[i]!, far) : [],
  );
  if (showsLimit(view)) {
    lines.unshift({
      label: "The limit is exceeded inside this line",
      colour: COLOURS.error,
      edge: edgeAt(view.hourAtLimit),
    });
  }
  const contours = [...bands, ...lines];
  const {stability, length, width} = view.site;
  const isTurned = stability === "worst" && length + width > 0;
  const turned = isTurned ? " The home’s figure is for the worst wind direction, which can be higher." : "";
  return {
    title: "One hour’s plume, seen from above",
    subtitle: `The colours show the dust added in ${describeWeather(view.weather)}. The two axes have different scales.${turned}`,
    source: sourceOf(view),
    legend: [
      ...bands.map(({label, colour}) => ({label, colour})),
      ...lines.map(({label, colour}) => ({label, colour, mark: "dashed" as const})),
    ],
    table: () => ({
      columns: ["Distance (m)", ...contours.map(({label}) => `${label}: half of the width (m)`)],
      rows: bands[0]!.edge.map(({x}, i) => [x, ...contours.map(({edge}) => edge[i]!.y)]),
    }),
    plot: (width) => plotPlume(view, bands, lines, width),
  };
}
