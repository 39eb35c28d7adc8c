import {range} from "d3";
import {formatQuantity} from "../../core/model/format.js";
import {SOURCES} from "../../core/model/sources.js";
import {WIND_METHODS, type Outcome, type WindMethod} from "../../core/wind/outcome.js";
import {HOUR, outline} from "../../core/wind/record.js";
import type {Simulation} from "../../core/wind/simulation.js";
import type {Point} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {Loaded} from "./file-box.js";

export interface WindView<O extends Outcome = Outcome> {
  readonly outcome: O;
  readonly methods: readonly WindMethod[];
  /** The file's name, or the climate in words. */
  readonly wind: string;
  readonly baseline?: Outcome;
}

const SOURCE = {pile: SOURCES.pile, erosion: SOURCES.ap42Wind, handling: SOURCES.ap42Drop};
const sourceOf = ({methods, wind}: WindView) =>
  [...methods.map((method) => SOURCE[method].short), `wind: ${wind}`].join("; ");
export const methodColour = (method: WindMethod) => (method === "erosion" ? CATEGORICAL[2]! : pollutantColour("pm10"));

export function recordChart({name, prepared: {readings, design}}: Loaded): Chart {
  const {width, bins} = outline(readings, 365);
  const line = (key: "mean" | "most") => bins.map((bin): Point => [bin.time, bin[key]]);
  const domain = [readings.start, readings.end] as const;
  const [hours, single] = [width / HOUR, width === readings.step];
  return lineChart({
    title: "The wind as recorded",
    subtitle: `${single ? "Every reading" : `In stretches of ${hours < 72 ? formatQuantity(hours, "hours") : formatQuantity(hours / 24, "days")}`}. A break in the line is a gap.`,
    source: name,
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
    title: `${WIND_METHODS[method]}: dust so far`,
    subtitle:
      method === "handling"
        ? "The coal is handled at an even pace."
        : "The pile is formed at the start, and then at each interval.",
    source: sourceOf({...view, methods: [method]}),
    x: {label: "Date", unit: "", domain, time: true},
    y: {label: "PM10", unit: "t"},
    series: [
      {label: "Step by step", colour: methodColour(method), points},
      {
        label: "Total at the mean wind",
        colour: COLOURS.neutral,
        mark: "dashed",
        points: domain.map((time) => [time, dust[method].atMeanWind]),
      },
    ],
    height: 230,
  });
}

export function speedChart(view: WindView): Chart {
  const {dust, timeBySpeed} = view.outcome;
  const lines = [
    {label: "Time", colour: COLOURS.neutral, parts: timeBySpeed, total: 1},
    ...view.methods.map((method) => ({
      label: `Dust, ${WIND_METHODS[method]}`,
      colour: methodColour(method),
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

export function meanWindChart(view: WindView): Chart {
  const {outcome, baseline, methods} = view;
  return rowChart({
    title: "What the mean wind would have given",
    subtitle: `The same time in a steady ${formatQuantity(outcome.meanWind, "m/s")}.`,
    source: sourceOf(view),
    label: "PM10",
    unit: "t",
    log: methods.length > 1,
    rows: methods.flatMap((method) => [
      {
        label: WIND_METHODS[method],
        value: outcome.dust[method].pm10,
        baseline: baseline?.dust[method].pm10,
        colour: methodColour(method),
      },
      {label: "The same, at the mean wind", value: outcome.dust[method].atMeanWind, colour: COLOURS.neutral},
    ]),
  });
}
