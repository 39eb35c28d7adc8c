import * as Plot from "@observablehq/plot";
import {formatQuantity} from "../../core/model/format.js";
import {axisLabel, HALO, logDomain, logScale, marginFor, PLOT, tickFormat} from "./axes.js";
import type {Chart} from "./chart.js";
import {COLOURS} from "./colours.js";

export interface Dot {
  readonly label: string;
  readonly x: number;
  readonly y: number;
}

export interface Scatter extends Pick<Chart, "title" | "subtitle" | "source" | "notes"> {
  readonly x: string;
  readonly y: string;
  readonly unit: string;
  readonly colour: string;
  /** All above zero. */
  readonly dots: readonly Dot[];
}

/** Nearly square, since both axes have the same scale. */
const heightFor = (width: number) => Math.max(320, Math.min(490, width));

/** The dots furthest out get their names first, as long as there is room. */
function named(dots: readonly Dot[], [low, high]: readonly [number, number], width: number): Dot[] {
  const share = (value: number) => Math.log(value / low) / Math.log(high / low);
  const interest = ({x, y}: Dot) => Math.abs(share(x) - share(y)) + Math.max(share(x), share(y)) ** 4 / 2;
  const crowds = (dot: Dot, other: Dot) =>
    Math.abs(share(dot.x) - share(other.x)) * width < 90 &&
    Math.abs(share(dot.y) - share(other.y)) * heightFor(width) < 20;
  const kept: Dot[] = [];
  for (const dot of dots.toSorted((a, b) => interest(b) - interest(a)).slice(0, 10))
    if (dot.label.length < 18 && !kept.some((other) => crowds(dot, other))) kept.push(dot);
  return kept;
}

/** One figure against another in the same unit, on log scales, with the line on which they agree. */
export function agreementChart({x, y, unit, colour, dots, ...texts}: Scatter): Chart {
  return {
    ...texts,
    tooltips: true,
    legend: [
      {label: `${y} = ${x}`, colour: COLOURS.ink, mark: "dashed"},
      {label: "Within a factor of 2", colour: COLOURS.neutral, mark: "band"},
    ],
    table: () => ({
      columns: ["Name", axisLabel(x, unit), axisLabel(y, unit)],
      rows: dots.map((dot) => [dot.label, dot.x, dot.y]),
    }),
    plot(width, pointed) {
      const domain = logDomain(dots.flatMap((dot) => [dot.x, dot.y]));
      if (!domain) return "This data has nothing to compare.";
      const ends = [...domain];
      const scale = logScale(domain, 7);
      const at = (by: number) => (end: number) => end * by;
      const tip = (dot: Dot) =>
        `${dot.label}\n${x}: ${formatQuantity(dot.x, unit)}\n${y}: ${formatQuantity(dot.y, unit)}`;
      return Plot.plot({
        ...PLOT,
        width,
        height: heightFor(width),
        marginLeft: marginFor(scale.ticks.map(tickFormat)),
        marginRight: 26,
        x: {
          ...logScale(domain, width / 70),
          clamp: false,
          label: axisLabel(x, unit),
          labelAnchor: "center",
          labelArrow: "none",
        },
        y: {...scale, clamp: false, label: axisLabel(y, unit), labelArrow: "none", grid: true},
        marks: [
          Plot.areaY(ends, {x: at(1), y1: at(0.5), y2: at(2), fill: COLOURS.neutral, fillOpacity: 0.2, clip: true}),
          Plot.line(ends, {x: at(1), y: at(1), stroke: COLOURS.ink, strokeWidth: 1, strokeDasharray: "4,3"}),
          Plot.dot(dots, {
            x: "x",
            y: "y",
            r: 4,
            fill: colour,
            fillOpacity: 0.8,
            stroke: COLOURS.paper,
            strokeWidth: 0.5,
          }),
          Plot.text(named(dots, domain, width), {...HALO, x: "x", y: "y", text: "label", dy: -10, fontSize: 11}),
          pointed ? Plot.tip(dots, Plot.pointer({x: "x", y: "y", title: tip})) : null,
        ],
      });
    },
  };
}
