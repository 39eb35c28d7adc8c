// The days and the winds behind a year's result.
import * as Plot from "@observablehq/plot";
import {arc, cumsum, max, maxIndex, range, sum, ticks, utcFormat, utcMonth} from "d3";
import {svg} from "htl";
import {DAY} from "../../core/model/time.js";
import {PLOT} from "../../components/charts/axes.js";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Point, Series} from "../../components/charts/series.js";
import {COMPASS, ROSE_SPEEDS, roseOf, SECTOR} from "../../core/air/rose.js";
import type {AirWeather} from "../../core/air/weather.js";
import {sizeOf} from "../../core/downwind/source.js";
import type {Answered} from "../../core/downwind/year-text.js";
import {formatExact, formatPercent} from "../../core/model/format.js";
import {AIR_SOURCE, dustTint} from "./map.js";

const ADDED = {label: "Dust added", unit: "µg/m³"};

const HEIGHT = 270;

/** What the source may add in a day, where there is a daily limit. */
function dailyRoom({site, setting: {standard}}: Answered): number | undefined {
  return standard?.period === "day" ? standard.value - site.background : undefined;
}

export function rankedDaysChart(year: Answered): Chart {
  const {site, setting, atHome} = year;
  const points = Array.from(atHome.added.ranked, (day, i): Point => [i + 1, setting.rate * day]);
  const domain = [0, points.length] as const;
  const room = dailyRoom(year) ?? 0;
  const level = domain.map((x): Point => [x, room]);
  const limit: Series = {
    label: "Above this, the limit is exceeded",
    colour: COLOURS.error,
    mark: "dashed",
    points: level,
  };
  const days = {label: ADDED.label, colour: pollutantColour(sizeOf(site)), points, current: points[0]};
  return lineChart({
    title: "The days at the home, from the worst to the best",
    subtitle: "The worst days are those on which the wind blows towards the home for many hours.",
    source: AIR_SOURCE,
    x: {label: "Days, with the worst first", unit: "", domain},
    y: ADDED,
    series: [...(room > 0 ? [limit] : []), days],
    digits: 2,
  });
}

/** A record that is longer than this shows only the year of its worst day. */
const MOST_DAYS = 400;

const DAY_LEVELS = [0, 1, 10, 30, 100];

const formatDate = utcFormat("%Y-%m-%d");

export function calendarChart(year: Answered): Chart {
  const {site, setting, atHome} = year;
  const room = dailyRoom(year) ?? Infinity;
  const all = Array.from(atHome.added.calendar!, (day, i) => ({
    date: new Date(setting.weather.start + i * DAY),
    added: setting.rate * day,
  }));
  const worstYear = all[maxIndex(all, ({added}) => added)]!.date.getUTCFullYear();
  const isLong = all.length > MOST_DAYS;
  const days = all.filter(({date, added}) => added >= 0 && (!isLong || date.getUTCFullYear() === worstYear));
  const bands = DAY_LEVELS.map((level, i) => ({
    label: i ? `Over ${formatExact(level)}` : `Up to ${DAY_LEVELS[1]!}`,
    colour: dustTint(site, i),
  }));
  const over = {label: "Over the limit", colour: COLOURS.error};
  const colourOf = (added: number) =>
    added > room ? over.colour : bands[DAY_LEVELS.findLastIndex((level) => added > level || level === 0)]!.colour;
  const months = utcMonth.range(utcMonth(days[0]!.date), new Date(Number(days.at(-1)!.date) + DAY));
  return {
    title: "Each day at the home",
    subtitle: `The colours show the dust added, in µg/m³.${isLong ? ` This is ${worstYear}, which had the worst day.` : ""}`,
    source: AIR_SOURCE,
    legend: [...bands.filter((_, i) => DAY_LEVELS[i]! < room), ...(room < Infinity ? [over] : [])],
    table: () => ({
      columns: ["Day", "Dust added (µg/m³)"],
      rows: all.map(({date, added}) => [formatDate(date), added >= 0 ? added : "NE"]),
    }),
    plot: (width) =>
      Plot.plot({
        ...PLOT,
        width,
        height: HEIGHT,
        marginTop: 4,
        marginLeft: 34,
        padding: 0.1,
        x: {domain: range(1, 32), ticks: [1, 10, 20, 30], label: "Day of the month"},
        y: {type: "band", domain: months, tickFormat: utcFormat("%b"), tickSize: 0, label: null},
        color: {type: "identity"},
        marks: [
          Plot.cell(days, {
            x: days.map(({date}) => date.getUTCDate()),
            y: days.map(({date}) => utcMonth(date)),
            fill: days.map(({added}) => colourOf(added)),
          }),
        ],
      }),
  };
}

