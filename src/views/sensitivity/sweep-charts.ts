import * as Plot from "@observablehq/plot";
import {extent, interpolateYlGnBu, range, ticks} from "d3";
import type {Findings} from "../../core/analysis/findings.js";
import type {Range} from "../../core/model/factor.js";
import {formatQuantity} from "../../core/model/format.js";
import {axisLabel, marginFor, PLOT, tickFormat, xTicks} from "../../components/charts/axes.js";
import {COLOURS} from "../../components/charts/colours.js";
import {contourLabels} from "../../components/charts/contour-labels.js";
import {lineChart} from "../../components/charts/lines.js";
import {emptyChart, type Chart} from "../../components/charts/chart.js";
import {subjectOf} from "./view.js";

export function sweepChart(findings: Findings): Chart {
  const {label, unit, colour, source} = subjectOf(findings);
  if (!findings.sweep)
    return emptyChart("The result against one input", "Give an input a range to see this chart.", source);
  const {input, points} = findings.sweep;
  const swept = findings.variables[input]!;
  const chart = lineChart({
    title: `${label} against ${swept.label.toLowerCase()}`,
    subtitle: "This input crosses its 95 % range, while the others stay at their medians.",
    source,
    x: {label: swept.label, unit: swept.unit, domain: [points[0]![0], points.at(-1)![0]]},
    y: {label, unit},
    series: [{label, colour, points, current: [findings.inputs[input] as number, findings.central]}],
  });
  return {...chart, legend: [{label: "With every input at its median", colour, mark: "dot"}]};
}

/** Where a map's bands start. Even bands would leave a result that spans orders of magnitude nearly all in one. */
function levelsOf([low, high]: Range): number[] {
  const decades = low > 0 ? Math.log10(high / low) : 0;
  const multiples = decades < 3.5 ? [1, 3] : [1];
  const stride = decades < 3.5 ? 1 : Math.ceil(decades / 7);
  const marks =
    decades > 1.3
      ? range(Math.floor(Math.log10(low)), Math.log10(high), stride).flatMap((power) =>
          multiples.map((by) => by * 10 ** power),
        )
      : ticks(low, high, 5);
  return [low, ...marks.filter((level) => level > low && level < high)];
}

export function gridChart(findings: Findings): Chart {
  const {label, unit, source} = subjectOf(findings);
  if (!findings.grid)
    return emptyChart("The result against two inputs", "Give two inputs a range to see this chart.", source);
  const {inputs, points} = findings.grid;
  const [across, up] = inputs.map((name) => axisLabel(findings.variables[name]!.label, findings.variables[name]!.unit));
  const [xs, ys, results] = [0, 1, 2].map((i) => extent(points, (point) => point[i]) as Range) as [Range, Range, Range];
  const levels = levelsOf(results);
  const colour = (level: number) => interpolateYlGnBu((levels.indexOf(level) + 1) / (levels.length + 0.5));
  const named = (level: number) => formatQuantity(level, unit, results[1] < results[0] * 1.2 ? 4 : 3);
  const side = Math.sqrt(points.length);
  const [dx, dy] = [xs, ys].map(([low, high]) => (high - low) / (side - 1) / 2) as [number, number];
  return {
    title: `${label} against two inputs`,
    subtitle: "Darker colours are larger results. The other inputs stay at their medians.",
    source,
    legend: [
      ...levels.map((level) => ({label: `≥ ${named(level)}`, colour: colour(level)})),
      {label: "Both inputs at their medians", colour: COLOURS.ink, mark: "dot"},
    ],
    table: () => ({columns: [across!, up!, axisLabel(label, unit)], rows: points}),
    plot: (width) =>
      levels.length < 2 || !dx || !dy
        ? "The result does not change over these two inputs."
        : Plot.plot({
            ...PLOT,
            width,
            height: 270,
            marginLeft: marginFor(ticks(...ys, 5).map(tickFormat)) + 6,
            x: {
              domain: xs,
              label: across,
              labelAnchor: "center",
              labelArrow: "none",
              ticks: xTicks(xs, width - 70),
              tickFormat,
            },
            y: {domain: ys, label: up, labelArrow: "none", ticks: 5, tickFormat},
            color: {type: "identity"},
            marks: [
              Plot.contour(
                points.map((point) => point[2]),
                {
                  width: side,
                  height: side,
                  x1: xs[0] - dx,
                  x2: xs[1] + dx,
                  y1: ys[0] - dy,
                  y2: ys[1] + dy,
                  thresholds: levels,
                  fill: ({value}: {value: number}) => colour(value),
                  value: Plot.identity,
                  clip: true,
                },
              ),
              contourLabels(points, side, levels, named),
              Plot.dot([inputs.map((name) => findings.inputs[name])], {
                r: 5.5,
                fill: COLOURS.ink,
                stroke: COLOURS.paper,
              }),
            ],
          }),
  };
}
