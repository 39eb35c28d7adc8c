import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Point, Series} from "../../components/charts/series.js";
import type {Exposure} from "../../core/downwind/exposure.js";
import {FARTHEST} from "../../core/methods/screen3/inputs.js";
import {LIMITS} from "../../core/methods/screen3/limits.js";
import {CLASSES, type Stability, type Weather} from "../../core/methods/screen3/stability.js";
import {formatExact} from "../../core/model/format.js";
import {piecewiseLinear} from "../../core/model/interpolate.js";
import {SOURCES} from "../../core/model/sources.js";

const ADDED = {label: "Dust added in one hour", unit: "µg/m³"};

const AT_LIMIT = "Above this, the limit is exceeded";

export const describeWeather = ({stability, wind}: Weather) =>
  `a wind of ${formatExact(wind, "m/s")} and ${CLASSES[stability].label.replace(/^., /, "")} air`;

export const colourOf = ({site}: Exposure) => pollutantColour(LIMITS[site.limit]!.size);

export const sourceOf = ({source}: Exposure) =>
  [SOURCES.screen3, ...(source.model?.sources.slice(0, 1) ?? [])].map(({short}) => short).join("; ");

/** The limit is drawn only where it is judged, and where the background leaves room under it. */
export const showsLimit = ({judged, hourAtLimit}: Exposure) => judged && hourAtLimit > 0;

function limitLine(view: Exposure, domain: readonly number[]): Series[] {
  const points = domain.map((x): Point => [x, view.hourAtLimit]);
  return showsLimit(view) ? [{label: AT_LIMIT, colour: COLOURS.error, mark: "dashed", points}] : [];
}

/** The charts go past the home and past the limit's edge, to a round distance that seldom changes. */
export function extentOf(view: Exposure): number {
  const reach = showsLimit(view) ? view.reach : 0;
  const wanted = 1.2 * Math.max(view.site.distance, view.site.length, reach);
  return [200, 500, 1000, 2000, 5000, 10_000, 20_000].find((round) => round >= wanted) ?? FARTHEST;
}

export function distanceChart(view: Exposure): Chart {
  const {site, curve, results} = view;
  const far = extentOf(view);
  const current: Point = [site.distance, results.concentration];
  const distances = curve.map(([x]) => x);
  const amounts = curve.map(([, amount]) => amount);
  const end: Point = [far, piecewiseLinear(distances, amounts, far)];
  // A high plume adds almost nothing near its source, and those tiny values would stretch the scale.
  const floor = (end[1] || Math.max(...amounts)) / 100;
  const inView = [...curve, end].filter(([x, amount]) => x <= far && amount > floor);
  const points = [...inView, current].sort(([a], [b]) => a - b);
  const weather = site.stability === "worst" ? "the worst weather at each distance" : describeWeather(view.weather);
  return lineChart({
    title: "How the dust thins with distance",
    subtitle: `This is the middle of the plume, in ${weather}.`,
    source: sourceOf(view),
    x: {label: "Distance from the source’s centre", unit: "m", domain: [0, far]},
    y: {...ADDED, log: true},
    series: [...limitLine(view, [0, far]), {label: ADDED.label, colour: colourOf(view), points, current}],
    digits: 2,
  });
}

export function weatherChart(view: Exposure): Chart {
  const {site, hourIn, weather, results, possible} = view;
  const domain = [0, Math.max(weather.wind, ...possible.map(({wind}) => wind))] as const;
  const current: Point = [weather.wind, results.concentration];
  const series = (Object.keys(CLASSES) as Stability[]).map((stability, i) => ({
    label: CLASSES[stability].label,
    colour: CATEGORICAL[i]!,
    points: possible
      .filter((each) => each.stability === stability)
      .map((each): Point => [each.wind, hourIn(each, site.distance)]),
    current: stability === weather.stability ? current : undefined,
  }));
  const effect = site.source
    ? "Wind thins the dust, but it also raises more of it."
    : "A stronger wind thins the dust.";
  return lineChart({
    title: `Which weather is worst at ${formatExact(site.distance, "m")}?`,
    subtitle: `Each line is one class of stability. ${effect}`,
    source: sourceOf(view),
    x: {label: "Wind speed", unit: "m/s", domain},
    y: ADDED,
    series: [...limitLine(view, domain), ...series],
    digits: 2,
  });
}
