import * as Plot from "@observablehq/plot";
import {max, nice, ticks} from "d3";
import type {Range} from "../../core/model/factor.js";
import {fittingUnit, formatNumber, formatQuantity, formatTime} from "../../core/model/format.js";
import {COLOURS} from "./colours.js";
import type {Chart, LegendItem, Marked} from "./chart.js";
import {axisLabel, HALO, logDomain, logScale, marginFor, PLOT, tickFormat, xTicks} from "./axes.js";
import {pointLabels} from "./point-labels.js";
import type {Band, Point, Series} from "./series.js";

export interface Lines extends Pick<Chart, "title" | "subtitle" | "source" | "notes"> {
  /** A `time` is in ms since 1970. */
  readonly x: {
    readonly label: string;
    readonly unit: string;
    readonly domain: Range;
    readonly year?: boolean;
    readonly time?: boolean;
  };
  /** Values above `max` run off the top. */
  readonly y: {readonly label: string; readonly unit: string; readonly log?: boolean; readonly max?: number};
  readonly series: readonly Series[];
  readonly bands?: readonly Band[];
  /** The range of x in which the method holds. The rest is shaded. */
  readonly valid?: {readonly range: Range; readonly label: string};
  readonly height?: number;
  /** Significant figures of the points' labels, where they have not earned three. */
  readonly digits?: number;
}

function shadedRanges({x, valid}: Lines): Range[] {
  if (!valid) return [];
  const sides: Range[] = [
    [x.domain[0], Math.min(valid.range[0], x.domain[1])],
    [Math.max(valid.range[1], x.domain[0]), x.domain[1]],
  ];
  return sides.filter(([from, to]) => to > from);
}

function formatOf({time, year}: Lines["x"]): (value: number) => string {
  if (time) return formatTime;
  return year ? String : (value) => formatNumber(value);
}

function strokeOf({thin, mark}: Series): number {
  if (thin) return 1;
  return mark ? 1.5 : 2.25;
}

function plotLines(spec: Lines, width: number, pointed = false): Element {
  const {x, y, series, bands = [], height = 270} = spec;
  const values = [
    ...series.flatMap(({points}) => points.map((p) => p[1])),
    ...bands.flatMap(({points}) => points.map((p) => p[2])),
  ];
  const top = Math.min(y.max ?? Infinity, max(values) ?? 0) || 1;
  const logRange = y.log ? logDomain(values, 9) : undefined;
  const {unit, size} = logRange ? {unit: y.unit, size: 1} : fittingUnit(top, y.unit);
  const ceiling = nice(0, top / size, 10)[1];
  const scale = logRange
    ? logScale(logRange, height / 36)
    : {domain: [0, ceiling], ticks: ticks(0, ceiling, 5), tickFormat};
  const at = {x: (p: Point) => p[0], y: (p: Point) => (logRange && p[1] < logRange[0] ? NaN : p[1] / size)};
  const share = (value: number) =>
    logRange ? Math.log(value / logRange[0]) / Math.log(logRange[1] / logRange[0]) : value / size / ceiling;
  const place = ([px, py]: Point): Point => [
    ((px - x.domain[0]) / (x.domain[1] - x.domain[0])) * (width - 60),
    share(py) * (height - 64),
  ];
  const formatX = formatOf(x);
  const marked = series.filter(({current}) => current);
  // A log scale has no place for zero, so a current point at zero is named at the foot of the chart.
  const zeros = logRange ? marked.map(({current}) => current!).filter(([, value]) => value === 0) : [];
  const tips = (pointed ? series : []).flatMap(({label, points}) => points.map((point) => ({label, point})));
  return Plot.plot({
    ...PLOT,
    width,
    height,
    marginLeft: marginFor(scale.ticks.map(tickFormat)) + 6,
    x: {
      domain: x.domain,
      label: x.time ? null : axisLabel(x.label, x.unit),
      labelAnchor: "center",
      labelArrow: "none",
      ...(x.time ? {type: "utc", ticks: width / 80} : {ticks: xTicks(x.domain, width - 60), tickFormat: formatX}),
    },
    y: {...scale, clamp: false, label: axisLabel(y.label, unit), labelArrow: "none", grid: true},
    color: {type: "identity"},
    marks: [
      spec.valid && Plot.rect(shadedRanges(spec), {x1: "0", x2: "1", fill: COLOURS.shade}),
      ...bands.map(({colour, points, solid}) =>
        Plot.areaY(points, {
          x: "0",
          y1: (p: number[]) => p[1]! / size,
          y2: (p: number[]) => p[2]! / size,
          fill: colour,
          fillOpacity: solid ? 0.85 : 0.16,
          clip: true,
        }),
      ),
      ...series.map((each) =>
        each.mark === "ring"
          ? Plot.dot(each.points, {...at, stroke: each.colour, fill: COLOURS.paper, r: 4})
          : Plot.line(each.points, {
              ...at,
              stroke: each.colour,
              strokeWidth: strokeOf(each),
              strokeDasharray: each.mark && "4,3",
              clip: y.max !== undefined,
            }),
      ),
      Plot.dot(marked, {
        x: ({current}: Series) => at.x(current!),
        y: ({current}: Series) => at.y(current!),
        fill: "colour",
        stroke: COLOURS.paper,
        r: 5.5,
      }),
      ...pointLabels(series, place, width - 60).map(({point, ...position}) =>
        Plot.text([point], {
          ...at,
          ...HALO,
          ...position,
          text: () => formatNumber(point[1] / size, spec.digits),
          fontWeight: 600,
        }),
      ),
      zeros.length > 0
        ? Plot.text(zeros, {x: at.x, ...HALO, frameAnchor: "bottom", dy: -4, text: () => "zero", fontWeight: 600})
        : null,
      pointed
        ? Plot.tip(
            tips,
            Plot.pointer({
              x: ({point}: (typeof tips)[number]) => at.x(point),
              y: ({point}: (typeof tips)[number]) => at.y(point),
              title: ({label, point}: (typeof tips)[number]) =>
                `${label}\n${formatQuantity(point[1], y.unit)} at ${formatX(point[0])} ${x.unit}`,
            }),
          )
        : null,
    ],
  });
}

