import * as Plot from "@observablehq/plot";
import {max} from "d3";
import type {Range} from "../../core/model/factor.js";
import {fittingUnit, formatQuantity} from "../../core/model/format.js";
import {isKey, type Value} from "../../core/model/value.js";
import {COLOURS} from "./colours.js";
import type {Chart, Marked} from "./chart.js";
import {axisLabel, HALO, logDomain, logScale, marginFor, PLOT, tickFormat} from "./axes.js";

export interface Row {
  readonly label: string;
  readonly value: Value;
  readonly colour: string;
  /** Where the bar starts, for a waterfall or a cascade. On a linear scale the row is labelled with the difference. */
  readonly from?: number;
  readonly interval?: Range;
  /** Tells the row in another scenario's chart, where its label would differ. */
  readonly key?: string | number;
  /** Values to compare with, one for each of the chart's `rings`. */
  readonly rings?: readonly (Value | undefined)[];
  /** A second bar from zero, drawn under the first. */
  readonly behind?: {readonly value: number; readonly colour: string; readonly interval?: Range};
  /** In place of the value, at the end of the row. */
  readonly text?: string;
}

export interface Rows extends Pick<Chart, "title" | "subtitle" | "source" | "legend" | "notes"> {
  readonly label: string;
  readonly unit: string;
  /** Draws dots on a log scale in place of bars. */
  readonly log?: boolean;
  /** Significant figures of the rows' labels, where they have not earned three. */
  readonly digits?: number;
  readonly rings?: readonly {readonly name: string; readonly colour: string}[];
  /** What the rows' intervals cover, for the legend and the table. */
  readonly intervalName?: string;
  readonly rows: readonly Row[];
}

/** Below this width, in px, a row's label goes above its bar. */
const NARROW = 520;

function shownValue({value, from}: Row, {unit, log, digits}: Rows): string {
  if (isKey(value) || from === undefined || log) return formatQuantity(value, unit, digits);
  return `${value > from ? "+" : ""}${formatQuantity(value - from, unit, digits)}`;
}

function plotRows(spec: Rows, width: number): Element | string {
  const rows = spec.rows.map((row, i) => ({...row, i, text: row.text ?? shownValue(row, spec)}));
  const seconds = rows.flatMap((row) => (row.behind ? {...row, interval: undefined, ...row.behind} : []));
  type Drawn = (typeof rows)[number];
  const reach = (row: Drawn) =>
    [row.value, row.from, ...(row.rings ?? []), ...(row.interval ?? [])].filter((x) => typeof x === "number");
  const values = [...rows, ...seconds].flatMap(reach);
  const logRange = spec.log ? logDomain(values) : undefined;
  if (!values.some((value) => value !== 0))
    return "With these inputs, no value is above zero, so there is nothing to draw.";
  const {unit, size} = logRange ? {unit: spec.unit, size: 1} : fittingUnit(max(values, Math.abs)!, spec.unit);
  const labelMargin = marginFor(rows.map(({label}) => label));
  const narrow = width < NARROW || labelMargin > width * 0.45;
  const marginLeft = narrow ? 14 : labelMargin;
  const marginRight = marginFor(rows.map(({text}) => text));
  const room = width - marginLeft - marginRight;
  const log = logRange && logScale(logRange, room / 55, values.includes(0));
  const floor = log?.domain[0] ?? -Infinity;
  const at = (value: Value | undefined) => (typeof value === "number" ? Math.max(floor, value / size) : NaN);
  const thickness = narrow ? 14 : 18;
  const place = {y: "i", dy: narrow ? 7 : 0};
  const bar = {...place, stroke: "colour", x2: (row: Drawn) => at(row.value)};
  const ranged = [...rows, ...seconds].filter(({interval}) => interval);
  return Plot.plot({
    ...PLOT,
    width,
    height: rows.length * (narrow ? 38 : 31) + 44,
    marginTop: 6,
    marginLeft,
    marginRight,
    x: {
      ...(log ?? {
        domain: [Math.min(0, ...values) / size, Math.max(0, ...values) / size],
        ticks: room / 70,
        tickFormat,
      }),
      label: axisLabel(spec.label, logRange ? `${unit}, log scale` : unit),
      labelAnchor: "center",
      labelArrow: "none",
      grid: true,
    },
    y: {type: "band", domain: rows.map(({i}) => i), axis: null},
    color: {type: "identity"},
    marks: [
      seconds.length > 0 ? Plot.ruleY(seconds, {...bar, x1: 0, strokeWidth: thickness}) : null,
      logRange
        ? Plot.ruleY(rows, {...bar, x1: (row: Drawn) => at(row.from), strokeWidth: 8, strokeOpacity: 0.35})
        : Plot.ruleY(rows, {...bar, x1: (row: Drawn) => at(row.from ?? 0), strokeWidth: thickness}),
      ranged.length > 0
        ? Plot.ruleY(ranged, {
            ...place,
            x1: (row: Drawn) => at(row.interval![0]),
            x2: (row: Drawn) => at(row.interval![1]),
            stroke: logRange ? "colour" : COLOURS.ink,
            strokeWidth: 1.5,
            marker: "tick",
          })
        : null,
      ...(spec.rings ?? []).map(({colour}, i, {length}) =>
        Plot.dot(rows, {
          ...place,
          dy: place.dy + (i - (length - 1) / 2) * 4,
          x: (row: Drawn) => at(row.rings?.[i]),
          stroke: colour,
          strokeWidth: 2,
          fill: COLOURS.paper,
          r: 4,
        }),
      ),
      log && Plot.dot(rows, {...place, x: (row: Drawn) => at(row.value), fill: "colour", r: 6}),
      Plot.text(rows, {
        y: "i",
        ...HALO,
        text: "label",
        frameAnchor: "left",
        ...(narrow ? {dy: -9, dx: -12} : {textAnchor: "end", dx: -12}),
      }),
      Plot.text(rows, {
        ...place,
        ...HALO,
        text: "text",
        frameAnchor: "right",
        textAnchor: "end",
        dx: marginRight - 2,
        fontWeight: 600,
      }),
    ],
  });
}