const SPEED_CLASSES = ROSE_SPEEDS.map((lowest, i) => ({
  label:
    i + 1 < ROSE_SPEEDS.length
      ? `${lowest}–${formatExact(ROSE_SPEEDS[i + 1]!, "m/s")}`
      : `Over ${formatExact(lowest, "m/s")}`,
  colour: `color-mix(in srgb, ${COLOURS.saved} ${25 * (i + 1)}%, ${COLOURS.paper})`,
}));

const RADIAN = Math.PI / 180;

function drawRose(rose: readonly number[][], width: number): Element {
  const radius = Math.min(width, HEIGHT) / 2 - 20;
  const most = max(rose, (shares) => sum(shares))!;
  const radiusOf = (share: number) => (radius * share) / most;
  const petals = rose.flatMap((shares, point) =>
    Array.from(cumsum(shares), (total, speed) => {
      const path = arc()({
        innerRadius: radiusOf(total - shares[speed]!),
        outerRadius: radiusOf(total),
        startAngle: (point - 0.45) * SECTOR * RADIAN,
        endAngle: (point + 0.45) * SECTOR * RADIAN,
      });
      return svg`<path d=${path} fill=${SPEED_CLASSES[speed]!.colour} />`;
    }),
  );
  const text = (words: string, degrees: number, distance: number) => {
    const angle = degrees * RADIAN;
    return svg`<text x=${distance * Math.sin(angle)} y=${4 - distance * Math.cos(angle)}>${words}</text>`;
  };
  const rings = ticks(0, most, 3).slice(1);
  return svg`<svg width=${width} height=${HEIGHT} viewBox=${`0 0 ${width} ${HEIGHT}`}>
    <g transform=${`translate(${width / 2},${HEIGHT / 2})`} text-anchor="middle" font-size="12" fill=${COLOURS.ink}>
      ${rings.map((share) => svg`<circle r=${radiusOf(share)} fill="none" stroke=${COLOURS.neutral} stroke-opacity="0.4" />`)}
      ${petals}
      ${rings.map((share) => text(formatExact(share, "%"), 135, radiusOf(share)))}
      ${[0, 90, 180, 270].map((degrees) => text(COMPASS[degrees / SECTOR]!, degrees, radius + 11))}
    </g>
  </svg>`;
}

/** No slider changes the weather, so its rose is counted once. */
const roses = new WeakMap<AirWeather, number[][]>();

export function roseChart({setting: {weather}}: Answered): Chart {
  const rose = roses.get(weather) ?? roseOf(weather);
  roses.set(weather, rose);
  return {
    title: "Where the wind comes from",
    subtitle: `A longer bar means more hours. The air is calm in ${formatPercent(weather.calmShare)} of the hours.`,
    source: "Your weather file",
    legend: SPEED_CLASSES,
    table: () => ({
      columns: ["Wind from", ...SPEED_CLASSES.map(({label}) => `${label} (% of the hours)`)],
      rows: rose.map((shares, point) => [COMPASS[point]!, ...shares]),
    }),
    plot: (width) => drawRose(rose, width),
  };
}