const leadOf = ({series}: Lines) => series.find(({lead}) => lead) ?? series.findLast(({current}) => current);

/** A pinned scenario's leading series, where its chart has the same axes. */
function counterpart(own: Lines, {name, colour, spec}: Marked): Series[] {
  const other = spec as Lines;
  const ours = leadOf(own);
  const theirs = "series" in other ? leadOf(other) : undefined;
  const axes = ({x, y}: Lines) => [x.label, x.unit, y.label, y.unit].join();
  if (!ours || !theirs || axes(own) !== axes(other)) return [];
  const inside = ([x]: Point) => x >= own.x.domain[0] && x <= own.x.domain[1];
  const current = theirs.current && inside(theirs.current) ? theirs.current : undefined;
  const label = own.series.filter(({current}) => current).length > 1 ? `${name}: ${theirs.label}` : name;
  return [{label, colour, mark: "dashed", points: theirs.points.filter(inside), current}];
}

/** Adds the kept scenarios' lines, and raises any top of the axis so that they stay in sight. */
function withOthers(spec: Lines, others: readonly Marked[]): Lines {
  const added = others.flatMap((other) => counterpart(spec, other));
  const heights = added.flatMap(({points}) => points.map(([, height]) => height));
  const top = spec.y.max === undefined ? undefined : max([spec.y.max, ...heights]);
  return {...spec, y: {...spec.y, max: top}, series: [...added, ...spec.series]};
}

/** Series against one input, with the current point marked and the invalid range shaded. */
export function lineChart(spec: Lines): Chart {
  const {title, subtitle, source, x, y, series, bands = [], valid} = spec;
  const legend: LegendItem[] = [
    ...series.map(({label, colour, mark}) => ({label, colour, mark: mark ?? ("line" as const)})),
    ...bands.map(({label, colour, solid}) => ({label, colour, mark: solid ? undefined : ("band" as const)})),
    ...(valid ? [{label: valid.label, colour: COLOURS.shade}] : []),
  ];
  return {
    title,
    subtitle,
    source,
    notes: spec.notes,
    // The title and the axis name a single line.
    legend: series.length === 1 ? legend.slice(1) : legend,
    tooltips: true,
    spec,
    marking: (others) => lineChart(withOthers(spec, others)),
    plot: (width, pointed) => plotLines(spec, width, pointed),
    table: () => ({
      columns: ["Series", axisLabel(x.label, x.unit), axisLabel(y.label, y.unit)],
      rows: [
        ...series.flatMap(({label, points}) =>
          points.map(([at, value]) => [label, x.time ? formatTime(at) : at, Number.isNaN(value) ? null : value]),
        ),
        ...bands.flatMap(({label, points}) => points.map(([at, low]) => [`${label}, lower`, at, low])),
        ...bands.flatMap(({label, points}) => points.map(([at, , high]) => [`${label}, upper`, at, high])),
      ],
    }),
  };
}
