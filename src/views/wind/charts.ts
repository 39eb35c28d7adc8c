import {range} from "d3";
import {HOUR} from "../../core/model/time.js";
import {formatQuantity} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {SOURCES} from "../../core/model/sources.js";
import {hourlyLabel, publishedLabel, type Outcome, type WindMethod} from "../../core/wind/outcome.js";
import {outline} from "../../core/wind/record.js";
import type {Simulation} from "../../core/wind/simulation.js";
import type {Point} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {Loaded} from "./shelf.js";

export interface WindView<O extends Outcome = Outcome> {
  readonly outcome: O;
  readonly methods: readonly WindMethod[];
  /** The file's name, or the climate in words. */
  readonly wind: string;
  /** What the figures assume of the site, in words. */
  readonly site: string;
  readonly notes: readonly Note[];
  readonly file?: Loaded;
  readonly isPrivate: boolean;
  readonly scenarios?: readonly {readonly name: string; readonly view: WindView<O> | undefined}[];
}

const SOURCE = {pile: SOURCES.pile, erosion: SOURCES.ap42Wind, handling: SOURCES.ap42Drop};
const sourceOf = ({methods, wind}: WindView) =>
  [...methods.map((method) => SOURCE[method].short), `wind: ${wind}`].join("; ");
const PUBLISHED = pollutantColour("pm10");
const hourlyColour = (method: WindMethod) => CATEGORICAL[method === "erosion" ? 2 : 4]!;

export interface Figure extends Row {
  readonly name: string;
}

/** The figures in t of PM10 that a page sets side by side, the method as published first. */
export function figuresOf({outcome: {dust, emep}, methods}: WindView): Figure[] {
  const subject = methods[0]!;
  const published = {
    name: "atMeanWind",
    label: publishedLabel(subject),
    value: dust[subject].atMeanWind,
    colour: PUBLISHED,
  };
  const hourly = (name: WindMethod) => ({
    name,
    label: hourlyLabel(name),
    value: dust[name].pm10,
    colour: hourlyColour(name),
  });
  if (subject === "handling") return [published, hourly("handling")];
  const european = {name: "emep", label: "European average (EMEP)", value: emep.pm10, interval: emep.interval};
  return [published, hourly("erosion"), {...european, colour: COLOURS.neutral}, hourly("pile")];
}

export function recordChart({file}: WindView): Chart {
  const {name, prepared} = file!;
  const {readings, design} = prepared;
  const {width, bins} = outline(readings, 365);
  const line = (key: "mean" | "most") => bins.map((bin): Point => [bin.time, bin[key]]);
  const domain = [readings.start, readings.end] as const;
  const hours = width / HOUR;
  const single = width === readings.step;
  const period = hours < 72 ? formatQuantity(hours, "hours") : formatQuantity(hours / 24, "days");
  return lineChart({
    title: "The wind in your file",
    subtitle: `Each point ${single ? "is one reading" : `covers ${period}`}. The line breaks where readings are missing.`,
    source: name.file,
    x: {label: "Date", unit: "", domain, time: true},
    y: {label: "Wind", unit: "m/s"},
    series: [
      ...(single ? [] : [{label: "Highest", colour: CATEGORICAL[5]!, points: line("most"), thin: true}]),
      {label: single ? "Wind" : "Mean", colour: CATEGORICAL[6]!, points: line("mean"), thin: true},
      {
        label: "Exceeded 5 % of the time",
        colour: COLOURS.ink,
        mark: "dashed",
        points: domain.map((time) => [time, design]),
      },
    ],
    height: 220,
  });
}

const OVER_TIME = {
  handling: "We assume that the coal is handled at an even pace.",
  pile: "The line is flat when the wind has removed all the loose coal, until the pile is rebuilt.",
  erosion: "Each time that the pile is rebuilt, its strongest gust erodes it once.",
};

export const cumulativeChart = (method: WindMethod) => (view: WindView<Simulation>) => dustSoFar(view, method);

function dustSoFar(view: WindView<Simulation>, method: WindMethod): Chart {
  const {cumulative, dust} = view.outcome;
  const points = cumulative.map((row): Point => [row.time, row[method]]);
  const domain = [points[0]![0], points.at(-1)![0]] as const;
  return lineChart({
    title: `How the dust adds up: ${hourlyLabel(method)}`,
    subtitle: OVER_TIME[method],
    source: sourceOf({...view, methods: [method]}),
    x: {label: "Date", unit: "", domain, time: true},
    y: {label: "PM10", unit: "t"},
    series: [
      {label: hourlyLabel(method), colour: hourlyColour(method), points},
      ...(method === "erosion"
        ? []
        : [
            {
              label: "Total by the published method",
              colour: PUBLISHED,
              mark: "dashed" as const,
              points: domain.map((time): Point => [time, dust[method].atMeanWind]),
            },
          ]),
    ],
    height: 230,
  });
}

export function speedChart(view: WindView): Chart {
  const {dust, timeBySpeed} = view.outcome;
  const lines = [
    {label: "Time", colour: COLOURS.neutral, parts: timeBySpeed, total: 1},
    ...view.methods.map((method) => ({
      label: hourlyLabel(method),
      colour: hourlyColour(method),
      parts: dust[method].bySpeed,
      total: dust[method].pm10,
    })),
  ].filter(({total}) => total > 0);
  const top = 2 + Math.max(...lines.map(({parts, total}) => parts.findLastIndex((part) => part > total / 1000)));
  return lineChart({
    title: "Which winds raise the dust?",
    subtitle: "The lines show what share of the time, and of the dust, each wind speed accounts for.",
    source: sourceOf(view),
    x: {label: "Wind", unit: "m/s", domain: [0, top]},
    y: {label: "Share", unit: "%"},
    series: lines.map(({label, colour, parts, total}) => ({
      label,
      colour,
      points: range(top).map((i) => [i + 0.5, (100 * (parts[i] ?? 0)) / total]),
    })),
    height: 230,
  });
}

export function methodsChart(view: WindView): Chart {
  const isPile = view.methods.includes("pile");
  return rowChart({
    title: "What each method gives in this weather",
    subtitle: `For ${view.site}.`,
    source: `${isPile ? `${SOURCES.emepCoal.short}, Table 3-4; ` : ""}${sourceOf(view)}`,
    label: "PM10",
    unit: "t",
    digits: 2,
    intervalName: "95 % range of the European factor",
    rows: figuresOf(view),
  });
}
