import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Exposure} from "../../core/downwind/exposure.js";
import {FARTHEST} from "../../core/methods/screen3/inputs.js";
import {LIMITS, PERIODS} from "../../core/methods/screen3/limits.js";
import {CLASSES, type Stability, type Weather} from "../../core/methods/screen3/stability.js";
import {formatExact} from "../../core/model/format.js";
import {piecewiseLinear} from "../../core/model/interpolate.js";
import {SOURCES} from "../../core/model/sources.js";

export const meanName = ({site}: Exposure) => PERIODS[LIMITS[site.limit]!.period].mean;
export const describeWeather = ({stability, wind}: Weather) =>
  `class ${CLASSES[stability].label}, at ${formatExact(wind, "m/s")}`;
export const colourOf = ({site}: Exposure) => pollutantColour(LIMITS[site.limit]!.size);

export const sourceOf = ({source}: Exposure) =>
  [SOURCES.screen3, ...(source.model?.sources.slice(0, 1) ?? [])].map(({short}) => short).join("; ");

const limitLine = ({site, limit}: Exposure, [from, to]: readonly [number, number]) => ({
  label: LIMITS[site.limit]!.label,
  colour: COLOURS.error,
  mark: "dashed" as const,
  points: [[from, limit] as const, [to, limit] as const],
});

/** The charts reach past the receptor and the limit's edge, to a round distance that seldom changes. */
export function extentOf({site, reach}: Exposure): number {
  const wanted = 1.2 * Math.max(site.distance, site.length, Math.min(reach, FARTHEST));
  return [200, 500, 1000, 2000, 5000, 10_000, 20_000].find((round) => round >= wanted) ?? FARTHEST;
}

export function distanceChart(view: Exposure): Chart {
  const {site, curve, results} = view;
  const domain = [0, extentOf(view)] as const;
  const current = [site.distance, results.mean] as const;
  // A high plume adds next to nothing nearby, which would stretch the scale.
  const floor = Math.min(view.limit, results.mean || view.limit) / 100;
  const end = [
    domain[1],
    piecewiseLinear(
      curve.map(([x]) => x),
      curve.map(([, mean]) => mean),
      domain[1],
    ),
  ] as const;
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
        points: [...[...curve, end].filter(([x, mean]) => x <= domain[1] && mean > floor), current].sort(
          ([a], [b]) => a - b,
        ),
        current,
      },
    ],
    height: 230,
  });
}

export function weatherChart(view: Exposure): Chart {
  const {site, meanIn, weather, results, possible: weathers} = view;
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
