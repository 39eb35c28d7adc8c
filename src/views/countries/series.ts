import {extent} from "d3";
import {emptyChart, type Chart} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Point, Series} from "../../components/charts/series.js";
import {kept} from "../../core/model/lists.js";
import type {SourceName} from "../../core/model/sources.js";
import {isKey, type Value} from "../../core/model/value.js";
import {ESTIMATES, type Estimate} from "../../core/national/estimates.js";
import type {PageRow} from "../../core/national/page-rows.js";
import {BASIS_HEADINGS, basisIn, sourcesIn} from "./provenance.js";
import {describeMethod, pollutantName, sourceOf} from "./subject.js";
import type {Producer} from "./table.js";
import type {View} from "./view.js";

type Column = {[K in keyof PageRow]: PageRow[K] extends Value ? K : never}[keyof PageRow];

/** A series with the rows behind its points. */
interface Line extends Series {
  readonly rows: readonly PageRow[];
  readonly column: Column;
}

function line({rows}: Producer, column: Column, label: string, colour: string, mark?: Series["mark"]): Line {
  const points = rows.flatMap((row): Point[] => (isKey(row[column]) ? [] : [[row.year, row[column]]]));
  // One point makes no line.
  return {label, colour, mark: points.length === 1 ? "ring" : mark, points, rows, column};
}

const marked = (series: Line, {year}: View) => ({...series, current: series.points.find(([at]) => at === year)});

/** One country's chosen figure, and every other that there is for it. */
function everyEstimate(producer: Producer, view: View): Line[] {
  const {pollutant, column} = view;
  const lead = (label: string) => marked(line(producer, column, label, pollutantColour(pollutant)), view);
  if (pollutant !== "ch4") {
    return [
      lead("Tier 1"),
      line(producer, `${pollutant}_tier2_kt`, "Tier 2 (partial)", COLOURS.neutral, "dashed"),
      ...(pollutant === "pm10" ? [line(producer, "pm10_reported_kt", "Reported", COLOURS.ink, "ring")] : []),
    ];
  }
  const others = [
    ["best", CATEGORICAL[6]!, "dashed"],
    ["fitted", CATEGORICAL[0]!, "dashed"],
    ["tier1", COLOURS.neutral, "dashed"],
    ["iea", CATEGORICAL[2]!, "ring"],
  ] as const;
  return [
    lead(ESTIMATES[view.estimate].label),
    line(producer, "ch4_reported_kt", "Reported", COLOURS.ink, "ring"),
    ...others
      .filter(([name]) => name !== view.estimate)
      .map(([name, colour, mark]) => line(producer, ESTIMATES[name].column, ESTIMATES[name].label, colour, mark)),
  ];
}

/** The sources of `everyEstimate`. */
function everySource(producer: Producer, view: View): SourceName[] {
  const {rows, mixAssumed} = producer;
  const sourcesOf = (estimate: Estimate) => sourcesIn({...view, estimate}, [producer], rows);
  if (view.pollutant === "ch4") return (Object.keys(ESTIMATES) as Estimate[]).flatMap(sourcesOf);
  const hasReport = view.pollutant === "pm10" && rows.some((row) => !isKey(row.pm10_reported_kt));
  return [...sourcesOf(view.estimate), ...kept<SourceName>([!mixAssumed && "gem", hasReport && "emepReports"])];
}

/** Adds to the chart's table how each point was found, so that a download tells a report from an interpolation. */
function withBases(chart: Chart, lines: readonly Line[]): Chart {
  const basesOf = (label: unknown, year: unknown) => {
    const own = lines.find((each) => each.label === label);
    const row = own?.rows.find((each) => each.year === year);
    return own && row ? [basisIn(row, own.column), row.production_basis] : [null, null];
  };
  return {
    ...chart,
    marking: (others) => withBases(chart.marking!(others), lines),
    table() {
      const {columns, rows} = chart.table();
      return {columns: [...columns, ...BASIS_HEADINGS], rows: rows.map((row) => [...row, ...basesOf(row[0], row[1])])};
    },
  };
}

/** Series this many times apart go on a log scale. */
const FAR_APART = 15;

export function seriesChart(view: View): Chart {
  const {chosen, dataset} = view;
  const only = chosen.length === 1 ? chosen[0] : undefined;
  const title = only
    ? `${pollutantName(view)}, year by year: ${only.name}`
    : `${pollutantName(view)} in the chosen countries, year by year`;
  const series = (
    only
      ? everyEstimate(only, view)
      : chosen.map((producer, i) => marked(line(producer, view.column, producer.name, CATEGORICAL[i]!), view))
  ).filter(({points}) => points.length);
  if (!series.length)
    return emptyChart(
      title,
      "Choose a country that has a figure, to see how it changes over the years.",
      sourceOf(view),
    );
  const [first, last] = extent(chosen.flatMap(({rows}) => rows.map(({year}) => year))) as [number, number];
  const peaks = series.map(({points}) => Math.max(...points.map(([, kt]) => kt)));
  const log = Math.max(...peaks) > FAR_APART * Math.min(...peaks);
  const sentences = [
    only
      ? "The chart shows every estimate."
      : `The lines use ${describeMethod(view)}. Choose only one country to see every estimate.`,
  ];
  if (log) sentences.push("The scale is logarithmic.");
  if (dataset.kind === "built-in") sentences.push("Many of the years are interpolated.");
  const rows = chosen.flatMap((producer) => producer.rows);
  const chart = lineChart({
    title,
    subtitle: sentences.join(" "),
    source: sourceOf(view, only ? everySource(only, view) : sourcesIn(view, chosen, rows)),
    x: {label: "Year", unit: "", domain: [Math.min(first, last - 8), last], year: true},
    y: {label: pollutantName(view), unit: "kt", log},
    series,
    height: 340,
  });
  return withBases(chart, series);
}
