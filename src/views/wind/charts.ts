import {range} from "d3";
import {formatQuantity} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {SOURCES} from "../../core/model/sources.js";
import {hourlyLabel, publishedLabel, WIND_METHODS, type Outcome, type WindMethod} from "../../core/wind/outcome.js";
import {describeLimit} from "../../core/wind/description.js";
import {HOUR, outline} from "../../core/wind/record.js";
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
  readonly baseline?: Outcome;
  readonly scenarios?: readonly {readonly name: string; readonly view: WindView<O> | undefined}[];
}

const SOURCE = {pile: SOURCES.pile, erosion: SOURCES.ap42Wind, handling: SOURCES.ap42Drop};
const sourceOf = ({methods, wind}: WindView) =>
  [...methods.map((method) => SOURCE[method].short), `wind: ${wind}`].join("; ");
const PUBLISHED = pollutantColour("pm10");
const hourlyColour = (method: WindMethod) => CATEGORICAL[method === "erosion" ? 2 : 4]!;

export interface Figure extends Row {
  readonly name: string;
  /** The label where there is little room. */
  readonly short: string;
  readonly detail: string;
}

/** The figures in t of PM10 that a page sets side by side, the method as published first. */
export function figuresOf(outcome: Outcome, [subject]: readonly WindMethod[]): Figure[] {
  const {dust, emep} = outcome;
  const published = {
    name: "atMeanWind",
    label: publishedLabel(subject!),
    short: WIND_METHODS[subject!],
    value: dust[subject!].atMeanWind,
    colour: PUBLISHED,
    detail: "PM10 as published",
  };
  const hourly = (name: WindMethod, short: string, detail: string) => ({
    name,
    label: hourlyLabel(name),
    short,
    value: dust[name].pm10,
    colour: hourlyColour(name),
    detail,
  });
  if (subject === "handling") return [published, hourly("handling", "Hour by hour", "our extension")];
  return [
    published,
    hourly("erosion", "AP-42", "from the fastest winds"),
    {
      name: "emep",
      label: "EMEP, uncontrolled storage",
      short: "EMEP",
      value: emep.pm10,
      interval: emep.interval,
      colour: COLOURS.neutral,
      detail: "whatever the wind",
    },
    hourly("pile", "Hour by hour", outcome.layer.limited ? "our upper bound" : "our extension"),
  ];
}

export function recordChart({name, prepared: {readings, design}}: Loaded): Chart {
  const {width, bins} = outline(readings, 365);
  const line = (key: "mean" | "most") => bins.map((bin): Point => [bin.time, bin[key]]);
  const domain = [readings.start, readings.end] as const;
  const [hours, single] = [width / HOUR, width === readings.step];
  return lineChart({
    title: "The wind as recorded",
    subtitle: `${single ? "Every reading" : `In stretches of ${hours < 72 ? formatQuantity(hours, "hours") : formatQuantity(hours / 24, "days")}`}. A break in the line is a gap.`,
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

export function cumulativeChart(view: WindView<Simulation>, method: WindMethod): Chart {
  const {cumulative, dust} = view.outcome;
  const points = cumulative.map((row): Point => [row.time, row[method]]);
  const domain = [points[0]![0], points.at(-1)![0]] as const;
  return lineChart({
    title: `${hourlyLabel(method)}: dust so far`,
    subtitle:
      method === "handling"
        ? "The coal is handled at an even pace."
        : method === "pile"
          ? `The line is flat once a layer is spent: ${describeLimit(view.outcome)}.`
          : "Each forming erodes once, in its fastest wind.",
    source: sourceOf({...view, methods: [method]}),
    x: {label: "Date", unit: "", domain, time: true},
    y: {label: "PM10", unit: "t"},
    series: [
      {label: hourlyLabel(method), colour: hourlyColour(method), points},
      ...(method === "erosion"
        ? []
        : [
            {
              label: "Total as published",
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
    title: "Which winds raise the dust",
    subtitle: "The share of the time, and of the dust, in each 1 m/s of mean wind at 10 m.",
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

export function figuresChart(view: WindView): Chart {
  const {outcome, methods, site} = view;
  const isPile = methods.includes("pile");
  return rowChart({
    title: isPile ? "One pile in this wind, by each method" : "Handling in this wind",
    subtitle: `For ${site}.`,
    source: `${isPile ? `${SOURCES.emepCoal.short}, Table 3-4; ` : ""}${sourceOf(view)}`,
    label: "PM10",
    unit: "t",
    log: isPile,
    legend: isPile ? [{label: "95 % interval of EMEP's factor", colour: COLOURS.neutral, mark: "line"}] : [],
    rows: figuresOf(outcome, methods),
  });
}
