import * as Plot from "@observablehq/plot";
import {max, nice, range} from "d3";
import {HALO, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, SCENARIO_COLOURS} from "../../components/charts/colours.js";
import {edgeOf} from "../../core/downwind/edge.js";
import type {Exposure} from "../../core/downwind/exposure.js";
import {sigmaY} from "../../core/methods/screen3/stability.js";
import {formatNumber} from "../../core/model/format.js";
import {colourOf, describeWeather, extentOf, meanName, sourceOf} from "./charts.js";

/** The bands of the plume, as multiples of what the limit leaves above the background. */
const BANDS = [
  {times: 0.1, tint: 18},
  {times: 1, tint: 55},
  {times: 10, tint: 100},
];

const roomOf = ({limit, site}: Exposure) => (limit > site.background ? limit - site.background : limit);

/** Out to `far`, the half-width within which the source adds more than some multiple of that room. */
function outlines(view: Exposure, far: number) {
  const {site, weather} = view;
  const sections = range(41).map((i) => {
    const x = -site.length / 2 + (far + site.length / 2) * (i / 40) ** 1.5;
    return {
      x,
      added: view.section(x),
      widest: site.width / 2 + 6 * sigmaY(weather.stability, Math.max(1, x + site.length / 2)),
    };
  });
  return (times: number) =>
    sections.map(({x, added, widest}) => {
      const inside = (y: number) => added(y) > times * roomOf(view);
      return {x, y: inside(0) ? edgeOf(inside, 0, widest, 9) : 0};
    });
}

export function plumeChart(view: Exposure & {scenarios?: readonly {name: string; view: Exposure}[]}): Chart {
  const {site, weather, limit, scenarios = []} = view;
  const far = extentOf(view);
  const outline = outlines(view, far);
  const bands = BANDS.map(({times, tint}) => ({
    label: `Over ${formatNumber(site.background + times * roomOf(view))} µg/m³${times === 1 && limit > site.background ? ", the limit" : ""}`,
    colour: `color-mix(in srgb, ${colourOf(view)} ${tint}%, ${COLOURS.paper})`,
    edge: outline(times),
  }));
  const pinned = scenarios.map((each, i) => ({
    label: `${each.name}: its limit`,
    colour: SCENARIO_COLOURS[i]!,
    edge: outlines(each.view, far)(1),
  }));
  return {
    title: "The plume from above",
    subtitle: `${meanName(view)} in ${describeWeather(weather)}, blowing from the left. The two axes have different scales.`,
    source: sourceOf(view),
    legend: [
      ...bands.map(({label, colour}) => ({label, colour})),
      ...pinned.map(({label, colour}) => ({label, colour, mark: "dashed" as const})),
      {label: "The chosen distance", colour: COLOURS.ink, mark: "dot"},
    ],
    table: () => ({
      columns: ["Distance (m)", ...bands.map(({label}) => `${label}: half-width (m)`)],
      rows: bands[0]!.edge.map(({x}, i) => [x, ...bands.map(({edge}) => edge[i]!.y)]),
    }),
    plot(width) {
      const half = nice(
        0,
        Math.max(
          10,
          site.width * 0.6,
          max(
            [bands[0]!, ...pinned].flatMap(({edge}) => edge),
            ({y}) => y,
          )!,
        ),
        2,
      )[1];
      const domain = [-site.length / 2, far] as const;
      const box = {x1: -site.length / 2, x2: site.length / 2, y1: -site.width / 2, y2: site.width / 2};
      return Plot.plot({
        ...PLOT,
        width,
        height: 230,
        marginLeft: marginFor([tickFormat(-half)]) + 6,
        x: {
          domain,
          ticks: xTicks(domain, width - 60),
          tickFormat,
          label: "Downwind (m)",
          labelAnchor: "center",
          labelArrow: "none",
        },
        y: {domain: [-half, half], ticks: 4, tickFormat, label: "Across the wind (m)", labelArrow: "none"},
        marks: [
          ...bands.map(({colour, edge}) =>
            Plot.areaY(edge, {x: "x", y1: ({y}: {y: number}) => -y, y2: "y", fill: colour}),
          ),
          ...pinned.flatMap(({colour, edge}) =>
            [1, -1].map((side) =>
              Plot.line(edge, {
                x: "x",
                y: ({y}: {y: number}, i: number) => (y || edge[i - 1]?.y ? side * y : NaN),
                stroke: colour,
                strokeDasharray: "4,3",
                clip: true,
              }),
            ),
          ),
          Plot.rect([box], {x1: "x1", x2: "x2", y1: "y1", y2: "y2", fill: COLOURS.coal, stroke: COLOURS.ink}),
          Plot.text([[0, site.width / 2]], {...HALO, text: () => "Source", textAnchor: "start", dy: -9}),
          Plot.dot([[site.distance, 0]], {r: 5, fill: COLOURS.ink, stroke: COLOURS.paper}),
        ],
      });
    },
  };
}
