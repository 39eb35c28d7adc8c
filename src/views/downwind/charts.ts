import * as Plot from "@observablehq/plot";
import {max, nice, range} from "d3";
import {HALO, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import {edgeOf, type Exposure} from "../../core/downwind/exposure.js";
import {FARTHEST} from "../../core/methods/screen3/inputs.js";
import {LIMITS, PERIODS} from "../../core/methods/screen3/limits.js";
import {CLASSES, everyWeather, sigmaY, type Stability, type Weather} from "../../core/methods/screen3/stability.js";
import {formatExact, formatNumber} from "../../core/model/format.js";
import {SOURCES} from "../../core/model/sources.js";

export const meanName = ({site}: Exposure) => PERIODS[LIMITS[site.limit]!.period].mean;
export const describeWeather = ({stability, wind}: Weather) =>
  `class ${CLASSES[stability].label}, at ${formatExact(wind, "m/s")}`;
export const colourOf = ({site}: Exposure) => pollutantColour(LIMITS[site.limit]!.size);

const sourceOf = ({source}: Exposure) =>
  [SOURCES.screen3, ...(source.model?.sources.slice(0, 1) ?? [])].map(({short}) => short).join("; ");

const limitLine = ({site, limit}: Exposure, [from, to]: readonly [number, number]) => ({
  label: LIMITS[site.limit]!.label,
  colour: COLOURS.error,
  mark: "dashed" as const,
  points: [[from, limit] as const, [to, limit] as const],
});

/** The charts reach past the receptor and the limit's edge, to a round distance that seldom changes. */
function extentOf({site, reach}: Exposure): number {
  const wanted = 1.2 * Math.max(site.distance, site.length, Math.min(reach, 10 * site.distance));
  return [200, 500, 1000, 2000, 5000, 10_000, 20_000].find((round) => round >= wanted) ?? FARTHEST;
}

export function distanceChart(view: Exposure): Chart {
  const {site, curve, results} = view;
  const domain = [0, extentOf(view)] as const;
  const current = [site.distance, results.mean] as const;
  // A high plume adds next to nothing nearby, which would stretch the scale.
  const floor = Math.min(view.limit, results.mean || view.limit) / 100;
  const end = curve.findIndex(([x]) => x >= domain[1]);
  return lineChart({
    title: "How the dust thins with distance",
    subtitle: `On a log scale, on the plume’s axis, with background, in ${site.stability === "worst" ? "the worst weather at each distance" : describeWeather(view.weather)}.`,
    source: sourceOf(view),
    x: {label: "Distance from the source’s centre", unit: "m", domain},
    y: {label: meanName(view), unit: "µg/m³", log: true},
    series: [
      limitLine(view, domain),
      {
        label: meanName(view),
        colour: colourOf(view),
        points: [...curve.slice(0, end < 0 ? undefined : end + 1).filter(([, mean]) => mean > floor), current].sort(
          ([a], [b]) => a - b,
        ),
        current,
      },
    ],
    height: 230,
  });
}

export function weatherChart(view: Exposure): Chart {
  const {site, meanIn, weather, results} = view;
  const weathers = everyWeather(site.source ? site.wind : Infinity);
  const domain = [0, Math.max(weather.wind, ...weathers.map(({wind}) => wind))] as const;
  const series = (Object.keys(CLASSES) as Stability[]).map((stability, i) => ({
    label: CLASSES[stability].label,
    colour: CATEGORICAL[i]!,
    points: weathers
      .filter((each) => each.stability === stability)
      .map((each) => [each.wind, meanIn(each, site.distance)] as const),
    current: stability === weather.stability ? ([weather.wind, results.mean] as const) : undefined,
  }));
  return lineChart({
    title: "Which weather is worst?",
    subtitle: `At ${formatExact(site.distance, "m")}. ${site.source ? "Wind raises this source’s dust as well as diluting it, so the rate is worked out for each wind." : "The rate is fixed, so wind only dilutes it."}`,
    source: sourceOf(view),
    x: {label: "Wind", unit: "m/s", domain},
    y: {label: meanName(view), unit: "µg/m³"},
    series: [limitLine(view, domain), ...series],
  });
}

/** The bands of the plume, as multiples of what the limit leaves above the background. */
const BANDS = [
  {times: 0.1, tint: 18},
  {times: 1, tint: 55},
  {times: 10, tint: 100},
];

export function plumeChart(view: Exposure): Chart {
  const {site, weather, limit} = view;
  const far = extentOf(view);
  const room = limit > site.background ? limit - site.background : limit;
  const sections = range(41).map((i) => {
    const x = -site.length / 2 + (far + site.length / 2) * (i / 40) ** 1.5;
    return {
      x,
      added: view.section(x),
      widest: site.width / 2 + 6 * sigmaY(weather.stability, Math.max(1, x + site.length / 2)),
    };
  });
  const bands = BANDS.map(({times, tint}) => ({
    label: `Over ${formatNumber(site.background + times * room)} µg/m³${times === 1 && limit > site.background ? ", the limit" : ""}`,
    colour: `color-mix(in srgb, ${colourOf(view)} ${tint}%, ${COLOURS.paper})`,
    edge: sections.map(({x, added, widest}) => ({
      x,
      y: added(0) > times * room ? edgeOf((y) => added(y) > times * room, 0, widest, 9) : 0,
    })),
  }));
  return {
    title: "The plume from above",
    subtitle: `${meanName(view)} in ${describeWeather(weather)}, blowing from the left. The two axes have different scales.`,
    source: sourceOf(view),
    legend: [
      ...bands.map(({label, colour}) => ({label, colour})),
      {label: "The chosen distance", colour: COLOURS.ink, mark: "dot"},
    ],
    table: () => ({
      columns: ["Distance (m)", ...bands.map(({label}) => `${label}: half-width (m)`)],
      rows: sections.map(({x}, i) => [x, ...bands.map(({edge}) => edge[i]!.y)]),
    }),
    plot(width) {
      const half = nice(
        0,
        Math.max(
          10,
          site.width * 0.6,
          max(bands[0]!.edge, ({y}) => y)!,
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
          Plot.rect([box], {x1: "x1", x2: "x2", y1: "y1", y2: "y2", fill: COLOURS.coal, stroke: COLOURS.ink}),
          Plot.text([[0, site.width / 2]], {...HALO, text: () => "Source", textAnchor: "start", dy: -9}),
          Plot.dot([[site.distance, 0]], {r: 5, fill: COLOURS.ink, stroke: COLOURS.paper}),
        ],
      });
    },
  };
}