/** Adds a ring for each pinned scenario whose chart is of the same quantity. */
function withRings(own: Rows, others: readonly Marked[]): Rows {
  const alike = others.filter(({spec}) => (spec as Rows).label === own.label && (spec as Rows).unit === own.unit);
  const keyOf = ({key, label}: Row) => key ?? label;
  const valueIn = (row: Row, {spec}: Marked) => (spec as Rows).rows.find((other) => keyOf(other) === keyOf(row))?.value;
  return {
    ...own,
    rings: alike,
    rows: own.rows.map((row) => ({...row, rings: alike.map((other) => valueIn(row, other))})),
  };
}

/** A labelled row for each value: bars, a waterfall, or dots on a log scale, with any intervals and rings. */
export function rowChart(spec: Rows): Chart {
  const {title, subtitle, source, rows, label, unit, rings = [], intervalName = "Range"} = spec;
  const has = (key: keyof Row) => rows.some((row) => row[key] !== undefined);
  const columns: [heading: string, present: boolean, cell: (row: Row) => Value | undefined][] = [
    ["From", has("from"), (row) => row.from],
    [label, true, (row) => row.value],
    [`${intervalName}, lower`, has("interval"), (row) => row.interval?.[0]],
    [`${intervalName}, upper`, has("interval"), (row) => row.interval?.[1]],
    ...rings.map(({name}, i): (typeof columns)[number] => [name, true, (row) => row.rings?.[i]]),
  ];
  const present = columns.filter(([, isPresent]) => isPresent);
  const unexplainedDots = spec.log && !spec.legend?.some(({mark}) => mark === "dot");
  return {
    title,
    subtitle,
    source,
    notes: spec.notes,
    legend: [
      ...(spec.legend ?? []),
      ...(unexplainedDots ? [{label: "Estimate", colour: COLOURS.neutral, mark: "dot" as const}] : []),
      ...(has("interval") && spec.intervalName
        ? [{label: intervalName, colour: COLOURS.ink, mark: "whisker" as const}]
        : []),
      ...rings.map(({name, colour}) => ({label: name, colour, mark: "ring" as const})),
    ],
    spec,
    marking: (others) => rowChart(withRings(spec, others)),
    plot: (width) => plotRows(spec, width),
    table: () => ({
      columns: ["Item", ...present.map(([heading]) => axisLabel(heading, unit))],
      rows: rows.map((row) => [row.label, ...present.map(([, , cell]) => cell(row) ?? null)]),
    }),
  };
}
